/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_LINUX_MINMAX_H
#define SEGLCD_LINUX_MINMAX_H

#include <linux/types.h>

/* The drivers' shared files compare only unsigned numbers. */
static inline u64 min(u64 a, u64 b)
{
	return a < b ? a : b;
}

static inline u64 max(u64 a, u64 b)
{
	return a > b ? a : b;
}

#define min_t(type, a, b)	((type)min(a, b))
#define max_t(type, a, b)	((type)max(a, b))

#endif
