// SPDX-License-Identifier: GPL-2.0-only
/* Drawing an image in plain ASCII. The height depends on the panel alone. */

#include <ctype.h>
#include <string.h>

#include "panel.h"

#define HEIGHT		5
#define DIGIT_WIDTH	7
#define DIGITS_PER_LINE	10
#define LINE_WIDTH	76

/* Where each part puts its ink */
static const struct stroke {
	u8 part, y, x;
	const char *ink;
} strokes[] = {
	{ PART_A, 0, 1, "---" }, { PART_G, 2, 1, "---" }, { PART_D, 4, 1, "---" },
	{ PART_A1, 0, 1, "-" }, { PART_G1, 2, 1, "-" }, { PART_D1, 4, 1, "-" },
	{ PART_A2, 0, 3, "-" }, { PART_G2, 2, 3, "-" }, { PART_D2, 4, 3, "-" },
	{ PART_F, 1, 0, "|" }, { PART_H, 1, 1, "\\" }, { PART_I, 1, 2, "|" },
	{ PART_J, 1, 3, "/" }, { PART_B, 1, 4, "|" },
	{ PART_E, 3, 0, "|" }, { PART_K, 3, 1, "/" }, { PART_L, 3, 2, "|" },
	{ PART_M, 3, 3, "\\" }, { PART_C, 3, 4, "|" },
	{ PART_COLON, 1, 6, "o" }, { PART_COLON, 3, 6, "o" },
	{ PART_DOT, 4, 5, "o" }, { PART_COMMA, 4, 6, "/" },
};

static void draw_slice(const struct digit *digit, int y, const struct image *image, FILE *out)
{
	char slice[DIGIT_WIDTH];

	memset(slice, ' ', sizeof(slice));
	for (size_t i = 0; i < ARRAY_SIZE(strokes); i++)
		if (strokes[i].y == y && part_is_lit(digit, strokes[i].part, image))
			memcpy(slice + strokes[i].x, strokes[i].ink, strlen(strokes[i].ink));
	if (slice[1] == '-' && slice[3] == '-')
		slice[2] = '-';
	fwrite(slice, 1, sizeof(slice), out);
}

static void draw_border(int digits, FILE *out)
{
	fputc('+', out);
	for (int i = 0; i < digits * DIGIT_WIDTH + 3; i++)
		fputc('=', out);
	fputs("+\n", out);
}

static void draw_digits(const struct panel *panel, const struct image *image, FILE *out)
{
	const int *rows = panel->num_rows ? panel->rows : &panel->num_digits;
	const struct digit *digit = panel->digits;
	int num_rows = panel->num_rows ?: 1, width = 0;

	for (int row = 0; row < num_rows; row++)
		if (width < rows[row])
			width = rows[row] < DIGITS_PER_LINE ? rows[row] : DIGITS_PER_LINE;

	draw_border(width, out);
	for (int row = 0; row < num_rows; digit += rows[row++]) {
		for (int first = 0; first < rows[row]; first += width) {
			for (int y = 0; y < HEIGHT; y++) {
				fputs(":  ", out);
				for (int x = first; x < first + width; x++)
					if (x < rows[row])
						draw_slice(&digit[x], y, image, out);
					else
						fprintf(out, "%*s", DIGIT_WIDTH, "");
				fputs(" :\n", out);
			}
		}
		draw_border(width, out);
	}
}

static void draw_icons(const struct panel *panel, const struct image *image, FILE *out)
{
	int column = 0;

	for (int n = 0; n < panel->num_icons; n++) {
		const struct icon *icon = &panel->icons[n];
		int width = icon_levels(icon) + (int)strlen(icon->name) + 5;
		char ink = icon->kind == ICON_POINTER ? '^' : '#';

		if (column && column + width > LINE_WIDTH) {
			fputc('\n', out);
			column = 0;
		}
		fputs(column ? "  [" : "[", out);
		for (int i = 0; i < icon_levels(icon); i++)
			fputc(icon_is_lit(icon, i, image) ? ink : ' ', out);
		fputs("] ", out);
		for (const char *c = icon->name; *c; c++)
			fputc(iscntrl((unsigned char)*c) ? '?' : *c, out);
		column += width;
	}
	if (column)
		fputc('\n', out);
}

static void draw_grid(const struct image *image, FILE *out)
{
	fputs("SEG   ", out);
	for (int seg = 0; seg < image->segs; seg += 8)
		fprintf(out, "%-*d", seg + 8 < image->segs ? 9 : 0, seg);

	for (int com = 0; com < image->coms; com++) {
		fprintf(out, "\nCOM%-2d", com);
		for (int seg = 0; seg < image->segs; seg++)
			fprintf(out, "%s%c", seg % 8 ? "" : " ",
				image_get(image, PAIR(seg, com)) ? '#' : '.');
	}
	fputc('\n', out);
}

void panel_draw(const struct panel *panel, const struct image *image, FILE *out)
{
	if (panel->num_digits)
		draw_digits(panel, image, out);
	else
		draw_grid(image, out);
	draw_icons(panel, image, out);
}
