// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "lattice.h"

/* It keeps the time that a long line takes in proportion to its length. */
#define MAX_WORDS_BEFORE	32

/* How far two words are from being in line on the left, on the right or in the middle */
static int misalignment(const struct word *a, const struct word *b)
{
	int left = a->start - b->start, right = a->end - b->end;

	return MIN(MIN(abs(left), abs(right)), abs(left + right) / 2);
}

bool in_line(const struct word *a, const struct word *b)
{
	return misalignment(a, b) <= 1;
}

static bool overlaps(const struct word *word, const struct word *first, const struct word *last)
{
	return word->end > first->start && word->start < last->end;
}

static bool is_of_kind(const struct word *word, struct name kind)
{
	return word->name.rank == kind.rank && word->name.axis == kind.axis;
}

/* How many names of @kind head columns in @line. Those that stand apart count as one. */
static int count_headings(const struct text_line *line, struct name kind)
{
	const struct word *last = NULL;
	bool adjoin = false;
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
		if (*word->text)
			last = is_of_kind(word, kind) ? word : NULL;
	}
	return adjoin ? count : count && (kind.rank == FULL_NAME || kind.axis == SEG);
}

/* One name can head the last block's only column, but is a common's own pin more often. */
bool is_header(const struct lattice *lattice, const struct text_line *line)
{
	int count = lattice->kind.rank ? count_headings(line, lattice->kind) : 0;

	if (count != 1 || line == lattice->guide)
		return count;
	for_each_word(word, line)
		if (word->name.rank && word->name.axis != SEG)
			return false;
	return line->end - line->words <= 2 || lattice->page->layout.delimiter;
}

