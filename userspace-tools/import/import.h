/* SPDX-License-Identifier: GPL-2.0-only */
/* The steps from a file to a panel, and what the user is told of them. */
#ifndef SEGLCD_IMPORT_H
#define SEGLCD_IMPORT_H

#include "table.h"

#define MAX_RENAMES	256

struct import_options {
	/* The lists of --segs and --coms, or NULL */
	const char *pins[NUM_AXES];
	/* Each is OLD=NEW, where OLD is a label, a pair such as 4,0, or a letter of every digit. */
	const char * const *renames;
	int num_renames;
};

/* Fills an empty @table. Doubts are no failure. */
bool import_table(const char *bytes, size_t size, const struct import_options *options,
		  struct table *table, struct problem *problem);

/* Its steps, in their order */
bool assign_pins(struct sheet *sheet, const char *const pins[NUM_AXES], struct table *table,
		 struct problem *problem);
bool rename_cells(const char * const *options, int count, struct table *table,
		  struct problem *problem);
bool read_labels(struct table *table, struct problem *problem);
void find_doubts(struct table *table);

bool check_pin_list(enum axis axis, const char *list, struct problem *problem);
bool check_rename(const char *option, struct problem *problem);

void report_contents(const struct table *table, FILE *out);
void report_doubts(const struct table *table, FILE *out);

#endif
