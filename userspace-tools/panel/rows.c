// SPDX-License-Identifier: GPL-2.0-only

#include "rows.h"

static void copy_word(struct table_cell *cell, const struct word *word)
{
	snprintf(cell->text, sizeof(cell->text), "%s", word->text);
	cell->place = word->place;
}

static void pass_over(struct reader *reader, const struct word *word)
{
	if (!reader->sheet->passed_over.place.row)
		copy_word(&reader->sheet->passed_over, word);
	reader->neatness--;
}

/* Returns the index of the row or column that has @number, which is added if it is new, or -1. */
static int find_line(struct reader *reader, enum axis axis, int number, const struct word *word)
{
	struct side *side = &reader->sheet->sides[axis];

	for (int i = 0; i < side->count; i++)
		if (side->lines[i].number == number)
			return i;

	if (side->count == (axis == SEG ? MAX_LINES : MAX_COMS)) {
		refuse(&reader->problem, "no chip has so many %s pins", axis_names[axis]);
		blame(&reader->problem, word->place);
		return -1;
	}
	side->lines[side->count] = (struct line){ number, .used = axis == COM,
						  .place = word->place };
	return side->count++;
}

/* Drawings mark the pins of the commons themselves with their names. */
static bool marks_a_common(const struct word *word)
{
	return word->name.rank == FULL_NAME && word->name.axis == COM;
}

static bool is_empty(const struct word *word)
{
	return marks_a_common(word) || is_filler(word->text, false);
}

/* A bare number takes its meaning from the header's word that is most in line with it. */
static struct name name_of(const struct reader *reader, const struct word *word)
{
	const struct text_line *header = reader->lattice.guide;
	const struct word *title = header->words;
	struct name name;

	if (word->name.axis != EITHER || !word->name.rank || !reader->kind.rank)
		return word->name;

	for_each_word(other, header) {
		if (other->place.column > 2 * MAX_LINES)
			break;
		title = misalignment(word, other) < misalignment(word, title) ? other : title;
	}
	name = name_of_title(title->name.rank ? "" : title->text);
	/* With more than four commons, an address is not a SEG's number. */
	if (name.rank == SHORT_NAME && reader->lattice.count > 4)
		name.rank = GLASS_PIN;
	return name.rank > word->name.rank ? name : word->name;
}

/* The best name for a row among its words that are no cells; of two numbers, the nearer */
static const struct word *find_row_name(const struct reader *reader, const struct text_line *row)
{
	const struct word *best = NULL;
	enum rank best_rank = NO_NAME;
	bool before_cells = true;

	for_each_word(word, row) {
		enum rank rank = name_of(reader, word).rank;

		before_cells &= word->slot == NO_SLOT;
		if (!rank || word->name.axis == reader->sheet->across ||
		    (word->slot != NO_SLOT && !marks_a_common(word)))
			continue;
		if (rank > best_rank || (rank == best_rank && rank < FULL_NAME && before_cells)) {
			best = word;
			best_rank = rank;
		}
	}
	return best;
}

static bool read_cell(struct reader *reader, int row, const struct word *word)
{
	struct sheet *sheet = reader->sheet;
	int column = reader->indices[word->slot];
	int seg = sheet->across == SEG ? column : row, com = sheet->across == SEG ? row : column;
	struct table_cell *cell = &sheet->cells[seg][com];

	sheet->sides[SEG].lines[seg].common |= marks_a_common(word);
	if (is_empty(word))
		return true;

	if (cell->place.row) {
		refuse(&reader->problem, "duplicate: this pair is also at row %d, column %d",
		       cell->place.row, cell->place.column);
		return blame(&reader->problem, word->place);
	}
	copy_word(cell, word);
	sheet->sides[SEG].lines[seg].used = true;
	reader->landed[word->digit] |= word->spelling ? word->parts : 0;
	reader->labels += !!word->spelling;
	reader->neatness += in_line(word, reader->lattice.columns[word->slot]);
	return true;
}

static const struct word *first_filled(const struct text_line *row)
{
	for_each_word(word, row)
		if (word->slot != NO_SLOT && !is_empty(word))
			return word;
	return NULL;
}

/* Every row has to be named as the first is. */
static bool read_row(struct reader *reader, const struct text_line *row)
{
	const struct word *name = find_row_name(reader, row), *filled = first_filled(row);
	enum rank rank = name ? name_of(reader, name).rank : NO_NAME;
	enum rank expected = reader->row_kind.rank;
	enum axis down = !reader->sheet->across;
	int index;

	if (expected ? rank != expected : rank == FULL_NAME) {
		if (!filled)
			return true;
		refuse(&reader->problem, "'%.60s' has %s %s header, unlike the first labels",
		       filled->text, rank > expected ? "a" : "no", axis_names[down]);
		return blame(&reader->problem, filled->place);
	}

	reader->last_name = name;
	index = find_line(reader, down,
			  expected ? name->name.number : reader->sheet->sides[down].count,
			  name ?: row->words);
	for_each_word(word, row) {
		if (index < 0 || (word->slot != NO_SLOT && !read_cell(reader, index, word)))
			return false;
		if (word->slot == NO_SLOT && !word->name.rank && !is_empty(word))
			pass_over(reader, word);
	}
	return true;
}

