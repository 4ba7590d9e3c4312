// SPDX-License-Identifier: GPL-2.0-only
/* Finding the columns: under a header, or else where the fullest row has its cells. */

#include <string.h>

#include "columns.h"

static bool is_of_kind(const struct word *word, struct name kind)
{
	return word->name.rank == kind.rank && word->name.axis == kind.axis;
}

/* How many names of @kind head columns in @line. Those that stand apart count as one. */
static int count_headings(const struct text_line *line, struct name kind)
{
	const struct word *last = NULL;
	bool adjoin = false, has_other = false;
	int count = 0;

	for_each_word(word, line) {
		/* A row of icons called S1 and S2 has a name of its own before them. */
		if (word->spelling || (word->name.rank && !is_of_kind(word, kind) &&
				       kind.rank < FULL_NAME &&
				       (!count || word->name.rank == FULL_NAME)))
			return 0;
		if (is_of_kind(word, kind)) {
			adjoin |= last && last->name.number != word->name.number;
			count++;
		}
		has_other |= word->name.rank && !is_of_kind(word, kind);
		/* Punctuation does not part two names, but an empty cell's dash does. */
		if (strpbrk(word->text, LETTERS FIGURES "-"))
			last = is_of_kind(word, kind) ? word : NULL;
	}
	if (adjoin || !count)
		return count;
	/* Beside a pin's number, one COM3 marks that pin. */
	return kind.axis == SEG || (kind.rank == FULL_NAME && !has_other);
}

/* One name can head the last block's only column, but is a common's own pin more often. */
bool is_header(const struct columns *columns, const struct text_line *line)
{
	int count = columns->kind.rank ? count_headings(line, columns->kind) : 0;

	if (count != 1 || line == columns->guide)
		return count;
	for_each_word(word, line)
		if (word->name.rank && word->name.axis != SEG)
			return false;
	return line->end - line->words <= 2 || columns->page->layout.delimiter;
}

/* Finds the best header from @row on, in steps of @step. It names the other axis than @row. */
static void find_header(struct columns *columns, const struct text_line *row, int step)
{
	const struct page *page = columns->page;
	bool may_have_one = step < 0;
	int down = -1, best = 0;

	for_each_word(word, row)
		if (word->name.rank == FULL_NAME && down < 0)
			down = word->name.axis;

	for (long i = row - page->lines; i >= 0 && i < page->end - page->lines; i += step) {
		const struct text_line *line = &page->lines[i];

		if (line->words == line->end && (best > FULL_NAME || step > 0))
			break;
		/* A remark may name one pin, so such a line is a header only near the rows. */
		may_have_one &= line->words < line->end &&
				(line + 1 >= row || row->first_label == row->last_label);

		for (int n = 0; n < 3 * FULL_NAME; n++) {
			struct name kind = { GLASS_PIN + n / 3, n % 3 };
			int count = count_headings(line, kind);
			int score = count > 1 ? FULL_NAME + (int)kind.rank : count && may_have_one;

			if (score > best && kind.axis != down) {
				best = score;
				columns->guide = line;
				columns->kind = kind;
			}
		}
	}
}

/* What stands at the edge of a row's cells, and is none itself */
static bool bounds_cells(const struct word *word)
{
	return word->name.rank == FULL_NAME || word->opens_comment ||
	       (word->name.rank && word->name.axis == EITHER);
}

/* The words from the first label to the last, and the cells that stand near them */
static struct text_line find_cells(const struct text_line *line)
{
	struct word *first = line->first_label, *last = line->last_label, *lead = line->words;
	int pitch = last > first ? (last->start - first->start) / (int)(last - first) : 1 << 20;

	/* A name at the start of the line is the row's. */
	while (!*lead->text)
		lead++;
	lead += !!lead->name.rank;

	while (first > lead && !bounds_cells(first - 1) && !first->opens_comment &&
	       first->start - first[-1].end <= 2 * pitch)
		first--;
	while (last + 1 < line->end && !bounds_cells(last + 1) &&
	       last[1].start - last->end <= 2 * pitch)
		last++;
	while (!*first->text)
		first++;
	while (!*last->text)
		last--;
	return (struct text_line){ first, last + 1 };
}

/* What every row has in the same place, as with "SEG4 = 1A 1B", is punctuation. */
static bool is_in_every_row(const struct page *page, const struct word *word)
{
	int rows = 0;

	for (const struct text_line *row = page->lines; row < page->end; row++) {
		if (row->first_label &&
		    (row->end - row->words < word->place.column ||
		     strcmp(row->words[word->place.column - 1].text, word->text) != 0))
			return false;
		rows += !!row->first_label;
	}
	return rows > 1 && !word->spelling && !names_a_common(word->name);
}

bool columns_use(struct columns *columns, const struct text_line *guide)
{
	struct text_line cells = columns->kind.rank ? *guide : find_cells(guide);

	columns->guide = guide;
	columns->count = 0;
	for_each_word(word, &cells)
		if (columns->count < MAX_TABLE_PINS &&
		    (!columns->kind.rank || is_of_kind(word, columns->kind)))
			columns->heads[columns->count++] = word;
	return columns->count < MAX_TABLE_PINS;
}

/* With no header, the commons' own pins may name the columns, each on a line of its own. */
static void find_diagonal(struct columns *columns)
{
	const struct page *page = columns->page;
	struct columns named = { page, columns->guide, { FULL_NAME, COM } };

	for (const struct text_line *line = page->lines; line < page->end; line++) {
		if (line->is_sentence || columns_fit(columns, line, false))
			continue;
		for_each_word(word, line)
			if (word->slot != NO_SLOT && names_a_common(word->name))
				named.heads[word->slot] = word;
	}

	for (int i = 0; i < columns->count; i++)
		if (named.heads[i])
			named.heads[named.count++] = named.heads[i];
	if (named.count > 1)
		*columns = named;
}

bool columns_find(struct columns *columns, const struct page *page, const struct text_line *row)
{
	struct columns other = { page, .kind.axis = EITHER }, fullest = other;

	*columns = other;
	find_header(columns, row, -1);
	if (!columns->guide)
		find_header(columns, row, 1);
	if (columns->guide)
		return columns_use(columns, columns->guide);

	for (; row < page->end; row++)
		if (row->first_label && columns_use(&other, row) && other.count > fullest.count)
			fullest = other;

	columns->guide = fullest.guide;
	for (int i = 0; i < fullest.count; i++)
		if (!is_in_every_row(page, fullest.heads[i]))
			columns->heads[columns->count++] = fullest.heads[i];
	if (columns->count)
		find_diagonal(columns);
	return columns->count;
}
