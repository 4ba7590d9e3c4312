// SPDX-License-Identifier: GPL-2.0-only
/* Putting characters on a row of digits. */

#include <linux/bits.h>
#include <linux/string.h>

#include "glass.h"

void seglcd_glass_survey(const struct seglcd_glass *glass, const struct seglcd_fonts *fonts)
{
	for (unsigned int i = 0; i < glass->num_digits; i++)
		seglcd_digit_survey(&glass->digits[i], fonts);
}

bool seglcd_is_mark(u8 glyph)
{
	return memchr(SEGLCD_MARK_GLYPHS, glyph, SEGLCD_NUM_MARKS);
}

void seglcd_row_erase(const struct seglcd_row *row, unsigned int from)
{
	for (unsigned int x = from; x < row->width; x++)
		row->cells[x] = SEGLCD_BLANK_CELL;
}

/* Replaces the row's text with a minus on each digit that can show one. */
void seglcd_row_dash(const struct seglcd_row *row)
{
	seglcd_row_erase(row, 0);
	for (unsigned int x = 0; x < row->width; x++)
		if (seglcd_digit_shows(&row->digits[x], '-'))
			row->cells[x].glyph = '-';
}

static bool seglcd_use_mark(const struct seglcd_digit *digit, struct seglcd_cell *cell,
			    enum seglcd_mark mark)
{
	if (!(digit->marks & ~cell->marks & BIT(mark)))
		return false;

	cell->marks |= BIT(mark);
	cell->raw = false;
	return true;
}

/* Puts @glyph on a free mark of digit @x, if it is a mark and there is one. */
bool seglcd_row_attach(const struct seglcd_row *row, unsigned int x, u8 glyph)
{
	const struct seglcd_digit *digit = &row->digits[x];
	struct seglcd_cell *cell = &row->cells[x];

	switch (glyph) {
	case '.':
		return seglcd_use_mark(digit, cell, SEGLCD_DOT);
	case ',':
		return seglcd_use_mark(digit, cell, SEGLCD_COMMA) ||
		       seglcd_use_mark(digit, cell, SEGLCD_DOT);
	case ':':
		return seglcd_use_mark(digit, cell, SEGLCD_COLON);
	default:
		return false;
	}
}

/*
 * Puts @glyph on a free mark of the digit before *@x, or else on digit *@x,
 * which then advances. Returns false if neither takes it.
 */
bool seglcd_row_put(const struct seglcd_row *row, unsigned int *x, u8 glyph)
{
	if (*x > row->width)
		return false;
	if (*x && seglcd_row_attach(row, *x - 1, glyph))
		return true;
	if (*x == row->width)
		return false;

	row->cells[*x] = SEGLCD_BLANK_CELL;
	if (seglcd_digit_takes(&row->digits[*x], glyph))
		row->cells[*x].glyph = glyph;
	else if (row->digits[*x].present || !seglcd_row_attach(row, *x, glyph))
		return false;

	(*x)++;
	return true;
}

/* As seglcd_row_put(), but blanks and passes each digit that does not take @glyph. */
bool seglcd_row_put_onward(const struct seglcd_row *row, unsigned int *x, u8 glyph)
{
	for (; !seglcd_row_put(row, x, glyph); (*x)++)
		if (*x >= row->width)
			return false;
	return true;
}

static char *seglcd_spell_cell(struct seglcd_cell cell, char *end)
{
	if (cell.raw) {
		*end++ = '?';
	} else if (cell.glyph == SEGLCD_GLYPH_DEGREE) {
		*end++ = '\xc2';
		*end++ = '\xb0';
	} else if (cell.glyph == SEGLCD_GLYPH_MINUS_ONE) {
		*end++ = '-';
		*end++ = '1';
	} else {
		*end++ = (char)(cell.glyph < ' ' || cell.glyph > '~' ? ' ' : cell.glyph);
	}

	for (unsigned int mark = 0; mark < SEGLCD_NUM_MARKS; mark++)
		if (cell.marks & BIT(mark))
			*end++ = SEGLCD_MARK_GLYPHS[mark];
	return end;
}

/* Writes what @row shows as a line of UTF-8, with no NUL after it. Returns its length. */
size_t seglcd_row_spell(const struct seglcd_row *row, char *text)
{
	char *end = text;

	for (unsigned int x = 0; x < row->width; x++)
		end = seglcd_spell_cell(row->cells[x], end);
	while (end > text && end[-1] == ' ')
		end--;
	*end++ = '\n';
	return end - text;
}
