/* SPDX-License-Identifier: GPL-2.0-only */
/* Filling in a table's cells, guesses and doubts. */
#ifndef SEGLCD_TABLE_H
#define SEGLCD_TABLE_H

#include "import.h"

#define IF_RIGHT	"if that is right, give"

#define for_each_cell(each, table) \
	for (typeof(&(table)->cells[0]) (each) = (table)->cells; \
	     (each) < (table)->cells + ARRAY_SIZE((table)->cells); (each)++)

/*
 * Whatever assumes something says so here, and nowhere else: --strict goes by it. @cure says how to
 * settle it, and is freed.
 */
PRINTF(3, 4) void table_guess(struct table *table, char *cure, const char *fmt, ...);
/* Adds an --as to *@text, as it would be typed in a shell. */
void append_rename(char **text, const char *from, const char *to);
PRINTF(3, 4) void cell_doubt(struct table_cell *cell, enum doubt doubt, const char *remark, ...);
void cell_make_icon(struct table_cell *cell);

#endif
