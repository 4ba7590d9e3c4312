// SPDX-License-Identifier: GPL-2.0-only
/* Finding the place of a line on its row, and what a number has to give up for one. */

#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "fit.h"

#define DOES_NOT_FIT	UINT_MAX
/* The most roundings that are tried, with the unit and again without. Few glasses need three. */
#define MAX_ROUNDINGS	10

/**
 * struct seglcd_attempt - one way to put a line on a row
 * @text: the glyphs
 * @point: the one of them that has to be on a mark, or NULL
 * @letters: if there are any, one of these glyphs has to look unlike a figure
 * @comma_apart: a comma takes a digit of its own
 * @squeeze: the first "-1" that meets a digit made for both goes on that one
 */
struct seglcd_attempt {
	struct seglcd_span text;
	const u8 *point;
	struct seglcd_span letters;
	bool comma_apart;
	bool squeeze;
};

static bool seglcd_starts_minus_one(struct seglcd_span text, unsigned int i)
{
	return i + 1 < text.len && text.glyphs[i] == '-' && text.glyphs[i + 1] == '1';
}

/* What could stand between two figures with no letter seen: a blank, a mark, or a plus */
static bool seglcd_is_gap(u8 glyph)
{
	return glyph <= ' ' || glyph == '+' || seglcd_is_mark(glyph);
}

/* A b is a hex digit, and the fonts' 6 has the top bar that it lacks. */
static bool seglcd_is_clearly_a_letter(const struct seglcd_digit *digit, u8 glyph)
{
	return glyph == 'b' || glyph == 'B' ||
	       (!seglcd_is_gap(glyph) && !seglcd_bit(digit->like_figure, glyph));
}

static bool seglcd_put_apart(const struct seglcd_row *row, unsigned int *x, u8 glyph)
{
	if (*x == row->width || !seglcd_digit_shows(&row->digits[*x], glyph))
		return false;

	row->cells[(*x)++] = (struct seglcd_cell){ .glyph = glyph };
	return true;
}

/* Puts the text after @padding blanks, and returns how many digits it takes. */
static unsigned int seglcd_try_at(const struct seglcd_row *row, struct seglcd_attempt attempt,
				  unsigned int padding)
{
	bool unit_is_clear = !attempt.letters.len;
	unsigned int x = padding;

	/* A leading mark may sit on the last blank. */
	if (padding)
		row->cells[padding - 1] = SEGLCD_BLANK_CELL;

	for (unsigned int i = 0; i < attempt.text.len; i++) {
		const u8 *glyph = &attempt.text.glyphs[i];

		if (attempt.squeeze && seglcd_starts_minus_one(attempt.text, i) &&
		    seglcd_row_put(row, &x, SEGLCD_GLYPH_MINUS_ONE)) {
			attempt.squeeze = false;
			i++;
		} else if (attempt.comma_apart && *glyph == ',') {
			if (!seglcd_put_apart(row, &x, *glyph))
				return DOES_NOT_FIT;
		} else if (!seglcd_row_put(row, &x, *glyph) ||
			   (glyph == attempt.point && !row->cells[x - 1].marks)) {
			return DOES_NOT_FIT;
		}

		if (!unit_is_clear && glyph >= attempt.letters.glyphs &&
		    glyph < attempt.letters.glyphs + attempt.letters.len)
			unit_is_clear = seglcd_is_clearly_a_letter(&row->digits[x - 1], *glyph);
	}
	return unit_is_clear ? x - padding : DOES_NOT_FIT;
}

/* Pads the text to where it takes the fewest digits, which is at least @least. */
static bool seglcd_try_anywhere(const struct seglcd_row *row, struct seglcd_attempt attempt,
				unsigned int least, bool align_right)
{
	unsigned int best = DOES_NOT_FIT, best_padding = 0;

	for (unsigned int i = 0; i + least <= row->width && best != least; i++) {
		unsigned int padding = align_right ? row->width - least - i : i;
		unsigned int taken = seglcd_try_at(row, attempt, padding);

		if (taken < best) {
			best = taken;
			best_padding = padding;
		}
	}

	seglcd_row_erase(row, 0);
	if (best == DOES_NOT_FIT)
		return false;

	seglcd_try_at(row, attempt, best_padding);
	return true;
}

static unsigned int seglcd_least_digits(struct seglcd_span text)
{
	unsigned int least = 0;

	for (unsigned int i = 0; i < text.len; i++)
		least += !seglcd_is_mark(text.glyphs[i]);
	return least;
}

