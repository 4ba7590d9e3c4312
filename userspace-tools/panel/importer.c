// SPDX-License-Identifier: GPL-2.0-only

#include "doubts.h"
#include "importer.h"
#include "rename.h"

bool import_table(const char *bytes, size_t size, const struct import_options *options,
		  struct reading *reading, struct problem *problem)
{
	if (!table_read(bytes, size, options->pins, &reading->table, problem) ||
	    !rename_labels(options->renames, options->num_renames, &reading->table, problem) ||
	    !reading_parse(reading, problem))
		return false;

	find_doubts(reading);
	reading_fill_panel(reading);
	return reading->panel.num_digits || reading->panel.num_icons || reading_is_fatal(reading) ||
	       refuse(problem, "the table names no segment");
}
