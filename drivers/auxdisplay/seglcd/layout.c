// SPDX-License-Identifier: GPL-2.0-only
/* Splitting a message into lines, and placing or scrolling each on its row. */

#include <linux/string.h>

#include "charset.h"
#include "fit.h"
#include "layout.h"

const char * const seglcd_align_names[SEGLCD_NUM_ALIGNS] = { "left", "right" };
const char * const seglcd_overflow_names[SEGLCD_NUM_OVERFLOWS] = {
	"auto", "scroll", "dashes", "round"
};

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

/* Under auto and round, returns true and fills in @number if @line is to be treated as one. */
static bool seglcd_is_number(struct seglcd_span line, u8 overflow, struct seglcd_number *number)
{
	if (overflow == SEGLCD_ROUND)
		return seglcd_parse_number(line, true, number);
	return overflow == SEGLCD_AUTO && seglcd_parse_number(line, false, number) &&
	       seglcd_is_reading(number);
}

/* Has @line go on scrolling from where @old is, if it is as long. Call it before placing @line. */
void seglcd_follow_line(struct seglcd_line *line, const struct seglcd_line *old)
{
	line->scrolls = old->scrolls && old->len == line->len;
	line->first = old->first;
}

/* A line that scrolls already, and still has to, stays where it is. */
void seglcd_place_line(const struct seglcd_row *row, struct seglcd_line *line,
		       struct seglcd_style style)
{
	const struct seglcd_span text = { line->glyphs, line->len };
	bool may_scroll = style.overflow == SEGLCD_AUTO || style.overflow == SEGLCD_SCROLL;
	bool align_right = style.align == SEGLCD_RIGHT;
	struct seglcd_number number;

	if (seglcd_is_number(text, style.overflow, &number)) {
		line->fits = seglcd_fit_number(row, &number, align_right);
		may_scroll = false;
	} else {
		line->fits = seglcd_fit_text(row, text, align_right);
	}

	line->next = line->scrolls ? line->first : 0;
	line->scrolls = false;
	if (line->fits)
		return;
	if (!may_scroll) {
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

/* Shows the next window on @line. It wraps with no gap, except that a blank parts two figures. */
void seglcd_scroll_line(const struct seglcd_row *row, struct seglcd_line *line)
{
	unsigned int len = line->len + seglcd_ends_would_join(line), i = line->next % len;
	bool first = true;

	line->first = i;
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
