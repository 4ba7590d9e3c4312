/* SPDX-License-Identifier: GPL-2.0-only */
/* Whether the driver would take a display's node. */
#ifndef SEGLCD_CHECK_H
#define SEGLCD_CHECK_H

#include "lib/util.h"
#include "panel/controller.h"

enum wiring {
	/* The node is a panel by itself. */
	NO_WIRING,
	/* A Pi's firmware may yet add chips to it. */
	OPEN_WIRING,
	WHOLE_WIRING,
};

/* If the driver would refuse @node, @problem names the property, in the driver's words. */
bool check_display(const void *fdt, int node, enum wiring wiring, struct problem *problem);

#endif
