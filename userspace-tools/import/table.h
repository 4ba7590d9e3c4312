/* SPDX-License-Identifier: GPL-2.0-only */
/* Filling in a table's cells, notes and doubts. */
#ifndef SEGLCD_TABLE_H
#define SEGLCD_TABLE_H

#include "import.h"

#define for_each_cell(each, table) \
	for (typeof(&(table)->cells[0]) (each) = (table)->cells; \
	     (each) < (table)->cells + ARRAY_SIZE((table)->cells); (each)++)

PRINTF(2, 3) void table_note(struct table *table, const char *fmt, ...);
PRINTF(3, 4) void cell_doubt(struct table_cell *cell, enum doubt doubt, const char *remark, ...);
void cell_make_icon(struct table_cell *cell);

#endif
