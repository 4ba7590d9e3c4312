/* SPDX-License-Identifier: GPL-2.0-only */
/* Seeded numbers that are the same on every machine. */
#ifndef SELFTESTS_RANDOM_H
#define SELFTESTS_RANDOM_H

#include <linux/types.h>

static inline unsigned int random_below(__u64 *seed, unsigned int limit)
{
	*seed = *seed * 6364136223846793005ULL + 1442695040888963407ULL;
	return (unsigned int)(*seed >> 33) % limit;
}

static inline void random_fill(__u64 *seed, __u8 *bytes, unsigned int count)
{
	while (count--)
		*bytes++ = random_below(seed, 256);
}

/* Flips @count segments of an image that has four bits for each SEG. */
static inline void random_change(__u64 *seed, unsigned char *ram, int segs, int commons, int count)
{
	while (count--) {
		unsigned int bit = 4 * random_below(seed, segs);

		bit += random_below(seed, commons);
		ram[bit / 8] ^= 1 << bit % 8;
	}
}

#endif
