// SPDX-License-Identifier: GPL-2.0-only

#include <linux/string.h>
#include <stdint.h>
#include <stdlib.h>

#include "text.h"

/* A stand-in for the pair's bit of RAM. The driver's rules only compare such numbers. */
static u16 bit_for(int pair)
{
	return pair == NO_PAIR ? SEGLCD_BIT_NONE : SEGLCD_BIT_NONE + 1 + pair;
}

static struct seglcd_digit survey(const struct panel *panel, const struct digit *digit,
				  const struct seglcd_fonts *fonts)
{
	struct seglcd_digit surveyed = {
		.own = &digit->shapes,
		.common = &panel->shapes,
		.num_segments = digit_num_segments(digit),
	};
	const enum part *order = segment_order(surveyed.num_segments);

	for (int i = 0; i < surveyed.num_segments; i++)
		surveyed.segment[i] = bit_for(digit_pair(digit, order[i]));
	for (int mark = 0; mark < SEGLCD_NUM_MARKS; mark++)
		for (int i = 0; i < SEGLCD_MAX_MARK_PAIRS; i++)
			surveyed.mark[mark][i] = bit_for(i < digit->count[PART_DOT + mark] ?
							 digit->pairs[PART_DOT + mark][i] :
							 NO_PAIR);

	seglcd_digit_survey(&surveyed, fonts);
	return surveyed;
}

bool digit_is_full(const struct panel *panel, const struct digit *digit)
{
	struct seglcd_fonts fonts;

	seglcd_fonts_init(&fonts);
	return survey(panel, digit, &fonts).full;
}

static void light(const struct digit *digit, u16 segments, u8 marks, struct image *image)
{
	int count = digit_num_segments(digit);

	for (int i = 0; i < count; i++)
		if (segments & BIT(i))
			image_set(image, digit_pair(digit, segment_order(count)[i]), true);
	for (int mark = 0; mark < SEGLCD_NUM_MARKS; mark++)
		for (int i = 0; marks & BIT(mark) && i < digit->count[PART_DOT + mark]; i++)
			image_set(image, digit->pairs[PART_DOT + mark][i], true);
}

struct panel_text *panel_text_new(const struct panel *panel, struct seglcd_style style)
{
	const int *widths = panel->num_rows ? panel->rows : &panel->num_digits;
	struct panel_text *text = allocate(1, sizeof(*text));

	text->panel = panel;
	text->style = style;
	text->only_row = ALL_ROWS;
	text->num_rows = panel->num_rows ?: !!panel->num_digits;
	seglcd_fonts_init(&text->fonts);
	for (int i = 0; i < panel->num_digits; i++) {
		text->digits[i] = survey(panel, &panel->digits[i], &text->fonts);
		text->cells[i] = SEGLCD_BLANK_CELL;
	}
	for (int y = 0, first = 0; y < text->num_rows; first += widths[y++])
		text->rows[y] = (struct seglcd_row){ text->digits + first, text->cells + first,
						     widths[y] };
	return text;
}

bool panel_text_set(struct panel_text *text, const char *bytes, size_t len, struct problem *problem)
{
	int room = text->only_row == ALL_ROWS ? text->num_rows : 1;
	int first = text->only_row == ALL_ROWS ? 0 : text->only_row;
	struct seglcd_line old[SEGLCD_MAX_DIGITS];

	if (len > SEGLCD_MAX_MESSAGE)
		return refuse(problem, "the text is longer than %d bytes", SEGLCD_MAX_MESSAGE);
	if (seglcd_split_lines(bytes, len, NULL, NULL, 0) > room)
		return refuse(problem, "the text has more lines than %s",
			      text->only_row == ALL_ROWS ? "the panel has rows" : "one row");

	memcpy(old, text->lines, sizeof(old));
	memset(text->lines, 0, sizeof(text->lines));
	seglcd_split_lines(bytes, len, text->glyphs, text->lines + first, room);
	text->fits = true;
	text->scrolls = false;
	for (int y = 0; y < text->num_rows; y++) {
		seglcd_follow_line(&text->lines[y], &old[y]);
		seglcd_place_line(&text->rows[y], &text->lines[y], text->style);
		text->fits &= text->lines[y].fits;
		text->scrolls |= text->lines[y].scrolls;
	}
	return true;
}

void panel_text_expire(struct panel_text *text)
{
	for (int y = 0; y < text->num_rows; y++) {
		struct seglcd_line *line = &text->lines[y];

		if (memchr_inv(line->glyphs, ' ', line->len))
			seglcd_row_dash(&text->rows[y]);
		line->scrolls = false;
	}
	text->scrolls = false;
}

void panel_text_scroll(struct panel_text *text)
{
	for (int y = 0; y < text->num_rows; y++)
		if (text->lines[y].scrolls)
			seglcd_scroll_line(&text->rows[y], &text->lines[y]);
}

void panel_text_draw(const struct panel_text *text, struct image *image)
{
	for (int i = 0; i < text->panel->num_digits; i++)
		light(&text->panel->digits[i],
		      seglcd_digit_shape(&text->digits[i], &text->fonts, text->cells[i].glyph),
		      text->cells[i].marks, image);
}

void panel_text_keep_other_rows(const struct panel_text *text, struct image *image)
{
	const struct seglcd_row *own = &text->rows[text->only_row];
	struct image others = *image;

	image_clear(&others);
	for (int i = 0; i < text->panel->num_digits; i++)
		if (&text->digits[i] < own->digits || &text->digits[i] >= own->digits + own->width)
			light(&text->panel->digits[i], UINT16_MAX, UINT8_MAX, &others);

	for (size_t i = 0; i < sizeof(image->ram); i++)
		image->ram[i] &= others.ram[i];
}
