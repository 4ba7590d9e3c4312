// SPDX-License-Identifier: GPL-2.0-only

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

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
	int num_rows = panel->num_rows ?: !!panel->num_digits;
	struct panel_text *text = allocate(1, sizeof(*text) + num_rows * sizeof(*text->rows));

	text->panel = panel;
	text->num_rows = num_rows;
	seglcd_fonts_init(&text->fonts);
	for (int i = 0; i < panel->num_digits; i++) {
		text->digits[i] = survey(panel, &panel->digits[i], &text->fonts);
		text->cells[i] = SEGLCD_BLANK_CELL;
	}
	for (int y = 0, first = 0; y < num_rows; first += widths[y++]) {
		text->rows[y].glass = (struct seglcd_row){ text->digits + first,
							   text->cells + first, widths[y], style };
		text->rows[y].line = (struct seglcd_line){ text->rows[y].glyphs, .fits = true };
	}
	return text;
}

void text_row_place(struct text_row *row)
{
	seglcd_place_line(&row->glass, &row->line, row->glass.style);
}

static void set_line(struct text_row *row, const char *bytes, size_t len)
{
	struct seglcd_line old = row->line;

	*(char *)mempcpy(row->message, bytes, len) = '\0';
	row->line = (struct seglcd_line){ row->glyphs };
	seglcd_split_lines(bytes, len, row->glyphs, &row->line, 1);
	seglcd_follow_line(&row->line, &old);
	text_row_place(row);
}

bool panel_text_set(struct panel_text *text, int y, const char *bytes, size_t len,
		    struct problem *problem)
{
	const char *end = bytes + seglcd_trim_line_ends(bytes, len);

	if (len > SEGLCD_MAX_MESSAGE)
		return refuse(problem, "the text is longer than %d bytes", SEGLCD_MAX_MESSAGE);
	if (memchr(bytes, '\0', len))
		return refuse(problem, "the text has a NUL byte");
	if (seglcd_split_lines(bytes, len, NULL, NULL, 0) > (y == ALL_ROWS ? text->num_rows : 1))
		return refuse(problem, "the text has more lines than %s",
			      y == ALL_ROWS ? "the panel has rows" : "one row");

	for_each_row(row, text, y) {
		const char *line_end = memchr(bytes, '\n', end - bytes) ?: end;

		set_line(row, bytes, line_end - bytes);
		bytes = line_end + (line_end < end);
	}
	return true;
}

const char *panel_text_misfit(struct panel_text *text)
{
	for_each_row(row, text, ALL_ROWS)
		if (!row->line.fits)
			return row->line.scrolls ? "the text does not fit, so it scrolls" :
						   "the text does not fit, so dashes show";
	return NULL;
}

struct seglcd_row text_row_view(const struct text_row *row, struct seglcd_cell *scratch)
{
	struct seglcd_row view = row->glass;

	if (view.stale) {
		view.cells = scratch;
		seglcd_row_dash(&view);
	}
	return view;
}

void panel_text_draw(const struct panel_text *text, bool dark, struct image *image)
{
	const struct digit *digit = text->panel->digits;

	for (int y = 0; y < text->num_rows; y++) {
		struct seglcd_cell scratch[SEGLCD_MAX_DIGITS];
		struct seglcd_row view = text_row_view(&text->rows[y], scratch);

		for (unsigned int x = 0; x < view.width; x++) {
			u16 shape = seglcd_digit_shape(&view.digits[x], &text->fonts,
						       view.cells[x].glyph);
			u8 unlit = dark ? view.digits[x].blinks : 0;

			light(digit++, unlit & SEGLCD_BLINK_SEGMENTS ? 0 : shape,
			      unlit & SEGLCD_BLINK_MARKS ? 0 : view.cells[x].marks, image);
		}
	}
}

void panel_text_keep_other_rows(const struct panel_text *text, int y, struct image *image)
{
	const struct seglcd_row *own = &text->rows[y].glass;
	struct image others = *image;

	image_clear(&others);
	for (int i = 0; i < text->panel->num_digits; i++)
		if (&text->digits[i] < own->digits || &text->digits[i] >= own->digits + own->width)
			light(&text->panel->digits[i], UINT16_MAX, UINT8_MAX, &others);

	for (size_t i = 0; i < sizeof(image->ram); i++)
		image->ram[i] &= others.ram[i];
}
