/* SPDX-License-Identifier: GPL-2.0-only */
/* Laying a message out on rows of digits. No kernel state. */
#ifndef _SEGLCD_LAYOUT_H
#define _SEGLCD_LAYOUT_H

#include <linux/types.h>

#include "glass.h"

/* sysfs silently cuts a write to a page, so a full 4 KiB page may be a cut one. */
#define SEGLCD_MAX_MESSAGE	4095

/**
 * struct seglcd_line - the part of a message that goes to one row
 * @glyphs: its characters
 * @len: how many
 * @scrolls: it fits nowhere on the row, and moves through its full digits
 * @next: while it scrolls, the character that the next step starts with
 */
struct seglcd_line {
	const u8 *glyphs;
	unsigned int len;
	bool scrolls;
	unsigned int next;
};

/**
 * struct seglcd_style - how lines are laid out
 * @align_right: pad a line on the left
 * @dashes: show dashes for a line that does not fit, rather than scroll it
 */
struct seglcd_style {
	bool align_right;
	bool dashes;
};

size_t seglcd_trim_line_ends(const char *text, size_t len);
unsigned int seglcd_split_lines(const char *text, size_t len, u8 *glyphs,
				struct seglcd_line *lines, unsigned int max_lines);
void seglcd_place_line(const struct seglcd_row *row, struct seglcd_line *line,
		       struct seglcd_style style);
void seglcd_scroll_line(const struct seglcd_row *row, struct seglcd_line *line);

#endif
