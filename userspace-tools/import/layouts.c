// SPDX-License-Identifier: GPL-2.0-only
/* A text is read in every layout, and the reading that makes most sense of it is believed. */

#include <stdlib.h>
#include <string.h>

#include "steps.h"

/* A wrong layout hides labels in other cells. Those of @all are found between any separators. */
static bool check_all_landed(struct sheet *sheet, const struct page *all)
{
	int seen = 0;

	for (const struct text_line *line = all->lines; line < all->end; line++) {
		for_each_word(word, line) {
			u32 landed = sheet->landed[word->digit];

			/* "Max 10A" names an icon if the glass has no digit 10. */
			if (!word->spelling || !(word->parts & SEGMENT_PARTS & ~landed) ||
			    (!landed && ++seen < 4))
				continue;
			return refuse(&sheet->problem,
				      "row %d: '%.60s' is in no cell of the table: " HOW_TO_MEND,
				      word->place.row, word->text);
		}
	}
	return true;
}

static int rank_of(const struct sheet *sheet, enum axis axis)
{
	return sheet->sides[axis].kind.rank;
}

/*
 * With one label a line, counting cannot stand in for names: "{ 40, 3 }, // 1A" has both
 * of its own, and a table that was copied from a PDF has them on other lines.
 */
static void refuse_list(struct sheet *sheet, const struct page *all)
{
	const struct word *listed = NULL;

	for (const struct text_line *line = all->lines; line < all->end; line++) {
		int numbers = 0;

		if (line->first_label != line->last_label)
			return;
		for_each_word(word, line)
			numbers += !word->spelling && strpbrk(word->text, FIGURES);
		if (!listed && (!rank_of(sheet, !sheet->across) ||
				(numbers > 1 && !rank_of(sheet, sheet->across))))
			listed = line->first_label;
	}
	if (listed)
		refuse(&sheet->problem,
		       "row %d: this is a list of labels; write it as a table of SEGs and COMs",
		       listed->place.row);
}

/* Labels count double in a reading that passes the checks, and so does having any row. */
static int count_labels(const struct sheet *sheet)
{
	return (sheet->labels + !!sheet->sides[SEG].count) * (*sheet->problem.text ? 1 : 2);
}

static bool is_better(const struct sheet *one, const struct sheet *other)
{
	/* Each of these counts only if those above it are equal. */
	const int leads[] = {
		count_labels(one) - count_labels(other),
		one->labels - other->labels,
		rank_of(one, one->across) - rank_of(other, other->across),
		rank_of(one, !one->across) - rank_of(other, !other->across),
		other->guesswork - one->guesswork,
		one->neatness - other->neatness,
	};

	for (size_t i = 0; i < ARRAY_SIZE(leads); i++)
		if (leads[i])
			return leads[i] > 0;
	return false;
}

struct sheet *sheet_read(const char *text)
{
	static const struct layout layouts[] = {
		{ ',', .guesswork = -1 },
		{ ';', .guesswork = -1 },
		{ '|', .guesswork = -1 },
		{ '\t' },
		{ .tab = 8, .separators = "|{}" },
		{ .tab = 4, .separators = "|{}" },
		{ .tab = 2, .separators = "|{}" },
		{ .tab = 3, .separators = "|{}" },
		{ .tab = 8, .separators = "|{}", .tight = true },
		{ .tab = 4, .separators = "|{}", .tight = true },
		{ .separators = "|{}[],;", .guesswork = 1 },
		/* This layout also splits N/A and km/h, so it is the last resort. */
		{ .separators = "|{}[](),;/&=\\", .guesswork = 2 },
	};
	struct sheet *best = NULL;
	struct page all, page;

	page_open(&all, text, layouts[ARRAY_SIZE(layouts) - 1]);
	for (const struct layout *layout = layouts; layout < layouts + ARRAY_SIZE(layouts);
	     layout++) {
		struct sheet *sheet;

		if (layout->delimiter ? !strchr(text, layout->delimiter) :
					layout->tab % 8 && !strchr(text, '\t'))
			continue;

		sheet = allocate(1, sizeof(*sheet));
		page_open(&page, text, *layout);
		sheet->guesswork = layout->guesswork;
		if (read_page(&page, sheet))
			check_all_landed(sheet, &all);
		page_close(&page);

		if (!best || is_better(sheet, best)) {
			free(best);
			best = sheet;
		} else {
			free(sheet);
		}
	}
	refuse_list(best, &all);
	page_close(&all);
	return best;
}
