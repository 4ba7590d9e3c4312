/* SPDX-License-Identifier: GPL-2.0-only */
/* One attempt to read a table: its lines are laid on the lattice, and their cells copied. */
#ifndef SEGLCD_ROWS_H
#define SEGLCD_ROWS_H

#include "sheet.h"

#define HOW_TO_MEND	"line the columns up, or write - for an empty cell"

struct reader {
	struct page page;
	struct lattice lattice;
	struct sheet *sheet;
	struct problem problem;
	/* How the columns and the rows are named */
	struct name kind, row_kind;
	/* The sheet's line for each column of the lattice */
	int indices[MAX_LINES];
	/* The last row's name; NULL after a header, or after text that ends the table */
	const struct word *last_name;
	/* Since the last header, a row was read; the line before this one belongs to the table. */
	bool has_rows, adjoins;
	/* The parts of each digit that have landed */
	u32 landed[SEGLCD_MAX_DIGITS];
	/* A layout is judged by the labels that land, then by cells in line less stray words. */
	int labels, neatness;
};

/* Once the lattice and the kinds are set, @row is the first with labels and @header may be NULL. */
bool read_table(struct reader *reader, const struct text_line *header, const struct text_line *row);

#endif
