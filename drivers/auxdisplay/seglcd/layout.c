// SPDX-License-Identifier: GPL-2.0-only
/* Splitting a message into lines, and padding or scrolling each on its row. */

#include <linux/limits.h>
#include <linux/string.h>

#include "charset.h"
#include "layout.h"

#define DOES_NOT_FIT	UINT_MAX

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

static bool seglcd_starts_minus_one(const struct seglcd_line *line, unsigned int i)
{
	return i + 1 < line->len && line->glyphs[i] == '-' && line->glyphs[i + 1] == '1';
}

/*
 * Puts @line after @padding blanks, and returns how many digits it takes. With
 * @squeeze, the first "-1" that meets a digit made for both goes on that one.
 */
static unsigned int seglcd_try_line(const struct seglcd_row *row, const struct seglcd_line *line,
				    unsigned int padding, bool squeeze)
{
	unsigned int x = padding;

	/* A leading mark may sit on the last blank. */
	if (padding)
		row->cells[padding - 1] = SEGLCD_BLANK_CELL;

	for (unsigned int i = 0; i < line->len; i++) {
		if (squeeze && seglcd_starts_minus_one(line, i) &&
		    seglcd_row_put(row, &x, SEGLCD_GLYPH_MINUS_ONE)) {
			squeeze = false;
			i++;
		} else if (!seglcd_row_put(row, &x, line->glyphs[i])) {
			return DOES_NOT_FIT;
		}
	}
	return x - padding;
}

/* Pads @line to where it takes the fewest digits, which is at least @least. */
static bool seglcd_fit_line(const struct seglcd_row *row, const struct seglcd_line *line,
			    unsigned int least, bool align_right, bool squeeze)
{
	unsigned int best = DOES_NOT_FIT, best_padding = 0;

	for (unsigned int i = 0; i + least <= row->width && best != least; i++) {
		unsigned int padding = align_right ? row->width - least - i : i;
		unsigned int taken = seglcd_try_line(row, line, padding, squeeze);

		if (taken < best) {
			best = taken;
			best_padding = padding;
		}
	}

	seglcd_row_erase(row, 0);
	return best != DOES_NOT_FIT &&
	       seglcd_try_line(row, line, best_padding, squeeze) != DOES_NOT_FIT;
}

void seglcd_place_line(const struct seglcd_row *row, struct seglcd_line *line,
		       struct seglcd_style style)
{
	unsigned int least = 0;

	for (unsigned int i = 0; i < line->len; i++)
		least += !seglcd_is_mark(line->glyphs[i]);

	line->scrolls = false;
	line->next = 0;
	if (seglcd_fit_line(row, line, least, style.align_right, false) ||
	    (least > 1 && seglcd_fit_line(row, line, least - 1, style.align_right, true)))
		return;

	for (unsigned int x = 0; x < row->width; x++) {
		if (style.dashes && seglcd_digit_shows(&row->digits[x], '-'))
			row->cells[x].glyph = '-';
		line->scrolls |= !style.dashes && row->digits[x].full;
	}
	if (line->scrolls)
		seglcd_scroll_line(row, line);
}

/* Shows the next window on @line, which wraps round with no gap as in line-display. */
void seglcd_scroll_line(const struct seglcd_row *row, struct seglcd_line *line)
{
	unsigned int i = line->next;
	bool first = true;

	for (unsigned int x = 0; x < row->width; x++) {
		if (!row->digits[x].full)
			continue;

		row->cells[x] = (struct seglcd_cell){ .glyph = line->glyphs[i] };
		do {
			i = (i + 1) % line->len;
		} while (seglcd_row_attach(row, x, line->glyphs[i]));

		/* A step drops the first digit together with its marks. */
		if (first)
			line->next = i;
		first = false;
	}
}
