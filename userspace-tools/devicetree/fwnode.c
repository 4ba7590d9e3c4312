// SPDX-License-Identifier: GPL-2.0-only

#include <libfdt.h>
#include <stdarg.h>
#include <stdlib.h>

#include "fwnode.h"
#include "seglcd.h"

struct allocation {
	struct allocation *next;
	max_align_t bytes[];
};

struct device {
	const char *fdt;
	int node;
	struct problem *problem;
	struct allocation *allocations;
};

static struct device device;

struct cells node_cells(const void *fdt, int node, const char *property)
{
	int size;
	const void *bytes = fdt_getprop(fdt, node, property, &size);

	return (struct cells){ bytes, bytes ? size / (int)sizeof(fdt32_t) : 0 };
}

u32 nth_cell(struct cells cells, int n)
{
	return fdt32_ld((const fdt32_t *)cells.bytes + n);
}

int node_number(const void *fdt, int node, const char *property)
{
	struct cells cells = node_cells(fdt, node, property);

	return cells.count ? (int)nth_cell(cells, 0) : 0;
}

bool node_is_enabled(const void *fdt, int node)
{
	const char *status = fdt_stringlist_get(fdt, node, "status", 0, NULL);

	return !fdt_getprop(fdt, node, "status", NULL) ||
	       (status && (!strcmp(status, "okay") || !strcmp(status, "ok")));
}

int node_by_label(const void *fdt, const char *label)
{
	const char *path = fdt_stringlist_get(fdt, fdt_path_offset(fdt, "/__symbols__"), label, 0,
					      NULL);

	return path ? fdt_path_offset(fdt, path) : -FDT_ERR_NOTFOUND;
}

struct device *device_open(const void *fdt, int node, struct problem *problem)
{
	device = (struct device){ fdt, node, problem };
	return &device;
}

void device_close(struct device *dev)
{
	for (struct allocation *next; dev->allocations; dev->allocations = next) {
		next = dev->allocations->next;
		free(dev->allocations);
	}
}

const void *device_tree(const struct device *dev)
{
	return dev->fdt;
}

int device_offset(const struct device *dev)
{
	return dev->node;
}

void *devm_kcalloc(struct device *dev, size_t count, size_t size, int flags)
{
	struct allocation *allocation = allocate(1, sizeof(*allocation) + count * size);

	(void)flags;
	allocation->next = dev->allocations;
	dev->allocations = allocation;
	return allocation->bytes;
}

/* A handle is the address in the tree that lies a node's offset from its start. */
static struct fwnode_handle *handle_of(int node)
{
	return node < 0 ? NULL : (struct fwnode_handle *)(device.fdt + node);
}

static int offset_of(const struct fwnode_handle *node)
{
	return node ? (int)((const char *)node - device.fdt) : -FDT_ERR_NOTFOUND;
}

struct fwnode_handle *dev_fwnode(const struct device *dev)
{
	return handle_of(dev->node);
}

struct fwnode_handle *device_get_named_child_node(const struct device *dev, const char *name)
{
	int child = fdt_subnode_offset(dev->fdt, dev->node, name);

	return child >= 0 && node_is_enabled(dev->fdt, child) ? handle_of(child) : NULL;
}

struct fwnode_handle *fwnode_next_child(const struct fwnode_handle *node,
					const struct fwnode_handle *child)
{
	int next;

	if (!node)
		return NULL;

	next = child ? fdt_next_subnode(device.fdt, offset_of(child)) :
		       fdt_first_subnode(device.fdt, offset_of(node));
	while (next >= 0 && !node_is_enabled(device.fdt, next))
		next = fdt_next_subnode(device.fdt, next);
	return handle_of(next);
}

const char *fwnode_get_name(const struct fwnode_handle *node)
{
	return fdt_get_name(device.fdt, offset_of(node), NULL);
}

int fwnode_property_count_u8(const struct fwnode_handle *node, const char *name)
{
	int size;

	return fdt_getprop(device.fdt, offset_of(node), name, &size) ? size : -EINVAL;
}

bool fwnode_property_present(const struct fwnode_handle *node, const char *name)
{
	return fwnode_property_count_u8(node, name) >= 0;
}

int fwnode_property_count_u32(const struct fwnode_handle *node, const char *name)
{
	int size = fwnode_property_count_u8(node, name);

	return size < 0 || size % 4 ? -EINVAL : size / 4;
}

int fwnode_property_read_u32_array(const struct fwnode_handle *node, const char *name, u32 *values,
				   size_t count)
{
	int size;
	const fdt32_t *cells = fdt_getprop(device.fdt, offset_of(node), name, &size);

	if (!cells || size < count * sizeof(*cells))
		return -EINVAL;

	for (size_t i = 0; i < count; i++)
		values[i] = fdt32_ld(&cells[i]);
	return 0;
}

int fwnode_property_match_string(const struct fwnode_handle *node, const char *name,
				 const char *string)
{
	return fdt_stringlist_search(device.fdt, offset_of(node), name, string);
}

int device_property_string_array_count(const struct device *dev, const char *name)
{
	return fdt_stringlist_count(dev->fdt, dev->node, name);
}

int device_property_read_string(const struct device *dev, const char *name, const char **string)
{
	const char *found = fdt_stringlist_get(dev->fdt, dev->node, name, 0, NULL);

	if (found)
		*string = found;
	return found ? 0 : -EINVAL;
}

/* Names the node by its path below the display's, as a panel's file has it. */
int seglcd_bad_property(struct device *dev, const struct fwnode_handle *node, const char *property,
			const char *fmt, ...)
{
	char text[256];
	va_list args;

	va_start(args, fmt);
	vsnprintf(text, sizeof(text), fmt, args);
	va_end(args);

	refuse(dev->problem, "%s: %s", property, text);
	for (int at = offset_of(node); at > dev->node; at = fdt_parent_offset(dev->fdt, at))
		refuse(dev->problem, "%s%s%s", fdt_get_name(dev->fdt, at, NULL),
		       at == offset_of(node) ? ": " : "/", dev->problem->text);
	return -EINVAL;
}
