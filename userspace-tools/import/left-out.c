// SPDX-License-Identifier: GPL-2.0-only
/* The words of a table that end up in no segment, and may have been meant for one. */

#include <stdlib.h>
#include <string.h>

#include "steps.h"

/* A cell that --as gives a label makes its pin one that is wired. */
void reach_empty_cells(struct sheet *sheet, struct rename *renames)
{
	for (int seg = 0; seg < sheet->sides[SEG].count; seg++) {
		for (int com = 0; com < sheet->sides[COM].count; com++) {
			struct entry *entry = &sheet->entries[seg][com];
			const char *to = entry->empty ? renames_find(renames, entry->text) : NULL;

			if (to && !is_dashes(to, "-")) {
				entry->empty = false;
				sheet->sides[SEG].pins[seg].used = true;
			}
		}
	}
}

/* NC is also a contact of a relay. */
static bool could_be_an_icon(const char *text)
{
	return is_filler(text, true) || is_among(text, "nc n/c n.c. n.c " NONE_IN_EAST_ASIA);
}

static bool has_empty_twin(const struct table *table, const struct table_cell *cell)
{
	for (const struct table_cell *other = table->cells; other < cell; other++)
		if (other->empty && !other->renamed && !strcmp(other->text, cell->text))
			return true;
	return false;
}

static void guess_empty(struct table *table, const struct table_cell *cell)
{
	char *icon = allocate_text(ICON_PREFIX "%s", cell->text);
	char *cure = allocate_text("for an icon give");

	append_rename(&cure, cell->text, icon);
	append_text(&cure, ", or " IF_RIGHT);
	append_rename(&cure, cell->text, "-");
	table_guess(table, cure, "row %d, column %d: '%s' was taken as an empty cell",
		    cell->place.row, cell->place.column, cell->text);
	free(icon);
}

/* From the last, so that the first cell of each text can be told and named. */
void clear_empty_cells(struct table *table)
{
	for (int pair = MAX_PAIRS - 1; pair >= 0; pair--) {
		struct table_cell *cell = &table->cells[pair];

		if (!cell->empty || (cell->renamed && !is_dashes(cell->text, "-")))
			continue;
		if (could_be_an_icon(cell->text) && !has_empty_twin(table, cell))
			guess_empty(table, cell);
		*cell = (struct table_cell){};
	}
}

static bool is_in_a_cell(const struct table *table, const char *text)
{
	for_each_cell(cell, table)
		if (!strcmp(cell->text, text))
			return true;
	return false;
}

void guess_passed_over(const struct sheet *sheet, struct rename *renames, struct table *table)
{
	bool can_rename = !sheet->passed_over_more;
	char *words = NULL, *options = NULL;
	int count = 0;

	for (int i = 0; i < sheet->num_passed_over; i++) {
		const struct entry *word = &sheet->passed_over[i];

		if (renames_drop(renames, word->text))
			continue;
		if (count++)
			append_text(&words, ", '%.40s'", word->text);
		else
			append_text(&words, "row %d: '%.40s'", word->place.row, word->text);
		append_rename(&options, word->text, "-");
		can_rename &= *word->text && !strchr(word->text, '=') &&
			      !is_in_a_cell(table, word->text);
	}

	if (sheet->short_row)
		table_guess(table, allocate_text("if that is right, write - in its empty cells"),
			    "row %d has fewer cells than the header, so its last were taken as empty",
			    sheet->short_row);
	if (count || sheet->passed_over_more)
		table_guess(table,
			    allocate_text("if that is right, import the table above%s%s",
					  can_rename ? ", or give" : "", can_rename ? options : ""),
			    "%s%s %s passed over", words ?: "these",
			    sheet->passed_over_more ? " and further words" : "",
			    count == 1 && !sheet->passed_over_more ?
				    "is no cell of the table, and was" :
				    "are no cells of the table, and were");
	free(words);
	free(options);
}
