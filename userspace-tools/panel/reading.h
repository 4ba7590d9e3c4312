/* SPDX-License-Identifier: GPL-2.0-only */
/* What the labels of a pin table mean, and which of them are in doubt. */
#ifndef SEGLCD_READING_H
#define SEGLCD_READING_H

#include "table.h"

#define MAX_RENAMES	256

struct import_options {
	const char *pins[NUM_AXES];
	/* Each is OLD=NEW. */
	const char * const *renames;
	int num_renames;
};

enum doubt {
	NO_DOUBT,
	/* The panel may be wrong. */
	DOUBT_LIKE_A_PART,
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

struct meaning {
	struct label label;
	/* By --as, and so to be believed */
	bool renamed;
	enum doubt doubt;
	/* What --as might make of it; for DOUBT_REFUSED, why */
	char remark[MAX_LABEL + 64];
};

struct reading {
	struct table table;
	struct meaning meanings[MAX_PAIRS];
	/* Without the labels whose doubt is fatal */
	struct panel panel;
	/* The first digit that no cell names, or -1 */
	int gap;
};

/* Fills an empty @reading. Doubts are no failure. */
bool reading_import(const char *bytes, size_t size, const struct import_options *options,
		    struct reading *reading, struct problem *problem);
bool reading_is_fatal(const struct reading *reading);

/* doubts.c: those that show in the labels alone, and those that show in the panel */
void doubt_labels(struct reading *reading);
void doubt_panel(struct reading *reading);
/* Tells whether another pair has the same text. */
bool reading_has_twin(const struct reading *reading, int pair);

/* rename.c: rewrites each text of @table as @options say, and notes which it did. */
bool rename_labels(const struct import_options *options, struct table *table, bool *renamed,
		   struct problem *problem);

/* report.c: lines for the user */
void report_contents(const struct reading *reading, FILE *out);
void report_doubts(const struct reading *reading, FILE *out);

#endif
