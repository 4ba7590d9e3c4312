// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>

#include "steps.h"
#include "lib/encoding.h"
#include "panel/apply-label.h"

#define NAME_THE_ENCODING \
	"save the table as CSV in UTF-8, or name its encoding, as in --encoding GBK, " \
	"--encoding Windows-1252 or --encoding UTF-16"

static bool read_cells(char *text, const struct import_options *options, struct table *table,
		       struct problem *problem)
{
	struct rename *renames = renames_parse(options->renames, options->num_renames);
	struct sheet *sheet;
	bool ok;

	text_simplify(text);
	sheet = sheet_read(text);
	reach_empty_cells(sheet, renames);
	*problem = sheet->problem;
	ok = !*problem->text && assign_pins(sheet, options->pins, table, problem);
	table->as_read = sheet_as_text(sheet);
	if (ok) {
		guess_passed_over(sheet, renames, table);
		rename_cells(renames, table);
		clear_empty_cells(table);
		ok = check_renames_used(renames, options->renames, problem);
	}
	renames_free(renames);
	free(sheet);
	return ok;
}

static void fill_panel(struct table *table, bool has_rows)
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
	if (in_rows != panel->num_digits && panel->num_rows > 1 && !has_rows)
		table_guess(table, allocate_text(IF_RIGHT " --rows %d", panel->num_digits),
			    "some labels name no row, so all digits were put in one");
	if (in_rows != panel->num_digits || panel->num_rows == 1)
		panel->num_rows = 0;
}

bool import_table(const char *bytes, size_t size, const struct import_options *options,
		  struct table *table, struct problem *problem)
{
	char *text;
	bool ok;

	for (int i = 0; i < options->num_renames; i++)
		if (!check_rename(options->renames[i], problem))
			return false;

	text = decode_text(bytes, size, options->encoding ?: "UTF-8", problem);
	if (!text)
		return refuse(problem, "%s; " NAME_THE_ENCODING, problem->text);

	ok = read_cells(text, options, table, problem);
	free(text);
	if (!ok || !read_labels(options, table, problem))
		return false;

	find_doubts(table);
	fill_panel(table, options->has_rows);
	state_doubts(table);
	if (!table->panel.num_digits && !table->panel.num_icons && !table_is_fatal(table))
		return refuse(problem, "the table names no segment");
	return true;
}
