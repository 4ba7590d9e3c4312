// SPDX-License-Identifier: GPL-2.0-only
/* Finding the headers of a pin table, and the cells under them. */

#include <stdlib.h>
#include <string.h>

#include "grid.h"
#include "sheet.h"

/* What a column is, if it is not headed by a pin's number */
#define UNTITLED	(-1)
#define REMARKS		(-2)

const char * const axis_names[NUM_AXES] = { "SEG", "COM" };

struct reader {
	struct grid grid;
	struct sheet *sheet;
	struct problem problem;
	/* The last header: its place, its axis, and the pin of each column */
	int header_row;
	enum axis across;
	bool on_glass;
	int *columns;
	int num_columns;
	int first_pin_column;
	/* Rows of pins have followed this header; any header */
	bool header_used, started;
	/* The last row that belonged to the table */
	int last_row;
	int headers_seen, segments_seen;
};

bool blame(struct problem *problem, int row, int column)
{
	return refuse(problem, "row %d, column %d: %s", row, column, problem->text);
}

static bool blame_cell(struct reader *reader, int column)
{
	return blame(&reader->problem, reader->grid.row, column + 1);
}

/* Returns the number in a cell such as "seg 12", or -1. */
static int number_after(const char *word, const char *text)
{
	int number;

	if (strncasecmp(text, word, strlen(word)) != 0)
		return -1;
	text += strlen(word);
	text += *word && (*text == ' ' || *text == '_');
	number = take_number(&text);
	/* A spreadsheet may write a whole number as 12.0. */
	return *text && (*word || strcmp(text, ".0") != 0) ? -1 : number;
}

static int pin_number(const char *text, enum axis axis, bool on_glass)
{
	if (!on_glass)
		return number_after(axis_names[axis], text);
	return number_after(strncmp(text, "pin", 3) ? "" : "pin", text);
}

/* A common's own pin repeats its name, so a run of one number counts once. */
static int count_pins(const struct grid *grid, enum axis axis, bool on_glass)
{
	int count = 0, last = -1;

	for (int i = 0; i < grid->num_cells; i++) {
		int number = pin_number(grid->cells[i].text, axis, on_glass);

		count += number >= 0 && number != last;
		last = number >= 0 ? number : last;
	}
	return count;
}

static struct label guess_label(const char *text)
{
	struct problem ignored;
	struct label label;

	return label_parse(text, &label, &ignored) ? label : (struct label){ LABEL_ICON };
}

/* The A1 spelling could be anything. */
static bool is_surely_a_segment(const char *text)
{
	struct label label = guess_label(text);

	return label.kind == LABEL_DIGIT && !label.part_first;
}

static int find_sure_segment(const struct grid *grid)
{
	for (int i = 0; i < grid->num_cells; i++)
		if (is_surely_a_segment(grid->cells[i].text))
			return i;
	return -1;
}

/* Drawings mark the pins of the commons themselves with their names. */
static bool is_blank(const char *text)
{
	return pin_number(text, COM, false) >= 0 || guess_label(text).kind == LABEL_NOTHING;
}

static bool row_is_made_of(const struct grid *grid, const char *characters)
{
	for (int i = 0; i < grid->num_cells; i++)
		if (grid->cells[i].text[strspn(grid->cells[i].text, characters)])
			return false;
	return true;
}

static bool has_delimiter_cell(const struct grid *grid)
{
	for (int i = 0; i < grid->num_cells; i++)
		if (strpbrk(grid->cells[i].text, ",;|") && !grid->cells[i].text[1])
			return true;
	return false;
}

static void read_header(struct reader *reader, enum axis across, bool on_glass)
{
	struct grid *grid = &reader->grid;

	if (grid->shape.delimiter == ALIGNED && has_delimiter_cell(grid))
		return;
	if (!reader->started && grid->shape.in_comment && !grid->commented)
		return;

	grid_take_columns(grid, pin_number(grid->cells[0].text, across, on_glass) < 0);
	reader->header_row = grid->row;
	reader->last_row = grid->row;
	reader->header_used = false;
	reader->across = across;
	reader->on_glass = on_glass;
	reader->num_columns = grid->num_cells;
	reader->first_pin_column = -1;

	for (int i = grid->num_cells - 1; i >= 0; i--) {
		int number = pin_number(grid->cells[i].text, across, on_glass);

		if (number >= 0)
			reader->first_pin_column = i;
		reader->columns[i] = number >= 0 ? number :
				     is_blank(grid->cells[i].text) ? UNTITLED : REMARKS;
		reader->headers_seen += number >= 0;
	}
}

