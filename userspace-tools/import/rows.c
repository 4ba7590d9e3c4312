// SPDX-License-Identifier: GPL-2.0-only
/* Which lines are the table's rows, what they are called, and what their cells hold. */

#include <string.h>

#include "steps.h"

struct reader {
	struct columns columns;
	struct sheet *sheet;
	/* How surely the rows are named */
	enum rank rank;
	/* The sheet's line for each column of the table */
	int indices[MAX_TABLE_PINS];
	/* The name of the last row of this block, or its first word; NULL before its first row */
	const struct word *last_row;
};

static void copy_word(struct entry *cell, const struct word *word)
{
	snprintf(cell->text, sizeof(cell->text), "%s", word->text);
	cell->place = word->place;
}

static void pass_over(struct sheet *sheet, const struct word *word)
{
	for (int i = 0; i < sheet->num_passed_over; i++)
		if (!strncmp(sheet->passed_over[i].text, word->text, MAX_ENTRY - 1))
			return;

	if (sheet->num_passed_over < MAX_PASSED_OVER)
		copy_word(&sheet->passed_over[sheet->num_passed_over++], word);
	else
		sheet->passed_over_more = true;
}

/* Returns the index of the row or column that has @number, which is added if it is new, or -1. */
static int find_or_add_pin(struct sheet *sheet, enum axis axis, int number, const struct word *word)
{
	struct side *side = &sheet->sides[axis];

	for (int i = 0; i < side->count; i++)
		if (side->pins[i].number == number)
			return i;

	if (side->count == (axis == SEG ? MAX_TABLE_PINS : MAX_COMS)) {
		refuse_at(&sheet->problem, word->place, "no chip has so many %s pins",
			  axis_names[axis]);
		return -1;
	}
	side->pins[side->count] = (struct table_pin){ number, .used = axis == COM,
						  .place = word->place };
	return side->count++;
}

static bool is_empty(const struct word *word)
{
	return names_a_common(word->name) || is_filler(word->text, false);
}

static bool can_name_a_row(const struct reader *reader, const struct word *word)
{
	return word->name.rank && (word->slot == NO_SLOT || names_a_common(word->name)) &&
	       (word->name.axis == EITHER || word->name.axis != reader->sheet->across);
}

/* The name of @rank that a row has, or NULL. Of two numbers, it is the nearer. */
static const struct word *find_name(const struct reader *reader, const struct text_line *row,
				    enum rank rank)
{
	const struct word *found = NULL;
	bool before_cells = true;

	for_each_word(word, row) {
		before_cells &= word->slot == NO_SLOT;
		if (word->name.rank == rank && can_name_a_row(reader, word) &&
		    (!found || (before_cells && rank < FULL_NAME)))
			found = word;
	}
	return found;
}

static const struct word *first_filled(const struct text_line *row)
{
	for_each_word(word, row)
		if (word->slot != NO_SLOT && !is_empty(word))
			return word;
	return NULL;
}

static bool read_cell(struct reader *reader, int row, const struct word *word)
{
	struct sheet *sheet = reader->sheet;
	int column = reader->indices[word->slot];
	int seg = sheet->across == SEG ? column : row, com = sheet->across == SEG ? row : column;
	struct entry *cell = &sheet->entries[seg][com];

	sheet->sides[SEG].pins[seg].common |= names_a_common(word->name);
	if (*word->text && !names_a_common(word->name))
		sheet->neatness += in_line(word, reader->columns.heads[word->slot]);
	if (is_empty(word) && (cell->place.row || !*word->text))
		return true;
	if (cell->place.row && !cell->empty)
		return refuse_at(&sheet->problem, word->place,
				 "duplicate: this pair is also at row %d, column %d",
				 cell->place.row, cell->place.column);

	copy_word(cell, word);
	cell->empty = is_empty(word);
	sheet->sides[SEG].pins[seg].used |= !cell->empty;
	sheet->landed[word->digit] |= word->parts;
	sheet->labels += !!word->spelling;
	return true;
}

