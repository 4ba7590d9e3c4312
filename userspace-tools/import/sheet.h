/* SPDX-License-Identifier: GPL-2.0-only */
/* A pin table as it is written: its own names for the pins, in its own order. */
#ifndef SEGLCD_SHEET_H
#define SEGLCD_SHEET_H

#include "columns.h"

#define HOW_TO_MEND	"line the columns up, or write - for an empty cell"
#define MAX_PASSED_OVER	12

extern const char * const axis_names[NUM_AXES];

/* What stands in a cell: normalised, and cut if it is longer than any label */
struct entry {
	char text[MAX_ENTRY];
	/* Its row is 0 for a pair that the table leaves blank. */
	struct place place;
	/* The text only fills space, or marks a common's pin. */
	bool empty;
};

/* The pin that a row or a column stands for: the table's number for it, and the chip's or -1 */
struct table_pin {
	int number, pin;
	/* Some cell of it has a label; some cell names a common, so it is that common's pin. */
	bool used, common;
	struct place place;
};

/* All the SEGs, or all the COMs */
struct side {
	/* How they are named. The rank is NO_NAME if they had to be counted. */
	struct name kind;
	struct table_pin pins[MAX_TABLE_PINS];
	int count;
};

struct sheet {
	struct side sides[NUM_AXES];
	struct entry entries[MAX_TABLE_PINS][MAX_COMS];
	/* What the columns are */
	enum axis across;
	/* The different texts in or beside the rows that were passed over, as far as they fit */
	struct entry passed_over[MAX_PASSED_OVER];
	int num_passed_over;
	bool passed_over_more;
	/* The first delimited row that ends before the last column, or 0 */
	int short_row;
	/* The parts of each digit that are in a cell */
	u32 landed[SEGLCD_MAX_DIGITS];
	/* How many labels are in cells; cells in line, less lines with words passed over */
	int labels, neatness;
	/* The guesswork of the layout that it was read in */
	int guesswork;
	/* Unless this is empty, the rest is only as much as could be read. */
	struct problem problem;
};

/* The rows and columns as they were read, in a form that reads the same; to be freed, or NULL */
char *sheet_as_text(const struct sheet *sheet);
PRINTF(3, 4) bool refuse_at(struct problem *problem, struct place place, const char *fmt, ...);

#endif
