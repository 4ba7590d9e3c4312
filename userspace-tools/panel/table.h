/* SPDX-License-Identifier: GPL-2.0-only */
/* The pin table of a glass's drawing: which text stands at which pair of the chip. */
#ifndef SEGLCD_TABLE_H
#define SEGLCD_TABLE_H

#include "sheet.h"

#define MAX_TABLE_SIZE	(1024UL * 1024)

struct table {
	struct table_cell cells[MAX_PAIRS];
	/* Lines that say what had to be assumed */
	char notes[2048];
	/* The rows and columns as they were read, for the user to see after a failure */
	char lattice[8192];
};

/* Tells whether @list is one that --segs or --coms takes. */
bool check_pin_list(enum axis axis, const char *list, struct problem *problem);
/* @pins are the lists of --segs and --coms, or NULL. Fills an empty @table. */
bool table_read(const char *bytes, size_t size, const char * const pins[NUM_AXES],
		struct table *table, struct problem *problem);
/* Tells whether another pair has the same text. */
bool table_has_twin(const struct table *table, int pair);
PRINTF(2, 3) void table_note(struct table *table, const char *fmt, ...);

#endif
