// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "lattice.h"

/* What stands beyond the ends of a line */
static const struct word nothing;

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

static bool is_of_kind(const struct word *word, struct name kind)
{
	return word->name.rank == kind.rank && word->name.axis == kind.axis;
}

/* How many names of @kind head columns in @line. Those that stand apart count as one. */
static int count_headings(const struct text_line *line, struct name kind)
{
	const struct word *last = &nothing;
	bool adjoin = false;
	int count = 0;

	for_each_word(word, line) {
		/* A row of icons called S1 and S2 has a name of its own before them. */
		if (word->spelling || (word->name.rank && !is_of_kind(word, kind) &&
				       kind.rank < FULL_NAME &&
				       (!count || word->name.rank == FULL_NAME)))
			return 0;
		if (is_of_kind(word, kind)) {
			adjoin |= is_of_kind(last, kind) && last->name.number != word->name.number;
			count++;
		}
		last = *word->text ? word : last;
	}
	return adjoin ? count : count && kind.rank == FULL_NAME;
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

/* The column from @from on that @word is in line with, or else the only one that it touches */
static int find_slot(const struct lattice *lattice, const struct word *word, int from,
		     bool *doubtful)
{
	int slot = NO_SLOT, touched = NO_SLOT, count = 0;

	for (int i = from; i < lattice->count && lattice->columns[i]->start <= word->end; i++) {
		const struct word *column = lattice->columns[i];

		if (slot == NO_SLOT && in_line(word, column))
			slot = i;
		if (word->start < column->end && column->start < word->end && !count++)
			touched = i;
	}
	*doubtful |= count > 1 || (count && slot != NO_SLOT && slot != touched);
	return slot == NO_SLOT && count == 1 ? touched : slot;
}

/* Returns a word that has to be in a column and is not. Sets *@doubtful if places say little. */
static const struct word *lay_by_place(const struct lattice *lattice, const struct text_line *line,
				       bool *doubtful)
{
	int left = lattice->columns[0]->start, right = lattice->columns[lattice->count - 1]->end;
	bool in_remark = false, has_gaps = false;
	int from = 0, taken = NO_SLOT;

	for_each_word(word, line) {
		bool is_blank = is_filler(word->text, false);
		bool is_among_columns = word->end > left && word->start < right &&
					!word->name.rank && !is_blank;

		while (from < lattice->count && lattice->columns[from]->end < word->start)
			from++;
		word->slot = find_slot(lattice, word, from, doubtful);
		in_remark |= word->opens_comment && word->start >= right;
		has_gaps |= word > line->words && word->start > word[-1].end + 1;
		*doubtful |= is_blank && word->slot == NO_SLOT && taken != NO_SLOT && !in_remark;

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
	/* Words with single blanks between them are in line only by chance. */
	*doubtful |= !has_gaps;
	return NULL;
}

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

/* How well the words from @first on would do as the cells of @line, or 0 */
static int rate_run(const struct lattice *lattice, const struct text_line *line,
		    const struct word *first)
{
	const struct word *last = first + lattice->count - 1;
	const struct word *before = first > line->words ? first - 1 : &nothing;
	const struct word *after = last + 1 < line->end ? last + 1 : &nothing;
	bool has_name = before->name.rank || after->name.rank;
	int aligned = 0, rating = 1;

	if (last->opens_comment ||
	    (line->first_label && (first > line->first_label || last < line->last_label)) ||
	    !can_end(first, before, has_name) ||
	    !can_end(last, after->opens_comment ? &nothing : after, has_name))
		return 0;

	for (int i = 0; i < lattice->count; i++)
		aligned += in_line(first + i, lattice->columns[i]);

	/* It is better if it does not swallow the row's name, and then if it is mostly in line. */
	rating += 2 * (!first->name.rank || before->name.rank);
	rating += 2 * (!last->name.rank || has_name);
	return rating + (2 * aligned > lattice->count);
}

/* Of the runs of words that could be the cells, one must be better than all others. */
static bool lay_in_order(const struct lattice *lattice, const struct text_line *line)
{
	const struct word *found = NULL;
	int best = 0;

	for (const struct word *first = line->words; line->end - first >= lattice->count; first++) {
		int rating = rate_run(lattice, line, first);

		if (rating >= best)
			found = rating > best ? first : NULL;
		best = MAX(best, rating);
	}
	if (!found)
		return false;

	for_each_word(word, line)
		word->slot = word >= found && word - found < lattice->count ? (int)(word - found) :
									      NO_SLOT;
	return true;
}

/* A bare number takes its meaning from the header's word that is most in line with it. */
static void take_title(const struct lattice *lattice, struct word *word)
{
	const struct word *title = lattice->guide->words;
	struct name name;

	for_each_word(other, lattice->guide) {
		if (other->place.column > 2 * MAX_LINES)
			break;
		title = misalignment(word, other) < misalignment(word, title) ? other : title;
	}
	name = name_of_title(title->name.rank ? "" : title->text);
	/* In "SEG COM 0 1 2 3", the second title belongs to the columns. */
	if (name.axis != EITHER && name.axis == lattice->kind.axis)
		name = name_of_title(title > lattice->guide->words ? title[-1].text : "");
	name.number = word->name.number;
	/* With more than four commons, an address is not a SEG's number. */
	if (name.rank > word->name.rank && (name.rank == FULL_NAME || lattice->count <= 4))
		word->name = name;
}

static bool has_name_outside(const struct text_line *line)
{
	for_each_word(word, line)
		if (word->name.rank && word->slot == NO_SLOT)
			return true;
	return false;
}

const struct word *lattice_lay(const struct lattice *lattice, const struct text_line *line,
			       bool has_name)
{
	const struct layout *layout = &lattice->page->layout;
	bool doubtful = false;
	const struct word *stray = lay_by_place(lattice, line, &doubtful);

	doubtful |= stray || !layout->tab || (has_name && !has_name_outside(line));
	if (!layout->delimiter && doubtful && lay_in_order(lattice, line))
		stray = NULL;
	else if (!layout->delimiter && !layout->tab)
		stray = line->last_label ?: line->words;

	for_each_word(word, line) {
		word->slot = stray ? NO_SLOT : word->slot;
		if (word->slot == NO_SLOT && word->name.rank && word->name.axis == EITHER &&
		    lattice->kind.rank)
			take_title(lattice, word);
	}
	return stray;
}