static bool seglcd_fit_whole(const struct seglcd_row *row, struct seglcd_attempt attempt,
			     bool align_right)
{
	unsigned int least = seglcd_least_digits(attempt.text);

	if (seglcd_try_anywhere(row, attempt, least, align_right))
		return true;

	attempt.squeeze = true;
	return least > 1 && seglcd_try_anywhere(row, attempt, least - 1, align_right);
}

/* Leaves the row blank and returns false if the text does not fit, even without a leading plus. */
static bool seglcd_fit(const struct seglcd_row *row, struct seglcd_attempt attempt,
		       bool align_right)
{
	if (seglcd_fit_whole(row, attempt, align_right))
		return true;
	if (attempt.text.glyphs[0] != '+')
		return false;

	attempt.text.glyphs++;
	attempt.text.len--;
	return seglcd_fit_whole(row, attempt, align_right);
}

bool seglcd_fit_text(const struct seglcd_row *row, struct seglcd_span text, bool align_right)
{
	return seglcd_fit(row, (struct seglcd_attempt){ .text = text }, align_right);
}

/* The letters that show @unit to be no figure: the first, or after a space any of them */
static struct seglcd_span seglcd_telling_letters(struct seglcd_span unit, bool after_space)
{
	for (; unit.len && seglcd_is_gap(*unit.glyphs); unit.len--)
		unit.glyphs++;
	if (unit.len && !after_space)
		unit.len = 1;
	return unit;
}

static bool seglcd_fit_rounded(const struct seglcd_row *row, const struct seglcd_number *number,
			       unsigned int decimals, bool align_right)
{
	struct seglcd_attempt attempt = { .comma_apart = number->doubtful };
	struct seglcd_span unit = number->unit;
	u8 buf[2 * SEGLCD_MAX_DIGITS];

	if (seglcd_rounded_size(number, decimals) > sizeof(buf))
		return false;

	attempt.text = seglcd_round(number, decimals, buf);
	if (decimals)
		attempt.point = memchr(attempt.text.glyphs, number->point, attempt.text.len);
	unit.glyphs = attempt.text.glyphs + attempt.text.len - number->trail - unit.len;
	attempt.letters = seglcd_telling_letters(unit, number->gap);
	return seglcd_fit(row, attempt, align_right);
}

/* The spaces around the number go first, and then those before its unit. */
static bool seglcd_fit_spaced(const struct seglcd_row *row, struct seglcd_number number,
			      unsigned int decimals, bool align_right)
{
	if ((number.indent || number.trail) && decimals == number.decimals.len &&
	    seglcd_fit_rounded(row, &number, decimals, align_right))
		return true;

	number.indent = 0;
	number.trail = 0;
	if (number.gap && seglcd_fit_rounded(row, &number, decimals, align_right))
		return true;

	number.gap = 0;
	return seglcd_fit_rounded(row, &number, decimals, align_right);
}

/* The decimals for which there is room after the first mark that @number can reach */
static unsigned int seglcd_room_for_decimals(const struct seglcd_row *row,
					     const struct seglcd_number *number)
{
	unsigned int marks = BIT(SEGLCD_DOT) | (number->point == ',' ? BIT(SEGLCD_COMMA) : 0);
	unsigned int figures = seglcd_whole_figures(number);
	unsigned int unit = seglcd_least_digits(number->unit);

	for (unsigned int x = figures ? figures - 1 : 0; x + 1 + unit < row->width; x++)
		if (row->digits[x].marks & marks)
			return row->width - x - 1 - unit;
	return 0;
}

/* With as many decimals as fit, but at least one */
static bool seglcd_fit_decimals(const struct seglcd_row *row, const struct seglcd_number *number,
				bool align_right)
{
	unsigned int most = min(number->decimals.len, seglcd_room_for_decimals(row, number));

	for (unsigned int fewer = 0; fewer < most && fewer < MAX_ROUNDINGS; fewer++)
		if (seglcd_fit_spaced(row, *number, most - fewer, align_right))
			return true;
	return false;
}

/* Decimals go, down to one. Then the unit goes, and only then the last decimal. */
bool seglcd_fit_number(const struct seglcd_row *row, const struct seglcd_number *number,
		       bool align_right)
{
	bool unit_can_go = number->unit.len && !seglcd_unit_multiplies(number);
	struct seglcd_number bare = *number;

	bare.gap = 0;
	bare.unit.len = 0;
	bare.trail = 0;
	seglcd_row_erase(row, 0);
	return seglcd_fit_decimals(row, number, align_right) ||
	       (unit_can_go && seglcd_fit_decimals(row, &bare, align_right)) ||
	       seglcd_fit_spaced(row, *number, 0, align_right) ||
	       (unit_can_go && seglcd_fit_spaced(row, bare, 0, align_right));
}
