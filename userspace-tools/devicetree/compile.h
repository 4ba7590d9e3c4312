/* SPDX-License-Identifier: GPL-2.0-only */
/* cpp and dtc, run so that a panel can reach no file except a devicetree source. */
#ifndef SEGLCD_COMPILE_H
#define SEGLCD_COMPILE_H

#include <stdbool.h>

#define MAX_CPP_OPTIONS	40

/*
 * Compiles @wiring, which may include @panel through the macro PANEL. @options for cpp end with
 * NULL. Returns the tree, to be freed, or NULL if the sources have a mistake. That is then
 * reported, unless @quiet. With @warn, so are dtc's warnings.
 */
void *compile_sources(const char *wiring, const char *panel, const char * const *options, bool warn,
		      bool quiet);

#endif
