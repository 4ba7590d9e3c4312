/* SPDX-License-Identifier: GPL-2.0-only */
/* A line that is one number, and its rounding. No kernel state. */
#ifndef _SEGLCD_NUMBER_H
#define _SEGLCD_NUMBER_H

#include <linux/types.h>

/* Some of a line's glyphs */
struct seglcd_span {
	const u8 *glyphs;
	unsigned int len;
};

/**
 * struct seglcd_number - the parts of a line such as "-23.456 V"
 * @sign: '+', '-' or 0
 * @whole: the figures before the point, of which there may be none
 * @point: '.' or ',', if there are decimals
 * @decimals: the figures after it, of which there may be none if there are whole ones
 * @unit: the rest of the line, which has no figure
 */
struct seglcd_number {
	u8 sign;
	struct seglcd_span whole;
	u8 point;
	struct seglcd_span decimals;
	struct seglcd_span unit;
};

bool seglcd_parse_number(struct seglcd_span line, struct seglcd_number *number);
unsigned int seglcd_rounded_size(const struct seglcd_number *number, unsigned int decimals);
struct seglcd_span seglcd_round(const struct seglcd_number *number, unsigned int decimals, u8 *buf);

#endif
