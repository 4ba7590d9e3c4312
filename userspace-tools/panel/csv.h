/* SPDX-License-Identifier: GPL-2.0-only */
/* Delimited text, a row at a time. */
#ifndef SEGLCD_CSV_H
#define SEGLCD_CSV_H

#include <stdbool.h>

struct csv {
	const char *next;
	char delimiter;
	char *storage;
	/* The current row, counted from 1 as a spreadsheet does, and its normalised cells */
	int row;
	char **cells;
	int num_cells;
	/* The last cell opened a quote that the file never closes. */
	bool open_quote;
};

void csv_open(struct csv *csv, const char *text, char delimiter);
bool csv_next_row(struct csv *csv);
void csv_close(struct csv *csv);

#endif
