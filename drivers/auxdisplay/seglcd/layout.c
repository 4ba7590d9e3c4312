// SPDX-License-Identifier: GPL-2.0-only
/* Splitting a message into lines, and padding or scrolling each on its row. */

#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "charset.h"
#include "layout.h"
#include "number.h"

#define DOES_NOT_FIT	UINT_MAX
/* The most roundings that are tried for a number. Only half digits need more than a few. */
#define MAX_ROUNDINGS	32

const char * const seglcd_align_names[SEGLCD_NUM_ALIGNS] = { "left", "right" };
const char * const seglcd_overflow_names[SEGLCD_NUM_OVERFLOWS] = { "scroll", "dashes", "round" };

size_t seglcd_trim_line_ends(const char *text, size_t len)
{
	while (len && (text[len - 1] == '\n' || text[len - 1] == '\r'))
		len--;
	return len;
}

static unsigned int seglcd_decode_line(const char *text, size_t len, u8 *glyphs)
{
	struct seglcd_decoder decoder = {};
	unsigned int num_glyphs = 0;

	for (size_t i = 0; i <= len; i++) {
		u32 codes[SEGLCD_MAX_CODES];
		unsigned int count = i < len ? seglcd_decode(&decoder, text[i], codes) :
					       seglcd_decode_end(&decoder, codes);

		for (unsigned int j = 0; j < count; j++)
			num_glyphs += seglcd_glyphs(codes[j], glyphs + num_glyphs);
	}
	return num_glyphs;
}

/*
 * Decodes @text into @glyphs, which has room for @len, and points up to
 * @max_lines of @lines there. Returns how many lines @text has.
 */
unsigned int seglcd_split_lines(const char *text, size_t len, u8 *glyphs,
				struct seglcd_line *lines, unsigned int max_lines)
{
	const char *end = text + seglcd_trim_line_ends(text, len);
	unsigned int count = 0;

	if (end - text >= 3 && !memcmp(text, "\xef\xbb\xbf", 3))
		text += 3;

	for (; text < end; count++) {
		const char *newline = memchr(text, '\n', end - text);
		size_t line_len = (newline ?: end) - text;

		if (line_len && text[line_len - 1] == '\r')
			line_len--;
		if (count < max_lines) {
			lines[count].glyphs = glyphs;
			lines[count].len = seglcd_decode_line(text, line_len, glyphs);
			glyphs += lines[count].len;
		}
		text = newline ? newline + 1 : end;
	}
	return count;
}

/**
 * struct seglcd_attempt - one way to put a line on a row
 * @text: the glyphs
 * @point: the one of them that has to be on a mark, or NULL
 * @squeeze: the first "-1" that meets a digit made for both goes on that one
 */
struct seglcd_attempt {
	struct seglcd_span text;
	const u8 *point;
	bool squeeze;
};

static bool seglcd_starts_minus_one(struct seglcd_span text, unsigned int i)
{
	return i + 1 < text.len && text.glyphs[i] == '-' && text.glyphs[i + 1] == '1';
}

/* Puts the text after @padding blanks, and returns how many digits it takes. */
static unsigned int seglcd_try_at(const struct seglcd_row *row, struct seglcd_attempt attempt,
				  unsigned int padding)
{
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
		} else if (!seglcd_row_put(row, &x, *glyph) ||
			   (glyph == attempt.point && !row->cells[x - 1].marks)) {
			return DOES_NOT_FIT;
		}
	}
	return x - padding;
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

/* The decimals for which there is room after the first mark that @number can reach */
static unsigned int seglcd_room_for_decimals(const struct seglcd_row *row,
					     const struct seglcd_number *number)
{
	unsigned int marks = BIT(SEGLCD_DOT) | (number->point == ',' ? BIT(SEGLCD_COMMA) : 0);
	unsigned int unit = seglcd_least_digits(number->unit);

	for (unsigned int x = number->whole.len ? number->whole.len - 1 : 0;
	     x + 1 + unit < row->width; x++)
		if (row->digits[x].marks & marks)
			return row->width - x - 1 - unit;
	return 0;
}

static bool seglcd_fit_decimals(const struct seglcd_row *row, const struct seglcd_number *number,
				unsigned int decimals, bool align_right)
{
	struct seglcd_attempt attempt = {};
	u8 buf[2 * SEGLCD_MAX_DIGITS];

	if (seglcd_rounded_size(number, decimals) > sizeof(buf))
		return false;

	attempt.text = seglcd_round(number, decimals, buf);
	if (decimals)
		attempt.point = memchr(attempt.text.glyphs, number->point, attempt.text.len);
	return seglcd_fit(row, attempt, align_right);
}

static bool seglcd_fit_rounded(const struct seglcd_row *row, const struct seglcd_number *number,
			       bool align_right)
{
	unsigned int most = min(number->decimals.len, seglcd_room_for_decimals(row, number));

	seglcd_row_erase(row, 0);
	for (unsigned int fewer = 0; fewer < most && fewer < MAX_ROUNDINGS; fewer++)
		if (seglcd_fit_decimals(row, number, most - fewer, align_right))
			return true;
	return seglcd_fit_decimals(row, number, 0, align_right);
}

