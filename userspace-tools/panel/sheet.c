// SPDX-License-Identifier: GPL-2.0-only
/*
 * The lines with segment labels are the table. They show which header is theirs,
 * and every label has to land under it, in a row that has a name if any has.
 */

#include <stdlib.h>
#include <string.h>

#include "rows.h"

const char * const axis_names[NUM_AXES] = { "SEG", "COM" };

bool blame(struct problem *problem, struct place place)
{
	return refuse(problem, "row %d, column %d: %s", place.row, place.column, problem->text);
}

/* The best header from @row on in steps of @step, with no names of the rows' axis @down */
static const struct text_line *find_header(struct reader *reader, const struct text_line *row,
					   int step, enum axis down)
{
	const struct page *page = &reader->page;
	const struct text_line *best = NULL;
	int best_score = 0;

	for (long i = row - page->lines; i >= 0 && i < page->end - page->lines; i += step) {
		const struct text_line *line = &page->lines[i];
		/* Any remark may name one pin. */
		bool may_have_one = line + 1 == row ||
				    (line < row && row->first_label == row->last_label);

		if (line->words == line->end && (best_score > FULL_NAME || step > 0))
			break;

		for (int n = 0; n < 3 * FULL_NAME; n++) {
			struct name kind = { GLASS_PIN + n / 3, n % 3 };
			int count = count_headings(line, kind);
			int score = count > 1 ? FULL_NAME + (int)kind.rank : count && may_have_one;

			if (score > best_score && (kind.axis != down || down == EITHER)) {
				best = line;
				best_score = score;
				reader->kind = kind;
			}
		}
	}
	return best;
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

/* What the names outside the labels of @row say that it is */
static struct name find_row_kind(const struct text_line *row)
{
	struct name best = { NO_NAME, EITHER };
	bool first = true;

	for_each_word(word, row) {
		bool outside = word < row->first_label || word > row->last_label;

		if (word->name.rank > best.rank && (word->name.rank == FULL_NAME || first ||
						    (word->name.axis == EITHER && outside)))
			best = word->name;
		first &= !*word->text;
	}
	return best;
}

/* With no header, the fullest row shows the columns. Returns how many rows have labels. */
static int use_fullest_row(struct reader *reader, const struct text_line *row)
{
	struct lattice other;
	int rows = 0;

	for (; row < reader->page.end; row++) {
		rows += !!row->first_label;
		if (row->first_label && lattice_from_line(&other, row, (struct name){}) &&
		    other.count > reader->lattice.count)
			reader->lattice = other;
	}
	return rows;
}

static bool read_page(struct reader *reader)
{
	const struct text_line *row = find_first_row(&reader->page), *header;
	struct name *row_kind = &reader->row_kind;
	struct sheet *sheet = reader->sheet;
	enum axis down;
	int rows;

	if (!row)
		return refuse(&reader->problem,
			      "no segment labels such as 1A or A1 were found, and no SEG or COM headers");

	*row_kind = find_row_kind(row);
	down = row_kind->rank == FULL_NAME ? row_kind->axis : EITHER;
	header = find_header(reader, row, -1, down) ?: find_header(reader, row, 1, row_kind->axis);
	rows = use_fullest_row(reader, row);
	if (header ? !lattice_from_line(&reader->lattice, header, reader->kind) :
		     !reader->lattice.count)
		return refuse(&reader->problem, "no columns were found, or more than a chip has");

	/* Where nothing says which is which, the commons are the four or fewer. */
	if (header && reader->kind.axis != EITHER)
		sheet->across = reader->kind.axis;
	else if (row_kind->axis != EITHER)
		sheet->across = !row_kind->axis;
	else
		sheet->across = reader->lattice.count <= (rows > 4 ? MAX_COMS : 4) ? COM : SEG;
	return read_table(reader, header, row);
}

/* A wrong layout hides labels in other cells. Those of @all are found between any separators. */
static bool check_all_landed(struct reader *reader, const struct page *all)
{
	int seen = 0;

	for (const struct text_line *line = all->lines; line < all->end; line++) {
		for_each_word(word, line) {
			u32 landed = reader->landed[word->digit];

			/* "Max 10A" names an icon if the glass has no digit 10. */
			if (!word->spelling || !(word->parts & SEGMENT_PARTS & ~landed) ||
			    (!landed && ++seen < 4))
				continue;
			return refuse(&reader->problem,
				      "row %d: '%.60s' is in no cell of the table: " HOW_TO_MEND,
				      word->place.row, word->text);
		}
	}
	return true;
}

/* How much sense a layout makes of the text. Each field only breaks a tie in the one above. */
struct merit {
	/* They count double in a reading that passes the checks. */
	int labels;
	enum rank header;
	int neatness;
};

static bool is_better(struct merit one, struct merit other)
{
	if (one.labels != other.labels)
		return one.labels > other.labels;
	if (one.header != other.header)
		return one.header > other.header;
	return one.neatness > other.neatness;
}

/* Reads the text in every layout, and believes the one that makes most sense of it. */
bool sheet_read(const char *text, struct sheet *sheet, struct problem *problem)
{
	static const struct layout layouts[] = {
		{ ',' }, { ';' }, { '\t' }, { '|' },
		{ .tab = 8, .separators = "|{}" },
		{ .tab = 4, .separators = "|{}" },
		{ .tab = 2, .separators = "|{}" },
		{ .tab = 3, .separators = "|{}" },
		{ .tab = 8, .separators = "|{}", .tight = true },
		{ .tab = 4, .separators = "|{}", .tight = true },
		{ .separators = "|{}[],;" },
		{ .separators = "|{}[],;/" },
	};
	struct merit best = { .labels = -1 };
	bool best_is_ok = false;
	struct page all;

	page_open(&all, text, layouts[ARRAY_SIZE(layouts) - 1]);
	for (const struct layout *layout = layouts; layout < layouts + ARRAY_SIZE(layouts);
	     layout++) {
		struct reader reader = {};
		struct merit merit;
		bool ok;

		if (layout->delimiter ? !strchr(text, layout->delimiter) :
					layout->tab % 8 && !strchr(text, '\t'))
			continue;

		reader.sheet = allocate(1, sizeof(*sheet));
		page_open(&reader.page, text, *layout);
		ok = read_page(&reader) && check_all_landed(&reader, &all);
		merit = (struct merit){ (reader.labels + reader.has_rows) * (ok ? 2 : 1),
					reader.kind.rank, reader.neatness };
		if (is_better(merit, best)) {
			best = merit;
			best_is_ok = ok;
			*problem = reader.problem;
			*sheet = *reader.sheet;
		}
		page_close(&reader.page);
		free(reader.sheet);
	}
	page_close(&all);
	return best_is_ok;
}
