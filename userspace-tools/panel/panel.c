// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "panel.h"

const char * const part_names[NUM_PARTS] = {
	"a", "b", "c", "d", "e", "f", "g", "a1", "a2", "d1", "d2", "g1", "g2",
	"h", "i", "j", "k", "l", "m", "dp", "comma", "col",
};

const char * const mark_properties[SEGLCD_NUM_MARKS] = {
	"dot-segments", "comma-segments", "colon-segments",
};

static int image_bit(const struct image *image, int pair)
{
	return SEG_OF(pair) * image->stride + COM_OF(pair);
}

size_t image_size(const struct image *image)
{
	return (image_bit(image, PAIR(image->segs, 0)) + 7) / 8;
}

bool image_get(const struct image *image, int pair)
{
	return pair != NO_PAIR && SEG_OF(pair) < image->segs && COM_OF(pair) < image->coms &&
	       seglcd_bit(image->ram, image_bit(image, pair));
}

void image_set(struct image *image, int pair, bool on)
{
	int bit = image_bit(image, pair);

	if (pair != NO_PAIR)
		image->ram[bit / 8] = (image->ram[bit / 8] & ~BIT(bit % 8)) | on << bit % 8;
}

void image_clear(struct image *image)
{
	memset(image->ram, 0, sizeof(image->ram));
}

enum part undivided_part(enum part part)
{
	switch (part) {
	case PART_A1:
	case PART_A2:
		return PART_A;
	case PART_D1:
	case PART_D2:
		return PART_D;
	case PART_G1:
	case PART_G2:
		return PART_G;
	default:
		return part;
	}
}

const enum part *segment_order(int num_segments)
{
	static const enum part seven[] = { PART_A, PART_B, PART_C, PART_D, PART_E, PART_F, PART_G };
	static const enum part fourteen[] = {
		PART_A, PART_B, PART_C, PART_D, PART_E, PART_F, PART_G1, PART_G2,
		PART_H, PART_I, PART_J, PART_K, PART_L, PART_M,
	};
	static const enum part sixteen[] = {
		PART_A1, PART_A2, PART_B, PART_C, PART_D1, PART_D2, PART_E, PART_F,
		PART_G1, PART_G2, PART_H, PART_I, PART_J, PART_K, PART_L, PART_M,
	};

	return num_segments == 7 ? seven : num_segments == 14 ? fourteen : sixteen;
}

int digit_num_segments(const struct digit *digit)
{
	if (digit->num_segments)
		return digit->num_segments;

	for (int part = PART_A1; part < NUM_SEGMENT_PARTS; part++)
		if (digit->count[part])
			return part <= PART_D2 ? 16 : 14;
	return 7;
}

int digit_pair(const struct digit *digit, enum part part)
{
	if (!digit->count[part])
		part = undivided_part(part);
	return digit->count[part] ? digit->pairs[part][0] : NO_PAIR;
}

bool digit_is_empty(const struct digit *digit)
{
	static const u8 none[NUM_PARTS];

	return !memcmp(digit->count, none, sizeof(none));
}

bool part_is_lit(const struct digit *digit, enum part part, const struct image *image)
{
	for (int i = 0; i < digit->count[part]; i++)
		if (!image_get(image, digit->pairs[part][i]))
			return false;
	return digit->count[part];
}

void digit_add(struct digit *digit, enum part part, int pair)
{
	if (pair != NO_PAIR && digit->count[part] < SEGLCD_MAX_MARK_PAIRS)
		digit->pairs[part][digit->count[part]++] = (short)pair;
}

int icon_levels(const struct icon *icon)
{
	return icon->kind == ICON_SYMBOL ? 1 : icon->count;
}

void icon_set(const struct icon *icon, int level, struct image *image)
{
	int end = icon->kind == ICON_SYMBOL && level ? icon->count : level;

	for (int i = icon->kind == ICON_POINTER && level ? level - 1 : 0; i < end; i++)
		image_set(image, icon->pairs[i], true);
}

bool icon_is_lit(const struct icon *icon, int index, const struct image *image)
{
	if (icon->kind != ICON_SYMBOL)
		return image_get(image, icon->pairs[index]);

	for (int i = 0; i < icon->count; i++)
		if (icon->pairs[i] != NO_PAIR && !image_get(image, icon->pairs[i]))
			return false;
	return true;
}

struct icon *panel_find_icon(struct panel *panel, const char *name)
{
	for (int i = 0; i < panel->num_icons; i++)
		if (!strcmp(panel->icons[i].name, name))
			return &panel->icons[i];
	return NULL;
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
	struct image image = { .stride = MAX_COMS };

	for (int i = 0; i < panel->num_digits; i++)
		for (int part = 0; part < NUM_PARTS; part++)
			include_pairs(&image, panel->digits[i].pairs[part],
				      panel->digits[i].count[part]);
	for (int i = 0; i < panel->num_icons; i++)
		include_pairs(&image, panel->icons[i].pairs, panel->icons[i].count);

	memset(image.ram, lit ? 0xff : 0, sizeof(image.ram));
	return image;
}

void panel_describe(const struct panel *panel, FILE *out)
{
	if (panel->num_rows > 1)
		fprintf(out, "%d rows of ", panel->num_rows);
	else
		fprintf(out, "%s%d", panel->num_digits ? "1 row of " : "", panel->num_digits);
	for (int y = 0; y < panel->num_rows && panel->num_rows > 1; y++)
		fprintf(out, "%s%d", !y ? "" : y < panel->num_rows - 1 ? ", " : " and ",
			panel->rows[y]);

	fprintf(out, " digit%s, %d icon%s", panel->num_digits == 1 ? "" : "s", panel->num_icons,
		panel->num_icons == 1 ? "" : "s");
}

bool panel_insert_leads(struct panel *panel, struct problem *problem)
{
	int row = panel->num_rows - 1, row_start = panel->num_digits;

	row_start -= panel->num_rows ? panel->rows[row] : 0;
	for (int i = panel->num_digits - 1; i >= 0; i--) {
		if (panel->num_rows && i < row_start)
			row_start -= panel->rows[--row];
		if (digit_is_empty(&panel->leads[i]))
			continue;
		if (panel->num_digits == SEGLCD_MAX_DIGITS)
			return refuse(problem, "a glass can have at most %d digits",
				      SEGLCD_MAX_DIGITS);

		memmove(&panel->digits[i + 1], &panel->digits[i],
			(panel->num_digits++ - i) * sizeof(*panel->digits));
		panel->digits[i] = panel->leads[i];
		panel->leads[i] = (struct digit){};
		if (panel->num_rows)
			panel->rows[row]++;
	}
	return true;
}

bool panel_set_rows(struct panel *panel, const char *list, struct problem *problem)
{
	int left = panel->num_digits;
	const char *p = list;

	panel->num_rows = 0;
	do {
		int width = take_number(&p);

		if (width < 1 || width > left)
			break;
		panel->rows[panel->num_rows++] = width;
		left -= width;
		if (!left && !*p)
			return true;
	} while (*p++ == ',');

	return refuse(problem, "--rows %s: must be counts that add up to the %d digits", list,
		      panel->num_digits);
}
