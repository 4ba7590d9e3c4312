// SPDX-License-Identifier: GPL-2.0-only
/* The kernel shows its tree as files. Flattened again, it is read like any other. */

#include <dirent.h>
#include <glob.h>
#include <libfdt.h>
#include <stdlib.h>

#include "devicetree/read-panel.h"
#include "gpio.h"
#include "live-tree.h"

/* A display can be on a bus that is this deep in the tree. */
#define MAX_DISPLAY_DEPTH	8
#define MAX_NODE_SIZE		(4 << 20)
#define MAX_PROPERTY_SIZE	8192
#define MAX_DEPTH		16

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

void *live_tree_flatten(const char *path)
{
	void *fdt = allocate(MAX_NODE_SIZE, 1);

	fdt_create(fdt, MAX_NODE_SIZE);
	fdt_finish_reservemap(fdt);
	add_node(fdt, path, "", 1);
	if (fdt_finish(fdt) || fdt_next_node(fdt, -1, NULL) < 0)
		fail("cannot read the devicetree at %s", path);
	return fdt;
}

char *live_display_name(const char *node)
{
	char *path = realpath(node, NULL), *name;
	const char *rest = path ? strrchr(path, '/') + 1 : "";

	if (!take_word(&rest, SEGLCD_NODE_NAME "-"))
		rest = "";
	name = allocate_text("%.*s", (int)strcspn(rest, "@"), rest);
	free(path);
	return name;
}

struct panel *live_read_panel(const char *path)
{
	struct panel *panel = allocate(1, sizeof(*panel));
	void *fdt = live_tree_flatten(path);

	panel_read_node(panel, fdt, 0);
	free(fdt);
	return panel;
}

static char *read_property(const char *node, const char *property, size_t *size)
{
	char *path = allocate_text("%s/%s", node, property);
	char *value = read_file(path, MAX_PROPERTY_SIZE, size);

	free(path);
	return value;
}

const struct controller *live_controller(const char *node)
{
	const struct controller *controller = NULL;
	size_t size;
	char *status = read_property(node, "status", &size);
	char *names = read_property(node, "compatible", &size);

	if (names && (!status || !strncmp(status, "ok", 2)))
		for (const char *name = names; name < names + size && !controller;
		     name += strlen(name) + 1)
			controller = strpbrk(name, ",-") ? controller_find(name) : NULL;
	free(names);
	free(status);
	return controller;
}

char *live_find_display(int n, const struct controller **controller)
{
	char pattern[sizeof(DEVICETREE) + 2UL * MAX_DISPLAY_DEPTH] = DEVICETREE, *found = NULL;
	char *end = pattern + strlen(pattern);

	for (int depth = 0; depth < MAX_DISPLAY_DEPTH && !found; depth++) {
		glob_t nodes = {};

		end = stpcpy(end, "/*");
		glob(pattern, 0, NULL, &nodes);
		for (size_t i = 0; i < nodes.gl_pathc && !found; i++) {
			const struct controller *its = live_controller(nodes.gl_pathv[i]);

			if (its && !n--)
				found = allocate_text("%s", nodes.gl_pathv[i]);
			if (found && controller)
				*controller = its;
		}
		globfree(&nodes);
	}
	return found;
}

char *live_find_named(const char *name)
{
	char *node;

	for (int n = 0; (node = live_find_display(n, NULL)); n++) {
		char *its = live_display_name(node);
		bool found = !name || !strcmp(its, name);

		free(its);
		if (found)
			break;
		free(node);
	}
	return node;
}

bool live_has_display(const char *name)
{
	char *node = live_find_named(name);
	bool found = node;

	free(node);
	return found;
}

bool live_is_on_bus(const char *node)
{
	size_t size;
	char *address = read_property(node, "reg", &size);
	bool found = address;

	free(address);
	return found;
}

char *live_probe_file(const char *device)
{
	return allocate_text("%.*s/drivers_probe", (int)(strstr(device, "/devices/") - device),
			     device);
}

char *live_device(const char *node)
{
	char *device = NULL;
	glob_t links = {};

	glob("/sys/bus/*/devices/*/of_node", 0, NULL, &links);
	for (size_t i = 0; i < links.gl_pathc && !device; i++) {
		char *target = realpath(links.gl_pathv[i], NULL);

		if (target && !strcmp(target, node))
			device = allocate_text("%.*s", (int)(strrchr(links.gl_pathv[i], '/') -
							     links.gl_pathv[i]), links.gl_pathv[i]);
		free(target);
	}
	globfree(&links);
	return device;
}

/* The character device of the GPIO controller that has @phandle, to be freed, or NULL */
static char *find_gpio_chip(const void *phandle)
{
	char *path = NULL;
	glob_t chips = {};

	glob("/sys/bus/gpio/devices/gpiochip*", 0, NULL, &chips);
	for (size_t i = 0; i < chips.gl_pathc && !path; i++) {
		size_t size;
		char *its = read_property(chips.gl_pathv[i], "of_node/phandle", &size);

		if (its && size == sizeof(fdt32_t) && !memcmp(its, phandle, size))
			path = allocate_text("/dev%s", strrchr(chips.gl_pathv[i], '/'));
		free(its);
	}
	globfree(&chips);
	return path;
}

char *live_line_holder(const char *node, const char *property, int *offset)
{
	/* A controller, a line and its flags, as on both boards */
	const size_t entry = 3 * sizeof(fdt32_t);
	size_t size = 0;
	char *lines = read_property(node, property, &size), *holder = NULL;

	for (size_t at = 0; lines && at + entry <= size && !holder; at += entry) {
		char *chip = find_gpio_chip(lines + at);

		*offset = (int)fdt32_ld((const fdt32_t *)(lines + at) + 1);
		holder = chip ? gpio_holder(chip, *offset) : NULL;
		free(chip);
	}
	free(lines);
	return holder;
}
