/* SPDX-License-Identifier: GPL-2.0-only */
/* Whether the driver would take a display's node. */
#ifndef SEGLCD_CHECK_H
#define SEGLCD_CHECK_H

#include "lib/util.h"
#include "panel/controller.h"

#define MAX_BARE_SEGS	32

enum wiring {
	/* The node is a panel by itself. */
	NO_WIRING,
	/* A Pi's firmware may yet add chips to it. */
	OPEN_WIRING,
	WHOLE_WIRING,
};

/* If it would not, @problem names the node and the property, in the driver's words. */
bool check_display(const void *fdt, int node, enum wiring wiring, struct problem *problem);

#endif
