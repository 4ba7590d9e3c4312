/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SELFTESTS_OPTIMUM_H
#define SELFTESTS_OPTIMUM_H

#include <stdbool.h>

/* The fewest WR clocks that send the @stale nibbles in frames of whole @units, by trying all. */
static inline int fewest_clocks(const bool *stale, unsigned int nibbles, int address_bits, int unit)
{
	int from[257] = {};

	for (int start = (int)nibbles - 1; start >= 0; start--) {
		from[start] = stale[start] ? 1 << 30 : from[start + 1];
		for (int end = start + 1; end <= (int)nibbles; end++) {
			int clocks = (3 + address_bits + 4 * (end - start) + unit - 1) / unit * unit +
				     from[end];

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

#endif
