/* SPDX-License-Identifier: GPL-2.0-only */
/* A node of a flattened devicetree as a device, for the driver's code that reads properties. */
#ifndef SEGLCD_FWNODE_H
#define SEGLCD_FWNODE_H

#include <linux/property.h>

#include "lib/util.h"

/* Only one device can be open at a time. What the driver's code refuses goes to @problem. */
struct device *device_open(const void *fdt, int node, struct problem *problem);
/* Frees all that was allocated for @dev. */
void device_close(struct device *dev);
const void *device_tree(const struct device *dev);
int device_offset(const struct device *dev);

/* The cells of a property, of which an absent one has none */
struct cells {
	const void *bytes;
	int count;
};

struct cells node_cells(const void *fdt, int node, const char *property);
u32 nth_cell(struct cells cells, int n);
/* The first cell of @property, or 0 */
int node_number(const void *fdt, int node, const char *property);
bool node_is_enabled(const void *fdt, int node);
/* The node that has @label, or a negative number */
int node_by_label(const void *fdt, const char *label);

#endif
