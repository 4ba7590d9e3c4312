/* SPDX-License-Identifier: GPL-2.0-only */
/* The GPIO lines that a property names, whatever the number of their cells. */
#ifndef SEGLCD_LINES_H
#define SEGLCD_LINES_H

#include "fwnode.h"

/* What a reference to the board's tree is until an overlay is applied */
#define UNRESOLVED	0xffffffff

/* One line. To walk through a property, start with zeros and call next_line(). */
struct gpio_line {
	/* The cell that refers to its controller, and the first cell after the line */
	int start, end;
	/* The controller's node, or a negative number */
	int controller;
	/* In an overlay, the label that stands for the controller; otherwise NULL */
	const char *label;
	/* Its number on the controller. A bank, as Allwinner's have, counts 32. */
	u32 number;
	/* A line of one cell has no flags. */
	bool has_flags, active_low;
};

bool next_line(const void *fdt, int node, const char *property, struct gpio_line *line);
/* Finds the line at @index, counted from 0, and tells whether there is one. */
bool nth_line(const void *fdt, int node, const char *property, int index, struct gpio_line *line);
int count_lines(const void *fdt, int node, const char *property);
/* The number of the line that has @size cells from cell @first on */
u32 line_number(struct cells cells, int first, int size);

#endif
