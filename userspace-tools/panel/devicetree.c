// SPDX-License-Identifier: GPL-2.0-only
/* Reading the map of a bound display, which the driver has checked, from its node. */

#include <arpa/inet.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "panel.h"

#define MAX_CELLS	(2UL * SEGLCD_MAX_ICON_PAIRS)

static char *read_property(const char *node, const char *property, size_t *size)
{
	char *path = allocate_text("%s/%s", node, property);
	char *value = read_file(path, sizeof(u32) * MAX_CELLS, size);

	free(path);
	return value;
}

static int read_cells(const char *node, const char *property, u32 *cells)
{
	size_t size;
	char *value = read_property(node, property, &size);
	int count = value ? (int)(size / sizeof(u32)) : 0;

	for (int i = 0; i < count; i++) {
		memcpy(&cells[i], value + i * sizeof(u32), sizeof(u32));
		cells[i] = ntohl(cells[i]);
	}
	free(value);
	return count;
}

static int read_pairs(const char *node, const char *property, short *pairs)
{
	u32 cells[MAX_CELLS];
	int count = 0;

	for (int i = 0, end = read_cells(node, property, cells); i + 1 < end; i += 2)
		pairs[count++] = (short)(cells[i] < MAX_SEGS ? (int)PAIR(cells[i], cells[i + 1]) :
							       NO_PAIR);
	return count;
}

static void read_digit(struct panel *panel, const char *node)
{
	short pairs[SEGLCD_MAX_ICON_PAIRS];
	u32 reg[MAX_CELLS];
	int count;

	if (read_cells(node, "reg", reg) != 1 || reg[0] >= SEGLCD_MAX_DIGITS ||
	    panel->num_digits == SEGLCD_MAX_DIGITS)
		return;
	panel->num_digits++;

	count = read_pairs(node, "segments", pairs);
	for (int i = 0; i < count && count <= SEGLCD_MAX_SEGMENTS; i++)
		digit_add(&panel->digits[reg[0]], segment_order(count)[i], pairs[i]);

	for (int mark = 0; mark < SEGLCD_NUM_MARKS; mark++) {
		count = read_pairs(node, mark_properties[mark], pairs);
		for (int i = 0; i < count; i++)
			digit_add(&panel->digits[reg[0]], PART_DOT + mark, pairs[i]);
	}
}

static void read_icon(struct panel *panel, const char *node)
{
	struct icon *icon;
	size_t size;
	char *name;

	if (panel->num_icons == SEGLCD_MAX_ICONS)
		return;

	icon = &panel->icons[panel->num_icons++];
	icon->count = read_pairs(node, "reg", icon->pairs);
	name = read_property(node, "symbol", &size);
	icon->symbol = name;
	free(name);

	name = read_property(node, "label", &size) ?: read_property(node, "function", &size);
	if (name)
		snprintf(icon->name, sizeof(icon->name), "%s", name);
	else
		snprintf(icon->name, sizeof(icon->name), "icon-%d-%d", SEG_OF(icon->pairs[0]),
			 COM_OF(icon->pairs[0]));
	free(name);
}

static void read_children(struct panel *panel, const char *node, const char *list,
			  void (*read_child)(struct panel *, const char *))
{
	char *pattern = allocate_text("%s/%s/*/", node, list);
	glob_t children = {};

	glob(pattern, 0, NULL, &children);
	for (size_t i = 0; i < children.gl_pathc; i++) {
		size_t size;
		char *status = read_property(children.gl_pathv[i], "status", &size);
		char *reg = read_property(children.gl_pathv[i], "reg", &size);

		if (reg && (!status || !strncmp(status, "ok", 2)))
			read_child(panel, children.gl_pathv[i]);
		free(reg);
		free(status);
	}
	globfree(&children);
	free(pattern);
}

void panel_read_devicetree(struct panel *panel, const char *node)
{
	u32 widths[MAX_CELLS];
	int count = read_cells(node, "display-row-chars", widths);

	for (int y = 0; y < count && y < SEGLCD_MAX_DIGITS; y++)
		panel->rows[panel->num_rows++] = (int)widths[y];
	read_children(panel, node, "digits", read_digit);
	read_children(panel, node, "leds", read_icon);
}
