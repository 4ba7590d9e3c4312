/* SPDX-License-Identifier: GPL-2.0-only */
/* The digits of a glass, and what each of them holds. No kernel state. */
#ifndef _SEGLCD_GLASS_H
#define _SEGLCD_GLASS_H

#include <linux/types.h>

#include "digit.h"

#define SEGLCD_MAX_DIGITS	256
/* Each digit is spelt with at most two bytes, its marks and a line end. */
#define SEGLCD_MAX_SPELT	(SEGLCD_MAX_DIGITS * (2 + SEGLCD_NUM_MARKS + 1))
#define SEGLCD_MAX_ICONS	256
#define SEGLCD_MAX_ICON_PAIRS	255

/**
 * struct seglcd_cell - what a digit holds
 * @glyph: the character
 * @marks: a bit for each mark that is in use
 * @mark_column: it is the blank column of a mark, which its digit may lack
 * @raw: RAM was written since, so the digit's bits are not to be drawn over
 */
struct seglcd_cell {
	u8 glyph;
	u8 marks;
	bool mark_column;
	bool raw;
};

#define SEGLCD_BLANK_CELL	((struct seglcd_cell){ .glyph = ' ' })

enum seglcd_align { SEGLCD_LEFT, SEGLCD_RIGHT, SEGLCD_NUM_ALIGNS };
enum seglcd_overflow {
	SEGLCD_AUTO, SEGLCD_SCROLL, SEGLCD_DASHES, SEGLCD_ROUND, SEGLCD_NUM_OVERFLOWS
};

/**
 * struct seglcd_style - how lines are laid out
 * @align: where a line goes that is shorter than its row, as an enum seglcd_align
 * @overflow: what becomes of one that does not fit, as an enum seglcd_overflow
 */
struct seglcd_style {
	u8 align;
	u8 overflow;
};

/**
 * struct seglcd_row - a stretch of a glass's digits, and of their cells
 * @digits: the first of its digits
 * @cells: the first of its cells
 * @width: how many there are of each
 * @style: how its lines are laid out
 * @shift: the columns that it has moved to the left
 * @written: it has been given text, and its owner has yet to note the time
 * @stale: its text is too old to be believed, so it is drawn as dashes
 */
struct seglcd_row {
	const struct seglcd_digit *digits;
	struct seglcd_cell *cells;
	unsigned int width;
	struct seglcd_style style;
	unsigned int shift;
	bool written;
	bool stale;
};

struct seglcd_glass {
	struct seglcd_digit *digits;
	struct seglcd_cell *cells;
	struct seglcd_row *rows;
	unsigned int num_digits;
	unsigned int num_rows;
};

void seglcd_glass_survey(const struct seglcd_glass *glass, const struct seglcd_fonts *fonts);

bool seglcd_is_mark(u8 glyph);
void seglcd_row_erase(const struct seglcd_row *row, unsigned int from);
void seglcd_row_dash(const struct seglcd_row *row);
bool seglcd_row_attach(const struct seglcd_row *row, unsigned int x, u8 glyph);
bool seglcd_row_put(const struct seglcd_row *row, unsigned int *x, u8 glyph);
bool seglcd_row_put_onward(const struct seglcd_row *row, unsigned int *x, u8 glyph);
size_t seglcd_row_spell(const struct seglcd_row *row, char *text);

#endif
