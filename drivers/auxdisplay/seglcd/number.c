// SPDX-License-Identifier: GPL-2.0-only
/* Rounding works on the figures themselves, so it is exact at any length. */

#include <linux/string.h>

#include "font.h"
#include "number.h"

/* The sign, a figure for the carry, and the point */
#define EXTRA_GLYPHS	3

/* Takes the first glyph off @rest and returns it, if it is @a or @b. Otherwise returns 0. */
static u8 seglcd_take_either(struct seglcd_span *rest, u8 a, u8 b)
{
	if (!rest->len || (*rest->glyphs != a && *rest->glyphs != b))
		return 0;

	rest->len--;
	return *rest->glyphs++;
}

static struct seglcd_span seglcd_take_figures(struct seglcd_span *rest)
{
	struct seglcd_span figures = { rest->glyphs, 0 };

	while (figures.len < rest->len && seglcd_is_figure(rest->glyphs[figures.len]))
		figures.len++;
	rest->glyphs += figures.len;
	rest->len -= figures.len;
	return figures;
}

/* Returns false unless @line is one number. Spaces before it are left out. */
bool seglcd_parse_number(struct seglcd_span line, struct seglcd_number *number)
{
	if (!line.len)
		return false;

	while (seglcd_take_either(&line, ' ', ' '))
		;

	number->sign = seglcd_take_either(&line, '+', '-');
	number->whole = seglcd_take_figures(&line);
	number->unit = line;
	number->point = seglcd_take_either(&line, '.', ',');
	number->decimals = seglcd_take_figures(&line);
	if (number->decimals.len)
		number->unit = line;

	for (unsigned int i = 0; i < line.len; i++)
		if (seglcd_is_figure(line.glyphs[i]))
			return false;
	return number->whole.len || number->decimals.len;
}

/* The room that seglcd_round() needs */
unsigned int seglcd_rounded_size(const struct seglcd_number *number, unsigned int decimals)
{
	return EXTRA_GLYPHS + number->whole.len + decimals + number->unit.len;
}

/* Adds one to the figure before @end. A zero at the front stops the carry. */
static void seglcd_carry(u8 *end)
{
	for (u8 *glyph = end - 1;; glyph--) {
		if (*glyph == '9') {
			*glyph = '0';
		} else if (seglcd_is_figure(*glyph)) {
			(*glyph)++;
			return;
		}
	}
}

static bool seglcd_is_zero(const u8 *start, const u8 *end)
{
	for (; start < end; start++)
		if (*start > '0')
			return false;
	return true;
}

static u8 *seglcd_append(u8 *end, const u8 *glyphs, unsigned int len)
{
	memcpy(end, glyphs, len);
	return end + len;
}

/* Writes @number into @buf with the first @decimals of its own, rounded half away from zero. */
struct seglcd_span seglcd_round(const struct seglcd_number *number, unsigned int decimals, u8 *buf)
{
	u8 *start = buf + 1, *end = start;

	*end++ = '0';
	end = seglcd_append(end, number->whole.glyphs, number->whole.len);
	if (decimals)
		*end++ = number->point;
	end = seglcd_append(end, number->decimals.glyphs, decimals);
	if (decimals < number->decimals.len && number->decimals.glyphs[decimals] >= '5')
		seglcd_carry(end);

	/* The zero in front stays only if it is the whole number. */
	if (*start == '0' && end > start + 1)
		start++;
	if (number->sign == '+' || (number->sign == '-' && !seglcd_is_zero(start, end)))
		*--start = number->sign;

	end = seglcd_append(end, number->unit.glyphs, number->unit.len);
	return (struct seglcd_span){ start, end - start };
}
