/* SPDX-License-Identifier: GPL-2.0-only */
/* What busy displays leave of a processor. */
#ifndef SELFTESTS_SHARE_H
#define SELFTESTS_SHARE_H

#include <time.h>

#include "rig.h"
#include "trouble.h"

#define HEAVY_DISPLAYS	10

/* Binds @count HT1627s at 50 kHz, and has each refreshed as often as it can be. */
static inline void start_heavy_displays(struct rig *rigs, int count)
{
	for (int i = 0; i < count; i++)
		rig_prepare(&rigs[i], format("heavy-%d", i));
	for (int i = 0; i < count; i++)
		rig_bind(&rigs[i]);
	for (int i = 0; i < count; i++)
		write_text(rig_file(&rigs[i], "refresh_ms"), "16");
}

static inline long long processor_ns(pid_t task)
{
	struct timespec used;
	clockid_t clock;

	if (clock_getcpuclockid(task, &clock) || clock_gettime(clock, &used))
		fatal("no processor clock");
	return used.tv_sec * SECOND + used.tv_nsec;
}

/* The percentage of the processor that the caller gets, if it wants all for @ms */
static inline long long own_share(int ms)
{
	long long start = now_ns(), before = processor_ns(0);

	stay_busy(ms);
	return 100 * (processor_ns(0) - before) / (now_ns() - start);
}

#endif
