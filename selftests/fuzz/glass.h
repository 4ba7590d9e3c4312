/* SPDX-License-Identifier: GPL-2.0-only */
/* A glass whose shape the first bytes of a fuzzer's input decide. */
#ifndef FUZZ_GLASS_H
#define FUZZ_GLASS_H

#include <assert.h>
#include <stdlib.h>

#include "seglcd/glass.h"

#define SHAPE_BYTES	4

int LLVMFuzzerTestOneInput(const u8 *data, size_t size);

/* Some digits are a sign with a one, and some have no segments. */
static inline void wire_digit(struct seglcd_digit *digit, unsigned int i, const u8 *shape)
{
	static const u16 kinds[] = { 0xffff, 0xffff, 0x0046, 0 };
	u16 wired = kinds[shape[3] >> i % 7 & 3];

	digit->num_segments = i % 3 ? 12 + 2 * (i % 3) : 7;
	for (unsigned int n = 0; n < SEGLCD_MAX_SEGMENTS; n++)
		digit->segment[n] = wired & BIT(n) ? 19 * i + n : SEGLCD_BIT_NONE;

	for (unsigned int mark = 0; mark < SEGLCD_NUM_MARKS; mark++) {
		for (unsigned int n = 0; n < SEGLCD_MAX_MARK_PAIRS; n++)
			digit->mark[mark][n] = SEGLCD_BIT_NONE;
		if (shape[2] >> i % 6 & BIT(mark))
			digit->mark[mark][0] = 19 * i + 16 + mark;
	}
}

/* Every array has exactly its size, so that the sanitizer sees any overrun. */
static inline struct seglcd_glass make_glass(const u8 *shape)
{
	const unsigned int widths[] = { 1 + shape[0] % 45, shape[1] % 5, shape[1] % 5 > 2 ? 3 : 0 };
	struct seglcd_glass glass = {
		.num_digits = widths[0] + widths[1] + widths[2],
		.num_rows = widths[2] ? 3 : widths[1] ? 2 : 1,
	};
	struct seglcd_fonts fonts;

	glass.digits = calloc(glass.num_digits, sizeof(*glass.digits));
	glass.cells = calloc(glass.num_digits, sizeof(*glass.cells));
	glass.rows = calloc(glass.num_rows, sizeof(*glass.rows));

	for (unsigned int y = 0, first = 0; y < glass.num_rows; first += widths[y++])
		glass.rows[y] = (struct seglcd_row){ glass.digits + first, glass.cells + first,
						     widths[y] };
	for (unsigned int i = 0; i < glass.num_digits; i++) {
		wire_digit(&glass.digits[i], i, shape);
		glass.cells[i] = SEGLCD_BLANK_CELL;
	}
	seglcd_fonts_init(&fonts);
	seglcd_glass_survey(&glass, &fonts);
	return glass;
}

static inline void check_and_free_glass(struct seglcd_glass *glass)
{
	for (unsigned int i = 0; i < glass->num_digits; i++) {
		assert(glass->cells[i].glyph <= SEGLCD_GLYPH_MINUS_ONE);
		assert(seglcd_digit_takes(&glass->digits[i], glass->cells[i].glyph));
		assert(glass->cells[i].mark_column ||
		       !(glass->cells[i].marks & ~glass->digits[i].marks));
	}
	free(glass->digits);
	free(glass->cells);
	free(glass->rows);
}

#endif
