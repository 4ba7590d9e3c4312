// SPDX-License-Identifier: GPL-2.0-only

#include <libfdt.h>
#include <stdlib.h>

#include "fwnode.h"
#include "read-panel.h"

const struct controller *controller_of_node(const void *fdt, int node)
{
	const char *compatible;

	for (int i = 0; (compatible = fdt_stringlist_get(fdt, node, "compatible", i, NULL)); i++) {
		const struct controller *controller = controller_find(compatible);

		if (controller && !strcasecmp(compatible, controller->compatible))
			return controller;
	}
	return NULL;
}

static int read_pairs(const void *fdt, int node, const char *property, short *pairs)
{
	struct cells cells = node_cells(fdt, node, property);
	int count = 0;

	for (int i = 0; i + 1 < cells.count && count < SEGLCD_MAX_ICON_PAIRS; i += 2) {
		u32 seg = nth_cell(cells, i), com = nth_cell(cells, i + 1);

		pairs[count++] = (short)(seg < MAX_SEGS && com < MAX_COMS ? (int)PAIR(seg, com) :
									    NO_PAIR);
	}
	return count;
}

static void read_shapes(const void *fdt, int node, struct seglcd_shapes *shapes)
{
	struct cells cells = node_cells(fdt, node, "glyphs");

	for (int i = 0; i + 1 < cells.count; i += 2)
		seglcd_shapes_add(shapes, nth_cell(cells, i), nth_cell(cells, i + 1));
}

static void read_digit(struct panel *panel, const void *fdt, int node)
{
	struct cells reg = node_cells(fdt, node, "reg");
	short pairs[SEGLCD_MAX_ICON_PAIRS];
	struct digit *digit;
	int count;

	if (reg.count != 1 || nth_cell(reg, 0) >= SEGLCD_MAX_DIGITS)
		return;
	digit = &panel->digits[nth_cell(reg, 0)];
	if (panel->num_digits <= nth_cell(reg, 0))
		panel->num_digits = (int)nth_cell(reg, 0) + 1;

	count = read_pairs(fdt, node, "segments", pairs);
	if (count == 7 || count == 14 || count == 16)
		digit->num_segments = count;
	for (int i = 0; i < digit->num_segments && i < count; i++)
		digit_add(digit, segment_order(digit->num_segments)[i], pairs[i]);

	for (int mark = 0; mark < SEGLCD_NUM_MARKS; mark++) {
		count = read_pairs(fdt, node, mark_properties[mark], pairs);
		for (int i = 0; i < count; i++)
			digit_add(digit, PART_DOT + mark, pairs[i]);
	}
	read_shapes(fdt, node, &digit->shapes);
}

static void read_icon(struct panel *panel, const void *fdt, int node)
{
	const char *name = fdt_stringlist_get(fdt, node, "label", 0, NULL) ?:
			   fdt_stringlist_get(fdt, node, "function", 0, NULL);
	struct icon *icon = &panel->icons[panel->num_icons];

	if (panel->num_icons == SEGLCD_MAX_ICONS)
		return;

	icon->count = read_pairs(fdt, node, "reg", icon->pairs);
	icon->lit = fdt_stringlist_search(fdt, node, "default-state", "on") == 0;
	if (fdt_getprop(fdt, node, "symbol", NULL))
		icon->kind = ICON_SYMBOL;
	else if (fdt_getprop(fdt, node, "pointer", NULL))
		icon->kind = ICON_POINTER;
	if (name)
		snprintf(icon->name, sizeof(icon->name), "%s", name);
	else
		snprintf(icon->name, sizeof(icon->name), "icon-%d-%d", SEG_OF(icon->pairs[0]),
			 COM_OF(icon->pairs[0]));
	panel->num_icons += !!icon->count;
}

static void read_children(struct panel *panel, const void *fdt, int list,
			  void (*read_child)(struct panel *, const void *, int))
{
	int child;

	if (list < 0)
		return;

	fdt_for_each_subnode(child, fdt, list)
		if (node_is_enabled(fdt, child))
			read_child(panel, fdt, child);
}

static void read_rows(struct panel *panel, struct cells widths)
{
	u32 left = panel->num_digits;

	for (int y = 0; y < widths.count && nth_cell(widths, y) && nth_cell(widths, y) <= left;
	     y++) {
		panel->rows[panel->num_rows++] = (int)nth_cell(widths, y);
		left -= nth_cell(widths, y);
	}
	if (left)
		panel->num_rows = 0;
}

/* In the order of their first pairs, as a mounted devicetree keeps none */
static int by_pairs(const void *first, const void *second)
{
	const struct icon *a = first, *b = second;

	return a->pairs[0] - b->pairs[0] ?: strcmp(a->name, b->name);
}

void panel_read_node(struct panel *panel, const void *fdt, int node)
{
	int digits = fdt_subnode_offset(fdt, node, "digits");

	panel->controller = controller_of_node(fdt, node);
	panel->commons = node_number(fdt, node, "holtek,commons");
	panel->bias = node_number(fdt, node, "holtek,bias");
	snprintf(panel->clock, sizeof(panel->clock), "%s",
		 fdt_stringlist_get(fdt, node, "holtek,clock-source", 0, NULL) ?: "");
	snprintf(panel->message, sizeof(panel->message), "%s",
		 fdt_stringlist_get(fdt, node, "default-message", 0, NULL) ?: "");

	if (digits >= 0)
		read_shapes(fdt, digits, &panel->shapes);
	read_children(panel, fdt, digits, read_digit);
	read_rows(panel, node_cells(fdt, node, "display-row-chars"));
	read_children(panel, fdt, fdt_subnode_offset(fdt, node, "leds"), read_icon);
	qsort(panel->icons, panel->num_icons, sizeof(*panel->icons), by_pairs);
}
