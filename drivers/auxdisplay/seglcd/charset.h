/* SPDX-License-Identifier: GPL-2.0-only */
/* UTF-8 with a fallback to Latin-1, a byte at a time. No kernel state. */
#ifndef _SEGLCD_CHARSET_H
#define _SEGLCD_CHARSET_H

#include <linux/types.h>

/* The longest sequence, and so the most code points that one byte can release */
#define SEGLCD_MAX_CODES	4
#define SEGLCD_BYTE_ORDER_MARK	0xfeff
/* The most glyphs that show one code point */
#define SEGLCD_MAX_GLYPHS	2

/* Starts zeroed. */
struct seglcd_decoder {
	u8 held[SEGLCD_MAX_CODES];
	u8 len;
};

unsigned int seglcd_decode(struct seglcd_decoder *decoder, u8 byte, u32 *codes);
unsigned int seglcd_decode_end(struct seglcd_decoder *decoder, u32 *codes);
unsigned int seglcd_glyphs(u32 code, u8 *glyphs);

#endif
