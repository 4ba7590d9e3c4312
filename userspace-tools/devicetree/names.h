/* SPDX-License-Identifier: GPL-2.0-only */
/* The properties that the bindings have. The driver would pass over any other without a word. */
#ifndef SEGLCD_NAMES_H
#define SEGLCD_NAMES_H

#include "lib/util.h"

/* Refuses a property of the display's @node, or below it, and offers the nearest name. */
bool check_names(const void *fdt, int node, struct problem *problem);

#endif
