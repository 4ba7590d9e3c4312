/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading a digit as a person would. It knows nothing of the wiring, the fonts or the rules. */
#ifndef SELFTESTS_READER_H
#define SELFTESTS_READER_H

#include <stddef.h>

/* What read_shape() returns for a shape that is no part of a number */
#define OTHER_SHAPE	"#"

struct shape {
	unsigned int lit;
	const char *text;
};

/* The strokes of the 7-segment shape @seven, on a digit of @count segments */
static inline unsigned int widen_shape(int count, unsigned int seven)
{
	static const unsigned int bars[][7] = {
		[7] = { 0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40 },
		[14] = { 0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0xc0 },
		[16] = { 0x03, 0x04, 0x08, 0x30, 0x40, 0x80, 0x300 },
	};
	unsigned int segments = 0;

	for (int i = 0; i < 7; i++)
		segments |= seven >> i & 1 ? bars[count][i] : 0;
	return segments;
}

/* Returns the figures, the minus or the point that @lit looks like, or "" if it is blank. */
static inline const char *read_shape(unsigned int lit, int count)
{
	/* Every usual form of each figure, and an upright on either side */
	static const struct shape seven[] = {
		{ 0x00, "" }, { 0x3f, "0" }, { 0x06, "1" }, { 0x30, "1" }, { 0x5b, "2" },
		{ 0x4f, "3" }, { 0x66, "4" }, { 0x6d, "5" }, { 0x7d, "6" }, { 0x7c, "6" },
		{ 0x07, "7" }, { 0x27, "7" }, { 0x7f, "8" }, { 0x6f, "9" }, { 0x67, "9" },
		{ 0x40, "-" }, { 0x46, "-1" }, { 0x70, "-1" }, { 0x36, "11" }, { 0x10, "." },
		{ }
	};
	/* Slashed and slanted forms, the middle upright, and a half of the middle bar */
	static const struct shape fourteen[] = {
		{ 0x0c3f, "0" },  { 0x0406, "1" }, { 0x1200, "1" },
		{ 0x008f, "3" },  { 0x2069, "5" }, { 0x1401, "7" },
		{ 0x1421, "7" },  { 0x0c01, "7" }, { 0x04c6, "-1" },
		{ 0x1240, "-1" }, { 0x0040, "-" }, { 0x0080, "-" },
		{ 0x2000, "." },  { 0x0800, "." }, {}
	};
	static const struct shape sixteen[] = { { 0x30ff, "0" },  { 0x100c, "1" }, { 0x4800, "1" },
						{ 0x023f, "3" },  { 0x5003, "7" }, { 0x3003, "7" },
						{ 0x4900, "-1" }, { 0x0100, "-" }, { 0x0200, "-" },
						{ 0x0010, "." },  { 0x2000, "." }, {} };

	for (const struct shape *shape = seven; shape->text; shape++)
		if (widen_shape(count, shape->lit) == lit)
			return shape->text;
	for (const struct shape *shape = count == 14 ? fourteen : sixteen; count > 7 && shape->text;
	     shape++)
		if (shape->lit == lit)
			return shape->text;
	return OTHER_SHAPE;
}

#endif
