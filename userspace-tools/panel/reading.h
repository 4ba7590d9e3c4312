/* SPDX-License-Identifier: GPL-2.0-only */
/* What the labels of a pin table mean, and which of them are in doubt. */
#ifndef SEGLCD_READING_H
#define SEGLCD_READING_H

#include "table.h"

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

struct meaning {
	const struct table_cell *cell;
	struct label label;
	enum doubt doubt;
	/* What --as might make of it; for DOUBT_REFUSED, why */
	char remark[MAX_LABEL + 64];
};

struct reading {
	struct table table;
	struct meaning meanings[MAX_PAIRS];
	/* Without the labels whose doubt is fatal */
	struct panel panel;
	/* The table's number for its leftmost digit */
	int first;
	/* The first digit that no cell names, or -1 */
	int gap;
};

bool reading_parse(struct reading *reading, struct problem *problem);
/* Makes the panel of the labels whose doubt is not fatal. */
void reading_fill_panel(struct reading *reading);
bool reading_is_fatal(const struct reading *reading);

#endif
