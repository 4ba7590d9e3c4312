// SPDX-License-Identifier: GPL-2.0-only
/* The words of a table that end up in no segment, and may have been meant for one. */

#include <stdlib.h>
#include <string.h>

#include "steps.h"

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
		const char *to = renames_find(renames, word->text);

		if (to && is_dashes(to, "-"))
			continue;
		if (count++)
			append_text(&words, ", '%.40s'", word->text);
		else
			append_text(&words, "row %d: '%.40s'", word->place.row, word->text);
		append_rename(&options, word->text, "-");
		can_rename &= *word->text && !strchr(word->text, '=') &&
			      !is_in_a_cell(table, word->text);
	}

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
