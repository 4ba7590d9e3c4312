/* SPDX-License-Identifier: GPL-2.0-only */
/* Which segments a character lights. No kernel state. */
#ifndef _SEGLCD_FONT_H
#define _SEGLCD_FONT_H

#include <linux/types.h>

#define SEGLCD_FONT_SIZE	128

/* A glyph is an ASCII code or this, which a replaced font cannot take away. */
#define SEGLCD_GLYPH_DEGREE	SEGLCD_FONT_SIZE

/* Each font has the layout of its sysfs file. */
struct seglcd_fonts {
	u8 seg7[SEGLCD_FONT_SIZE];
	__be16 seg14[SEGLCD_FONT_SIZE];
	__be16 seg16[SEGLCD_FONT_SIZE];
};

void seglcd_fonts_init(struct seglcd_fonts *fonts);
u16 seglcd_font_lookup(const struct seglcd_fonts *fonts, unsigned int num_segments, u8 glyph);
bool seglcd_font_form(const struct seglcd_fonts *fonts, unsigned int num_segments, u8 glyph,
		      unsigned int n, u16 *form);

/* Four forms of each figure, two uprights, and room for a search that finds no more */
#define SEGLCD_MAX_FIGURE_FORMS	(4 * 10 + 3)

unsigned int seglcd_font_figures(const struct seglcd_fonts *fonts, unsigned int num_segments,
				 u16 forms[SEGLCD_MAX_FIGURE_FORMS]);

static inline bool seglcd_is_figure(u8 glyph)
{
	return glyph >= '0' && glyph <= '9';
}

#endif
