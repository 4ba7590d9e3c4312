// SPDX-License-Identifier: GPL-2.0-only
/* Reading a panel from a display's node. Judging it is left to the driver. */

#include <libfdt.h>
#include <stdlib.h>

#include "panel.h"

struct cells {
	const fdt32_t *cell;
	int count;
};

static struct cells get_cells(const void *fdt, int node, const char *property)
{
	int size;
	const fdt32_t *cells = fdt_getprop(fdt, node, property, &size);

	return (struct cells){ cells, cells ? size / (int)sizeof(*cells) : 0 };
}

static u32 nth(struct cells cells, int n)
{
	return fdt32_ld(&cells.cell[n]);
}

static int read_pairs(const void *fdt, int node, const char *property, short *pairs)
{
	struct cells cells = get_cells(fdt, node, property);
	int count = 0;

	for (int i = 0; i + 1 < cells.count && count < SEGLCD_MAX_ICON_PAIRS; i += 2) {
		u32 seg = nth(cells, i), com = nth(cells, i + 1);

		pairs[count++] = (short)(seg < MAX_SEGS && com < MAX_COMS ? (int)PAIR(seg, com) :
									    NO_PAIR);
	}
	return count;
}

static void read_shapes(const void *fdt, int node, struct seglcd_shapes *shapes)
{
	struct cells cells = get_cells(fdt, node, "glyphs");

	for (int i = 0; i + 1 < cells.count; i += 2)
		seglcd_shapes_add(shapes, nth(cells, i), nth(cells, i + 1));
}

static void read_digit(struct panel *panel, const void *fdt, int node)
{
	struct cells reg = get_cells(fdt, node, "reg");
	short pairs[SEGLCD_MAX_ICON_PAIRS];
	struct digit *digit;
	int count;

	if (reg.count != 1 || nth(reg, 0) >= SEGLCD_MAX_DIGITS)
		return;
	digit = &panel->digits[nth(reg, 0)];
	if (panel->num_digits <= nth(reg, 0))
		panel->num_digits = (int)nth(reg, 0) + 1;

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
	icon->symbol = fdt_getprop(fdt, node, "symbol", NULL);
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

	fdt_for_each_subnode(child, fdt, list) {
		const char *status = fdt_stringlist_get(fdt, child, "status", 0, NULL);

		if (!status || !strncmp(status, "ok", 2))
			read_child(panel, fdt, child);
	}
}

static void read_rows(struct panel *panel, struct cells widths)
{
	u32 left = panel->num_digits;

	for (int y = 0; y < widths.count && nth(widths, y) && nth(widths, y) <= left; y++) {
		panel->rows[panel->num_rows++] = (int)nth(widths, y);
		left -= nth(widths, y);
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

	for (int i = fdt_stringlist_count(fdt, node, "compatible") - 1; i >= 0; i--)
		panel->controller = controller_find(fdt_stringlist_get(fdt, node, "compatible", i,
								       NULL)) ?: panel->controller;

	if (digits >= 0)
		read_shapes(fdt, digits, &panel->shapes);
	read_children(panel, fdt, digits, read_digit);
	read_rows(panel, get_cells(fdt, node, "display-row-chars"));
	read_children(panel, fdt, fdt_subnode_offset(fdt, node, "leds"), read_icon);
	qsort(panel->icons, panel->num_icons, sizeof(*panel->icons), by_pairs);
}
