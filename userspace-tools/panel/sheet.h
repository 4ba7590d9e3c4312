/* SPDX-License-Identifier: GPL-2.0-only */
/* A pin table as it is written: its own names for the pins, in its own order. */
#ifndef SEGLCD_SHEET_H
#define SEGLCD_SHEET_H

#include "table.h"

/* A glass has pins for its commons too, and some that are not connected. */
#define MAX_LINES	(2 * MAX_SEGS)

extern const char * const axis_names[NUM_AXES];

/* A row or column */
struct line {
	int number;
	/* The number is a pin of the glass, and not a SEG of the chip. */
	bool on_glass;
	/* It has a label; it has the name of a common, whose pin it is. */
	bool used, common;
	int row, column;
};

struct sheet {
	struct line lines[NUM_AXES][MAX_LINES];
	int num_lines[NUM_AXES];
	struct table_cell cells[MAX_LINES][MAX_COMS];
	/* The first line of text among the rows that was passed over, or 0 */
	int ignored_row;
};

/* Finds the table in @text, whatever its shape. Returns a sheet to be freed, or NULL. */
struct sheet *sheet_read(const char *text, struct problem *problem);
/* Puts a place before the problem that is already there. */
bool blame(struct problem *problem, int row, int column);

#endif
