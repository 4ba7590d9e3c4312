/* SPDX-License-Identifier: GPL-2.0-only */
/* Text on a panel, by the driver's own rules. */
#ifndef SEGLCD_TEXT_H
#define SEGLCD_TEXT_H

#include "panel.h"
#include "seglcd/layout.h"

#define ALL_ROWS	(-1)

struct text_row {
	struct seglcd_row glass;
	struct seglcd_line line;
	/* As it was written, and as the line has it */
	char message[SEGLCD_MAX_MESSAGE + 1];
	u8 glyphs[SEGLCD_MAX_MESSAGE];
};

struct panel_text {
	const struct panel *panel;
	struct seglcd_fonts fonts;
	struct seglcd_digit digits[SEGLCD_MAX_DIGITS];
	struct seglcd_cell cells[SEGLCD_MAX_DIGITS];
	int num_rows;
	struct text_row rows[];
};

/* Row @y, or all of them */
#define for_each_row(each, text, y) \
	for (struct text_row *(each) = (text)->rows + ((y) == ALL_ROWS ? 0 : (y)); \
	     (each) < (text)->rows + ((y) == ALL_ROWS ? (text)->num_rows : (y) + 1); (each)++)

/* Tells whether @digit can show every figure, as the driver judges it. */
bool digit_is_full(const struct panel *panel, const struct digit *digit);

/* Returns a blank text, to be freed. */
struct panel_text *panel_text_new(const struct panel *panel, struct seglcd_style style);
/* Gives row @y a line, or all rows a line each. If it refuses the text, nothing has changed. */
bool panel_text_set(struct panel_text *text, int y, const char *bytes, size_t len,
		    struct problem *problem);
/* Says what becomes of the first line that does not fit, or returns NULL. */
const char *panel_text_misfit(struct panel_text *text);
/* Lights the text's segments in @image, except those that blink if it is @dark. */
void panel_text_draw(const struct panel_text *text, bool dark, struct image *image);
/* Switches off all in @image except the digits of the rows other than @y. */
void panel_text_keep_other_rows(const struct panel_text *text, int y, struct image *image);

/* Lays the row's line out again, as its style has changed. */
void text_row_place(struct text_row *row);
/* What the row shows. If it is stale, that is dashes, in @scratch. */
struct seglcd_row text_row_view(const struct text_row *row, struct seglcd_cell *scratch);

#endif
