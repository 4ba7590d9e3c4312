// SPDX-License-Identifier: GPL-2.0-only
/* From the texts of a table's cells to labels, whose digits count from the left of the glass. */

#include "steps.h"

/* A stray label is no digit, so the lowest number counts only if it has several segments. */
static int find_first_digit(const struct table *table)
{
	int counts[SEGLCD_MAX_DIGITS] = {};
	struct label label;

	for_each_cell(cell, table) {
		enum spelling spelling = segment_parse(cell->text, &label);

		if (spelling && spelling != DECORATED)
			counts[label.row ? 1 : label.digit]++;
	}

	for (int number = counts[0] < 3; number < SEGLCD_MAX_DIGITS; number++)
		if (counts[number])
			return counts[number] < 3 ? 1 : number;
	return 1;
}

/* Makes labels such as 2.1A count their digits through the whole glass. */
static bool count_through_rows(struct table *table, struct problem *problem)
{
	int widths[SEGLCD_MAX_DIGITS + 1] = {}, first[SEGLCD_MAX_DIGITS + 1] = {};
	int counts[2] = {}, total = 0;
	struct panel *panel = &table->panel;

	for_each_cell(cell, table)
		counts[!!cell->label.row] += cell->label.kind == LABEL_DIGIT;

	for_each_cell(cell, table) {
		/* Among labels that have no row, 2.4G is more likely a name. */
		if (cell->label.row && counts[true] <= counts[false])
			cell_make_icon(cell);
		if (cell->label.row && widths[cell->label.row] <= cell->label.digit)
			widths[cell->label.row] = cell->label.digit + 1;
	}

	for (int row = 1; row <= SEGLCD_MAX_DIGITS; total += widths[row++]) {
		first[row] = total;
		if (widths[row])
			panel->rows[panel->num_rows++] = widths[row];
	}
	if (total > SEGLCD_MAX_DIGITS)
		return refuse(problem, "a glass can have at most %d digits", SEGLCD_MAX_DIGITS);

	for_each_cell(cell, table) {
		cell->label.digit += first[cell->label.row];
		cell->label.row = 0;
	}
	return true;
}

bool read_labels(const struct import_options *options, struct table *table, struct problem *problem)
{
	table->first = options->has_first ? options->first : find_first_digit(table);
	if (table->first != 1 && !options->has_first)
		table_guess(table, allocate_text(IF_RIGHT " --first %d", table->first),
			    "the table's digit %d was taken as the leftmost", table->first);

	for_each_cell(cell, table) {
		if (!label_parse_from(cell->text, table->first, &cell->label, problem)) {
			cell->label = (struct label){};
			cell_doubt(cell, DOUBT_REFUSED, "%s", problem->text);
		}
	}
	return count_through_rows(table, problem);
}
