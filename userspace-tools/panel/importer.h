/* SPDX-License-Identifier: GPL-2.0-only */
/* The steps from a file to a panel, and what the user is told of them. */
#ifndef SEGLCD_IMPORTER_H
#define SEGLCD_IMPORTER_H

#include "reading.h"

#define MAX_RENAMES	256

struct import_options {
	const char *pins[NUM_AXES];
	/* Each is OLD=NEW. */
	const char * const *renames;
	int num_renames;
};

/* Fills an empty @reading. Doubts are no failure. */
bool import_table(const char *bytes, size_t size, const struct import_options *options,
		  struct reading *reading, struct problem *problem);

void report_contents(const struct reading *reading, FILE *out);
void report_doubts(const struct reading *reading, FILE *out);

#endif
