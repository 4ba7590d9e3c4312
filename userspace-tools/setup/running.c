// SPDX-License-Identifier: GPL-2.0-only

#include <libfdt.h>
#include <stdlib.h>

#include "devicetree/lines.h"
#include "devicetree/read-panel.h"
#include "display/live-tree.h"
#include "installed.h"
#include "running.h"
#include "try-overlay.h"

struct place {
	const void *fdt;
	int node;
};

/* A line's flags are not known until a Pi's firmware has applied its parameter. */
static bool same_lines(struct place a, struct place b, const char *name)
{
	struct gpio_line line = {}, other = {};

	while (next_line(a.fdt, a.node, name, &line))
		if (!next_line(b.fdt, b.node, name, &other) || line.number != other.number ||
		    fdt_get_phandle(a.fdt, line.controller) !=
			    fdt_get_phandle(b.fdt, other.controller))
			return false;
	return true;
}

static bool same_property(struct place a, struct place b, const char *name)
{
	int size, other_size;
	const fdt32_t *value = fdt_getprop(a.fdt, a.node, name, &size);
	const fdt32_t *other = fdt_getprop(b.fdt, b.node, name, &other_size);

	/* The kernel and the boot loader make these, or they are compared in other ways. */
	if (is_among(name, "name phandle linux,phandle pinctrl-0 compatible"))
		return true;
	if (!other || size != other_size)
		return false;
	return ends_with(name, "-gpios") ? same_lines(a, b, name) : !memcmp(value, other, size);
}

/* NOLINTNEXTLINE(misc-no-recursion): it is a tree, and the live one's depth is bounded. */
static bool is_within(struct place part, struct place whole, struct problem *difference)
{
	const char *name;
	int offset;

	fdt_for_each_property_offset(offset, part.fdt, part.node) {
		fdt_getprop_by_offset(part.fdt, offset, &name, NULL);
		if (!same_property(part, whole, name))
			return refuse(difference, "%s", name);
	}

	fdt_for_each_subnode(offset, part.fdt, part.node) {
		struct place other = { whole.fdt };

		name = fdt_get_name(part.fdt, offset, NULL);
		other.node = fdt_subnode_offset(whole.fdt, whole.node, name);
		if (other.node < 0)
			return refuse(difference, "%s", name);
		if (!is_within((struct place){ part.fdt, offset }, other, difference))
			return refuse(difference, "%s/%s", name, difference->text);
	}
	return true;
}

static enum running compare_nodes(const struct board *board, int node, const void *overlay,
				  const struct settings *settings, struct problem *difference)
{
	const void *tree = live_tree();
	void *wanted = tree_with_overlay(board, tree, overlay, settings, difference);
	struct place live = { tree, node };
	struct place asked = { wanted, wanted ? node_by_label(wanted, DISPLAY_LABEL) : -1 };
	enum running result = CANNOT_COMPARE;

	refuse(difference, "the chip");
	if (asked.node >= 0)
		result = controller_of_node(tree, node) == settings->controller &&
			 is_within(asked, live, difference) && is_within(live, asked, difference) ?
			 RUNS_AS_ASKED : RUNS_OTHERWISE;
	free(wanted);
	return result;
}

enum running running_compare(const struct board *board, const struct boot_entry *entry,
			     struct problem *difference)
{
	int node = live_find_named(boot_display_name(entry->overlay));
	void *overlay = installed_overlay(board, entry);
	enum running result = node >= 0 ? CANNOT_COMPARE : NOT_RUNNING;
	struct installed installed;
	struct settings settings;

	installed_read(&installed, board->type, entry, overlay);
	if (node >= 0 && installed.panel &&
	    settings_parse(&settings, board->type, NULL, (const char * const *)installed.words, 0,
			   difference))
		result = compare_nodes(board, node, overlay, &settings, difference);

	installed_free(&installed);
	free(overlay);
	return result;
}