/* Returns the index of the line like @wanted, which is added if it is new, or -1. */
static int find_line(struct reader *reader, enum axis axis, struct line wanted)
{
	struct sheet *sheet = reader->sheet;
	int i;

	for (i = 0; i < sheet->num_lines[axis]; i++)
		if (sheet->lines[axis][i].number == wanted.number &&
		    sheet->lines[axis][i].on_glass == wanted.on_glass)
			return i;

	if (i == (axis == SEG ? MAX_LINES : MAX_COMS)) {
		refuse(&reader->problem, "no chip has so many %s pins", axis_names[axis]);
		blame(&reader->problem, wanted.row, wanted.column);
		return -1;
	}
	sheet->lines[axis][sheet->num_lines[axis]++] = wanted;
	return i;
}

/* Text can look like a header, so one counts only once a row follows. Its pins become indexes. */
static bool use_header(struct reader *reader)
{
	bool seen[MAX_LINES] = {};

	for (int i = 0; i < reader->num_columns && !reader->header_used; i++) {
		struct line line = {
			reader->columns[i], reader->on_glass, .row = reader->header_row,
			.column = i + 1,
		};

		if (line.number < 0)
			continue;

		reader->columns[i] = find_line(reader, reader->across, line);
		if (reader->columns[i] < 0)
			return false;
		if (seen[reader->columns[i]]) {
			refuse(&reader->problem, "duplicate: %s%d heads two columns",
			       line.on_glass ? "pin " : axis_names[reader->across], line.number);
			return blame(&reader->problem, line.row, line.column);
		}
		seen[reader->columns[i]] = true;
	}
	reader->header_used = true;
	reader->started = true;
	return true;
}

static int column_pin(const struct reader *reader, int column)
{
	return column < reader->num_columns ? reader->columns[column] : UNTITLED;
}

/* Returns the row's own pin, whose number is -1 if it has none. A SEG beats a glass's pin. */
static struct line find_row_pin(const struct reader *reader)
{
	const struct grid *grid = &reader->grid;
	enum axis down = !reader->across;

	for (int on_glass = 0; on_glass <= (down == SEG); on_glass++) {
		for (int i = 0; i < grid->num_cells && reader->num_columns; i++) {
			int number = pin_number(grid->cells[i].text, down, on_glass);

			if (number >= 0 && column_pin(reader, i) < 0 &&
			    (!on_glass || i < reader->first_pin_column ||
			     !reader->first_pin_column))
				return (struct line){
					number, on_glass, .row = grid->row, .column = i + 1
				};
		}
	}
	return (struct line){ -1 };
}

static bool lacks_header(struct reader *reader, int column, enum axis axis)
{
	refuse(&reader->problem, "'%.60s' has no %s header", reader->grid.cells[column].text,
	       axis_names[axis]);
	return blame_cell(reader, column);
}

static bool read_cell(struct reader *reader, int column, int row_line)
{
	int line = column_pin(reader, column);
	int seg = reader->across == SEG ? line : row_line;
	int com = reader->across == SEG ? row_line : line;
	const char *text = reader->grid.cells[column].text;
	struct table_cell *cell;

	if (line >= 0 && pin_number(text, COM, false) >= 0)
		reader->sheet->lines[SEG][seg].common = true;
	if (is_blank(text))
		return true;

	/* Beside the pins there may be remarks, but a segment's name means a misspelt header. */
	if (line < 0)
		return ((line == REMARKS || column < reader->first_pin_column) &&
			!is_surely_a_segment(text)) || lacks_header(reader, column, reader->across);

	cell = &reader->sheet->cells[seg][com];
	if (cell->row) {
		refuse(&reader->problem, "duplicate: this pair is also at row %d, column %d",
		       cell->row, cell->column);
		return blame_cell(reader, column);
	}

	*cell = (struct table_cell){ .row = reader->grid.row, .column = column + 1 };
	snprintf(cell->text, sizeof(cell->text), "%s", text);
	reader->sheet->lines[SEG][seg].used = true;
	reader->segments_seen += guess_label(text).kind == LABEL_DIGIT;
	return true;
}

/* A row with no pin is text around the table, unless it is like one of its rows. */
static bool read_other_row(struct reader *reader)
{
	const struct grid *grid = &reader->grid;
	bool adjoins = reader->last_row == grid->row - 1;
	bool is_csv = strchr(",;\t", grid->shape.delimiter);
	int segment = find_sure_segment(grid);

	if (segment >= 0 && reader->num_columns && (adjoins || (is_csv && segment)))
		return lacks_header(reader, segment, !reader->across);
	if (!reader->started || !(adjoins || segment >= 0))
		return true;

	for (int i = 0; i < grid->num_cells && is_csv; i++)
		if (column_pin(reader, i) >= 0 && !is_blank(grid->cells[i].text) && i)
			return lacks_header(reader, i, !reader->across);

	if (!reader->sheet->ignored_row && grid->num_cells > 1)
		reader->sheet->ignored_row = grid->row;
	return true;
}

