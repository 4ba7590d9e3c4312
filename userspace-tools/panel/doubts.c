// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "doubts.h"

#define INNER_PARTS	GENMASK(PART_M, PART_H)
#define WIDE_PARTS	GENMASK(PART_M, PART_A1)
#define MARKS		GENMASK(PART_COLON, PART_DOT)

#define FAR_AWAY	(2 * MAX_SEGS)

static PRINTF(3, 4) void doubt(struct meaning *meaning, enum doubt kind, const char *cure, ...)
{
	va_list args;

	meaning->doubt = kind;
	va_start(args, cure);
	vsnprintf(meaning->remark, sizeof(meaning->remark), cure, args);
	va_end(args);
}

static bool names_a_digit(const struct meaning *meaning)
{
	return meaning->label.kind == LABEL_DIGIT && meaning->doubt < DOUBT_FIRST_FATAL;
}

static void gather_parts(const struct reading *reading, u32 *parts)
{
	memset(parts, 0, SEGLCD_MAX_DIGITS * sizeof(*parts));
	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		const struct meaning *meaning = &reading->meanings[pair];

		if (names_a_digit(meaning) && !meaning->label.lead)
			parts[meaning->label.digit] |= meaning->label.parts;
	}
}

/* K1 or L2 on a digit that otherwise has seven segments is more likely an icon. */
static void doubt_stray_letters(struct reading *reading, const u32 *parts)
{
	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		struct meaning *meaning = &reading->meanings[pair];
		const struct label *label = &meaning->label;

		if (label->part_first && label->parts & INNER_PARTS && !meaning->cell->renamed &&
		    __builtin_popcount(parts[label->digit] & WIDE_PARTS) <= PART_M - PART_H)
			doubt(meaning, DOUBT_STRAY_LETTER, ICON_PREFIX "%s",
			      meaning->cell->text);
	}
}

static void doubt_half_bars_and_gaps(struct reading *reading, const u32 *parts)
{
	u32 any = 0;

	reading->gap = -1;
	for (int i = SEGLCD_MAX_DIGITS - 1; i >= 0; i--) {
		if (any && !parts[i])
			reading->gap = i;
		any |= parts[i];
	}

	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		struct meaning *meaning = &reading->meanings[pair];
		const char *text = meaning->cell->text;

		if (!names_a_digit(meaning))
			continue;
		if (meaning->label.like_half_bar && any & WIDE_PARTS)
			doubt(meaning, DOUBT_HALF_BAR, "%s%.*s", text + (text[2] ? 2 : 1),
			      text[2] ? 2 : 1, text);
		else if (reading->gap >= 0 && meaning->label.digit > reading->gap)
			doubt(meaning, DOUBT_AFTER_GAP, ICON_PREFIX "%s", text);
	}
}

/* How many SEGs lie between @pair and the nearest segment of each digit */
static void measure_distances(const struct reading *reading, int pair, int *distances)
{
	for (int i = 0; i < SEGLCD_MAX_DIGITS; i++)
		distances[i] = FAR_AWAY;

	for (int other = 0; other < MAX_PAIRS; other++) {
		const struct meaning *meaning = &reading->meanings[other];
		int distance = abs(SEG_OF(other) - SEG_OF(pair));

		if (names_a_digit(meaning) && meaning->label.parts & ~MARKS &&
		    distances[meaning->label.digit] > distance)
			distances[meaning->label.digit] = distance;
	}
}

/*
 * The table's number for the digit that a mark at @pair most likely follows. A
 * colon hardly follows the last.
 */
