// SPDX-License-Identifier: GPL-2.0-only
/* The kernel shows its tree as files. Flattened again, it is read like any other. */

#include <dirent.h>
#include <libfdt.h>
#include <stdlib.h>

#include "node.h"

#define MAX_NODE_SIZE		(4 << 20)
#define MAX_PROPERTY_SIZE	8192
/* The display, its list of digits or icons, and one of those */
#define MAX_DEPTH		3

static void add_properties(void *fdt, const char *path, DIR *directory)
{
	for (const struct dirent *entry; (entry = readdir(directory));) {
		char *file = allocate_text("%s/%s", path, entry->d_name);
		size_t size;
		char *value = read_file(file, MAX_PROPERTY_SIZE, &size);

		if (value)
			fdt_property(fdt, entry->d_name, value, (int)size);
		free(value);
		free(file);
	}
}

/* NOLINTNEXTLINE(misc-no-recursion): it is a tree, and the depth is bounded. */
static void add_node(void *fdt, const char *path, const char *name, int depth)
{
	DIR *directory = opendir(path);

	if (!directory)
		return;

	fdt_begin_node(fdt, name);
	add_properties(fdt, path, directory);
	rewinddir(directory);
	for (const struct dirent *entry; depth < MAX_DEPTH && (entry = readdir(directory));) {
		char *child = allocate_text("%s/%s", path, entry->d_name);

		if (entry->d_name[0] != '.')
			add_node(fdt, child, entry->d_name, depth + 1);
		free(child);
	}
	fdt_end_node(fdt);
	closedir(directory);
}

struct panel *node_read_panel(const char *path)
{
	struct panel *panel = allocate(1, sizeof(*panel));
	void *fdt = allocate(MAX_NODE_SIZE, 1);

	fdt_create(fdt, MAX_NODE_SIZE);
	fdt_finish_reservemap(fdt);
	add_node(fdt, path, "", 1);
	if (fdt_finish(fdt) || fdt_next_node(fdt, -1, NULL) < 0)
		fail("cannot read the devicetree at %s", path);

	panel_read_node(panel, fdt, 0);
	free(fdt);
	return panel;
}
