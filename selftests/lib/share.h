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

/* Displays on i2c-gpio, and the time of one byte there */
struct spinning_bus {
	const char *nodes[2];
	int byte_us;
};

static const struct spinning_bus spinning_buses[] = {
	{ { "i2c-four" }, 900 },
	{ { "ht16c23-words", "ht16c24-eight" }, 90 },
};

static inline void flood_ram_urgently(const void *rig, unsigned int count)
{
	become_real_time(2);
	flood_ram(rig, count);
	/* With sanitizers the writes would starve the caller. Fewer still keep the bus busy. */
	if (getenv("sanitizers"))
		sleep_ms(12);
}

/* The caller's share while each display of @bus is flooded. *@bytes is what the first got. */
static inline long long share_beside(const struct spinning_bus *bus, long long *bytes)
{
	int count = bus->nodes[1] ? 2 : 1;
	struct rig rigs[2];
	pid_t floods[2];
	long long share;

	for (int i = 0; i < count; i++)
		rig_prepare(&rigs[i], bus->nodes[i]);
	for (int i = 0; i < count; i++)
		rig_bind(&rigs[i]);
	set_parameter("/sys/module/i2c_sim/parameters/spin_us", bus->byte_us);
	for (int i = 0; i < count; i++)
		floods[i] = repeat_in_child(flood_ram_urgently, &rigs[i]);

	sleep_ms(100);
	sim_order(&rigs[0], "reset");
	share = own_share(1000);
	*bytes = sim_get(&rigs[0], "bytes");

	set_parameter("/sys/module/i2c_sim/parameters/spin_us", 0);
	for (int i = 0; i < count; i++) {
		stop_child(floods[i]);
		rig_unbind(&rigs[i]);
	}
	return share;
}

#endif
