// SPDX-License-Identifier: GPL-2.0-only
/* From the texts of a table to a panel. */

#include <string.h>

#include "apply.h"
#include "reading.h"

static void refuse_cell(struct meaning *meaning, const struct problem *problem)
{
	meaning->doubt = DOUBT_REFUSED;
	snprintf(meaning->remark, sizeof(meaning->remark), "%.*s", (int)sizeof(meaning->remark) - 1,
		 problem->text);
}

static void parse_labels(struct reading *reading, const bool *renamed)
{
	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		struct meaning *meaning = &reading->meanings[pair];
		struct problem problem;

		meaning->renamed = renamed[pair];
		if (!label_parse(reading->table.cells[pair].text, &meaning->label, &problem)) {
			meaning->label = (struct label){};
			refuse_cell(meaning, &problem);
		}
	}
}

/* Among labels that have no row, 2.4G is more likely a name. */
static void make_icons_of_row_labels(struct reading *reading)
{
	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		struct label *label = &reading->meanings[pair].label;

		if (label->row) {
			*label = (struct label){ LABEL_ICON };
			memcpy(label->name, reading->table.cells[pair].text, MAX_ICON_NAME);
		}
	}
}

/* Makes labels such as 2.1A count their digits through the whole glass. */
static bool count_through_rows(struct reading *reading, struct problem *problem)
{
	int widths[SEGLCD_MAX_DIGITS + 1] = {}, first[SEGLCD_MAX_DIGITS + 1] = {};
	int counts[2] = {}, total = 0;
	struct panel *panel = &reading->panel;

	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		const struct label *label = &reading->meanings[pair].label;

		counts[!!label->row] += label->kind == LABEL_DIGIT;
		if (label->row && widths[label->row] <= label->digit)
			widths[label->row] = label->digit + 1;
	}
	if (counts[true] <= counts[false]) {
		make_icons_of_row_labels(reading);
		return true;
	}

	for (int row = 1; row <= SEGLCD_MAX_DIGITS; total += widths[row++]) {
		first[row] = total;
		if (widths[row])
			panel->rows[panel->num_rows++] = widths[row];
	}
	if (total > SEGLCD_MAX_DIGITS)
		return refuse(problem, "a glass can have at most %d digits", SEGLCD_MAX_DIGITS);
	if (panel->num_rows == 1)
		panel->num_rows = 0;

	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		struct label *label = &reading->meanings[pair].label;

		label->digit += first[label->row];
		label->row = 0;
	}
	return true;
}

static void fill_panel(struct reading *reading)
{
	struct panel *panel = &reading->panel;
	int in_rows = 0;

	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		struct meaning *meaning = &reading->meanings[pair];
		struct problem problem;

		if (meaning->doubt < DOUBT_FIRST_FATAL &&
		    !label_apply(&meaning->label, pair, meaning->renamed, panel, &problem))
			refuse_cell(meaning, &problem);
	}

	for (int row = 0; row < panel->num_rows; row++)
		in_rows += panel->rows[row];
	if (in_rows != panel->num_digits)
		panel->num_rows = 0;
}

bool reading_is_fatal(const struct reading *reading)
{
	for (int pair = 0; pair < MAX_PAIRS; pair++)
		if (reading->meanings[pair].doubt >= DOUBT_FIRST_FATAL)
			return true;
	return false;
}

bool reading_import(const char *bytes, size_t size, const struct import_options *options,
		    struct reading *reading, struct problem *problem)
{
	bool renamed[MAX_PAIRS] = {};

	if (!table_read(bytes, size, options->pins, &reading->table, problem) ||
	    !rename_labels(options, &reading->table, renamed, problem))
		return false;

	parse_labels(reading, renamed);
	if (!count_through_rows(reading, problem))
		return false;

	doubt_labels(reading);
	fill_panel(reading);
	doubt_panel(reading);
	return reading->panel.num_digits || reading->panel.num_icons || reading_is_fatal(reading) ||
	       refuse(problem, "the table names no segment");
}
