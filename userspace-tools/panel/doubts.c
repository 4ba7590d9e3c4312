// SPDX-License-Identifier: GPL-2.0-only
/* The ways in which a table can give a wrong panel with no error. */

#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "reading.h"
#include "text.h"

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
static void doubt_stray_letters(struct reading *reading)
{
	u32 parts[SEGLCD_MAX_DIGITS];

	gather_parts(reading, parts);
	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		struct meaning *meaning = &reading->meanings[pair];
		const struct label *label = &meaning->label;

		if (label->part_first && label->parts & INNER_PARTS && !meaning->renamed &&
		    __builtin_popcount(parts[label->digit] & WIDE_PARTS) <= PART_M - PART_H)
			doubt(meaning, DOUBT_STRAY_LETTER, ICON_PREFIX "%s",
			      reading->table.cells[pair].text);
	}
}

static void doubt_half_bars_and_gaps(struct reading *reading)
{
	u32 parts[SEGLCD_MAX_DIGITS], any = 0;

	gather_parts(reading, parts);
	reading->gap = -1;
	for (int i = SEGLCD_MAX_DIGITS - 1; i >= 0; i--) {
		if (any && !parts[i])
			reading->gap = i;
		any |= parts[i];
	}

	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		struct meaning *meaning = &reading->meanings[pair];
		const char *text = reading->table.cells[pair].text;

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

/* The digit from 1 that a mark at @pair most likely follows. A colon hardly follows the last. */
static int likely_digit(const struct reading *reading, int pair, bool colon)
{
	int distances[SEGLCD_MAX_DIGITS], best = 0, count = 0;

	measure_distances(reading, pair, distances);
	for (int i = 0; i < SEGLCD_MAX_DIGITS; i++) {
		best = distances[i] < distances[best] ? i : best;
		count = distances[i] < FAR_AWAY ? i + 1 : count;
	}
	return colon && count > 1 && (best == count - 1 || !best) ? count / 2 : best + 1;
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

bool reading_has_twin(const struct reading *reading, int pair)
{
	for (int other = 0; other < MAX_PAIRS; other++)
		if (other != pair &&
		    !strcmp(reading->table.cells[other].text, reading->table.cells[pair].text))
			return true;
	return false;
}

static void doubt_icon(struct reading *reading, int pair, const u32 *parts, int num_digits)
{
	struct meaning *meaning = &reading->meanings[pair];
	const char *text = reading->table.cells[pair].text, *part;
	bool has_digit, lettered;
	int number;

	part = suggested_part(text, &number);
	/* 12V is no segment on a glass of four digits. */
	if (!part || (num_digits && number > num_digits + 1 && !part[1]))
		return;

	has_digit = number > 0 && number <= num_digits;
	lettered = !part[1] && *part > 'm';
	if (lettered && has_digit && parts[number - 1] & INNER_PARTS) {
		doubt(meaning, DOUBT_LETTERING, "%s", part);
		return;
	}

	if (!strcmp(part, "sign") || !strcmp(part, "half"))
		number = has_digit ? number : 1;
	else if (number < 1)
		number = likely_digit(reading, pair, !strcmp(part, "col"));
	doubt(meaning,
	      reading_has_twin(reading, pair)		 ? DOUBT_UNNUMBERED :
	      !num_digits && strpbrk(text, "0123456789") ? DOUBT_NO_DIGIT :
							   DOUBT_LIKE_A_PART,
	      "%d%s", number, lettered ? "dp" : part);
}

void doubt_labels(struct reading *reading)
{
	u32 parts[SEGLCD_MAX_DIGITS];
	int num_digits = 0;

	doubt_stray_letters(reading);
	doubt_half_bars_and_gaps(reading);

	gather_parts(reading, parts);
	for (int i = 0; i < SEGLCD_MAX_DIGITS; i++)
		num_digits = parts[i] ? i + 1 : num_digits;

	for (int pair = 0; pair < MAX_PAIRS; pair++)
		if (reading->meanings[pair].label.kind == LABEL_ICON &&
		    strncmp(reading->table.cells[pair].text, ICON_PREFIX, strlen(ICON_PREFIX)) != 0)
			doubt_icon(reading, pair, parts, num_digits);
}

static bool is_mark(const struct meaning *meaning, enum part part)
{
	return names_a_digit(meaning) && meaning->label.parts == BIT(part) && !meaning->renamed &&
	       !meaning->label.lead;
}

/* Some glass keeps each point on the pins of the digit after it. */
static void doubt_far_marks(struct reading *reading, enum part part)
{
	int distances[SEGLCD_MAX_DIGITS], marks = 0, on_next = 0;
	bool far[MAX_PAIRS] = {}, any_far = false;

	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		int digit = reading->meanings[pair].label.digit;

		if (!is_mark(&reading->meanings[pair], part))
			continue;

		measure_distances(reading, pair, distances);
		far[pair] = distances[digit] > 1;
		any_far |= far[pair];
		on_next += digit + 1 < SEGLCD_MAX_DIGITS && !distances[digit + 1];
		marks++;
	}
	if (!any_far || on_next == marks)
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
static void doubt_lone_letters(struct reading *reading)
{
	u32 parts[SEGLCD_MAX_DIGITS];

	gather_parts(reading, parts);
	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		struct meaning *meaning = &reading->meanings[pair];
		u32 wide = parts[meaning->label.digit] & WIDE_PARTS;

		if (names_a_digit(meaning) && !meaning->renamed &&
		    meaning->label.parts & INNER_PARTS && __builtin_popcount(wide) == 1)
			doubt(meaning, DOUBT_LETTERING, "%s", part_names[__builtin_ctz(wide)]);
	}
}

void doubt_panel(struct reading *reading)
{
	for (int part = PART_DOT; part < NUM_PARTS; part++)
		doubt_far_marks(reading, part);
	doubt_lone_letters(reading);
}
