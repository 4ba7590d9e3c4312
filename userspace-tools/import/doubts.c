// SPDX-License-Identifier: GPL-2.0-only
/* The ways in which a table can give a wrong panel with no error. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "steps.h"

#define SEVEN_PARTS	GENMASK(PART_G, PART_A)
#define INNER_PARTS	GENMASK(PART_M, PART_H)
#define WIDE_PARTS	GENMASK(PART_M, PART_A1)
#define MARKS		GENMASK(PART_COLON, PART_DOT)

/* The digits, as far as the labels can be believed */
struct digits {
	/* The parts of each, the segments among them that are spelt 1A, and the parts of all */
	u32 parts[SEGLCD_MAX_DIGITS], number_first[SEGLCD_MAX_DIGITS], all;
	int count;
};

static bool names_a_digit(const struct table_cell *cell)
{
	return cell->label.kind == LABEL_DIGIT && cell->doubt < DOUBT_FIRST_FATAL;
}

static struct digits gather_digits(const struct table *table)
{
	struct digits digits = {};

	for_each_cell(cell, table) {
		const struct label *label = &cell->label;

		if (!names_a_digit(cell) || label->lead)
			continue;
		digits.parts[label->digit] |= label->parts;
		digits.all |= label->parts;
		digits.count = MAX(digits.count, label->digit + 1);
		if (!label->part_first)
			digits.number_first[label->digit] |= label->parts & SEGMENT_PARTS;
	}
	return digits;
}

/*
 * C1 and L2 are icons beside whole digits that are spelt 1A, unless those would then follow a gap.
 * On seven segments, K1 may be one.
 */
static void doubt_letters_first(struct table *table)
{
	struct digits digits = gather_digits(table);
	int last_whole = -1;

	for (int i = 0; i < digits.count; i++)
		if ((digits.number_first[i] & SEVEN_PARTS) == SEVEN_PARTS)
			last_whole = i;

	for_each_cell(cell, table) {
		u32 parts = digits.parts[cell->label.digit] & SEGMENT_PARTS;
		u32 others = digits.number_first[cell->label.digit];
		bool is_spare = others ? others == SEVEN_PARTS :
			__builtin_popcount(parts) < 4 && cell->label.digit > last_whole;

		if (!cell->label.part_first || !(cell->label.parts & SEGMENT_PARTS))
			continue;
		if (last_whole >= 0 && is_spare) {
			cell_make_icon(cell);
			cell_doubt(cell, DOUBT_ODD_LABEL, ICON_PREFIX "%s", cell->text);
		} else if (cell->label.parts & INNER_PARTS && !cell->renamed &&
			   __builtin_popcount(parts & WIDE_PARTS) <= PART_M - PART_H) {
			cell_doubt(cell, DOUBT_STRAY_LETTER, ICON_PREFIX "%s", cell->text);
		}
	}
}

static void doubt_half_bars_and_gaps(struct table *table)
{
	struct digits digits = gather_digits(table);

	table->gap = -1;
	for (int i = digits.count - 1; i >= 0; i--)
		table->gap = digits.parts[i] ? table->gap : i;

	for_each_cell(cell, table) {
		int len = cell->text[2] ? 2 : 1;

		if (names_a_digit(cell) && cell->label.like_half_bar && digits.all & WIDE_PARTS)
			cell_doubt(cell, DOUBT_HALF_BAR, "%s%.*s", cell->text + len, len,
				   cell->text);
		else if (names_a_digit(cell) && table->gap >= 0 && cell->label.digit > table->gap)
			cell_doubt(cell, DOUBT_AFTER_GAP, ICON_PREFIX "%s", cell->text);
	}
}

/* How many SEGs lie between @cell and the nearest segment of each digit, and of one more */
static void measure_distances(const struct table *table, const struct table_cell *cell,
			      int distances[SEGLCD_MAX_DIGITS + 1])
{
	for (int i = 0; i <= SEGLCD_MAX_DIGITS; i++)
		distances[i] = MAX_SEGS;

	for_each_cell(other, table)
		if (names_a_digit(other) && other->label.parts & ~MARKS)
			distances[other->label.digit] =
				MIN(distances[other->label.digit],
				    abs(SEG_OF(other->pair) - SEG_OF(cell->pair)));
}

/* The digit that a mark at these @distances most likely follows. A colon hardly ends a row. */
static int likely_digit(const int *distances, bool colon)
{
	int best = 0, count = 0;

	for (int i = 0; i < SEGLCD_MAX_DIGITS; i++) {
		best = distances[i] < distances[best] ? i : best;
		count = distances[i] < MAX_SEGS ? i + 1 : count;
	}
	return colon && count > 1 && (best == count - 1 || !best) ? count / 2 - 1 : best;
}

