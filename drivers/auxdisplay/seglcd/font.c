// SPDX-License-Identifier: GPL-2.0-only
/* The fonts, by default the kernel's for 7 and 14 segments, with changes, and our own for 16. */

#include <linux/bits.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/string.h>

#include "font.h"

/*
 *	+-A1+-A2+
 *	|\  |  /|
 *	F H I J B
 *	|  \|/  |
 *	+-G1+-G2+
 *	|  /|\  |
 *	E K L M C
 *	|/  |  \|
 *	+-D1+-D2+
 */
enum {
	A1 = BIT(0), A2 = BIT(1), B = BIT(2), C = BIT(3),
	D1 = BIT(4), D2 = BIT(5), E = BIT(6), F = BIT(7),
	G1 = BIT(8), G2 = BIT(9), H = BIT(10), I = BIT(11),
	J = BIT(12), K = BIT(13), L = BIT(14), M = BIT(15),
	A = A1 | A2, D = D1 | D2, G = G1 | G2,
};

#define DEGREE_SEG7	(BIT(BIT_SEG7_A) | BIT(BIT_SEG7_B) | BIT(BIT_SEG7_F) | BIT(BIT_SEG7_G))
#define DEGREE_SEG14	(BIT(BIT_SEG14_A) | BIT(BIT_SEG14_B) | BIT(BIT_SEG14_F) | \
			 BIT(BIT_SEG14_G1) | BIT(BIT_SEG14_G2))
#define DEGREE_SEG16	(A2 | B | G2 | I)

#define THREE_BARS_SEG7	(BIT(BIT_SEG7_A) | BIT(BIT_SEG7_D) | BIT(BIT_SEG7_G))
#define LETTER_G_SEG7	(BIT(BIT_SEG7_A) | BIT(BIT_SEG7_C) | BIT(BIT_SEG7_D) | BIT(BIT_SEG7_E) | \
			 BIT(BIT_SEG7_F))

static const SEG7_DEFAULT_MAP(default_seg7);
static const SEG14_DEFAULT_MAP(default_seg14);

static const u16 default_seg16[SEGLCD_FONT_SIZE] = {
	['!'] = D1 | I,
	['"'] = B | I,
	['#'] = B | C | D | G | I | L,
	['$'] = A | C | D | F | G | I | L,
	['%'] = A1 | C | D2 | F | G | I | J | K | L,
	['&'] = A1 | D | E | G1 | H | I | M,
	['\''] = I,
	['('] = J | M,
	[')'] = H | K,
	['*'] = G | H | I | J | K | L | M,
	['+'] = G | I | L,
	[','] = K,
	['-'] = G,
	['.'] = D1,
	['/'] = J | K,
	['0'] = A | B | C | D | E | F | J | K,
	['1'] = B | C,
	['2'] = A | B | D | E | G,
	['3'] = A | B | C | D | G,
	['4'] = B | C | F | G,
	['5'] = A | C | D | F | G,
	['6'] = A | C | D | E | F | G,
	['7'] = A | B | C,
	['8'] = A | B | C | D | E | F | G,
	['9'] = A | B | C | D | F | G,
	[':'] = D1 | G1,
	[';'] = A1 | K,
	['<'] = G1 | J | M,
	['='] = D | G,
	['>'] = G2 | H | K,
	['?'] = A | B | G2 | L,
	['@'] = A | B | D | E | F | G2 | I,
	['A'] = A | B | C | E | F | G,
	['B'] = A | B | C | D | G2 | I | L,
	['C'] = A | D | E | F,
	['D'] = A | B | C | D | I | L,
	['E'] = A | D | E | F | G1,
	['F'] = A | E | F | G1,
	['G'] = A | C | D | E | F | G2,
	['H'] = B | C | E | F | G,
	['I'] = A | D | I | L,
	['J'] = B | C | D | E,
	['K'] = E | F | G1 | J | M,
	['L'] = D | E | F,
	['M'] = B | C | E | F | H | J,
	['N'] = B | C | E | F | H | M,
	['O'] = A | B | C | D | E | F,
	['P'] = A | B | E | F | G,
	['Q'] = A | B | C | D | E | F | M,
	['R'] = A | B | E | F | G | M,
	['S'] = A | C | D | G2 | H,
	['T'] = A | I | L,
	['U'] = B | C | D | E | F,
	['V'] = E | F | J | K,
	['W'] = B | C | E | F | K | M,
	['X'] = H | J | K | M,
	['Y'] = H | J | L,
	['Z'] = A | D | J | K,
	['['] = A2 | D2 | I | L,
	['\\'] = H | M,
	[']'] = A1 | D1 | I | L,
	['^'] = K | M,
	['_'] = D,
	['`'] = H,
	['a'] = D | E | G1 | L,
	['b'] = D1 | E | F | G1 | L,
	['c'] = D1 | E | G1,
	['d'] = D1 | E | G1 | I | L,
	['e'] = D1 | E | G1 | K,
	['f'] = A2 | G | I | L,
	['g'] = A1 | D1 | F | G1 | I | L,
	['h'] = E | F | G1 | L,
	['i'] = L,
	['j'] = D1 | I | L,
	['k'] = I | J | L | M,
	['l'] = D2 | I | L,
	['m'] = C | E | G | L,
	['n'] = E | G1 | L,
	['o'] = D1 | E | G1 | L,
	['p'] = A1 | E | F | G1 | I,
	['q'] = A1 | F | G1 | I | L,
	['r'] = E | G1,
	['s'] = D2 | G2 | M,
	['t'] = D1 | E | F | G1,
	['u'] = D1 | E | L,
	['v'] = E | K,
	['w'] = C | D | E | L,
	['x'] = G | K | M,
	['y'] = B | C | D2 | G2 | I,
	['z'] = D1 | G1 | K,
	['{'] = A2 | D2 | G1 | I | L,
	['|'] = I | L,
	['}'] = A1 | D1 | G2 | I | L,
	['~'] = F | H | J,
};

