/* SPDX-License-Identifier: GPL-2.0-only */
/* Text on a panel, by the driver's own rules. */
#ifndef SEGLCD_TEXT_H
#define SEGLCD_TEXT_H

#include "panel.h"
#include "seglcd/layout.h"

#define ALL_ROWS	(-1)

struct panel_text {
	const struct panel *panel;
	struct seglcd_style style;
	/* The row that texts go to. It is ALL_ROWS until the caller sets it. */
	int only_row;
	/* Whether every line fits, and whether any scrolls */
	bool fits, scrolls;

	struct seglcd_fonts fonts;
	struct seglcd_digit digits[SEGLCD_MAX_DIGITS];
	struct seglcd_cell cells[SEGLCD_MAX_DIGITS];
	struct seglcd_row rows[SEGLCD_MAX_DIGITS];
	struct seglcd_line lines[SEGLCD_MAX_DIGITS];
	int num_rows;
	u8 glyphs[SEGLCD_MAX_MESSAGE];
};

/* Tells whether @digit can show every figure, as the driver judges it. */
bool digit_is_full(const struct panel *panel, const struct digit *digit);

/* Returns a blank text, to be freed. */
struct panel_text *panel_text_new(const struct panel *panel, struct seglcd_style style);
bool panel_text_set(struct panel_text *text, const char *bytes, size_t len,
		    struct problem *problem);
/* Puts dashes on each row that is not blank. */
void panel_text_expire(struct panel_text *text);
void panel_text_scroll(struct panel_text *text);
/* Lights the text's segments in @image, and leaves the rest as it is. */
void panel_text_draw(const struct panel_text *text, struct image *image);
/* Switches off all in @image but the digits of the rows other than @only_row. */
void panel_text_keep_other_rows(const struct panel_text *text, struct image *image);

#endif
