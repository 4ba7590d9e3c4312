/* SPDX-License-Identifier: GPL-2.0-only */
/* The tests' own reading of a glass's devicetree map, apart from the driver's. */
#ifndef SELFTESTS_MAP_H
#define SELFTESTS_MAP_H

#include "rig.h"

#define MAP_MARKS	".,:"
#define MAP_DEGREE	((char)0xb0)
/* A minus and a one on the same digit */
#define MAP_MINUS_ONE	'\1'

/* Bits of RAM, with -1 for a segment that the glass lacks */
struct map_bits {
	int bit[16];
	int count;
};

struct map_digit {
	struct map_bits segments;
	struct map_bits mark[3];
};

struct map {
	struct map_digit digit[256];
	int digits;
	int row_width[8];
	int rows;
	int stride;
	int ram_size;
	/* The display's, by the number of segments */
	unsigned short font[17][128];
};

struct map_bits map_read_bits(const struct map *map, const char *path);
void map_read(struct map *map, const struct rig *rig);
bool map_has_segments(const struct map_digit *digit);
bool map_has_mark(const struct map_digit *digit, int mark);
bool map_is_full(const struct map *map, const struct map_digit *digit);
bool map_takes(const struct map *map, const struct map_digit *digit, char glyph);
/* A bit for each segment of @bits that is lit in @nibbles */
unsigned int map_lit(const struct map_bits *bits, const char *nibbles);

/*
 * Draws @cells over @ram. Each character is a digit, and the marks that follow
 * it are its own; a backslash gives the next character a digit whatever it is.
 */
void map_draw(const struct map *map, const char *cells, unsigned char *ram);
/* The nibbles of a glass that shows @cells and nothing else */
const char *picture(const struct rig *rig, const char *cells);

#endif
