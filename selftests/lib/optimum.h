/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SELFTESTS_OPTIMUM_H
#define SELFTESTS_OPTIMUM_H

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

/* The WR clocks of a frame of @bits: in @units of 1 on GPIOs, or of 8 after a preamble on SPI */
static inline int frame_clocks(int bits, int unit)
{
	return unit == 1 ? bits : (bits + 7) / 8 * 8 + 8;
}

/* The fewest WR clocks that send the @stale nibbles in frames of whole @units, by trying all. */
static inline int fewest_clocks(const bool *stale, unsigned int nibbles, int address_bits, int unit)
{
	int from[257] = {};

	for (int start = (int)nibbles - 1; start >= 0; start--) {
		from[start] = stale[start] ? 1 << 30 : from[start + 1];
		for (int end = start + 1; end <= (int)nibbles; end++) {
			int frame = 3 + address_bits + 4 * (end - start);
			int clocks = frame_clocks(frame, unit) + from[end];

			if (clocks < from[start])
				from[start] = clocks;
		}
	}
	return from[0];
}

/* The same between two images, as strings of nibbles */
static inline int fewest_between(const char *before, const char *after, int address_bits, int unit)
{
	bool stale[256];
	unsigned int i;

	for (i = 0; before[i]; i++)
		stale[i] = before[i] != after[i];
	return fewest_clocks(stale, i, address_bits, unit);
}

/* The bits of @seg that @count bytes from @start write */
static inline int i2c_run_covers(int start, int count, int commons, int seg)
{
	int step = (8 + commons - 1) / commons;

	if (seg < start || seg >= start + count * step)
		return 0;
	return commons == 3 && (seg - start) % 3 == 2 ? 3 : 15;
}

/* The fewest bytes that send every bit of @due, if fewer than @limit; else @limit */
/* NOLINTNEXTLINE(misc-no-recursion): each level sends at least a bit. */
static inline int i2c_search(const unsigned char *due, int segs, int commons, int header, int limit)
{
	int step = (8 + commons - 1) / commons, first = 0;

	while (first < segs && !due[first])
		first++;
	if (first == segs)
		return 0;

	for (int start = first; start >= 0 && start > first - step; start--) {
		for (int count = (segs - start) / step; count; count--) {
			int cost = header + count, last = start + count * step - 1, tail = 0;
			unsigned char left[40];

			for (int seg = 0; seg < segs; seg++) {
				left[seg] = due[seg] & ~i2c_run_covers(start, count, commons, seg);
				tail |= seg > last - step && left[seg] != due[seg];
			}
			if (cost < limit && tail && !left[first])
				limit = cost +
					i2c_search(left, segs, commons, header, limit - cost);
		}
	}
	return limit;
}

/*
 * Between two images, with @header bytes before each transfer's data, by trying
 * every run. The last bit of three commons, which no run reaches, is left out.
 */
static inline int fewest_i2c_bytes(const char *before, const char *after, int commons, int header)
{
	unsigned char due[40] = {};
	int segs;

	for (segs = 0; before[segs]; segs++)
		due[segs] = strtol((char[]){ before[segs], 0 }, NULL, 16) ^
			    strtol((char[]){ after[segs], 0 }, NULL, 16);
	due[segs - 1] &= commons == 3 ? 3 : 15;
	return i2c_search(due, segs, commons, header, 40);
}

/* Likewise where a transfer has up to @most bytes of two nibbles each, from any byte on */
static inline int fewest_whole_bytes(const char *before, const char *after, int header, int most)
{
	size_t size = strlen(before) / 2;
	int from[129] = {};

	for (size_t start = size; start--;) {
		bool changed = strncmp(before + 2 * start, after + 2 * start, 2) != 0;

		from[start] = changed ? 1 << 30 : from[start + 1];
		for (int count = 1; count <= most && start + count <= size; count++)
			if (header + count + from[start + count] < from[start])
				from[start] = header + count + from[start + count];
	}
	return from[0];
}

#endif
