// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "encoding.h"
#include "grid.h"
#include "label.h"

#define TAB_STOP	8

void grid_simplify(char *text)
{
	static const char uprights[] = "\u2502\u2503\u2506\u2507\u250a\u250b\u254e\u254f\u2551";
	char *out = text;

	for (const char *in = text; *in;) {
		if (!strncmp(in, "\u00a0", 2)) {
			*out++ = ' ';
			in += 2;
		} else if (in[0] == '\xe2' && (in[1] == '\x94' || in[1] == '\x95') && in[2]) {
			*out++ = memmem(uprights, strlen(uprights), in, 3) ? '|' : '-';
			in += 3;
		} else {
			*out++ = *in++;
		}
	}
	*out = '\0';
}

void grid_open(struct grid *grid, const char *text, struct grid_shape shape)
{
	*grid = (struct grid){
		.next = text,
		.shape = shape,
		.storage = allocate(strlen(text) + 1, 1),
		.cells = allocate(strlen(text) + 2, sizeof(*grid->cells)),
		.columns = allocate(strlen(text) + 2, sizeof(*grid->columns)),
	};
}

void grid_close(struct grid *grid)
{
	free(grid->storage);
	free(grid->cells);
	free(grid->columns);
}

static bool at_line_end(const char *text)
{
	return !*text || *text == '\r' || *text == '\n';
}

static bool is_space(char c)
{
	return c == ' ' || c == '\t';
}

static int column_after(int column, char c)
{
	if (c == '\t')
		return column / TAB_STOP * TAB_STOP + TAB_STOP;
	return column + ((c & 0xc0) != 0x80);
}

/* The length of the comment's mark at the start of @line, with the blanks before it */
static size_t leader_length(const char *line, char delimiter)
{
	const char *mark = line + strspn(line, " \t");

	if (!strncmp(mark, "/*", 2) || !strncmp(mark, "//", 2))
		return mark - line + strspn(mark, "/*!<");
	if (!strncmp(mark, "-- ", 3))
		return mark - line + 2;
	if (*mark && *mark != delimiter && strchr("*#>;%", *mark))
		return mark - line + strspn(mark, (char[]){ *mark, '\0' });
	return 0;
}

/* Takes off a comment's end, quotes that are not CSV's, and Markdown's emphasis. */
static const char *unwrap(char *text)
{
	static const char * const wrappers[][2] = {
		{ "'", "'" }, { "\"", "\"" }, { "`", "`" }, { "**", "**" }, { "\u2018", "\u2019" },
		{ "\u201c", "\u201d" },
	};
	size_t len = strlen(text);

	if (len >= 2 && !strcmp(text + len - 2, "*/"))
		text[len - 2] = '\0';
	text_normalise(text);

	for (size_t i = 0; i < ARRAY_SIZE(wrappers); i++) {
		size_t width = strlen(wrappers[i][0]);

		len = strlen(text);
		if (len >= 2 * width && !strncmp(text, wrappers[i][0], width) &&
		    !strcmp(text + len - width, wrappers[i][1])) {
			text[len - width] = '\0';
			text += width;
		}
	}
	return text;
}

/* Copies up to the closing quote, where two quotes stand for one. */
static char *copy_quoted(struct grid *grid, char *out)
{
	const char *in = grid->next + 1;

	for (; *in && (in[0] != '"' || in[1] == '"'); in += 1 + (*in == '"'))
		*out++ = *in;
	grid->open_quote = !*in;
	grid->next = in + !!*in;
	return out;
}

static void split_delimited(struct grid *grid)
{
	char delimiter = grid->shape.delimiter, *out = grid->storage;

	for (;; grid->next++) {
		char *cell = out;

		while (is_space(*grid->next) && *grid->next != delimiter)
			grid->next++;
		if (*grid->next == '"' && delimiter != '|')
			out = copy_quoted(grid, out);
		while (*grid->next != delimiter && !at_line_end(grid->next))
			*out++ = *grid->next++;
		*out++ = '\0';

		grid->cells[grid->num_cells++].text = unwrap(cell);
		if (*grid->next != delimiter)
			return;
	}
}

