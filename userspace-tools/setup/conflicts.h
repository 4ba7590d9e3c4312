/* SPDX-License-Identifier: GPL-2.0-only */
/* Who else, in a board's devicetree, has what a display needs. */
#ifndef SEGLCD_CONFLICTS_H
#define SEGLCD_CONFLICTS_H

#include "lib/util.h"

/* Names the holder, if another node has a line, a pad, the chip select or the address of @node. */
bool holders_check(const void *fdt, int node, struct problem *problem);
/* Tells whether no node has @line of the GPIO controller @controller. */
bool holders_line_is_free(const void *fdt, int controller, int line);

#endif
