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
 * struct seglcd_number - the parts of a line such as " -1,023.456 V"
 * @indent: the spaces before it
 * @sign: '+', '-' or 0
 * @whole: The figures before the point, of which there may be none. A number that must not
 *	be rounded, such as 1.5e-7 or "1 234", is all in here.
 * @separator: what groups the thousands in @whole and is to be dropped, or 0
 * @doubtful: @whole has a comma that may be a decimal one or group thousands
 * @point: '.' or ',', if there are decimals
 * @decimals: the figures after it, of which there may be none if there are whole ones
 * @gap: the spaces between the number and its unit
 * @unit: the rest of the line, which has no figure
 * @trail: the spaces after that
 */
struct seglcd_number {
	unsigned int indent;
	u8 sign;
	struct seglcd_span whole;
	u8 separator;
	bool doubtful;
	u8 point;
	struct seglcd_span decimals;
	unsigned int gap;
	struct seglcd_span unit;
	unsigned int trail;
};

bool seglcd_parse_number(struct seglcd_span line, bool decimal_comma, struct seglcd_number *number);
bool seglcd_is_reading(const struct seglcd_number *number);
bool seglcd_unit_multiplies(const struct seglcd_number *number);
unsigned int seglcd_whole_figures(const struct seglcd_number *number);
unsigned int seglcd_rounded_size(const struct seglcd_number *number, unsigned int decimals);
struct seglcd_span seglcd_round(const struct seglcd_number *number, unsigned int decimals, u8 *buf);

#endif
