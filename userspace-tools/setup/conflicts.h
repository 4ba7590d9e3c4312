/* SPDX-License-Identifier: GPL-2.0-only */
/* Who else, in a board's devicetree, has what a display needs. */
#ifndef SEGLCD_CONFLICTS_H
#define SEGLCD_CONFLICTS_H

#include "lib/util.h"

struct conflict {
	enum { ON_LINE, ON_PAD, ON_CHIP_SELECT, ON_ADDRESS } kind;
	/* Which line, pad, chip select or address */
	unsigned int number;
	/* For a line or a pad: the display's property that names it */
	const char *property;
	/* The other node */
	int holder;
};

/* Tells whether another node has a line, a pad, the chip select or the address of @node. */
bool conflict_find(const void *fdt, int node, struct conflict *conflict);
/* Says what is held and by whom. To be freed. */
char *conflict_describe(const void *fdt, const struct conflict *conflict);
/* Tells whether no node has @line of the GPIO controller @controller. */
bool line_is_free(const void *fdt, int controller, int line);
/*
 * Tells whether @bus has that line, and with @is_select as its first chip select.
 * One that names no pins has its usual ones.
 */
bool bus_reaches(const void *fdt, int bus, int controller, int line, bool is_select);

#endif
