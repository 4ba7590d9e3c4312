// SPDX-License-Identifier: GPL-2.0-only
/* A node claims lines and pads in several ways. Two nodes clash if they have a claim in common. */

#include <libfdt.h>
#include <stdlib.h>

#include "conflicts.h"
#include "devicetree/lines.h"

#define MAX_CLAIMS	256

struct claims {
	struct claim {
		/*
		 * The node of a GPIO controller and one of its lines, or of a pin
		 * controller and a pad
		 */
		int controller;
		u32 number;
		const char *property;
	} list[MAX_CLAIMS];
	int count;
};

static void claim(struct claims *claims, int controller, u32 number, const char *property)
{
	if (controller >= 0 && claims->count < MAX_CLAIMS)
		claims->list[claims->count++] = (struct claim){ controller, number, property };
}

/* @node itself if it has @property, or else its nearest parent that has */
static int nearest_with(const void *fdt, int node, const char *property)
{
	while (node >= 0 && !fdt_getprop(fdt, node, property, NULL))
		node = fdt_parent_offset(fdt, node);
	return node;
}

static void claim_every(struct claims *claims, int controller, struct cells cells, int step,
			const char *property)
{
	for (int i = 0; i < cells.count; i += step)
		claim(claims, controller, nth_cell(cells, i), property);
}

static void claim_lines(struct claims *claims, const void *fdt, int node, const char *property)
{
	struct cells cells = node_cells(fdt, node, property);
	int controller, size;

	if (!fdt_getprop(fdt, node, "gpio-hog", NULL)) {
		for (struct gpio_line line = {}; next_line(fdt, node, property, &line);)
			claim(claims, line.controller, line.number, property);
		return;
	}

	/* A hog's lines are its parent's, and so do not refer to it. */
	controller = fdt_parent_offset(fdt, node);
	size = node_number(fdt, controller, "#gpio-cells");
	for (int i = 0; size > 0 && size <= cells.count - i; i += size)
		claim(claims, controller, line_number(cells, i, size), property);
}

/* A group of pins, as the Pi 1 to 4, the Pi 5 and mainline, or the BeagleBone write one */
static void claim_group(struct claims *claims, const void *fdt, int group)
{
	struct cells pads = node_cells(fdt, group, "pinctrl-single,pins");
	int gpio = nearest_with(fdt, group, "gpio-controller");
	const char *pin;

	claim_every(claims, gpio, node_cells(fdt, group, "brcm,pins"), 1, "pinctrl-0");
	for (int i = 0; (pin = fdt_stringlist_get(fdt, group, "pins", i, NULL)); i++)
		if (take_word(&pin, "gpio"))
			claim(claims, gpio, take_number(&pin), "pinctrl-0");
	if (pads.count)
		claim_every(claims, nearest_with(fdt, group, "pinctrl-single,register-width"), pads,
			    1 + (node_number(fdt, nearest_with(fdt, group, "#pinctrl-cells"),
					     "#pinctrl-cells") == 2 ? 2 : 1),
			    "pinctrl-0");
}

static void add_claims(struct claims *claims, const void *fdt, int node)
{
	struct cells groups = node_cells(fdt, node, "pinctrl-0");
	int offset, child;

	fdt_for_each_property_offset(offset, fdt, node) {
		const char *name;

		fdt_getprop_by_offset(fdt, offset, &name, NULL);
		if (is_among(name, "gpio gpios") || ends_with(name, "-gpios") ||
		    ends_with(name, "-gpio"))
			claim_lines(claims, fdt, node, name);
	}

	for (int i = 0; i < groups.count; i++) {
		int group = fdt_node_offset_by_phandle(fdt, nth_cell(groups, i));

		if (group < 0)
			continue;
		claim_group(claims, fdt, group);
		fdt_for_each_subnode(child, fdt, group)
			claim_group(claims, fdt, child);
	}

	if (node_number(fdt, node, "interrupt-parent"))
		claim_every(claims,
			    fdt_node_offset_by_phandle(fdt,
						       node_number(fdt, node, "interrupt-parent")),
			    node_cells(fdt, node, "interrupts"), MAX_CLAIMS, "interrupts");
}

static bool is_in_use(const void *fdt, int node)
{
	for (; node > 0; node = fdt_parent_offset(fdt, node))
		if (!node_is_enabled(fdt, node))
			return false;
	return true;
}

