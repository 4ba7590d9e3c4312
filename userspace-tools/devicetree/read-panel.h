/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading a panel from a display's node. check.c judges it. */
#ifndef SEGLCD_READ_PANEL_H
#define SEGLCD_READ_PANEL_H

#include "panel/panel.h"

/* The controller that a driver would take @node for, or NULL */
const struct controller *controller_of_node(const void *fdt, int node);
void panel_read_node(struct panel *panel, const void *fdt, int node);

#endif
