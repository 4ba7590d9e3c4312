// SPDX-License-Identifier: GPL-2.0-only
/* Drawing an image as the glass looks, with what is not lit left faint. */

#include <stdlib.h>
#include <string.h>

#include "lib/encoding.h"
#include "panel.h"

#define PITCH		76
#define LINE_HEIGHT	124
#define DIGITS_PER_LINE	12
#define MARGIN		28
#define LEAST_WIDTH	300
/* Glass with this many icons gets three times that width for them. */
#define MANY_ICONS	16
#define ICON_HEIGHT	22
#define LETTER_WIDTH	9
#define LEVEL_WIDTH	9

/* Each part's stroke in a box of 50 by 96: a bar with pointed ends, a thin one, or a dot */
static const struct stroke {
	u8 part, x1, y1, x2, y2;
} strokes[] = {
	{ PART_A, 1, 0, 49, 0 }, { PART_G, 1, 48, 49, 48 }, { PART_D, 1, 96, 49, 96 },
	{ PART_A1, 1, 0, 24, 0 }, { PART_G1, 1, 48, 24, 48 }, { PART_D1, 1, 96, 24, 96 },
	{ PART_A2, 26, 0, 49, 0 }, { PART_G2, 26, 48, 49, 48 }, { PART_D2, 26, 96, 49, 96 },
	{ PART_F, 0, 1, 0, 47 }, { PART_B, 50, 1, 50, 47 },
	{ PART_E, 0, 49, 0, 95 }, { PART_C, 50, 49, 50, 95 },
	{ PART_H, 9, 11, 17, 37 }, { PART_I, 25, 8, 25, 40 }, { PART_J, 41, 11, 33, 37 },
	{ PART_K, 17, 59, 9, 85 }, { PART_L, 25, 56, 25, 88 }, { PART_M, 33, 59, 41, 85 },
	{ PART_COLON, 63, 28, 63, 28 }, { PART_COLON, 63, 68, 63, 68 },
	{ PART_DOT, 63, 96, 63, 96 }, { PART_COMMA, 64, 104, 60, 111 },
};

static const char *faintness(bool lit)
{
	return lit ? "" : " opacity=\".09\"";
}

static void draw_stroke(const struct stroke *s, int half, bool lit, FILE *out)
{
	int long_side = s->x2 - s->x1 + s->y2 - s->y1 - 2 * half;

	if (s->x1 == s->x2 && s->y1 == s->y2)
		fprintf(out, "<circle cx=\"%d\" cy=\"%d\" r=\"5\"", s->x1, s->y1);
	else if (s->part >= PART_H)
		fprintf(out, "<path d=\"M%d %dL%d %d\" stroke=\"currentColor\"", s->x1, s->y1,
			s->x2, s->y2);
	else if (s->y1 == s->y2)
		fprintf(out, "<path d=\"M%d %dl%d %dh%dl%d %d %d %dh%dz\"", s->x1, s->y1, half,
			-half, long_side, half, half, -half, half, -long_side);
	else
		fprintf(out, "<path d=\"M%d %dl%d %dv%dl%d %d %d %dv%dz\"", s->x1, s->y1, half,
			half, long_side, -half, half, -half, -half, -long_side);
	fprintf(out, "%s/>", faintness(lit));
}

static void draw_digit(const struct digit *digit, int x, int y, const struct image *image,
		       FILE *out)
{
	int half = digit_num_segments(digit) == 7 ? 5 : 4;

	fprintf(out, "<g transform=\"translate(%d %d) skewX(-6)\">", x + 14, y + 6);
	for (size_t i = 0; i < ARRAY_SIZE(strokes); i++)
		if (digit->count[strokes[i].part])
			draw_stroke(&strokes[i], half, part_is_lit(digit, strokes[i].part, image),
				    out);
	fputs("</g>\n", out);
}

/* Draws the digits, moves *@y below them, and returns their width. */
static int draw_digits(const struct panel *panel, const struct image *image, int *y, FILE *out)
{
	const int *rows = panel->num_rows ? panel->rows : &panel->num_digits;
	const struct digit *digit = panel->digits;
	int widest = 0;

	for (int row = 0; row < (panel->num_rows ?: 1); row++) {
		for (int i = 0; i < rows[row]; i++) {
			int x = i % DIGITS_PER_LINE * PITCH;

			draw_digit(digit++, MARGIN + x, *y, image, out);
			if (widest < x + PITCH)
				widest = x + PITCH;
			if (i % DIGITS_PER_LINE == DIGITS_PER_LINE - 1 || i == rows[row] - 1)
				*y += LINE_HEIGHT;
		}
	}
	return widest;
}