static bool is_plain_word(const char *word)
{
	size_t len = strcspn(word, " \t\r\n"), letters = 0;

	while (isalpha((unsigned char)word[letters]))
		letters++;
	return len > 1 && letters == len && part_by_name(word, len) < 0;
}

/* One space separates two cells, but not in "COM 0", nor in a name among wider gaps. */
static bool continues(const char *word, const char *space, bool wide_gaps)
{
	if (*space != ' ')
		return false;
	if (space - word == 3 && (!strncasecmp(word, "com", 3) || !strncasecmp(word, "seg", 3)))
		return isdigit((unsigned char)space[1]);
	return wide_gaps && is_plain_word(word) && is_plain_word(space + 1);
}

static void split_aligned(struct grid *grid, int column)
{
	const char *in = grid->next, *first = in + strspn(in, " \t");
	size_t len = strcspn(first, "\r\n");
	bool wide_gaps = memmem(first, len, "  ", 2) || memchr(first, '\t', len);
	char *out = grid->storage;

	for (;;) {
		struct grid_cell *cell = &grid->cells[grid->num_cells];
		char *text = out;

		while (is_space(*in))
			column = column_after(column, *in++);
		if (at_line_end(in))
			break;

		cell->start = column;
		for (const char *word = in; !at_line_end(in); *out++ = *in++) {
			if (is_space(*in) && !continues(word, in, wide_gaps))
				break;
			word = is_space(*in) ? in + 1 : word;
			column = column_after(column, *in);
		}
		*out++ = '\0';
		cell->end = column;
		cell->text = unwrap(text);
		/* A comment may also be closed, or boxed, on the right. */
		grid->num_cells += *cell->text && !(grid->commented && !strcmp(cell->text, "*"));
	}
	grid->next = in;
}

bool grid_next_row(struct grid *grid)
{
	size_t leader = grid->shape.in_comment ? leader_length(grid->next, grid->shape.delimiter) :
						 0;
	int column = 0;

	if (!*grid->next)
		return false;

	grid->row++;
	grid->num_cells = 0;
	grid->commented = leader;
	while (leader--)
		column = column_after(column, *grid->next++);

	if (grid->shape.delimiter == ALIGNED)
		split_aligned(grid, column);
	else
		split_delimited(grid);

	grid->next += *grid->next == '\r';
	grid->next += *grid->next == '\n';
	return true;
}

void grid_take_columns(struct grid *grid, bool corner)
{
	if (grid->shape.delimiter != ALIGNED)
		return;

	if (!corner) {
		memmove(grid->cells + 1, grid->cells, grid->num_cells++ * sizeof(*grid->cells));
		grid->cells[0] = (struct grid_cell){ "" };
	}
	memcpy(grid->columns, grid->cells, grid->num_cells * sizeof(*grid->cells));
	grid->num_columns = grid->num_cells;
}

/* On the left, on the right or in the middle, give or take a character */
static bool lines_up(const struct grid_cell *cell, const struct grid_cell *column)
{
	int left = cell->start - column->start, right = cell->end - column->end;

	return abs(left) <= 1 || abs(right) <= 1 || abs(left + right) <= 2;
}

/* The first column from @from on that @cell is in line with, or -1 */
static int find_column(const struct grid *grid, const struct grid_cell *cell, int from)
{
	for (int i = from; i < grid->num_columns && grid->columns[i].start <= cell->end; i++)
		if (lines_up(cell, &grid->columns[i]))
			return i;
	return -1;
}

int grid_align_row(struct grid *grid)
{
	int count = grid->num_cells, *places, stray = -1;

	if (grid->shape.delimiter != ALIGNED || count == grid->num_columns)
		return -1;

	places = allocate(count, sizeof(*places));
	for (int i = 0; i < count && stray < 0; i++) {
		const struct grid_cell *cell = &grid->cells[i];

		/* The first is the row's pin, wherever it stands. */
		if (i)
			places[i] = find_column(grid, cell, places[i - 1] + 1);
		stray = places[i] < 0 ? i : -1;
	}

	if (stray < 0 && count) {
		grid->num_cells = places[count - 1] + 1;
		for (int i = grid->num_cells - 1; i >= 0; i--)
			grid->cells[i] = count && places[count - 1] == i ? grid->cells[--count] :
									   (struct grid_cell){ "" };
	}
	free(places);
	return stray;
}
