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

/* A stray label is no digit, so the lowest number counts only if it has several segments. */
static int find_first_digit(const struct table *table)
{
	int counts[SEGLCD_MAX_DIGITS] = {};
	struct label label;

	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		enum spelling spelling = segment_parse(table->cells[pair].text, &label);

		if (spelling && spelling != DECORATED && label.row)
			return 1;
		if (spelling && spelling != DECORATED)
			counts[label.digit]++;
	}

	for (int number = counts[0] < 3; number < SEGLCD_MAX_DIGITS; number++)
		if (counts[number])
			return counts[number] < 3 ? 1 : number;
	return 1;
}

static void make_icon(struct meaning *meaning)
{
	meaning->label = (struct label){ LABEL_ICON };
	memcpy(meaning->label.name, meaning->cell->text, MAX_ICON_NAME);
}

/* Beside whole digits that are spelt 1A, a few such as C1 or L2 can only be icons. */
static void make_icons_of_odd_labels(struct reading *reading)
{
	const u32 whole = GENMASK(PART_G, PART_A);
	u32 parts[SEGLCD_MAX_DIGITS][2] = {};
	bool any_whole = false;

	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		const struct label *label = &reading->meanings[pair].label;

		parts[label->digit][label->part_first] |= label->parts & SEGMENT_PARTS;
		any_whole |= parts[label->digit][false] == whole;
	}

	for (int pair = 0; pair < MAX_PAIRS && any_whole; pair++) {
		const struct label *label = &reading->meanings[pair].label;
		const u32 *its = parts[label->digit];

		if (label->part_first && label->parts & SEGMENT_PARTS &&
		    (its[false] ? its[false] == whole : __builtin_popcount(its[true]) < 4)) {
			make_icon(&reading->meanings[pair]);
			reading->meanings[pair].doubt = DOUBT_ODD_LABEL;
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

	/* Among labels that have no row, 2.4G is more likely a name. */
	if (counts[true] <= counts[false]) {
		for (int pair = 0; pair < MAX_PAIRS; pair++)
			if (reading->meanings[pair].label.row)
				make_icon(&reading->meanings[pair]);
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

bool reading_parse(struct reading *reading, struct problem *problem)
{
	reading->first = find_first_digit(&reading->table);
	if (reading->first != 1)
		table_note(&reading->table, "the table's digit %d was taken as the leftmost\n",
			   reading->first);

	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		struct meaning *meaning = &reading->meanings[pair];

		meaning->cell = &reading->table.cells[pair];
		if (!label_parse_from(meaning->cell->text, reading->first, &meaning->label,
				      problem)) {
			meaning->label = (struct label){};
			refuse_cell(meaning, problem);
		}
	}
	if (!count_through_rows(reading, problem))
		return false;

	make_icons_of_odd_labels(reading);
	return true;
}

void reading_fill_panel(struct reading *reading)
{
	struct panel *panel = &reading->panel;
	int in_rows = 0;

	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		struct meaning *meaning = &reading->meanings[pair];
		struct problem problem;

		if (meaning->doubt < DOUBT_FIRST_FATAL &&
		    !label_apply(&meaning->label, pair, meaning->cell->renamed, panel, &problem))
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
