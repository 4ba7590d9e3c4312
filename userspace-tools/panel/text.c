// SPDX-License-Identifier: GPL-2.0-only
/* Text on a panel, by the driver's own rules. */

#include <stdlib.h>
#include <string.h>

#include "panel.h"
#include "seglcd/layout.h"

/* The rules only compare a digit's bits, so any numbers do that are not SEGLCD_BIT_NONE. */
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

static void include_pairs(struct image *image, const short *pairs, int count)
{
	for (int i = 0; i < count; i++) {
		if (pairs[i] != NO_PAIR && image->segs <= SEG_OF(pairs[i]))
			image->segs = SEG_OF(pairs[i]) + 1;
		if (pairs[i] != NO_PAIR && image->coms <= COM_OF(pairs[i]))
			image->coms = COM_OF(pairs[i]) + 1;
	}
}

struct image panel_image(const struct panel *panel, bool lit)
{
	struct image image = {};

	for (int i = 0; i < panel->num_digits; i++)
		for (int part = 0; part < NUM_PARTS; part++)
			include_pairs(&image, panel->digits[i].pairs[part],
				      panel->digits[i].count[part]);
	for (int i = 0; i < panel->num_icons; i++)
		include_pairs(&image, panel->icons[i].pairs, panel->icons[i].count);

	memset(image.ram, lit ? 0xff : 0, sizeof(image.ram));
	return image;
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

static bool show_line(const struct panel *panel, int first, int width, struct seglcd_line *line,
		      struct image *image)
{
	struct seglcd_digit digits[SEGLCD_MAX_DIGITS];
	struct seglcd_cell cells[SEGLCD_MAX_DIGITS];
	const struct seglcd_row row = { digits, cells, width };
	struct seglcd_fonts fonts;

	seglcd_fonts_init(&fonts);
	for (int x = 0; x < width; x++)
		digits[x] = survey(panel, &panel->digits[first + x], &fonts);

	seglcd_place_line(&row, line, (struct seglcd_style){});
	for (int x = 0; x < width; x++)
		light(&panel->digits[first + x],
		      seglcd_digit_shape(&digits[x], &fonts, cells[x].glyph), cells[x].marks,
		      image);
	return !line->scrolls;
}

int panel_show_text(const struct panel *panel, const char *text, struct image *image)
{
	const int *rows = panel->num_rows ? panel->rows : &panel->num_digits;
	int num_rows = panel->num_rows ?: !!panel->num_digits, unfit = 0;
	struct seglcd_line lines[SEGLCD_MAX_DIGITS] = {};
	u8 *glyphs = allocate(strlen(text), 1);

	if (seglcd_split_lines(text, strlen(text), glyphs, lines, num_rows) > num_rows)
		unfit = -1;
	for (int y = 0, first = 0; y < num_rows && unfit >= 0; first += rows[y++])
		unfit += !show_line(panel, first, rows[y], &lines[y], image);

	free(glyphs);
	return unfit;
}
