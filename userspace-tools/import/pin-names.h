/* SPDX-License-Identifier: GPL-2.0-only */
/* What a word of a pin table says by itself: a pin's name, a segment's label, or nothing. */
#ifndef SEGLCD_PIN_NAMES_H
#define SEGLCD_PIN_NAMES_H

#include "import.h"

/* Words for "none" and "empty" in Chinese, Japanese and Korean */
#define NONE_IN_EAST_ASIA	"\u65e0 \u7121 \u7a7a \u306a\u3057 \uc5c6\uc74c"

/* How surely a name gives one of the chip's pins: 3 or ram[3], then S3 or 0x03, then SEG3 */
enum rank { NO_NAME, GLASS_PIN, SHORT_NAME, FULL_NAME };

struct name {
	enum rank rank;
	enum axis axis;
	int number;
};

/* 1A; A1; DIG1_A and the like */
enum spelling { NO_SEGMENT, DIGIT_FIRST, PART_FIRST, DECORATED, NUM_SPELLINGS };

/* Drawings mark the pins of the commons themselves with such names. */
bool names_a_common(struct name name);
struct name name_parse(const char *text);
/* What a title such as "SEG" or "Address" makes of the bare numbers in line with it */
struct name name_of_title(const char *text);
/* Tells whether @text only fills space. With @weakly, it does so if it stands twice. */
bool is_filler(const char *text, bool weakly);
/* Fills in @label, with the digit's own number, if @text names a segment. */
enum spelling segment_parse(const char *text, struct label *label);
/* Rewrites a label such as DIG1_A or DP_1 as 1A is written, which is never longer. */
void segment_respell(char *text);

#endif
