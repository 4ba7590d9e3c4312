// SPDX-License-Identifier: GPL-2.0-only
/* Finding the headers of a pin table, and making sense of its cells. */

#include <stdlib.h>
#include <string.h>

#include "csv.h"
#include "encoding.h"
#include "label.h"
#include "table.h"

/* What a column is, if it is not headed by a pin's number */
#define UNTITLED	(-1)
#define REMARKS		(-2)

enum axis { SEG, COM };

static const char * const axis_names[] = { "SEG", "COM" };
static const int axis_limits[] = { MAX_SEGS, MAX_COMS };

struct cell {
	struct label label;
	char text[32];
	int row, column;
};

struct table {
	struct csv csv;
	struct problem *problem;
	/* The last header row: its axis, and the pin of each column */
	enum axis across;
	int *columns;
	int num_columns;
	int first_pin_column;
	struct cell cells[MAX_PAIRS];
};

/* Returns the number in a cell such as "seg 12", or -1. */
static int header_number(const char *text, enum axis axis)
{
	int number;

	if (strncasecmp(text, axis_names[axis], 3) != 0)
		return -1;
	text += 3;
	text += *text == ' ' || *text == '_';
	number = take_number(&text);
	return *text ? -1 : number;
}

static int count_headers(const struct csv *csv, enum axis axis)
{
	int count = 0;

	for (int i = 0; i < csv->num_cells; i++)
		count += header_number(csv->cells[i], axis) >= 0;
	return count;
}

static char find_delimiter(const char *text)
{
	char best = ',';
	int most = 0;

	for (const char *delimiter = ",;\t"; *delimiter; delimiter++) {
		struct csv csv;
		int count = 0;

		csv_open(&csv, text, *delimiter);
		while (csv_next_row(&csv))
			count += count_headers(&csv, SEG) + count_headers(&csv, COM);
		csv_close(&csv);
		if (count > most) {
			most = count;
			best = *delimiter;
		}
	}
	return best;
}

/* Puts a place before the problem that is already there. */
static bool blame(struct table *table, int row, int column)
{
	return refuse(table->problem, "row %d, column %d: %s", row, column + 1,
		      table->problem->text);
}

static bool check_pin(struct table *table, int column, enum axis axis, int number)
{
	if (number < axis_limits[axis])
		return true;

	refuse(table->problem, "no chip has %s%d", axis_names[axis], number);
	return blame(table, table->csv.row, column);
}

/* Drawings mark the pins of the commons themselves with their names. */
static bool is_blank(const char *text)
{
	struct problem ignored;
	struct label label;

	return header_number(text, COM) >= 0 ||
	       (label_parse(text, &label, &ignored) && label.kind == LABEL_NOTHING);
}

static bool read_header(struct table *table, enum axis across)
{
	const struct csv *csv = &table->csv;
	u8 seen[MAX_SEGS] = {};

	table->across = across;
	table->num_columns = csv->num_cells;
	table->first_pin_column = -1;

	for (int i = 0; i < csv->num_cells; i++) {
		int number = header_number(csv->cells[i], across);

		if (number < 0) {
			table->columns[i] = is_blank(csv->cells[i]) ? UNTITLED : REMARKS;
			continue;
		}

		table->columns[i] = number;
		if (!check_pin(table, i, across, number))
			return false;
		if (seen[number]++) {
			refuse(table->problem, "duplicate: %s%d heads two columns",
			       axis_names[across], number);
			return blame(table, csv->row, i);
		}
		if (table->first_pin_column < 0)
			table->first_pin_column = i;
	}
	return true;
}

static int column_pin(const struct table *table, int column)
{
	return column < table->num_columns ? table->columns[column] : UNTITLED;
}

static bool read_cell(struct table *table, int column, int row_pin)
{
	const char *text = table->csv.cells[column];
	int pin = column_pin(table, column);
	struct cell *cell;

	if (row_pin < 0 || pin < 0)
		return refuse(table->problem, "'%.60s' has no %s header", text,
			      axis_names[pin < 0 ? table->across : !table->across]);

	cell = &table->cells[table->across == SEG ? PAIR(pin, row_pin) : PAIR(row_pin, pin)];
	if (cell->row)
		return refuse(table->problem, "duplicate: this pair is also at row %d, column %d",
			      cell->row, cell->column + 1);

	cell->row = table->csv.row;
	cell->column = column;
	snprintf(cell->text, sizeof(cell->text), "%s", text);
	return label_parse(text, &cell->label, table->problem);
}

/* Beside the pins there may be remarks, but a segment's name means a misspelt header. */
static bool is_remark(const struct table *table, int column)
{
	struct problem ignored;
	struct label label;

	if (column_pin(table, column) != REMARKS && column >= table->first_pin_column)
		return false;
	return !label_parse(table->csv.cells[column], &label, &ignored) ||
	       label.kind != LABEL_DIGIT || label.part_first;
}