/* Blocks may stand side by side. The next begins where the header names a pin again. */
static bool read_rows(struct reader *reader, const struct text_line *line)
{
	struct word * const *columns = reader->lattice.columns;
	struct text_line row = { .end = line->words };
	int count = reader->lattice.count;

	for (int i = 0; i < count && !reader->has_rows; i++) {
		reader->indices[i] = find_line(reader, reader->sheet->across,
					       reader->kind.rank ? columns[i]->name.number : i,
					       columns[i]);
		if (reader->indices[i] < 0)
			return false;
	}

	for (int i = 1; i <= count; i++) {
		if (i < count && reader->indices[i] != reader->indices[0])
			continue;
		row.words = row.end;
		while (row.end < line->end && (i == count || row.end->start < columns[i - 1]->end))
			row.end++;
		if (row.words < row.end && !read_row(reader, &row))
			return false;
	}
	reader->has_rows = true;
	reader->adjoins = true;
	return true;
}

/* Returns a word that has no place on the lattice, and then gives none a slot; or NULL. */
static const struct word *lay(const struct reader *reader, const struct text_line *line)
{
	const struct layout *layout = &reader->page.layout;
	bool crowded = false;
	const struct word *stray = lay_by_place(&reader->lattice, line, &crowded);

	if (!layout->delimiter && !layout->tab)
		stray = line->last_label ?: line->words;
	if (!layout->delimiter &&
	    (stray || crowded || (reader->row_kind.rank && !find_row_name(reader, line))) &&
	    lay_in_order(&reader->lattice, line))
		return NULL;

	for_each_word(word, line)
		word->slot = stray ? NO_SLOT : word->slot;
	return stray;
}

/* Tells whether a line that has been laid is a row, if it stands @inside the labels or not. */
static bool is_row(const struct reader *reader, const struct text_line *line, bool fits,
		   bool inside)
{
	const struct word *name = find_row_name(reader, line), *filled = first_filled(line);
	bool is_named = name && name_of(reader, name).rank >= reader->row_kind.rank, is_new = false;
	int cells = 0;

	for_each_word(word, line) {
		is_new |= word->spelling && word->parts & ~reader->landed[word->digit];
		cells += word->slot != NO_SLOT;
	}

	/* A remark may repeat labels. */
	if (line->first_label)
		return is_new || (fits && (name || !reader->row_kind.rank));
	if (!reader->row_kind.rank)
		return (inside || reader->adjoins) && 2 * cells > reader->lattice.count;
	if (inside)
		return is_named || (reader->has_rows && filled && filled > line->words);
	return is_named && fits &&
	       (reader->adjoins || (reader->last_name && in_line(name, reader->last_name)));
}

static bool read_line(struct reader *reader, const struct text_line *line, bool inside)
{
	const struct word *stray = lay(reader, line);

	if (!is_row(reader, line, !stray, inside)) {
		if (line->first_label || (reader->has_rows && (inside || reader->adjoins)))
			pass_over(reader, line->first_label ?: stray ?: line->words);
		reader->adjoins &= !reader->has_rows;
		reader->last_name = NULL;
		return true;
	}
	if (!stray)
		return read_rows(reader, line);

	refuse(&reader->problem, "'%.60s' has no %s header: " HOW_TO_MEND, stray->text,
	       axis_names[reader->sheet->across]);
	return blame(&reader->problem, stray->place);
}

/* One name can head the last block's only column, but is a common's own pin more often. */
static bool is_header(const struct reader *reader, const struct text_line *line)
{
	int count = reader->kind.rank ? count_headings(line, reader->kind) : 0;

	if (count != 1 || line == reader->lattice.guide)
		return count;
	for_each_word(word, line)
		if (word->name.rank && word->name.axis != SEG)
			return false;
	return line->end - line->words <= 2 || reader->page.layout.delimiter;
}

static bool read_lines(struct reader *reader, const struct text_line *line)
{
	const struct text_line *ahead = line, *last_labels = NULL;

	for (reader->adjoins = true; line < reader->page.end; line++) {
		if (is_header(reader, line)) {
			if (!lattice_from_line(&reader->lattice, line, reader->kind))
				return refuse(&reader->problem, "no chip has so many pins");
			reader->has_rows = false;
			reader->adjoins = true;
			reader->last_name = NULL;
			ahead = line + 1;
			continue;
		}

		for (; ahead < reader->page.end && !is_header(reader, ahead); ahead++)
			last_labels = ahead->first_label ? ahead : last_labels;
		if (line->words == line->end)
			reader->adjoins &= !reader->has_rows;
		else if (!read_line(reader, line,
				    last_labels && line <= last_labels &&
					    (reader->has_rows || reader->lattice.guide < line)))
			return false;
	}
	return true;
}

bool read_table(struct reader *reader, const struct text_line *header, const struct text_line *row)
{
	struct sheet *sheet = reader->sheet;
	const struct text_line *start;

	/* Now that the cells are known, the header's titles can say what the row's numbers are. */
	if (reader->row_kind.rank && !lay(reader, row) && find_row_name(reader, row))
		reader->row_kind = name_of(reader, find_row_name(reader, row));
	sheet->sides[sheet->across].kind = reader->kind;
	sheet->sides[!sheet->across].kind = reader->row_kind;

	if (header && header < row)
		for (start = reader->page.lines; !is_header(reader, start);)
			start++;
	else
		for (start = row; start > reader->page.lines && start[-1].words < start[-1].end;)
			start--;
	return read_lines(reader, start);
}