/* Finds the best header from @row on, in steps of @step. It names the other axis than @row. */
static void find_header(struct lattice *lattice, const struct text_line *row, int step)
{
	const struct page *page = lattice->page;
	bool may_have_one = step < 0;
	int down = -1, best = 0;

	for_each_word(word, row)
		if (word->name.rank == FULL_NAME && down < 0)
			down = word->name.axis;

	for (long i = row - page->lines; i >= 0 && i < page->end - page->lines; i += step) {
		const struct text_line *line = &page->lines[i];

		if (line->words == line->end && (best > FULL_NAME || step > 0))
			break;
		/* Any remark may name one pin. */
		may_have_one &= line->words < line->end &&
				(line + 1 >= row || row->first_label == row->last_label);

		for (int n = 0; n < 3 * FULL_NAME; n++) {
			struct name kind = { GLASS_PIN + n / 3, n % 3 };
			int count = count_headings(line, kind);
			int score = count > 1 ? FULL_NAME + (int)kind.rank : count && may_have_one;

			if (score > best && kind.axis != down) {
				best = score;
				lattice->guide = line;
				lattice->kind = kind;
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

bool lattice_use(struct lattice *lattice, const struct text_line *guide)
{
	struct text_line cells = lattice->kind.rank ? *guide : find_cells(guide);

	lattice->guide = guide;
	lattice->count = 0;
	for_each_word(word, &cells)
		if (lattice->count < MAX_LINES &&
		    (!lattice->kind.rank || is_of_kind(word, lattice->kind)))
			lattice->columns[lattice->count++] = word;
	return lattice->count < MAX_LINES;
}

bool lattice_find(struct lattice *lattice, const struct page *page, const struct text_line *row)
{
	struct lattice other = { page, .kind.axis = EITHER };

	*lattice = other;
	find_header(lattice, row, -1);
	if (!lattice->guide)
		find_header(lattice, row, 1);
	if (lattice->guide)
		return lattice_use(lattice, lattice->guide);

	for (; row < page->end; row++)
		if (row->first_label && lattice_use(&other, row) && other.count > lattice->count)
			*lattice = other;
	return lattice->count;
}

static void lay_in_order(const struct lattice *lattice, const struct text_line *line, int before)
{
	for_each_word(word, line) {
		int slot = word->place.column - 1 - before;

		word->slot = slot >= 0 && slot < lattice->count ? slot : NO_SLOT;
	}
}

/* Returns a word that stands among the columns and in none of them, or NULL. */
static const struct word *lay_by_place(const struct lattice *lattice, const struct text_line *line)
{
	struct word * const *first = lattice->columns, * const *last = first + lattice->count - 1;
	struct word * const *column = first;

	for_each_word(word, line) {
		bool is_remark = *word->text == '(' && !word->spelling && word > line->words;

		while (column < last && misalignment(word, column[1]) < misalignment(word, *column))
			column++;
		word->slot = (int)(column - first);

		if ((is_remark && word[-1].slot == word->slot) ||
		    (!in_line(word, *column) && !overlaps(word, *column, *column)))
			word->slot = NO_SLOT;
		if (word->slot == NO_SLOT && overlaps(word, *first, *last) && !is_remark &&
		    word->name.rank != FULL_NAME && word->name.axis != EITHER &&
		    !is_filler(word->text, false))
			return word;
	}
	return NULL;
}

/* Returns a label that has no column, or a word that cannot have the one it has, or NULL. */
static const struct word *find_stray(const struct text_line *line)
{
	bool in_comment = false;
	int taken = NO_SLOT;

	for_each_word(word, line) {
		bool names_a_seg = word->name.rank == FULL_NAME && word->name.axis == SEG;

		in_comment |= word->opens_comment && taken != NO_SLOT;
		if (word->slot == NO_SLOT ? word->spelling && !in_comment :
					    in_comment || word->slot == taken || names_a_seg)
			return word;
		taken = MAX(taken, word->slot);
	}
	return NULL;
}

static bool has_name_outside(const struct text_line *line)
{
	for_each_word(word, line)
		if (word->name.rank && word->slot == NO_SLOT)
			return true;
	return false;
}

/* Words with single blanks between them are in line only by chance. */
static bool is_neat(const struct lattice *lattice, const struct text_line *line)
{
	bool has_gaps = false;

	for_each_word(word, line) {
		const struct word *before = word > line->words ? word - 1 : word;

		if (word->slot != NO_SLOT ? !in_line(word, lattice->columns[word->slot]) :
					    before->slot != NO_SLOT && is_filler(word->text, false))
			return false;
		has_gaps |= word->start > before->end + 1;
	}
	return has_gaps;
}

/* How well a row's cells end with @edge, if @beyond is the next word: from 0, not at all, to 2 */
static int rate_end(const struct word *edge, const struct word *beyond)
{
	if (edge->name.rank == GLASS_PIN && !strpbrk(edge->text, ".:"))
		return 0;
	if (!beyond || !*beyond->text || beyond->name.rank)
		return 2;
	if (!edge->spelling && !is_filler(edge->text, false))
		return 0;
	return is_filler(beyond->text, false) ? 1 : 2;
}

/* Finds the one best run of words to be the cells. Returns how many stand before it, or -1. */
static int find_run(const struct lattice *lattice, const struct text_line *line, bool has_name)
{
	int spare = (int)(line->end - line->words) - lattice->count, found = -1, best = 0;

	for (int before = 0; before <= MIN(spare, MAX_WORDS_BEFORE); before++) {
		const struct word *first = line->words + before, *after = first + lattice->count;
		bool at_end = before == spare || after->opens_comment;
		int rating = rate_end(first, before ? first - 1 : NULL) *
			     rate_end(after - 1, at_end ? NULL : after);
		/* A row's name stands on the left more often than on the right. */
		bool frees_name = has_name && found >= 0 && line->words[found].name.rank;

		lay_in_order(lattice, line, before);
		if (rating < best || find_stray(line) || (has_name && !has_name_outside(line)) ||
		    (line->first_label && line->first_label >= after))
			continue;
		found = rating > best || frees_name ? before : -1;
		best = rating;
	}
	return found;
}

/* A bare number takes its meaning from the header's word that is most in line with it. */
static void take_titles(const struct lattice *lattice, const struct text_line *line)
{
	const struct text_line *header = lattice->guide;
	const struct word *title = header->words;

	for_each_word(word, line) {
		struct name name;

		if (word->slot != NO_SLOT || !word->name.rank || word->name.axis != EITHER)
			continue;
		while (title + 1 < header->end &&
		       misalignment(word, title + 1) < misalignment(word, title))
			title++;

		name = name_of_title(title->name.rank ? "" : title->text);
		/* In "SEG COM 0 1 2 3", the second title belongs to the columns. */
		if (name.axis != EITHER && name.axis == lattice->kind.axis)
			name = name_of_title(title > header->words ? title[-1].text : "");
		name.number = word->name.number;
		/* With more than four commons, an address is not a SEG's number. */
		if (name.rank > word->name.rank && (name.rank == FULL_NAME || lattice->count <= 4))
			word->name = name;
	}
}

const struct word *lattice_lay(const struct lattice *lattice, const struct text_line *line,
			       bool has_name)
{
	const struct layout *layout = &lattice->page->layout;
	int before = layout->delimiter ? -1 : find_run(lattice, line, has_name);
	const struct word *stray = line->last_label ?: line->words;

	if (layout->delimiter || layout->tab)
		stray = lay_by_place(lattice, line) ?: find_stray(line);

	if (before >= 0 &&
	    (stray || !is_neat(lattice, line) || (has_name && !has_name_outside(line)))) {
		lay_in_order(lattice, line, before);
		stray = NULL;
	}
	for_each_word(word, line)
		word->slot = stray ? NO_SLOT : word->slot;
	if (lattice->kind.rank)
		take_titles(lattice, line);
	return stray;
}
