/* SPDX-License-Identifier: GPL-2.0-only */
/* A glass seen as a character terminal with a cursor. No kernel state. */
#ifndef _SEGLCD_TERMINAL_H
#define _SEGLCD_TERMINAL_H

#include <linux/types.h>

#include "glass.h"

/**
 * struct seglcd_terminal - what all writers of a display share
 * @glass: the digits and their cells
 * @x: the cursor's column, which may lie outside the glass
 * @y: its row, likewise
 * @overflow: the last character did not fit, so no mark may follow it
 * @in_number: a figure would go on with a number that has begun on the glass
 * @marks_take_columns: a point, comma or colon does not join the digit before it
 * @cursor: show the cursor
 * @blink: blink the digit at the cursor
 * @patch: switches that changed and are not in the image yet
 */
struct seglcd_terminal {
	const struct seglcd_glass *glass;
	unsigned int x, y;
	bool overflow;
	bool in_number;
	bool marks_take_columns;
	bool cursor;
	bool blink;
	struct seglcd_patch patch;
};

const struct seglcd_row *seglcd_terminal_row(const struct seglcd_terminal *terminal);
void seglcd_terminal_move(struct seglcd_terminal *terminal, unsigned int x, unsigned int y);
void seglcd_terminal_clear(struct seglcd_terminal *terminal);
void seglcd_terminal_take_row(struct seglcd_terminal *terminal, unsigned int y);
void seglcd_terminal_shift(struct seglcd_terminal *terminal, bool left);
void seglcd_terminal_print(struct seglcd_terminal *terminal, u8 glyph);
size_t seglcd_terminal_spell(const struct seglcd_terminal *terminal, unsigned int y,
			     struct seglcd_cell *scratch, char *text);
bool seglcd_terminal_leave_raw(struct seglcd_terminal *terminal, unsigned int y,
			       struct seglcd_cell *scratch, const struct seglcd_patch *patch);
void seglcd_terminal_draw(struct seglcd_terminal *terminal, const struct seglcd_fonts *fonts,
			  struct seglcd_cell *scratch, struct seglcd_patch *blinking);

#endif