static bool read_pins_row(struct reader *reader, struct line pin)
{
	int line = use_header(reader) ? find_line(reader, !reader->across, pin) : -1;

	reader->last_row = reader->grid.row;
	for (int i = 0; i < reader->grid.num_cells && line >= 0; i++)
		if (i != pin.column - 1 && !read_cell(reader, i, line))
			return false;
	return line >= 0;
}

/* Reads the row as a header if it is one. A long table may go on under another. */
static bool try_header(struct reader *reader, bool has_pin)
{
	const struct grid *grid = &reader->grid;
	int segs = count_pins(grid, SEG, false), coms = count_pins(grid, COM, false);
	int numbers = segs + coms || find_sure_segment(grid) >= 0 ? 0 : count_pins(grid, SEG, true);
	bool adjoins = reader->num_columns && reader->last_row == grid->row - 1;

	if (!reader->started && (segs > 1 || coms > 1 || (segs + coms && !has_pin && !adjoins)))
		read_header(reader, segs > coms ? SEG : COM, false);
	else if (!has_pin && reader->started && reader->across == SEG && !reader->on_glass && segs)
		read_header(reader, SEG, false);
	else if (!has_pin && reader->started && reader->across == COM && coms > 1)
		read_header(reader, COM, false);
	else if (numbers > 1 && (reader->on_glass || (!reader->started && !adjoins)))
		read_header(reader, SEG, true);
	else
		return false;
	return true;
}

static bool read_row(struct reader *reader)
{
	struct grid *grid = &reader->grid;
	struct line pin;
	int stray;

	if (grid->open_quote) {
		refuse(&reader->problem, "a quote is never closed");
		return blame_cell(reader, grid->num_cells - 1);
	}
	/* A line of a box leaves the rows on either side of it adjoining. */
	if (row_is_made_of(grid, "-+=:_~ ")) {
		reader->last_row += reader->last_row == grid->row - 1 && !row_is_made_of(grid, "");
		return true;
	}

	pin = find_row_pin(reader);
	if (try_header(reader, pin.number >= 0))
		return true;
	if (pin.number < 0)
		return read_other_row(reader);

	stray = grid_align_row(grid);
	pin = find_row_pin(reader);
	if (stray < 0)
		return pin.number < 0 ? read_other_row(reader) : read_pins_row(reader, pin);
	if (reader->last_row != grid->row - 1 && find_sure_segment(grid) < 0)
		return true;

	refuse(&reader->problem,
	       "'%.60s' is under no header: line the columns up, or write - for an empty cell",
	       grid->cells[stray].text);
	return blame_cell(reader, stray);
}

static bool read_shape(struct reader *reader, const char *text, struct grid_shape shape)
{
	bool ok = true;

	reader->sheet = allocate(1, sizeof(*reader->sheet));
	reader->columns = allocate(strlen(text) + 2, sizeof(*reader->columns));
	grid_open(&reader->grid, text, shape);
	while (ok && grid_next_row(&reader->grid))
		ok = read_row(reader);

	if (ok && reader->num_columns && !reader->started)
		ok = refuse(&reader->problem, "no row with a %s pin follows the header at row %d",
			    axis_names[!reader->across], reader->header_row);
	else if (ok && !reader->started)
		ok = refuse(&reader->problem,
			    "no header row: it must have SEG0, SEG1 .., COM0, COM1 .., or the glass's pin numbers");

	grid_close(&reader->grid);
	free(reader->columns);
	return ok;
}

/* Reads the text in every shape, and believes the one that makes most sense of it. */
struct sheet *sheet_read(const char *text, struct problem *problem)
{
	static const char delimiters[] = { ',', ';', '\t', '|', ALIGNED };
	struct sheet *best = NULL;
	long long best_score = -1;

	for (size_t i = 0; i < 2 * sizeof(delimiters); i++) {
		const struct grid_shape shape = { delimiters[i / 2], i % 2 };
		struct reader reader = {};
		long long score;
		bool ok;

		if (i && shape.delimiter != ALIGNED && !strchr(text, shape.delimiter))
			continue;

		ok = read_shape(&reader, text, shape);
		score = ((long long)reader.segments_seen << (33 + ok)) +
			((long long)reader.started << 32) +
			(reader.started ? ok : reader.headers_seen);
		if (score > best_score) {
			best_score = score;
			*problem = reader.problem;
			free(best);
			best = ok ? reader.sheet : NULL;
		}
		if (best != reader.sheet)
			free(reader.sheet);
	}
	return best;
}
