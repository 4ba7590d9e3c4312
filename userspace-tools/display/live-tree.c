// SPDX-License-Identifier: GPL-2.0-only
/* The kernel shows its tree as files. Flattened again, it is read like any other. */

#include <dirent.h>
#include <glob.h>
#include <libfdt.h>
#include <limits.h>
#include <stdlib.h>

#include "devicetree/lines.h"
#include "devicetree/read-panel.h"
#include "gpio.h"
#include "live-tree.h"

#define MAX_NODE_SIZE		(4 << 20)
#define MAX_PROPERTY_SIZE	8192
#define MAX_DEPTH		16

static void *whole_tree;

static void add_property(void *fdt, const char *path, const char *name)
{
	size_t size;
	char *value = read_file(path, MAX_PROPERTY_SIZE, &size);

	if (value)
		fdt_property(fdt, name, value, (int)size);
	free(value);
}

/* NOLINTNEXTLINE(misc-no-recursion): it is a tree, and the depth is bounded. */
static void add_node(void *fdt, const char *path, const char *name, int depth)
{
	struct dirent **entries = NULL;
	int count = scandir(path, &entries, NULL, alphasort);

	fdt_begin_node(fdt, name);
	/* A flattened tree has a node's properties before its children. */
	for (int i = 0; i < 2 * count; i++) {
		const struct dirent *entry = entries[i % count];
		char *file = allocate_text("%s/%s", path, entry->d_name);

		if (i < count && entry->d_type != DT_DIR)
			add_property(fdt, file, entry->d_name);
		if (i >= count && entry->d_type == DT_DIR && *entry->d_name != '.' &&
		    depth < MAX_DEPTH)
			add_node(fdt, file, entry->d_name, depth + 1);
		free(file);
	}
	fdt_end_node(fdt);

	while (count > 0)
		free(entries[--count]);
	free(entries);
}

void *live_flatten(const char *path)
{
	void *fdt = allocate(MAX_NODE_SIZE, 1);

	fdt_create(fdt, MAX_NODE_SIZE);
	fdt_finish_reservemap(fdt);
	add_node(fdt, path, "", 1);
	if (fdt_finish(fdt))
		fail("the devicetree at %s is larger than %d MiB", path, MAX_NODE_SIZE >> 20);
	return fdt;
}

const void *live_tree(void)
{
	if (!whole_tree)
		whole_tree = live_flatten(DEVICETREE);
	return whole_tree;
}

void live_tree_changed(void)
{
	free(whole_tree);
	whole_tree = NULL;
}

struct panel *live_read_panel(const char *path)
{
	struct panel *panel = allocate(1, sizeof(*panel));
	void *fdt = live_flatten(path);

	panel_read_node(panel, fdt, 0);
	free(fdt);
	return panel;
}

char *name_in_node(const char *node_name)
{
	if (!take_word(&node_name, SEGLCD_NODE_NAME "-"))
		node_name = "";
	return allocate_text("%.*s", (int)strcspn(node_name, "@"), node_name);
}

char *live_display_name(int node)
{
	return name_in_node(fdt_get_name(live_tree(), node, NULL));
}

int live_next_display(int node)
{
	const void *tree = live_tree();

	do {
		node = fdt_next_node(tree, node, NULL);
	} while (node >= 0 && !(controller_of_node(tree, node) && node_is_enabled(tree, node)));
	return node;
}

int live_find_named(const char *name)
{
	int node = 0;

	for (bool found = false; !found && (node = live_next_display(node)) >= 0;) {
		char *its = live_display_name(node);

		found = !name || !strcmp(its, name);
		free(its);
	}
	return node;
}

bool live_has_display(const char *name)
{
	return live_find_named(name) >= 0;
}

/* The first folder that matches @pattern and was made of @node, to be freed, or NULL */
static char *find_folder_of(int node, const char *pattern)
{
	char path[PATH_MAX] = DEVICETREE, *found = NULL;
	glob_t folders = {};

	if (!fdt_get_path(live_tree(), node, path + strlen(path), PATH_MAX - sizeof(DEVICETREE)))
		glob(pattern, 0, NULL, &folders);
	for (size_t i = 0; i < folders.gl_pathc && !found; i++) {
		char *link = allocate_text("%s/of_node", folders.gl_pathv[i]);
		char *target = realpath(link, NULL);

		if (target && !strcmp(target, path))
			found = allocate_text("%s", folders.gl_pathv[i]);
		free(target);
		free(link);
	}
	globfree(&folders);
	return found;
}

char *live_device(int node)
{
	return find_folder_of(node, "/sys/bus/*/devices/*");
}

char *live_probe_file(const char *device)
{
	return allocate_text("%.*s/drivers_probe", (int)(strstr(device, "/devices/") - device),
			     device);
}

char *live_line_holder(int node, const char *property, unsigned int *number)
{
	struct gpio_line line = {};
	char *holder = NULL;

	while (!holder && next_line(live_tree(), node, property, &line)) {
		char *chip = find_folder_of(line.controller, "/sys/bus/gpio/devices/gpiochip*");

		if (chip)
			replace_text(&chip, allocate_text("/dev%s", strrchr(chip, '/')));
		*number = line.number;
		holder = chip ? gpio_holder(chip, line.number) : NULL;
		free(chip);
	}
	return holder;
}
