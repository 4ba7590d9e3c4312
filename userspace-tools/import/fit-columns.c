// SPDX-License-Identifier: GPL-2.0-only
/* Which column each word of a line is in: by its place if that is plain, or else by its order. */

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "columns.h"

/* The most words before a row's cells. It keeps the time linear in a line's length. */
#define MAX_WORDS_BEFORE	32

enum { NO_RUN = -1, SEVERAL_RUNS = -2 };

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

static void lay_in_order(const struct columns *columns, const struct text_line *line, int before)
{
	for_each_word(word, line) {
		int slot = word->place.column - 1 - before;

		word->slot = slot >= 0 && slot < columns->count ? slot : NO_SLOT;
	}
}

/* Returns a word that stands among the columns and in none of them, or NULL. */
static const struct word *lay_by_place(const struct columns *columns, const struct text_line *line)
{
	struct word * const *first = columns->heads, * const *last = first + columns->count - 1;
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

/* Every cell is in line and no empty one is left over. Single blanks line up only by chance. */
static bool is_neat(const struct columns *columns, const struct text_line *line)
{
	bool has_gaps = false;

	for_each_word(word, line) {
		const struct word *before = word > line->words ? word - 1 : word;

		if (word->slot != NO_SLOT ? !in_line(word, columns->heads[word->slot]) :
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
	if (!is_filler(beyond->text, false))
		return 2;
	/* A dash may set a name apart from the cells, but after them it is one cell too many. */
	return beyond < edge ? 1 : 0;
}

/* Finds the best run of words to be the cells, and returns how many words stand before it. */
static int find_run(const struct columns *columns, const struct text_line *line, bool has_name)
{
	int spare = (int)(line->end - line->words) - columns->count, found = NO_RUN, best = 1;
	bool after_name = false;

	for (int before = 0; before <= MIN(spare, MAX_WORDS_BEFORE); before++) {
		const struct word *first = line->words + before, *after = first + columns->count;
		bool at_end = before == spare || after->opens_comment;
		int rating = 2 * rate_end(first, before ? first - 1 : NULL) *
			     rate_end(after - 1, at_end ? NULL : after);

		/* A row's name stands on the left more often than on the right. */
		rating += rating && has_name && after_name;
		after_name |= first->name.rank;

		lay_in_order(columns, line, before);
		if (rating < best || find_stray(line) || (has_name && !has_name_outside(line)) ||
		    (line->first_label && line->first_label >= after))
			continue;
		found = rating > best ? before : SEVERAL_RUNS;
		best = rating;
	}
	return found;
}

/* A bare number takes its meaning from the header's word that is most in line with it. */
static void take_titles(const struct columns *columns, const struct text_line *line)
{
	const struct text_line *header = columns->guide;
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
		if (name.axis != EITHER && name.axis == columns->kind.axis)
			name = name_of_title(title > header->words ? title[-1].text : "");
		name.number = word->name.number;
		/* With more than four commons, an address is not a SEG's number. */
		if (name.rank > word->name.rank && (name.rank == FULL_NAME || columns->count <= 4))
			word->name = name;
	}
}

const struct word *columns_fit(const struct columns *columns, const struct text_line *line,
			       bool has_name)
{
	const struct layout *layout = &columns->page->layout;
	int before = layout->delimiter ? NO_RUN : find_run(columns, line, has_name);
	const struct word *any = line->last_label ?: line->words, *stray = any;

	if (layout->delimiter || layout->tab)
		stray = lay_by_place(columns, line) ?: find_stray(line);

	if (before != NO_RUN &&
	    (stray || !is_neat(columns, line) || (has_name && !has_name_outside(line)))) {
		lay_in_order(columns, line, before);
		stray = before == SEVERAL_RUNS ? any : NULL;
	}
	for_each_word(word, line)
		word->slot = stray ? NO_SLOT : word->slot;
	if (columns->kind.rank)
		take_titles(columns, line);
	return stray;
}
