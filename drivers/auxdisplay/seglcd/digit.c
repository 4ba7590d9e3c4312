// SPDX-License-Identifier: GPL-2.0-only
/*
 * A digit may lack segments, or have several on one pair. It can show a set of
 * segments if drawing them lights exactly those; anything else reads wrong.
 */

#include <linux/bits.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "digit.h"

#define NO_SHAPE	(-1)
#define DEGREE_CODE	0xb0

static void seglcd_set_add(u8 *set, u8 glyph)
{
	set[glyph / 8] |= BIT(glyph % 8);
}

/* Returns -EINVAL if no glyph has @code, and -EEXIST if it has a shape already. */
int seglcd_shapes_add(struct seglcd_shapes *shapes, u32 code, u16 segments)
{
	u8 glyph = code == DEGREE_CODE ? SEGLCD_GLYPH_DEGREE : code;

	if (!code || (code >= SEGLCD_FONT_SIZE && code != DEGREE_CODE))
		return -EINVAL;
	if (seglcd_bit(shapes->given, glyph))
		return -EEXIST;

	seglcd_set_add(shapes->given, glyph);
	shapes->segments[glyph] = segments;
	return 0;
}

static bool seglcd_has_shape(const struct seglcd_shapes *shapes, u8 glyph)
{
	return shapes && seglcd_bit(shapes->given, glyph);
}

/* The segments that drawing @bit lights */
static u16 seglcd_segments_on(const struct seglcd_digit *digit, u16 bit)
{
	u16 segments = 0;

	for (unsigned int i = 0; i < digit->num_segments && bit != SEGLCD_BIT_NONE; i++)
		segments |= (digit->segment[i] == bit) << i;
	return segments;
}

static bool seglcd_can_show(const struct seglcd_digit *digit, u16 segments)
{
	u16 tied = segments & digit->tied;

	if (segments & ~digit->present)
		return false;

	for (unsigned int i = 0; tied >> i; i++)
		if (tied & BIT(i) && seglcd_segments_on(digit, digit->segment[i]) & ~segments)
			return false;
	return true;
}

/* Returns the first form of @glyph that the digit can show, or NO_SHAPE. */
static int seglcd_find_shape(const struct seglcd_digit *digit, const struct seglcd_fonts *fonts,
			     u8 glyph)
{
	u16 form;

	/* A digit's own shape is not checked against its tied segments, as it was made for them. */
	if (seglcd_has_shape(digit->own, glyph))
		return digit->own->segments[glyph];
	if (seglcd_has_shape(digit->common, glyph) &&
	    seglcd_can_show(digit, digit->common->segments[glyph]))
		return digit->common->segments[glyph];

	for (unsigned int n = 0; seglcd_font_form(fonts, digit->num_segments, glyph, n, &form); n++)
		if (seglcd_can_show(digit, form))
			return form;
	return NO_SHAPE;
}

static void seglcd_survey_wiring(struct seglcd_digit *digit)
{
	digit->marks = 0;
	digit->present = 0;
	digit->tied = 0;

	for (unsigned int i = 0; i < digit->num_segments; i++) {
		u16 lit = seglcd_segments_on(digit, digit->segment[i]);

		digit->present |= lit;
		digit->tied |= lit & ~BIT(i);
	}

	for (unsigned int mark = 0; mark < SEGLCD_NUM_MARKS; mark++) {
		bool visible = false;
		u16 lit = 0;

		for (unsigned int i = 0; i < SEGLCD_MAX_MARK_PAIRS; i++) {
			visible |= digit->mark[mark][i] != SEGLCD_BIT_NONE;
			lit |= seglcd_segments_on(digit, digit->mark[mark][i]);
		}
		/* A point on a segment's pair would change the figure, and the reverse. */
		digit->present &= ~lit;
		digit->marks |= (visible && !lit) << mark;
	}
}

static void seglcd_survey_lookalikes(struct seglcd_digit *digit, const struct seglcd_fonts *fonts)
{
	u16 forms[SEGLCD_MAX_FIGURE_FORMS + 10];
	unsigned int count = seglcd_font_figures(fonts, digit->num_segments, forms);

	/* The panel may have shapes of its own for the figures. */
	for (u8 figure = '0'; figure <= '9'; figure++)
		forms[count++] = seglcd_digit_shape(digit, fonts, figure);

	memset(digit->like_figure, 0, sizeof(digit->like_figure));
	for (u8 glyph = 0; glyph <= SEGLCD_GLYPH_DEGREE; glyph++) {
		u16 shape = seglcd_digit_shape(digit, fonts, glyph);

		for (unsigned int i = 0; shape && i < count; i++)
			if (shape == forms[i])
				seglcd_set_add(digit->like_figure, glyph);
	}
}

