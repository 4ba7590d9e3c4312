/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * From the pin table of a glass's drawing to a panel, and what the user is told of it.
 * This is the only header of this folder that others include.
 */
#ifndef SEGLCD_IMPORT_H
#define SEGLCD_IMPORT_H

#include "panel/label.h"

#define MAX_ENTRY	(MAX_LABEL + 16)
#define MAX_TABLE_SIZE	(1024UL * 1024)

/* EITHER is for a bare number. */
enum axis { SEG, COM, EITHER, NUM_AXES = EITHER };

struct import_options {
	/* The lists of --segs and --coms, or NULL */
	const char *pins[NUM_AXES];
	/* Each is OLD=NEW, where OLD is a label, a pair such as 4,0, or a letter of every digit. */
	const char * const *renames;
	int num_renames;
	/* The table's number for its leftmost digit, if that was given */
	bool has_first;
	int first;
	/* One of iconv's names, or NULL */
	const char *encoding;
	/* --rows will divide the digits, so the labels need not. */
	bool has_rows;
};

/* A line of the file and a word of that line, both from 1 */
struct place {
	int row, column;
};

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

/* What stands at one pair of the chip. A pair that the table leaves blank is all zeros. */
struct table_cell {
	char text[MAX_ENTRY];
	struct place place;
	int pair;
	/* Its text, if any, only fills space. Such a cell is cleared unless --as reaches it. */
	bool empty;
	/* --as gave it its text, which is therefore not doubted; that text is the one it had. */
	bool renamed, confirmed;
	struct label label;
	enum doubt doubt;
	/* What --as might make of it; for DOUBT_REFUSED, why */
	char remark[MAX_LABEL + 64];
};

struct table {
	struct table_cell cells[MAX_PAIRS];
	/* The rows and columns as they were read, which are a table again; or NULL */
	char *as_read;
	/* A line for each thing that was assumed, and for each fatal doubt; or NULL */
	char *guesses, *faults;
	int num_guesses;
	/* The table's number for its leftmost digit; the first digit that no cell names, or -1 */
	int first, gap;
	/* Without the labels whose doubt is fatal */
	struct panel panel;
};

bool check_pin_list(enum axis axis, const char *list, struct problem *problem);
bool check_rename(const char *option, struct problem *problem);

/* Fills an empty @table. Doubts are no failure. */
bool import_table(const char *bytes, size_t size, const struct import_options *options,
		  struct table *table, struct problem *problem);
/* Makes @table empty again. */
void table_clear(struct table *table);
/* Tells whether another pair has the same text as @cell. */
bool table_has_twin(const struct table *table, const struct table_cell *cell);
/* Tells whether some doubt is so grave that there can be no panel. */
bool table_is_fatal(const struct table *table);

void report_contents(const struct table *table, FILE *out);

#endif
