/* SPDX-License-Identifier: GPL-2.0-only */
/* The steps of import_table(), in their order. */
#ifndef SEGLCD_STEPS_H
#define SEGLCD_STEPS_H

#include "sheet.h"
#include "table.h"

/* One --as. A list of them ends with one that has no @from. */
struct rename {
	char *from, *to;
	bool used;
};

/* layouts.c: finds the table in @text. The caller frees the result. */
struct sheet *sheet_read(const char *text);
/* rows.c: fills an empty @sheet from the text in one layout. */
bool read_page(const struct page *page, struct sheet *sheet);
/* assign-pins.c */
bool assign_pins(struct sheet *sheet, const char * const pins[NUM_AXES], struct table *table,
		 struct problem *problem);
/* left-out.c */
void reach_empty_cells(struct sheet *sheet, struct rename *renames);
void clear_empty_cells(struct table *table);
void guess_passed_over(const struct sheet *sheet, struct rename *renames, struct table *table);
/* rename.c */
struct rename *renames_parse(const char * const *options, int count);
/* What the first --as for @text makes of it, or NULL */
const char *renames_find(struct rename *renames, const char *text);
/* Tells whether an --as makes nothing of @text. */
bool renames_drop(struct rename *renames, const char *text);
void rename_cells(struct rename *renames, struct table *table);
bool check_renames_used(const struct rename *renames, const char * const *options,
			struct problem *problem);
void renames_free(struct rename *renames);
/* labels.c */
bool read_labels(const struct import_options *options, struct table *table,
		 struct problem *problem);
/* doubts.c */
void find_doubts(struct table *table);
/* report.c: puts the doubts into words, as guesses and faults. */
void state_doubts(struct table *table);

#endif