void seglcd_fonts_init(struct seglcd_fonts *fonts)
{
	memcpy(fonts->seg7, default_seg7.table, sizeof(fonts->seg7));
	/* The kernel's B and D cannot be told from 8 and 0. */
	fonts->seg7['B'] = fonts->seg7['b'];
	fonts->seg7['D'] = fonts->seg7['d'];
	/* The kernel's G and g are a 9. */
	fonts->seg7['G'] = LETTER_G_SEG7;
	fonts->seg7['g'] = LETTER_G_SEG7;

	/* No symbol may look like a figure. The kernel's read as -1, 1, 7, 5, 6 and 11. */
	fonts->seg7['+'] = 0;
	fonts->seg7['!'] = BIT(BIT_SEG7_B);
	fonts->seg7['?'] = THREE_BARS_SEG7;
	fonts->seg7['$'] = THREE_BARS_SEG7;
	fonts->seg7['&'] = THREE_BARS_SEG7;
	fonts->seg7['#'] = THREE_BARS_SEG7;

	/* In 14 segments these read as 1, 1 and 7. */
	memcpy(fonts->seg14, default_seg14.table, sizeof(fonts->seg14));
	fonts->seg14['!'] = __cpu_to_be16(BIT(BIT_SEG14_B));
	fonts->seg14[':'] = __cpu_to_be16(BIT(BIT_SEG14_D) | BIT(BIT_SEG14_G1));
	fonts->seg14['?'] = __cpu_to_be16(BIT(BIT_SEG14_A) | BIT(BIT_SEG14_B) | BIT(BIT_SEG14_G2) |
					  BIT(BIT_SEG14_L));

	for (unsigned int i = 0; i < SEGLCD_FONT_SIZE; i++)
		fonts->seg16[i] = __cpu_to_be16(default_seg16[i]);
}

u16 seglcd_font_lookup(const struct seglcd_fonts *fonts, unsigned int num_segments, u8 glyph)
{
	bool degree = glyph == SEGLCD_GLYPH_DEGREE;

	switch (num_segments) {
	case 7:
		return degree ? DEGREE_SEG7 : fonts->seg7[glyph];
	case 14:
		return degree ? DEGREE_SEG14 : __be16_to_cpu(fonts->seg14[glyph]);
	default:
		return degree ? DEGREE_SEG16 : __be16_to_cpu(fonts->seg16[glyph]);
	}
}

/* Redraws a 7-segment form on @num_segments, where some of its bars are in halves. */
static u16 seglcd_widen(u8 seg7, unsigned int num_segments)
{
	static const u16 seg16[] = { A, B, C, D, E, F, G };
	u16 wide = 0;

	seg7 &= GENMASK(BIT_SEG7_G, BIT_SEG7_A);
	if (num_segments == 7)
		return seg7;
	if (num_segments == 14)
		return seg7 | (seg7 & BIT(BIT_SEG7_G) ? BIT(BIT_SEG14_G2) : 0);

	for (unsigned int i = 0; seg7 >> i; i++)
		wide |= seg7 & BIT(i) ? seg16[i] : 0;
	return wide;
}

/* The other usual way to write a 6, 7 or 9, unless that leaves no segment of @form */
static u16 seglcd_variant(u16 form, unsigned int num_segments, u8 glyph)
{
	switch (glyph) {
	case '6':
		return form & ~seglcd_widen(BIT(BIT_SEG7_A), num_segments) ?: form;
	case '7':
		return form | seglcd_widen(BIT(BIT_SEG7_F), num_segments);
	case '9':
		return form & ~seglcd_widen(BIT(BIT_SEG7_D), num_segments) ?: form;
	default:
		return form;
	}
}

/*
 * Gives the @n'th choice of segments for @glyph: the font's, its variant, and
 * then those two from the 7-segment font. Returns false after the last.
 */
bool seglcd_font_form(const struct seglcd_fonts *fonts, unsigned int num_segments, u8 glyph,
		      unsigned int n, u16 *form)
{
	if (n >= (num_segments == 7 ? 2 : 4))
		return false;

	if (n < 2)
		*form = seglcd_font_lookup(fonts, num_segments, glyph) & (BIT(num_segments) - 1);
	else
		*form = seglcd_widen(seglcd_font_lookup(fonts, 7, glyph), num_segments);

	/* Only a plus may turn into a blank: a part of one would read as a minus or a one. */
	if (n >= 2 && !*form && glyph != '+')
		return false;
	if (n % 2)
		*form = seglcd_variant(*form, num_segments, glyph);
	return true;
}

/*
 * Fills @forms with the shapes that people read as a figure, and returns how many:
 * every form of each, and an upright on the left or in the middle, which passes for a one.
 */
unsigned int seglcd_font_figures(const struct seglcd_fonts *fonts, unsigned int num_segments,
				 u16 forms[SEGLCD_MAX_FIGURE_FORMS])
{
	unsigned int count = 0;

	forms[count++] = seglcd_widen(BIT(BIT_SEG7_E) | BIT(BIT_SEG7_F), num_segments);
	if (num_segments > 7)
		forms[count++] = num_segments == 14 ? BIT(BIT_SEG14_I) | BIT(BIT_SEG14_L) : I | L;
	for (u8 figure = '0'; figure <= '9'; figure++)
		for (unsigned int n = 0;
		     seglcd_font_form(fonts, num_segments, figure, n, &forms[count]); n++)
			count++;
	return count;
}