/*
 * Returns the first node, other than @node and @bus, that has one of @claims, and sets
 * *@held to that one. Returns a negative number if there is none.
 */
static int find_holder(const void *fdt, const struct claims *claims, int node, int bus,
		       const struct claim **held)
{
	struct claims theirs;
	int other;

	for (other = 0; other >= 0; other = fdt_next_node(fdt, other, NULL)) {
		theirs.count = 0;
		if (other != node && other != bus && node_is_enabled(fdt, other))
			add_claims(&theirs, fdt, other);

		for (*held = claims->list; *held < claims->list + claims->count; ++*held)
			for (int i = 0; i < theirs.count; i++)
				if (theirs.list[i].controller == (*held)->controller &&
				    theirs.list[i].number == (*held)->number &&
				    is_in_use(fdt, other))
					return other;
	}
	return other;
}

static bool find_same_address(const void *fdt, int node, int bus, struct conflict *conflict)
{
	bool on_spi = starts_with(fdt_get_name(fdt, bus, NULL), "spi");
	int address = node_number(fdt, node, "reg"), other;

	fdt_for_each_subnode(other, fdt, bus) {
		if (other == node || !node_is_enabled(fdt, other) ||
		    !node_cells(fdt, other, "reg").count ||
		    node_number(fdt, other, "reg") != address)
			continue;

		*conflict = (struct conflict){ on_spi ? ON_CHIP_SELECT : ON_ADDRESS, address,
					       .holder = other };
		return true;
	}
	return false;
}

bool conflict_find(const void *fdt, int node, struct conflict *conflict)
{
	int bus = node_cells(fdt, node, "reg").count ? fdt_parent_offset(fdt, node) : -1, holder;
	struct claims claims = {};
	const struct claim *held;
	bool is_line;

	add_claims(&claims, fdt, node);
	if (bus >= 0) {
		if (find_same_address(fdt, node, bus, conflict))
			return true;
		add_claims(&claims, fdt, bus);
	}

	holder = find_holder(fdt, &claims, node, bus, &held);
	if (holder < 0)
		return false;

	is_line = fdt_getprop(fdt, held->controller, "gpio-controller", NULL);
	*conflict = (struct conflict){ is_line ? ON_LINE : ON_PAD, held->number, held->property,
				       holder };
	return true;
}

static char *describe_what_is_held(const struct conflict *conflict)
{
	switch (conflict->kind) {
	case ON_LINE:
		return allocate_text("line %u, which %s needs,", conflict->number,
				     conflict->property);
	case ON_PAD:
		return allocate_text("the pin whose pad is %#x", conflict->number);
	case ON_CHIP_SELECT:
		return allocate_text("chip select %u", conflict->number);
	default:
		return allocate_text("address %#x", conflict->number);
	}
}

char *conflict_describe(const void *fdt, const struct conflict *conflict)
{
	const char *compatible = fdt_stringlist_get(fdt, conflict->holder, "compatible", 0, NULL);
	char *text = describe_what_is_held(conflict);

	append_text(&text, " is held by %s", fdt_get_name(fdt, conflict->holder, NULL));
	if (compatible)
		append_text(&text, " (%s)", compatible);
	return text;
}

bool line_is_free(const void *fdt, int controller, int line)
{
	const struct claims claims = { { { controller, line } }, 1 };
	const struct claim *held;

	return find_holder(fdt, &claims, -1, -1, &held) < 0;
}

bool bus_reaches(const void *fdt, int bus, int controller, int line, bool is_select)
{
	struct claims claims = {};
	struct gpio_line select;
	bool has_groups = false;

	if (is_select && nth_line(fdt, bus, "cs-gpios", 0, &select) && select.controller >= 0)
		return select.controller == controller && select.number == line;
	if (is_select && fdt_getprop(fdt, bus, "cs-gpios", NULL) &&
	    !node_cells(fdt, bus, "cs-gpios").count)
		return false;

	add_claims(&claims, fdt, bus);
	for (const struct claim *held = claims.list; held < claims.list + claims.count; held++) {
		if (held->controller == controller && held->number == line)
			return true;
		has_groups |= !strcmp(held->property, "pinctrl-0");
	}
	return !has_groups;
}