static int likely_digit(const struct reading *reading, int pair, bool colon)
{
	int distances[SEGLCD_MAX_DIGITS], best = 0, count = 0;

	measure_distances(reading, pair, distances);
	for (int i = 0; i < SEGLCD_MAX_DIGITS; i++) {
		best = distances[i] < distances[best] ? i : best;
		count = distances[i] < FAR_AWAY ? i + 1 : count;
	}
	if (colon && count > 1 && (best == count - 1 || !best))
		best = count / 2 - 1;
	return best + reading->first;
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

static void doubt_icon(struct reading *reading, int pair, const u32 *parts, int num_digits)
{
	struct meaning *meaning = &reading->meanings[pair];
	const char *text = meaning->cell->text, *part;
	int distances[SEGLCD_MAX_DIGITS], number, digit;
	enum doubt kind = DOUBT_LIKE_A_PART;
	bool has_digit, lettered;

	part = suggested_part(text, &number);
	digit = number - reading->first;
	/* 12V is no segment on a glass of four digits. */
	if (!part || (num_digits && digit > num_digits && !part[1]))
		return;

	has_digit = number >= 0 && digit >= 0 && digit < num_digits;
	lettered = !part[1] && *part > 'm';
	if (lettered && has_digit && parts[digit] & INNER_PARTS) {
		doubt(meaning, DOUBT_LETTERING, "%s", part);
		return;
	}

	/* An A is the ampere's if the digit beside it has its own. */
	if (number < 0 && !part[1] && parts[likely_digit(reading, pair, false) - reading->first] &
					      BIT(*part - 'a'))
		return;

	/* DOT1 may only be the first of the points, so its place has the last word. */
	measure_distances(reading, pair, distances);
	if (is_among(part, "sign half"))
		number = has_digit ? number : reading->first;
	else if (number < reading->first || (is_among(part, "dp col comma") && num_digits &&
					     (!has_digit || distances[digit] > 1)))
		number = likely_digit(reading, pair, !strcmp(part, "col"));

	if (table_has_twin(&reading->table, pair))
		kind = DOUBT_UNNUMBERED;
	else if (!num_digits && strpbrk(text, FIGURES))
		kind = DOUBT_NO_DIGIT;
	doubt(meaning, kind, "%d%s", number, lettered ? "dp" : part);
}

static void doubt_icons(struct reading *reading, const u32 *parts)
{
	int num_digits = 0;

	for (int i = 0; i < SEGLCD_MAX_DIGITS; i++)
		num_digits = parts[i] ? i + 1 : num_digits;

	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		struct meaning *meaning = &reading->meanings[pair];

		if (meaning->doubt == DOUBT_ODD_LABEL)
			doubt(meaning, DOUBT_ODD_LABEL, ICON_PREFIX "%s", meaning->cell->text);
		else if (meaning->label.kind == LABEL_ICON &&
			 !starts_with(meaning->cell->text, ICON_PREFIX))
			doubt_icon(reading, pair, parts, num_digits);
	}
}

static bool is_mark(const struct meaning *meaning, enum part part)
{
	return names_a_digit(meaning) && meaning->label.parts == BIT(part) &&
	       !meaning->cell->renamed && !meaning->label.lead;
}

/* Some glass keeps each point on the pins of the digit after it, but one is no pattern. */
static void doubt_far_marks(struct reading *reading, enum part part)
{
	int distances[SEGLCD_MAX_DIGITS], marks = 0, on_next = 0;
	bool far[MAX_PAIRS] = {}, any_far = false, is_on_next;

	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		int digit = reading->meanings[pair].label.digit;

		if (!is_mark(&reading->meanings[pair], part))
			continue;

		measure_distances(reading, pair, distances);
		is_on_next = digit + 1 < SEGLCD_MAX_DIGITS && !distances[digit + 1];
		far[pair] = distances[digit] > 1 || (distances[digit] && is_on_next &&
						     reading->meanings[pair].label.part_first);
		any_far |= far[pair];
		on_next += is_on_next;
		marks++;
	}
	if (!any_far || (on_next == marks && marks > 1))
		return;

	/* If P2 is only the second point, then P4 lies near digit 4 by chance. */
	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		struct meaning *meaning = &reading->meanings[pair];

		if (far[pair] || (is_mark(meaning, part) && meaning->label.part_first))
			doubt(meaning, DOUBT_FAR_MARK, "%d%s",
			      likely_digit(reading, pair, part == PART_COLON), part_names[part]);
	}
}

/* An H, and no other inner stroke, is how some tables letter the point. */
static void doubt_lone_letters(struct reading *reading, const u32 *parts)
{
	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		struct meaning *meaning = &reading->meanings[pair];
		u32 wide = parts[meaning->label.digit] & WIDE_PARTS;

		if (names_a_digit(meaning) && !meaning->cell->renamed &&
		    meaning->label.parts & INNER_PARTS && __builtin_popcount(wide) == 1)
			doubt(meaning, DOUBT_LETTERING, "%s", part_names[__builtin_ctz(wide)]);
	}
}

void find_doubts(struct reading *reading)
{
	u32 parts[SEGLCD_MAX_DIGITS];

	/* The first two take labels away from their digits. */
	gather_parts(reading, parts);
	doubt_stray_letters(reading, parts);
	gather_parts(reading, parts);
	doubt_half_bars_and_gaps(reading, parts);
	gather_parts(reading, parts);

	doubt_icons(reading, parts);
	doubt_lone_letters(reading, parts);
	for (int part = PART_DOT; part < NUM_PARTS; part++)
		doubt_far_marks(reading, part);
}
