/* SPDX-License-Identifier: GPL-2.0-only */
/* A pin table as it is written: its own names for the pins, in its own order. */
#ifndef SEGLCD_SHEET_H
#define SEGLCD_SHEET_H

#include "lattice.h"

extern const char * const axis_names[NUM_AXES];

struct table_cell {
	/* Normalised, and cut if it is longer than any label */
	char text[MAX_LABEL + 16];
	/* Its row is 0 for a pair that the table leaves blank. */
	struct place place;
	/* By --as, and so to be believed */
	bool renamed;
};

/* A row or column: the table's number for it, and the chip's pin */
struct line {
	int number, pin;
	/* It has a label; it has the name of a common, whose pin it is. */
	bool used, common;
	struct place place;
};

/* All the SEGs, or all the COMs */
struct side {
	/* How they are named. The rank is NO_NAME if they had to be counted. */
	struct name kind;
	struct line lines[MAX_LINES];
	int count;
};

struct sheet {
	struct side sides[NUM_AXES];
	struct table_cell cells[MAX_LINES][MAX_COMS];
	/* What the columns are */
	enum axis across;
	/* The first text in or beside the rows that was passed over */
	struct table_cell passed_over;
};

/* Finds the table in @text. After a failure, @sheet has as much as could be read. */
bool sheet_read(const char *text, struct sheet *sheet, struct problem *problem);
/* Puts @place before the problem that is already there, and returns false. */
bool blame(struct problem *problem, struct place place);

#endif