/* The part that an icon's name suggests, whatever numbers and signs go with it, or NULL */
static const char *suggested_part(const char *name, int *number)
{
	static const char * const words[][2] = {
		{ "dp", "dp" }, { "p", "dp" }, { "dot", "dp" }, { "point", "dp" }, { "col", "col" },
		{ "colon", "col" }, { "comma", "comma" }, { "minus", "sign" }, { "sign", "sign" },
		{ "neg", "sign" }, { "half", "half" }, { "bc", "half" },
	};
	static char letters[MAX_LABEL + 1];
	size_t len = 0;

	*number = -1;
	for (const char *c = name; *c;) {
		if (isdigit((unsigned char)*c))
			*number = take_number(&c);
		else if (strchr(" ._-+,/#()", *c))
			c++;
		else
			letters[len++] = *c++;
	}
	letters[len] = '\0';

	if (!strcmp(name, ".") || !strcmp(name, ":"))
		return *name == '.' ? "dp" : "col";
	if (!strcmp(name, "1"))
		return "half";
	for (size_t i = 0; i < ARRAY_SIZE(words); i++)
		if (!strcmp(letters, words[i][0]))
			return words[i][1];

	if (len == 1 && letters[0] >= 'a' && letters[0] <= (*number < 0 ? 'g' : 'n'))
		return letters;
	if (len == 1 && isalpha((unsigned char)letters[0]) && isdigit((unsigned char)name[0]))
		return letters;
	return *number >= 0 && len > 1 && !letters[strspn(letters, "abcdefg")] &&
	       (len > 2 || isdigit((unsigned char)name[0])) ? letters : NULL;
}

static void doubt_icon(struct table *table, struct table_cell *cell, const struct digits *digits)
{
	int distances[SEGLCD_MAX_DIGITS + 1], number;
	const char *part = suggested_part(cell->text, &number);
	enum doubt doubt = DOUBT_LIKE_A_PART;
	int digit = number - table->first;
	bool has_digit = digit >= 0 && digit < digits->count, lettered;

	/* 12V is no segment on a glass of four digits. */
	if (!part || (digits->count && digit > digits->count && !part[1]))
		return;

	lettered = !part[1] && *part > 'm';
	if (lettered && has_digit && digits->parts[digit] & INNER_PARTS) {
		cell_doubt(cell, DOUBT_LETTERING, "%s", part);
		return;
	}

	/* A lone A is the icon for amperes if the nearest digit has its segment A already. */
	measure_distances(table, cell, distances);
	if (number < 0 && !part[1] &&
	    digits->parts[likely_digit(distances, false)] & BIT(*part - 'a'))
		return;

	/* DOT1 may only be the first of the points, so its place has the last word. */
	if (is_among(part, "sign half"))
		digit = has_digit ? digit : 0;
	else if (digit < 0 || (is_among(part, "dp col comma") && digits->count &&
			       (!has_digit || distances[digit] > 1)))
		digit = likely_digit(distances, !strcmp(part, "col"));

	if (table_has_twin(table, cell))
		doubt = DOUBT_UNNUMBERED;
	else if (!digits->count && strpbrk(cell->text, FIGURES))
		doubt = DOUBT_NO_DIGIT;
	cell_doubt(cell, doubt, "%d%s", digit + table->first, lettered ? "dp" : part);
}

static void doubt_icons(struct table *table)
{
	struct digits digits = gather_digits(table);

	for_each_cell(cell, table)
		if (cell->label.kind == LABEL_ICON && !cell->doubt &&
		    !starts_with(cell->text, ICON_PREFIX))
			doubt_icon(table, cell, &digits);
}

/* An H, and no other inner stroke, is how some tables letter the point. */
static void doubt_lone_letters(struct table *table)
{
	struct digits digits = gather_digits(table);

	for_each_cell(cell, table) {
		u32 wide = digits.parts[cell->label.digit] & WIDE_PARTS;

		if (names_a_digit(cell) && !cell->renamed && cell->label.parts & INNER_PARTS &&
		    __builtin_popcount(wide) == 1)
			cell_doubt(cell, DOUBT_LETTERING, "%s", part_names[__builtin_ctz(wide)]);
	}
}

static bool is_mark(const struct table_cell *cell, enum part part)
{
	return names_a_digit(cell) && cell->label.parts == BIT(part) && !cell->renamed &&
	       !cell->label.lead;
}

/* Some glass keeps each point on the pins of the digit after it, but one is no pattern. */
static void doubt_far_marks(struct table *table, enum part part)
{
	int distances[SEGLCD_MAX_DIGITS + 1], marks = 0, on_next = 0;
	bool far[MAX_PAIRS] = {}, any_far = false;

	for_each_cell(cell, table) {
		const int *own = &distances[cell->label.digit], *next = own + 1;

		if (!is_mark(cell, part))
			continue;

		measure_distances(table, cell, distances);
		far[cell->pair] = *own > 1 || (*own && !*next && cell->label.part_first);
		any_far |= far[cell->pair];
		on_next += !*next;
		marks++;
	}
	if (!any_far || (on_next == marks && marks > 1))
		return;

	/* If P2 is only the second point, then P4 lies near digit 4 by chance. */
	for_each_cell(cell, table) {
		if (is_mark(cell, part) && (far[cell->pair] || cell->label.part_first)) {
			measure_distances(table, cell, distances);
			cell_doubt(cell, DOUBT_FAR_MARK, "%d%s",
				   likely_digit(distances, part == PART_COLON) + table->first,
				   part_names[part]);
		}
	}
}

void find_doubts(struct table *table)
{
	/* The first two take labels away from their digits, so they come before the rest. */
	doubt_letters_first(table);
	doubt_half_bars_and_gaps(table);
	doubt_icons(table);
	doubt_lone_letters(table);
	for (int part = PART_DOT; part < NUM_PARTS; part++)
		doubt_far_marks(table, part);
}
