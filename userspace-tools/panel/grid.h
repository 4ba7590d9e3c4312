/* SPDX-License-Identifier: GPL-2.0-only */
/* Text that is laid out as a table, a row at a time. */
#ifndef SEGLCD_GRID_H
#define SEGLCD_GRID_H

#include <stdbool.h>

/* The delimiter of columns that are only lined up */
#define ALIGNED	' '

struct grid_shape {
	char delimiter;
	/* Lines may begin as those of a source comment do. */
	bool in_comment;
};

/* Normalised text, and if ALIGNED, the columns of characters from @start to before @end */
struct grid_cell {
	const char *text;
	int start, end;
};

struct grid {
	const char *next;
	struct grid_shape shape;
	char *storage;
	/* The current row, counted from 1 as a spreadsheet does */
	int row;
	struct grid_cell *cells;
	int num_cells;
	bool commented;
	/* The last cell opened a quote that the file never closes. */
	bool open_quote;
	/* ALIGNED: where the last header's cells were */
	struct grid_cell *columns;
	int num_columns;
};

/* Turns the lines of Unicode's boxes into ASCII's. */
void grid_simplify(char *text);
void grid_open(struct grid *grid, const char *text, struct grid_shape shape);
bool grid_next_row(struct grid *grid);
void grid_close(struct grid *grid);

/* These do nothing unless ALIGNED. A header with no @corner gets an empty one. */
void grid_take_columns(struct grid *grid, bool corner);
/* Moves the row's cells under their columns. Returns one that is under none, or -1. */
int grid_align_row(struct grid *grid);

#endif
