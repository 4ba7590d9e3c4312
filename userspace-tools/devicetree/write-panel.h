/* SPDX-License-Identifier: GPL-2.0-only */
/* Writing a panel as devicetree: as source, or into a compiled node. */
#ifndef SEGLCD_WRITE_PANEL_H
#define SEGLCD_WRITE_PANEL_H

#include "panel/panel.h"

/* Writes the body of a display's node, which needs no preprocessor. */
void panel_write_dts(const struct panel *panel, FILE *out);
/* Gives the digits of @node the wiring that @panel has, which must have as many. */
void panel_store_digits(const struct panel *panel, void *fdt, int node);
/* Writes the lines of @text as a comment. */
void panel_write_comment(const char *text, FILE *out);

#endif
