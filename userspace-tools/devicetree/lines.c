// SPDX-License-Identifier: GPL-2.0-only

#include <libfdt.h>
#include <stdlib.h>

#include "lines.h"

#define ACTIVE_LOW	1
#define LINES_IN_A_BANK	32
/* For a controller that the tree does not describe: a number and its flags */
#define USUAL_CELLS	2
/* No controller has more cells, and no display more lines. These keep a damaged file cheap. */
#define MAX_LINE_CELLS	8
#define MAX_LINES	256

/* The label that an overlay's __fixups__ has for cell @at of @property, or NULL */
static const char *label_at(const void *fdt, int node, const char *property, int at)
{
	int fixups = fdt_subnode_offset(fdt, 0, "__fixups__"), offset;
	const char *label, *found = NULL;
	char path[256] = "", *place;

	if (fixups < 0)
		return NULL;

	fdt_get_path(fdt, node, path, sizeof(path));
	place = allocate_text("%s:%s:%zu", path, property, at * sizeof(fdt32_t));
	fdt_for_each_property_offset(offset, fdt, fixups) {
		int size;
		const char *places = fdt_getprop_by_offset(fdt, offset, &label, &size);

		if (places && fdt_stringlist_contains(places, size, place))
			found = label;
	}
	free(place);
	return found;
}

/* Tells whether cell @at of @property refers to a node, in the overlay or outside it. */
static bool is_reference(const void *fdt, int node, const char *property, int at)
{
	char path[512] = "/__local_fixups__";
	struct cells offsets;

	fdt_get_path(fdt, node, path + strlen(path), (int)(sizeof(path) - strlen(path)));
	offsets = node_cells(fdt, fdt_path_offset(fdt, path), property);
	for (int i = 0; i < offsets.count; i++)
		if (nth_cell(offsets, i) == at * sizeof(fdt32_t))
			return true;
	return nth_cell(node_cells(fdt, node, property), at) == UNRESOLVED;
}

/* The cells of @line after its reference. An overlay shows them only by where the next begins. */
static int count_cells(const void *fdt, int node, const char *property, struct cells cells,
		       const struct gpio_line *line)
{
	int size = 0;

	if (!line->label) {
		if (!nth_cell(cells, line->start))
			return 0;
		return node_number(fdt, line->controller, "#gpio-cells") ?: USUAL_CELLS;
	}

	while (line->start + 1 + size < cells.count && size < MAX_LINE_CELLS &&
	       !is_reference(fdt, node, property, line->start + 1 + size))
		size++;
	return size;
}

u32 line_number(struct cells cells, int first, int size)
{
	if (size > USUAL_CELLS)
		return LINES_IN_A_BANK * nth_cell(cells, first) + nth_cell(cells, first + 1);
	return size ? nth_cell(cells, first) : 0;
}

bool next_line(const void *fdt, int node, const char *property, struct gpio_line *line)
{
	struct cells cells = node_cells(fdt, node, property);
	int size;

	*line = (struct gpio_line){ .start = line->end };
	if (line->start >= cells.count)
		return false;

	line->label = label_at(fdt, node, property, line->start);
	line->controller = fdt_node_offset_by_phandle(fdt, nth_cell(cells, line->start));
	size = count_cells(fdt, node, property, cells, line);
	if (size < 0 || size >= cells.count - line->start)
		return false;

	line->end = line->start + 1 + size;
	line->number = line_number(cells, line->start + 1, size);
	line->has_flags = size >= USUAL_CELLS;
	line->active_low = line->has_flags && nth_cell(cells, line->end - 1) & ACTIVE_LOW;
	return true;
}

bool nth_line(const void *fdt, int node, const char *property, int index, struct gpio_line *line)
{
	*line = (struct gpio_line){};
	while (next_line(fdt, node, property, line))
		if (!index--)
			return true;
	return false;
}

int count_lines(const void *fdt, int node, const char *property)
{
	struct gpio_line line = {};
	int count = 0;

	while (count < MAX_LINES && next_line(fdt, node, property, &line))
		count++;
	return count;
}
