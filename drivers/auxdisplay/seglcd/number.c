// SPDX-License-Identifier: GPL-2.0-only
/* Rounding works on the figures themselves, so it is exact at any length. */

#include <linux/string.h>

#include "font.h"
#include "number.h"

/* The sign, a figure for the carry, and the point */
#define EXTRA_GLYPHS	3
#define LONGEST_UNIT	4
/* A separator and three figures */
#define GROUP		4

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

static unsigned int seglcd_take_spaces(struct seglcd_span *rest)
{
	unsigned int count = 0;

	while (seglcd_take_either(rest, ' ', ' '))
		count++;
	return count;
}

/* Takes @separator and three figures off @rest, as often as it can. Returns how often. */
static unsigned int seglcd_take_groups(struct seglcd_span *rest, u8 separator)
{
	for (unsigned int count = 0;; count++) {
		struct seglcd_span after = *rest;

		if (!seglcd_take_either(&after, separator, separator) ||
		    seglcd_take_figures(&after).len != GROUP - 1)
			return count;
		*rest = after;
	}
}

/* Takes the point and the decimals off @rest, if it has both. */
static void seglcd_take_decimals(struct seglcd_span *rest, struct seglcd_number *number)
{
	struct seglcd_span after = *rest;

	number->point = seglcd_take_either(&after, '.', ',');
	number->decimals = seglcd_take_figures(&after);
	if (number->decimals.len)
		*rest = after;
}

static bool seglcd_take_exponent(struct seglcd_span *rest)
{
	struct seglcd_span after = *rest;

	if (!seglcd_take_either(&after, 'e', 'E'))
		return false;

	seglcd_take_either(&after, '+', '-');
	if (!seglcd_take_figures(&after).len)
		return false;

	*rest = after;
	return true;
}

/* Tells whether figures in groups of three, such as 192.168.100.200, are an IP address. */
static bool seglcd_is_address(struct seglcd_span whole, unsigned int groups, u8 separator)
{
	if (separator != '.' || groups != 3)
		return false;

	for (unsigned int end = whole.len; end >= GROUP; end -= GROUP)
		if (memcmp(whole.glyphs + end - 3, "255", 3) > 0)
			return false;
	return true;
}

/* Takes the figures and all that stands between them. Returns false if they are no number. */
static bool seglcd_take_value(struct seglcd_span *rest, bool decimal_comma,
			      struct seglcd_number *number)
{
	struct seglcd_span *whole = &number->whole, after_first;
	unsigned int groups = 0;
	bool has_exponent;
	u8 separator = 0;

	*whole = seglcd_take_figures(rest);
	after_first = *rest;
	if (whole->len && whole->len < GROUP && *whole->glyphs != '0' && rest->len &&
	    memchr(".,'_ ", *rest->glyphs, 5)) {
		separator = *rest->glyphs;
		groups = seglcd_take_groups(rest, separator);
	}
	seglcd_take_decimals(rest, number);
	if (groups && number->decimals.len && number->point == separator)
		return false;

	/* A single point is a decimal one, and a single comma may be. */
	if (groups == 1 && !number->decimals.len && (separator == '.' || separator == ',')) {
		number->doubtful = separator == ',' && !decimal_comma;
		groups = 0;
		*rest = after_first;
		seglcd_take_decimals(rest, number);
	}
	if (!whole->len && !number->decimals.len)
		return false;

	whole->len += groups * GROUP;
	if (!number->decimals.len && seglcd_is_address(*whole, groups, separator))
		return false;

	/* Groups that spaces set apart may be several numbers, so those spaces stay. */
	has_exponent = seglcd_take_exponent(rest);
	if (has_exponent || number->doubtful || (groups && separator == ' ')) {
		whole->len = rest->glyphs - whole->glyphs;
		number->decimals.len = 0;
	} else if (groups) {
		number->separator = separator;
	}
	return true;
}

/* Returns false unless @line is one number. With @decimal_comma, the comma of 12,345 is one. */
bool seglcd_parse_number(struct seglcd_span line, bool decimal_comma, struct seglcd_number *number)
{
	*number = (struct seglcd_number){};
	if (!line.len)
		return false;

	number->indent = seglcd_take_spaces(&line);
	number->sign = seglcd_take_either(&line, '+', '-');
	if (!seglcd_take_value(&line, decimal_comma, number))
		return false;

	for (; line.len && line.glyphs[line.len - 1] == ' '; line.len--)
		number->trail++;
	number->gap = seglcd_take_spaces(&line);
	number->unit = line;

	for (unsigned int i = 0; i < line.len; i++)
		if (seglcd_is_figure(line.glyphs[i]))
			return false;
	return true;
}

/* Anything longer after a number is words, which a person wants to read too. */
bool seglcd_is_reading(const struct seglcd_number *number)
{
	return number->unit.len <= LONGEST_UNIT &&
	       !memchr(number->unit.glyphs, ' ', number->unit.len);
}

bool seglcd_unit_multiplies(const struct seglcd_number *number)
{
	return number->unit.len == 1 && memchr("kKMGT", *number->unit.glyphs, 5);
}

unsigned int seglcd_whole_figures(const struct seglcd_number *number)
{
	return number->whole.len - (number->separator ? number->whole.len / GROUP : 0);
}

/* The room that seglcd_round() needs */
unsigned int seglcd_rounded_size(const struct seglcd_number *number, unsigned int decimals)
{
	return number->indent + EXTRA_GLYPHS + seglcd_whole_figures(number) + decimals +
	       number->gap + number->unit.len + number->trail;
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

static u8 *seglcd_append_spaces(u8 *end, unsigned int count)
{
	memset(end, ' ', count);
	return end + count;
}

/* Writes @number into @buf with the first @decimals of its own, rounded half away from zero. */
struct seglcd_span seglcd_round(const struct seglcd_number *number, unsigned int decimals, u8 *buf)
{
	u8 *start = buf + number->indent + 1, *end = start;

	*end++ = '0';
	for (unsigned int i = 0; i < number->whole.len; i++)
		if (number->whole.glyphs[i] != number->separator)
			*end++ = number->whole.glyphs[i];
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

	start -= number->indent;
	seglcd_append_spaces(start, number->indent);
	end = seglcd_append_spaces(end, number->gap);
	end = seglcd_append(end, number->unit.glyphs, number->unit.len);
	end = seglcd_append_spaces(end, number->trail);
	return (struct seglcd_span){ start, end - start };
}
