// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include "lattice.h"

static bool is_of_kind(const struct word *word, struct name kind)
{
	return word->name.rank == kind.rank && word->name.axis == kind.axis;
}

int count_headings(const struct text_line *line, struct name kind)
{
	const struct word *last = NULL;
	bool adjoin = false;
	int count = 0;

	for_each_word(word, line) {
		/* A row of icons called S1 and S2 has a name of its own before them. */
		if (word->name.rank && !is_of_kind(word, kind) && kind.rank < FULL_NAME &&
		    (!count || word->name.rank == FULL_NAME))
			return 0;
		if (is_of_kind(word, kind)) {
			adjoin |= last && is_of_kind(last, kind) &&
				  last->name.number != word->name.number;
			count++;
		}
		last = *word->text ? word : last;
	}
	if (line->first_label)
		return 0;
	return adjoin ? count : count && kind.rank == FULL_NAME;
}

/* What stands at the edge of a row's cells, and is none itself */
static bool bounds_cells(const struct word *word)
{
	return word->name.rank == FULL_NAME || word->opens_comment ||
	       (word->name.rank && word->name.axis == EITHER);
}

/* Widens the span from the first label to the last, over the cells that stand near it. */
static void find_cells(const struct text_line *line, struct word **from, struct word **to)
{
	struct word *first = line->first_label, *last = line->last_label;
	int pitch = last > first ? (last->start - first->start) / (int)(last - first) : 1 << 20;

	while (first > line->words && !bounds_cells(first - 1) && !first->opens_comment &&
	       first->start - first[-1].end <= 2 * pitch)
		first--;
	while (last + 1 < line->end && !bounds_cells(last + 1) &&
	       last[1].start - last->end <= 2 * pitch)
		last++;
	while (!*first->text)
		first++;
	while (!*last->text)
		last--;
	*from = first;
	*to = last + 1;
}

bool lattice_from_line(struct lattice *lattice, const struct text_line *line, struct name kind)
{
	struct word *word = line->words, *end = line->end;

	if (!kind.rank)
		find_cells(line, &word, &end);

	lattice->guide = line;
	for (lattice->count = 0; word < end && lattice->count < MAX_LINES; word++)
		if (!kind.rank || is_of_kind(word, kind))
			lattice->columns[lattice->count++] = word;
	return lattice->count < MAX_LINES;
}

int misalignment(const struct word *a, const struct word *b)
{
	int left = a->start - b->start, right = a->end - b->end;
	int edge = abs(left) < abs(right) ? abs(left) : abs(right);
	int middle = abs(left + right) / 2;

	return edge < middle ? edge : middle;
}

bool in_line(const struct word *a, const struct word *b)
{
	return misalignment(a, b) <= 1;
}

/* The column from @from on that @word is in line with, or else the only one that it touches */
static int find_slot(const struct lattice *lattice, const struct word *word, int from,
		     bool *crowded)
{
	int slot = NO_SLOT, touched = NO_SLOT, count = 0;

	for (int i = from; i < lattice->count && lattice->columns[i]->start <= word->end; i++) {
		const struct word *column = lattice->columns[i];

		if (slot == NO_SLOT && in_line(word, column))
			slot = i;
		if (word->start < column->end && column->start < word->end && !count++)
			touched = i;
	}
	*crowded |= count > 1 || (count && slot != NO_SLOT && slot != touched);
	return slot == NO_SLOT && count == 1 ? touched : slot;
}

struct word *lay_by_place(const struct lattice *lattice, const struct text_line *line,
			  bool *crowded)
{
	int left = lattice->columns[0]->start, right = lattice->columns[lattice->count - 1]->end;
	int from = 0, taken = NO_SLOT;
	bool in_remark = false;

	for_each_word(word, line) {
		bool is_among_columns = word->end > left && word->start < right &&
					!word->name.rank && !is_filler(word->text, false);

		while (from < lattice->count && lattice->columns[from]->end < word->start)
			from++;
		word->slot = *word->text ? find_slot(lattice, word, from, crowded) : NO_SLOT;
		in_remark |= word->opens_comment && word->start >= right;

		/* Brackets after a cell hold a remark on it. */
		if (*word->text == '(' && !word->spelling && word->slot <= taken)
			word->slot = NO_SLOT;
		else if (word->slot == NO_SLOT && (word->spelling ? !in_remark : is_among_columns))
			return word;
		if (word->slot == NO_SLOT)
			continue;
		if (word->slot == taken || (word->name.rank == FULL_NAME && word->name.axis == SEG))
			return word;
		taken = word->slot;
	}
	return NULL;
}

/* What stands beyond the ends of a line */
static const struct word nothing;

/* Tells whether a row's cells can end with @edge, if @beyond is the next word. */
static bool can_end(const struct word *edge, const struct word *beyond, bool row_has_name)
{
	/* A common's own pin has its name, but then the row has one besides. */
	if (edge->name.rank == FULL_NAME && (edge->name.axis != COM || !row_has_name))
		return false;
	if (edge->name.rank == GLASS_PIN && !(row_has_name && strpbrk(edge->text, ".:")))
		return false;
	return beyond == &nothing || beyond->name.rank || edge->spelling ||
	       is_filler(edge->text, false);
}

/* Of the runs of words that could be the cells, one must be alone, or mostly in line. */
bool lay_in_order(const struct lattice *lattice, const struct text_line *line)
{
	const struct word *found = NULL;
	int runs = 0;

	for_each_word(first, line) {
		const struct word *last, *before, *after;
		int aligned = 0;
		bool has_name;

		if (line->end - first < lattice->count)
			break;
		last = first + lattice->count - 1;
		before = first > line->words ? first - 1 : &nothing;
		after = last + 1 < line->end ? last + 1 : &nothing;
		has_name = before->name.rank || after->name.rank;

		if (last->opens_comment ||
		    (line->first_label && (first > line->first_label || last < line->last_label)) ||
		    !can_end(first, before, has_name) ||
		    !can_end(last, after->opens_comment ? &nothing : after, has_name))
			continue;

		for (int i = 0; i < lattice->count; i++)
			aligned += in_line(first + i, lattice->columns[i]);
		found = first;
		runs = 2 * aligned > lattice->count ? 1 : runs + 1;
		if (2 * aligned > lattice->count)
			break;
	}
	if (runs != 1)
		return false;

	for_each_word(word, line)
		word->slot = word >= found && word - found < lattice->count ? (int)(word - found) :
									      NO_SLOT;
	return true;
}