/* A devicetree's strings are any bytes, but XML's are UTF-8 with no control characters. */
static void write_name(const char *bytes, FILE *out)
{
	char *text = name_as_utf8(bytes);

	for (const char *c = text; *c; c++)
		if (strchr("<>&", *c))
			fprintf(out, "&#%d;", *c);
		else
			fputc((unsigned char)*c < ' ' ? '?' : *c, out);
	free(text);
}

static int bars_width(const struct icon *icon)
{
	return icon_levels(icon) > 1 ? icon->count * LEVEL_WIDTH + 4 : 0;
}

static int icon_width(const struct icon *icon)
{
	return bars_width(icon) + ((int)strlen(icon->name) + 2) * LETTER_WIDTH;
}

/* One level of an icon: a bar, or for a pointer a triangle */
static void draw_level(const struct icon *icon, int x, int y, bool lit, FILE *out)
{
	if (icon->kind == ICON_POINTER)
		fprintf(out, "<path d=\"M%d %dh%dl%d-13z\"%s/>", x - 1, y + 15, LEVEL_WIDTH - 1,
			-LEVEL_WIDTH / 2, faintness(lit));
	else
		fprintf(out, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"13\"%s/>", x, y + 2,
			LEVEL_WIDTH - 3, faintness(lit));
}

static void draw_icon(const struct icon *icon, int x, int y, const struct image *image, FILE *out)
{
	bool lit = icon_is_lit(icon, 0, image);

	for (int i = 0; bars_width(icon) && i < icon->count; i++) {
		draw_level(icon, x + i * LEVEL_WIDTH, y, icon_is_lit(icon, i, image), out);
		lit |= icon->kind == ICON_POINTER && icon_is_lit(icon, i, image);
	}

	fprintf(out, "<text x=\"%d\" y=\"%d\"%s>", x + bars_width(icon), y + 14,
		lit ? "" : " opacity=\".25\"");
	write_name(icon->name, out);
	fputs("</text>\n", out);
}

/* Draws the icons in lines of @width or of the widest, and moves *@y below them. */
static int draw_icons(const struct panel *panel, const struct image *image, int width, int *y,
		      FILE *out)
{
	int x = 0;

	for (int i = 0; i < panel->num_icons; i++)
		if (width < icon_width(&panel->icons[i]))
			width = icon_width(&panel->icons[i]);

	for (int i = 0; i < panel->num_icons; x += icon_width(&panel->icons[i++])) {
		if (x + icon_width(&panel->icons[i]) > width) {
			x = 0;
			*y += ICON_HEIGHT;
		}
		draw_icon(&panel->icons[i], MARGIN + x, *y, image, out);
	}
	*y += panel->num_icons ? ICON_HEIGHT : 0;
	return width;
}

void panel_draw_svg(const struct panel *panel, const struct image *image, FILE *out)
{
	int least = LEAST_WIDTH * (panel->num_icons >= MANY_ICONS ? 3 : 1), width, height = MARGIN;
	size_t size;
	char *body;
	FILE *parts = open_memory(&body, &size);

	width = draw_digits(panel, image, &height, parts);
	width = draw_icons(panel, image, width > least ? width : least, &height, parts) +
		2 * MARGIN;
	height += MARGIN / 2;
	fclose(parts);

	fprintf(out, "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\"", width,
		height);
	fprintf(out, " viewBox=\"0 0 %d %d\">\n", width, height);
	fprintf(out, "<rect x=\"3\" y=\"3\" width=\"%d\" height=\"%d\" rx=\"10\"", width - 6,
		height - 6);
	fputs(" fill=\"#b7c3a6\" stroke=\"#3c403a\" stroke-width=\"6\"/>\n", out);
	fputs("<g color=\"#1b2118\" fill=\"currentColor\" stroke-width=\"5\"", out);
	fputs(" stroke-linecap=\"round\" font-family=\"monospace\" font-size=\"15\">\n", out);
	fprintf(out, "%s</g>\n</svg>\n", body);
	free(body);
}
