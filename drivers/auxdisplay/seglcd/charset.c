// SPDX-License-Identifier: GPL-2.0-only
/*
 * From bytes to glyphs. The kernel's utf8_to_utf32() needs CONFIG_NLS, and
 * cannot tell a sequence that is unfinished from one that is wrong.
 */

#include <linux/bits.h>

#include "charset.h"
#include "font.h"

#define ROW	64

/* The letter under each accent, by Unicode's names: from U+00C0, and from U+1E00 */
static const char latin[][ROW + 1] = {
	"AAAAAA?CEEEEIIII?NOOOOO?OUUUUY??aaaaaa?ceeeeiiii?nooooo?ouuuuy?y",
	"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIi??JjKk?LlLlLlL",
	"lLlNnNnNn???OoOoOo??RrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZz?",
	"bBBb???Cc?DDd????FfG???IKkl??NnOOo??Pp?????tTtTUu?VYyZz?????????",
	"?????????????AaIiOoUuUuUuUuUu?AaAa??GgGgKkOoOo??j???Gg??NnAa??Oo",
	"AaAaEeEeIiIiOoOoRrRrUuUuSsTt??HhNd??ZzAaEeOoOoOoOoYylntj??ACcLTs",
	"z??B??EeJj?qRrYy????????????????????????????????????????????????",
};

static const char latin_additional[][ROW + 1] = {
	"AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm",
	"MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRrSsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv",
	"WwWwWwWwWwXxXxYyZzZzZzhtwya?????AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe",
	"EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYy????Yy",
};

/* Returns 0 for a byte that starts no sequence. */
static unsigned int utf8_length(u8 lead)
{
	switch (lead) {
	case 0xc2 ... 0xdf:
		return 2;
	case 0xe0 ... 0xef:
		return 3;
	case 0xf0 ... 0xf4:
		return 4;
	default:
		return 0;
	}
}

static bool utf8_continues(const struct seglcd_decoder *decoder, u8 byte)
{
	u8 lead = decoder->len == 1 ? decoder->held[0] : 0;
	/* Narrower second bytes rule out overlong forms, surrogates and codes past U+10FFFF. */
	u8 min = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
	u8 max = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;

	return byte >= min && byte <= max;
}

/* Gives up on an unfinished sequence: its bytes were Latin-1. */
unsigned int seglcd_decode_end(struct seglcd_decoder *decoder, u32 *codes)
{
	unsigned int count = decoder->len;

	for (unsigned int i = 0; i < count; i++)
		codes[i] = decoder->held[i];
	decoder->len = 0;
	return count;
}

/* Stores the code points that @byte completes in @codes, and returns how many. */
unsigned int seglcd_decode(struct seglcd_decoder *decoder, u8 byte, u32 *codes)
{
	unsigned int count = 0;

	if (!decoder->len || !utf8_continues(decoder, byte)) {
		count = seglcd_decode_end(decoder, codes);
		if (!utf8_length(byte)) {
			codes[count] = byte;
			return count + 1;
		}
	}

	decoder->held[decoder->len++] = byte;
	if (decoder->len < utf8_length(decoder->held[0]))
		return count;

	codes[0] = decoder->held[0] & (0x7f >> decoder->len);
	for (unsigned int i = 1; i < decoder->len; i++)
		codes[0] = codes[0] << 6 | (decoder->held[i] & 0x3f);
	decoder->len = 0;
	return 1;
}

static u8 seglcd_single_glyph(u32 code)
{
	switch (code) {
	case 0 ... SEGLCD_FONT_SIZE - 1:
		return code;
	case 0xff01 ... 0xff5e:	/* the full-width forms */
		return code - 0xff01 + '!';
	case 0x00b0:
	case 0x00ba:	/* the ordinal sign and the ring, often typed for a degree */
	case 0x02da:
		return SEGLCD_GLYPH_DEGREE;
	case 0x00a0:
	case 0x2000 ... 0x200a:
	case 0x202f:
	case 0x3000:
		return ' ';
	case 0x00b5:
	case 0x03bc:	/* what normalisation turns the micro sign into */
		return 'u';
	case 0x2010 ... 0x2015:
	case 0x2212:
	case 0xfe58:
	case 0xfe63:
		return '-';
	case 0x00c0 ... 0x024f:
		return latin[(code - 0x00c0) / ROW][code % ROW];
	case 0x1e00 ... 0x1eff:
		return latin_additional[(code - 0x1e00) / ROW][code % ROW];
	default:
		return '?';
	}
}

/* Stores the glyphs that show @code, and returns how many. They never outnumber its bytes. */
unsigned int seglcd_glyphs(u32 code, u8 *glyphs)
{
	switch (code) {
	case 0x0300 ... 0x036f:	/* an accent written apart from its letter */
		return 0;
	case 0x2103:
	case 0x2109:
		glyphs[0] = SEGLCD_GLYPH_DEGREE;
		glyphs[1] = code == 0x2103 ? 'C' : 'F';
		return 2;
	default:
		glyphs[0] = seglcd_single_glyph(code);
		return 1;
	}
}