static bool read_row(struct table *table)
{
	const struct csv *csv = &table->csv;
	int row_pin = -1, pin_column = -1;

	for (int i = 0; i < csv->num_cells && row_pin < 0; i++) {
		if (column_pin(table, i) < 0) {
			row_pin = header_number(csv->cells[i], !table->across);
			pin_column = i;
		}
	}
	if (row_pin >= 0 && !check_pin(table, pin_column, !table->across, row_pin))
		return false;
	/* A long table may go on under a new header. A lone COM only marks that common's pin. */
	if (row_pin < 0 && count_headers(csv, table->across) >= (table->across == COM ? 2 : 1))
		return read_header(table, table->across);

	for (int i = 0; i < csv->num_cells; i++) {
		if (is_remark(table, i) || is_blank(csv->cells[i]) ||
		    (row_pin >= 0 && i == pin_column))
			continue;
		if (!read_cell(table, i, row_pin))
			return blame(table, csv->row, i);
	}
	return true;
}

static bool read_rows(struct table *table)
{
	struct csv *csv = &table->csv;

	while (csv_next_row(csv)) {
		int segs = count_headers(csv, SEG), coms = count_headers(csv, COM);

		if (csv->open_quote) {
			refuse(table->problem, "a quote is never closed");
			return blame(table, csv->row, csv->num_cells - 1);
		}
		if (table->num_columns) {
			if (!read_row(table))
				return false;
		} else if (segs + coms && !read_header(table, segs > coms ? SEG : COM)) {
			return false;
		}
	}
	return table->num_columns ||
	       refuse(table->problem, "no header row: it must have SEG0, SEG1 .. or COM0, COM1 ..");
}

static bool is_ambiguous(const struct cell *cell, const struct panel *panel, bool has_wide_digits)
{
	const struct digit *digit = &panel->digits[cell->label.digit];
	int inner_parts = 0;

	if (cell->label.like_half_bar)
		return has_wide_digits;
	if (!cell->label.part_first || !(cell->label.parts & GENMASK(PART_M, PART_H)))
		return false;

	/* K1 or L2 on a digit that otherwise has seven segments is more likely an icon. */
	for (int part = PART_A1; part <= PART_M; part++)
		inner_parts += digit->count[part];
	return inner_parts <= PART_M - PART_H;
}

/* Returns the first digit that no cell names, or -1. */
static int find_gap(const struct panel *panel)
{
	for (int i = 0; i < panel->num_digits; i++)
		if (digit_is_empty(&panel->digits[i]))
			return i;
	return -1;
}

static bool check_cells(struct table *table, const struct panel *panel)
{
	bool has_wide_digits = false;
	int gap = find_gap(panel);

	for (int i = 0; i < panel->num_digits; i++)
		has_wide_digits |= digit_num_segments(&panel->digits[i]) > 7;

	/* A stray K1 is named before the A1 that it makes ambiguous. */
	for (int i = 0; i < 2 * MAX_PAIRS; i++) {
		const struct cell *cell = &table->cells[i % MAX_PAIRS];

		if (cell->label.kind != LABEL_DIGIT)
			continue;

		if (is_ambiguous(cell, panel, has_wide_digits && i >= MAX_PAIRS))
			refuse(table->problem,
			       "'%s' is ambiguous: put the digit first, as in 1G2, or write %s%s",
			       cell->text, ICON_PREFIX, cell->text);
		else if (gap >= 0 && cell->label.digit > gap && i >= MAX_PAIRS)
			refuse(table->problem,
			       "'%s' is ambiguous: no cell names digit %d; an icon is %s%s",
			       cell->text, gap + 1, ICON_PREFIX, cell->text);
		else
			continue;
		return blame(table, cell->row, cell->column);
	}
	return panel->num_digits || panel->num_icons ||
	       refuse(table->problem, "the table names no segment");
}

static bool fill_panel(struct table *table, struct panel *panel)
{
	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		const struct cell *cell = &table->cells[pair];

		if (!label_apply(&cell->label, pair, false, panel, table->problem))
			return blame(table, cell->row, cell->column);
	}
	return true;
}

bool table_import(const char *bytes, size_t size, struct panel *panel, struct problem *problem)
{
	char *text = decode_text(bytes, size, problem);
	struct table *table;
	bool ok;

	if (!text)
		return false;

	table = allocate(1, sizeof(*table));
	table->problem = problem;
	table->columns = allocate(strlen(text) + 1, sizeof(*table->columns));
	csv_open(&table->csv, text, find_delimiter(text));

	ok = read_rows(table) && fill_panel(table, panel) && check_cells(table, panel);

	csv_close(&table->csv);
	free(table->columns);
	free(table);
	free(text);
	return ok;
}
