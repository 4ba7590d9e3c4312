/* SPDX-License-Identifier: GPL-2.0-only */
/* The pin table of a glass's drawing: what stands at each pair of the chip, and what it means. */
#ifndef SEGLCD_TABLE_H
#define SEGLCD_TABLE_H

#include "sheet.h"

#define MAX_TABLE_SIZE	(1024UL * 1024)

enum doubt {
	NO_DOUBT,
	/* The panel may be wrong. */
	DOUBT_LIKE_A_PART,
	DOUBT_ODD_LABEL,
	DOUBT_FAR_MARK,
	DOUBT_LETTERING,
	/* There can be no panel. */
	DOUBT_FIRST_FATAL,
	DOUBT_REFUSED = DOUBT_FIRST_FATAL,
	DOUBT_STRAY_LETTER,
	DOUBT_HALF_BAR,
	DOUBT_AFTER_GAP,
	DOUBT_UNNUMBERED,
	DOUBT_NO_DIGIT,
	NUM_DOUBTS
};

/* It is all zeros for a pair that the table leaves blank. */
struct table_cell {
	char text[MAX_ENTRY];
	struct place place;
	int pair;
	/* By --as, and so to be believed */
	bool renamed;
	struct label label;
	enum doubt doubt;
	/* What --as might make of it; for DOUBT_REFUSED, why */
	char remark[MAX_LABEL + 64];
};

struct table {
	struct table_cell cells[MAX_PAIRS];
	/* Lines that say what had to be assumed */
	char notes[2048];
	/* The rows and columns as they were read, for the user to see after a failure */
	char as_read[8192];
	/* The table's number for its leftmost digit; the first digit that no cell names, or -1 */
	int first, gap;
	/* Without the labels whose doubt is fatal */
	struct panel panel;
};

#define for_each_cell(each, table) \
	for (typeof(&(table)->cells[0]) (each) = (table)->cells; \
	     (each) < (table)->cells + ARRAY_SIZE((table)->cells); (each)++)

PRINTF(2, 3) void table_note(struct table *table, const char *fmt, ...);
/* Tells whether another pair has the same text. */
bool table_has_twin(const struct table *table, const struct table_cell *cell);
bool table_is_fatal(const struct table *table);
PRINTF(3, 4) void cell_doubt(struct table_cell *cell, enum doubt doubt, const char *remark, ...);
void cell_make_icon(struct table_cell *cell);

#endif