static bool read_row(struct reader *reader, const struct text_line *row)
{
	const struct word *name = find_name(reader, row, reader->rank), *filled = first_filled(row);
	struct sheet *sheet = reader->sheet;
	enum axis down = !sheet->across;
	bool has_unused = false;
	int index;

	if (reader->rank && !name && filled)
		return refuse_at(&sheet->problem, filled->place,
				 "'%.60s' has no %s header, unlike other labels", filled->text,
				 axis_names[down]);
	if (reader->rank && !name)
		return true;

	reader->last_row = name ?: row->words;
	index = find_or_add_pin(sheet, down, name ? name->name.number : sheet->sides[down].count,
				reader->last_row);
	for_each_word(word, row) {
		bool is_spare_number = word->name.axis == EITHER && word->name.rank <= reader->rank;

		if (index < 0 || (word->slot != NO_SLOT && !read_cell(reader, index, word)))
			return false;
		if (word->slot == NO_SLOT && word != name && !is_empty(word) && !is_spare_number) {
			pass_over(sheet, word);
			has_unused = true;
		}
	}
	sheet->neatness -= has_unused;
	return true;
}

/* The cell that it lacks may be any, and then the later ones are on the wrong pins. */
static bool is_short(const struct columns *columns, const struct text_line *line)
{
	const struct word *last = line->end - 1;
	char delimiter = columns->page->layout.delimiter;

	return delimiter && first_filled(line) &&
	       last->place.column - (delimiter == '|' && !*last->text) <
		       columns->heads[columns->count - 1]->place.column;
}

/* Blocks may stand side by side. The next begins where the header names a pin again. */
static bool read_rows(struct reader *reader, const struct text_line *line)
{
	struct word * const *heads = reader->columns.heads;
	struct text_line row = { .end = line->words };
	struct sheet *sheet = reader->sheet;
	int count = reader->columns.count;

	if (!sheet->short_row && is_short(&reader->columns, line))
		sheet->short_row = line->words->place.row;
	for (int i = 0; i < count && !reader->last_row; i++) {
		int number = reader->columns.kind.rank ? heads[i]->name.number : i;

		reader->indices[i] = find_or_add_pin(sheet, sheet->across, number, heads[i]);
		if (reader->indices[i] < 0)
			return false;
	}

	for (int i = 1; i <= count; i++) {
		if (i < count && reader->indices[i] != reader->indices[0])
			continue;
		row.words = row.end;
		while (row.end < line->end && (i == count || row.end->start < heads[i - 1]->end))
			row.end++;
		if (row.words < row.end && !read_row(reader, &row))
			return false;
	}
	return true;
}

/* Where a line stands, as seen from the labels of its block */
enum position { AMONG, NEXT_TO, APART };

/* A line with no name and no label is a row if it has a cell in most of the columns. */
static bool fills_columns(const struct columns *columns, const struct text_line *line,
			  enum position position)
{
	int cells = 0, aligned = 0;

	for_each_word(word, line) {
		cells += word->slot != NO_SLOT;
		aligned += word->slot != NO_SLOT && in_line(word, columns->heads[word->slot]);
	}
	return 2 * aligned + (position == AMONG) > columns->count || cells == columns->count;
}

/* The further from the labels a line stands, the more it has to look like a row. */
static bool is_row(const struct reader *reader, const struct text_line *line, bool fits,
		   enum position position)
{
	const struct word *name = find_name(reader, line, reader->rank), *last = reader->last_row;

	for_each_word(word, line)
		if (word->parts & ~reader->sheet->landed[word->digit])
			return true;

	/* A remark may repeat labels. */
	if (line->first_label)
		return fits && (name || !reader->rank);
	if (!reader->rank)
		return position != APART && fills_columns(&reader->columns, line, position);
	if (position == AMONG)
		return name || (last && first_filled(line) > line->words);
	if (position == NEXT_TO)
		return name && fits &&
		       (!last || name->place.column == last->place.column || in_line(name, last));
	return name && fits && in_line(name, last) && !line->is_sentence;
}

