// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>

#include "steps.h"
#include "lib/encoding.h"
#include "panel/apply-label.h"

static bool read_cells(char *text, const char * const pins[NUM_AXES], struct table *table,
		       struct problem *problem)
{
	FILE *as_read = fmemopen(table->as_read, sizeof(table->as_read) - 1, "w");
	struct sheet *sheet;
	bool ok;

	text_simplify(text);
	sheet = sheet_read(text);
	*problem = sheet->problem;
	ok = !*problem->text && assign_pins(sheet, pins, table, problem);
	if (as_read) {
		sheet_write(sheet, as_read);
		fclose(as_read);
	}
	free(sheet);
	return ok;
}

static void fill_panel(struct table *table)
{
	struct panel *panel = &table->panel;
	struct problem problem;
	int in_rows = 0;

	for_each_cell(cell, table)
		if (cell->doubt < DOUBT_FIRST_FATAL &&
		    !label_apply(&cell->label, cell->pair, cell->renamed, panel, &problem))
			cell_doubt(cell, DOUBT_REFUSED, "%s", problem.text);

	for (int row = 0; row < panel->num_rows; row++)
		in_rows += panel->rows[row];
	if (in_rows != panel->num_digits || panel->num_rows == 1)
		panel->num_rows = 0;
}

bool import_table(const char *bytes, size_t size, const struct import_options *options,
		  struct table *table, struct problem *problem)
{
	char *text = decode_text(bytes, size, problem);
	bool ok = text && read_cells(text, options->pins, table, problem);

	free(text);
	if (!ok || !rename_cells(options->renames, options->num_renames, table, problem) ||
	    !read_labels(table, problem))
		return false;

	find_doubts(table);
	fill_panel(table);
	if (!table->panel.num_digits && !table->panel.num_icons && !table_is_fatal(table))
		return refuse(problem, "the table names no segment");
	return true;
}
