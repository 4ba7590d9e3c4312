/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_LINUX_KTIME_H
#define SEGLCD_LINUX_KTIME_H

#include <linux/types.h>
#include <time.h>

static inline u64 ktime_get_raw_fast_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC_RAW, &now);
	return now.tv_sec * 1000000000ULL + now.tv_nsec;
}

#endif