/* With every decimal and space, but for the spaces in front of a number that has decimals */
static bool seglcd_fit_padded(const struct seglcd_row *row, struct seglcd_span text,
			      const struct seglcd_number *number, bool align_right)
{
	if (number->decimals.len)
		return number->decimals.len <= row->width &&
		       seglcd_fit_decimals(row, number, number->decimals.len, align_right);

	text.len = number->unit.glyphs + number->unit.len - text.glyphs;
	return seglcd_fit(row, (struct seglcd_attempt){ .text = text }, align_right);
}

/* @text is the line that @number was read from. Its spaces go before any decimal does. */
static bool seglcd_fit_number(const struct seglcd_row *row, struct seglcd_span text,
			      struct seglcd_number number, bool align_right)
{
	if (seglcd_fit_padded(row, text, &number, align_right))
		return true;

	while (number.unit.len && number.unit.glyphs[number.unit.len - 1] == ' ')
		number.unit.len--;
	return seglcd_fit_rounded(row, &number, align_right);
}

/* What could stand between two figures with no letter seen: a blank, a mark, or a plus */
static bool seglcd_is_gap(u8 glyph)
{
	return glyph <= ' ' || glyph == '+' || seglcd_is_mark(glyph);
}

/*
 * Tells whether the first character of @unit would pass for a figure on the digit
 * that it was just put on, or if it was put on none, on the row's last full digit.
 */
static bool seglcd_unit_misleads(const struct seglcd_row *row, struct seglcd_span unit)
{
	const struct seglcd_digit *digit = NULL;
	unsigned int first = 0;

	while (first < unit.len && seglcd_is_gap(unit.glyphs[first]))
		first++;
	if (first == unit.len)
		return false;

	for (unsigned int x = 0; x < row->width; x++) {
		if (row->cells[x].glyph == unit.glyphs[first])
			return seglcd_bit(row->digits[x].like_figure, unit.glyphs[first]);
		if (row->digits[x].full)
			digit = &row->digits[x];
	}
	return digit && seglcd_bit(digit->like_figure, unit.glyphs[first]);
}

static bool seglcd_fit_reading(const struct seglcd_row *row, struct seglcd_span text,
			       struct seglcd_number number, bool align_right)
{
	bool fits = seglcd_fit_number(row, text, number, align_right);

	if (!seglcd_unit_misleads(row, number.unit))
		return fits;

	number.unit.len = 0;
	return seglcd_fit_number(row, text, number, align_right);
}

void seglcd_place_line(const struct seglcd_row *row, struct seglcd_line *line,
		       struct seglcd_style style)
{
	const struct seglcd_attempt as_written = { .text = { line->glyphs, line->len } };
	bool align_right = style.align == SEGLCD_RIGHT;
	struct seglcd_number number;

	if (style.overflow == SEGLCD_ROUND && seglcd_parse_number(as_written.text, &number))
		line->fits = seglcd_fit_reading(row, as_written.text, number, align_right);
	else
		line->fits = seglcd_fit(row, as_written, align_right);

	line->scrolls = false;
	line->next = 0;
	if (line->fits)
		return;
	if (style.overflow != SEGLCD_SCROLL) {
		seglcd_row_dash(row);
		return;
	}

	for (unsigned int x = 0; x < row->width; x++)
		line->scrolls |= row->digits[x].full;
	if (line->scrolls)
		seglcd_scroll_line(row, line);
}

/* Tells whether, marks aside, @line both begins and ends with a figure. */
static bool seglcd_ends_would_join(const struct seglcd_line *line)
{
	unsigned int first = 0, last = line->len - 1;

	while (first < last && seglcd_is_mark(line->glyphs[first]))
		first++;
	while (last > first && seglcd_is_mark(line->glyphs[last]))
		last--;
	return seglcd_is_figure(line->glyphs[first]) && seglcd_is_figure(line->glyphs[last]);
}

static u8 seglcd_glyph_or_gap(const struct seglcd_line *line, unsigned int i)
{
	return i < line->len ? line->glyphs[i] : ' ';
}

/* Shows the next window on @line. As in line-display it wraps with no gap, but between figures. */
void seglcd_scroll_line(const struct seglcd_row *row, struct seglcd_line *line)
{
	unsigned int len = line->len + seglcd_ends_would_join(line), i = line->next;
	bool first = true;

	for (unsigned int x = 0; x < row->width; x++) {
		if (!row->digits[x].full)
			continue;

		row->cells[x] = (struct seglcd_cell){ .glyph = seglcd_glyph_or_gap(line, i) };
		do {
			i = (i + 1) % len;
		} while (seglcd_row_attach(row, x, seglcd_glyph_or_gap(line, i)));

		/* A step drops the first digit together with its marks. */
		if (first)
			line->next = i;
		first = false;
	}
}
