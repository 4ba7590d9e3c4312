/* SPDX-License-Identifier: GPL-2.0-only */
/* The pin table of a glass's drawing: which text stands at which pair. */
#ifndef SEGLCD_TABLE_H
#define SEGLCD_TABLE_H

#include "label.h"

#define MAX_TABLE_SIZE	(1024UL * 1024)

enum axis { SEG, COM, NUM_AXES };

struct table_cell {
	/* Normalised, and cut if it is longer than any label */
	char text[MAX_LABEL + 16];
	/* Its place in the file, from 1; 0 for a pair that the table leaves blank */
	int row, column;
};

struct table {
	struct table_cell cells[MAX_PAIRS];
	/* Lines that say what had to be assumed */
	char notes[2048];
};

/* @pins are the lists of --segs and --coms, or NULL. Fills an empty @table. */
bool table_read(const char *bytes, size_t size, const char * const pins[NUM_AXES],
		struct table *table, struct problem *problem);

#endif
