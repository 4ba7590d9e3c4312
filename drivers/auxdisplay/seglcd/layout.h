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
 * @fits: the row shows all of it, or a rounding of it
 * @scrolls: it fits nowhere on the row, and moves through its full digits
 * @first: while it scrolls, the character that the row starts with; @len is a gap
 * @next: likewise for the next step
 */
struct seglcd_line {
	const u8 *glyphs;
	unsigned int len;
	bool fits;
	bool scrolls;
	unsigned int first, next;
};

extern const char * const seglcd_align_names[SEGLCD_NUM_ALIGNS];
extern const char * const seglcd_overflow_names[SEGLCD_NUM_OVERFLOWS];

size_t seglcd_trim_line_ends(const char *text, size_t len);
unsigned int seglcd_split_lines(const char *text, size_t len, u8 *glyphs,
				struct seglcd_line *lines, unsigned int max_lines);
void seglcd_follow_line(struct seglcd_line *line, const struct seglcd_line *old);
void seglcd_place_line(const struct seglcd_row *row, struct seglcd_line *line,
		       struct seglcd_style style);
void seglcd_scroll_line(const struct seglcd_row *row, struct seglcd_line *line);

#endif