/* Works out what @digit can show. Call it again when a font changes. */
void seglcd_digit_survey(struct seglcd_digit *digit, const struct seglcd_fonts *fonts)
{
	seglcd_survey_wiring(digit);

	memset(digit->shows, 0, sizeof(digit->shows));
	for (u8 glyph = 0; glyph <= SEGLCD_GLYPH_DEGREE; glyph++)
		if ((digit->present || seglcd_has_shape(digit->own, glyph)) &&
		    seglcd_find_shape(digit, fonts, glyph) != NO_SHAPE)
			seglcd_set_add(digit->shows, glyph);

	digit->full = true;
	for (u8 figure = '0'; figure <= '9'; figure++)
		digit->full &= seglcd_digit_shows(digit, figure);

	if (!digit->full && seglcd_digit_shows(digit, '-') && seglcd_digit_shows(digit, '1'))
		seglcd_set_add(digit->shows, SEGLCD_GLYPH_MINUS_ONE);

	seglcd_survey_lookalikes(digit, fonts);
}

bool seglcd_digit_takes(const struct seglcd_digit *digit, u8 glyph)
{
	return glyph == ' ' || seglcd_digit_shows(digit, glyph) ||
	       (digit->full && glyph != SEGLCD_GLYPH_MINUS_ONE);
}

/* The segments to draw for a glyph that the digit takes */
u16 seglcd_digit_shape(const struct seglcd_digit *digit, const struct seglcd_fonts *fonts,
		       u8 glyph)
{
	if (glyph == SEGLCD_GLYPH_MINUS_ONE)
		return seglcd_find_shape(digit, fonts, '-') | seglcd_find_shape(digit, fonts, '1');
	if (seglcd_digit_shows(digit, glyph))
		return seglcd_find_shape(digit, fonts, glyph);
	if (!digit->full)
		return 0;

	return seglcd_font_lookup(fonts, digit->num_segments, glyph) & digit->present;
}

/* Tells whether any segment or mark of @digit is among the bits of @image. */
bool seglcd_digit_is_in(const struct seglcd_digit *digit, const u8 *image)
{
	bool found = false;

	for (unsigned int i = 0; i < digit->num_segments; i++)
		found |= seglcd_bit(image, digit->segment[i]);
	for (unsigned int mark = 0; mark < SEGLCD_NUM_MARKS; mark++)
		for (unsigned int i = 0; i < SEGLCD_MAX_MARK_PAIRS; i++)
			found |= seglcd_bit(image, digit->mark[mark][i]);
	return found;
}

static void seglcd_draw_segments(struct seglcd_patch *patch, const struct seglcd_digit *digit,
				 u16 segments)
{
	for (unsigned int i = 0; i < digit->num_segments; i++)
		seglcd_patch_merge(patch, digit->segment[i], segments & BIT(i));
}

static void seglcd_draw_marks(struct seglcd_patch *patch, const struct seglcd_digit *digit,
			      u8 marks)
{
	for (unsigned int mark = 0; mark < SEGLCD_NUM_MARKS; mark++)
		for (unsigned int i = 0; i < SEGLCD_MAX_MARK_PAIRS; i++)
			seglcd_patch_merge(patch, digit->mark[mark][i], marks & BIT(mark));
}

void seglcd_draw_digit(struct seglcd_patch *patch, const struct seglcd_digit *digit,
		       u16 segments, u8 marks)
{
	seglcd_draw_segments(patch, digit, segments);
	seglcd_draw_marks(patch, digit, marks);
}

/* Draws the parts that blink as dark, unless the patch has them lit already. */
void seglcd_draw_dark(struct seglcd_patch *patch, const struct seglcd_digit *digit)
{
	if (digit->blinks & SEGLCD_BLINK_SEGMENTS)
		seglcd_draw_segments(patch, digit, 0);
	if (digit->blinks & SEGLCD_BLINK_MARKS)
		seglcd_draw_marks(patch, digit, 0);
}

/*
 * Inverts the bottom of a digit that was drawn, or all of one that has no
 * bottom. Merely lighting it would be invisible under most figures.
 */
void seglcd_draw_cursor(struct seglcd_patch *patch, const struct seglcd_digit *digit)
{
	unsigned int bottom = digit->num_segments == 16 ? GENMASK(5, 4) : BIT(3);
	unsigned int present = 0, lit = 0;

	for (unsigned int i = 0; i < digit->num_segments; i++) {
		present |= (digit->segment[i] != SEGLCD_BIT_NONE) << i;
		lit |= seglcd_bit(patch->value, digit->segment[i]) << i;
	}
	if (!(present & bottom))
		bottom = present;

	for (unsigned int i = 0; i < digit->num_segments; i++)
		if (bottom & BIT(i))
			seglcd_patch_assign(patch, digit->segment[i], !(lit & BIT(i)));
}