/* Reads the lines from @line to before @end, which share one header. */
static bool read_block(struct reader *reader, const struct text_line *line,
		       const struct text_line *end)
{
	const struct text_line *labels_end = end;
	enum position outside = NEXT_TO;

	while (labels_end > line && !labels_end[-1].first_label)
		labels_end--;

	for (reader->last_row = NULL; line < end; line++) {
		bool has_begun = reader->last_row || reader->columns.guide < line;
		enum position position = has_begun && line < labels_end ? AMONG : outside;
		const struct word *stray = columns_fit(&reader->columns, line, reader->rank);

		if (line->words == line->end) {
			outside = reader->last_row ? APART : outside;
		} else if (is_row(reader, line, !stray, position)) {
			if (stray)
				return refuse_at(&reader->sheet->problem, stray->place,
						 "'%.60s' has no %s header: " HOW_TO_MEND,
						 stray->text, axis_names[reader->sheet->across]);
			if (!read_rows(reader, line))
				return false;
			outside = NEXT_TO;
		} else if (position == AMONG && !reader->rank) {
			return refuse_at(&reader->sheet->problem, line->words->place,
					 "this line stands among rows that have to be counted; remove it, or "
					 HOW_TO_MEND);
		} else if (reader->last_row || line->first_label) {
			if (position != APART)
				pass_over(reader->sheet, line->first_label ?: stray ?: line->words);
			reader->sheet->neatness -= position != APART;
			if (position != AMONG && reader->last_row)
				break;
		}
	}
	return true;
}

/* The rows are named in the surest way that half of them are. One SEG3 or COM3 is enough. */
static struct name find_row_kind(const struct reader *reader, const struct text_line *first)
{
	const struct columns *columns = &reader->columns;
	int named[FULL_NAME + 1] = {}, rows = 0;
	struct name kinds[FULL_NAME + 1];

	for (const struct text_line *row = first; row < columns->page->end; row++) {
		if (row > first && is_header(columns, row))
			break;
		if (row > first && !row->first_label)
			continue;

		rows += !columns_fit(columns, row, false);
		for (enum rank rank = FULL_NAME; rank; rank--) {
			const struct word *name = find_name(reader, row, rank);

			if (name && !named[rank]++)
				kinds[rank] = name->name;
		}
	}

	for (enum rank rank = FULL_NAME; rank; rank--)
		if (named[rank] && (2 * named[rank] >= rows || rank == FULL_NAME))
			return kinds[rank];
	return (struct name){ NO_NAME, EITHER };
}

/* Where nothing says which is which, the commons are the four or fewer. */
static void name_sides(struct reader *reader, const struct text_line *row)
{
	const struct columns *columns = &reader->columns;
	struct sheet *sheet = reader->sheet;
	struct name row_kind;
	int rows = 0;

	sheet->across = columns->kind.axis;
	row_kind = find_row_kind(reader, row);
	for (; row < columns->page->end; row++)
		rows += !!row->first_label;

	if (sheet->across == EITHER && row_kind.axis != EITHER)
		sheet->across = !row_kind.axis;
	else if (sheet->across == EITHER)
		sheet->across = columns->count <= (rows > 4 ? MAX_COMS : 4) ? COM : SEG;
	sheet->sides[sheet->across].kind = columns->kind;
	sheet->sides[!sheet->across].kind = row_kind;
	reader->rank = row_kind.rank;
}

/* The first with labels; in a table of icons alone, the first with a name below a header */
static const struct text_line *find_first_row(const struct page *page)
{
	const struct text_line *named[2] = {};

	for (const struct text_line *line = page->lines; line < page->end; line++) {
		if (line->first_label)
			return line;
		for_each_word(word, line)
			if (word->name.rank && !named[1] && named[0] != line)
				named[!!named[0]] = line;
	}
	return named[1];
}

bool read_page(const struct page *page, struct sheet *sheet)
{
	const struct text_line *line = find_first_row(page), *end;
	struct reader reader = { .sheet = sheet };
	struct columns *columns = &reader.columns;

	if (!line)
		return refuse(&sheet->problem,
			      "no segment labels such as 1A or A1 were found, and no SEG or COM headers");
	if (!columns_find(columns, page, line))
		return refuse(&sheet->problem, "no columns were found, or more than a chip has");
	name_sides(&reader, line);

	/* The table starts at its first header, or else with its paragraph. */
	if (columns->guide < line)
		for (line = page->lines; !is_header(columns, line);)
			line++;
	else
		while (line > page->lines && line[-1].words < line[-1].end)
			line--;

	for (; line < page->end; line = end) {
		if (is_header(columns, line) && !columns_use(columns, line++))
			return refuse(&sheet->problem, "no chip has so many pins");
		for (end = line; end < page->end && !is_header(columns, end);)
			end++;
		if (!read_block(&reader, line, end))
			return false;
	}
	return true;
}
