/* SPDX-License-Identifier: GPL-2.0-only */
/* The steps of import_table(), in their order. */
#ifndef SEGLCD_STEPS_H
#define SEGLCD_STEPS_H

#include "sheet.h"
#include "table.h"

/* layouts.c: finds the table in @text. The caller frees the result. */
struct sheet *sheet_read(const char *text);
/* rows.c: fills an empty @sheet from the text in one layout. */
bool read_page(const struct page *page, struct sheet *sheet);
/* assign-pins.c */
bool assign_pins(struct sheet *sheet, const char * const pins[NUM_AXES], struct table *table,
		 struct problem *problem);
/* rename.c */
bool rename_cells(const char * const *options, int count, struct table *table,
		  struct problem *problem);
/* labels.c */
bool read_labels(struct table *table, struct problem *problem);
/* doubts.c */
void find_doubts(struct table *table);

#endif
