/* SPDX-License-Identifier: GPL-2.0-only */
/* One digit: what it can show, and how. No kernel state. */
#ifndef _SEGLCD_DIGIT_H
#define _SEGLCD_DIGIT_H

#include <linux/types.h>

#include "font.h"
#include "patch.h"

#define SEGLCD_MAX_SEGMENTS	16
#define SEGLCD_MAX_MARK_PAIRS	8

/* A minus and a one together, as the first digit of a meter has them */
#define SEGLCD_GLYPH_MINUS_ONE	(SEGLCD_GLYPH_DEGREE + 1)
#define SEGLCD_GLYPH_SET_SIZE	(SEGLCD_GLYPH_MINUS_ONE / 8 + 1)

enum seglcd_mark {
	SEGLCD_DOT,
	SEGLCD_COMMA,
	SEGLCD_COLON,
	SEGLCD_NUM_MARKS
};

/* The character of each enum seglcd_mark */
#define SEGLCD_MARK_GLYPHS	".,:"

#define SEGLCD_BLINK_SEGMENTS	BIT(0)
#define SEGLCD_BLINK_MARKS	BIT(1)

/* A panel's own shapes: @segments of each glyph that has its bit in @given */
struct seglcd_shapes {
	u8 given[SEGLCD_GLYPH_SET_SIZE];
	u16 segments[SEGLCD_GLYPH_DEGREE + 1];
};

/**
 * struct seglcd_digit - one character position
 * @own: shapes made for this digit, or NULL
 * @common: shapes made for every digit of the glass, or NULL
 * @segment: image bit of each segment, in the font's order
 * @mark: image bits of each mark, filled up with SEGLCD_BIT_NONE
 * @num_segments: 7, 14 or 16
 * @blinks: its parts that blink, SEGLCD_BLINK_SEGMENTS and SEGLCD_BLINK_MARKS
 * @marks: a bit for each mark that can be lit without a segment
 * @present: a bit for each segment that can be lit without a mark
 * @tied: a bit for each segment that shares its pair with another
 * @full: it can show every figure
 * @shows: a bit for each glyph that it can show
 * @like_figure: a bit for each glyph that it draws as it would a figure
 *
 * seglcd_digit_survey() works out the fields from @marks on.
 */
struct seglcd_digit {
	const struct seglcd_shapes *own;
	const struct seglcd_shapes *common;
	u16 segment[SEGLCD_MAX_SEGMENTS];
	u16 mark[SEGLCD_NUM_MARKS][SEGLCD_MAX_MARK_PAIRS];
	u8 num_segments;
	u8 blinks;

	u8 marks;
	u16 present;
	u16 tied;
	bool full;
	u8 shows[SEGLCD_GLYPH_SET_SIZE];
	u8 like_figure[SEGLCD_GLYPH_SET_SIZE];
};

int seglcd_shapes_add(struct seglcd_shapes *shapes, u32 code, u16 segments);
void seglcd_digit_survey(struct seglcd_digit *digit, const struct seglcd_fonts *fonts);

static inline bool seglcd_digit_shows(const struct seglcd_digit *digit, u8 glyph)
{
	return seglcd_bit(digit->shows, glyph);
}

bool seglcd_digit_takes(const struct seglcd_digit *digit, u8 glyph);
u16 seglcd_digit_shape(const struct seglcd_digit *digit, const struct seglcd_fonts *fonts,
		       u8 glyph);
bool seglcd_digit_is_in(const struct seglcd_digit *digit, const u8 *image);

void seglcd_draw_digit(struct seglcd_patch *patch, const struct seglcd_digit *digit,
		       u16 segments, u8 marks);
void seglcd_draw_dark(struct seglcd_patch *patch, const struct seglcd_digit *digit);
void seglcd_draw_cursor(struct seglcd_patch *patch, const struct seglcd_digit *digit);

#endif
