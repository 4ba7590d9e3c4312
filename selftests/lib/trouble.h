/* SPDX-License-Identifier: GPL-2.0-only */
/* Trouble outside the chip: a bus that fails, a task that never yields, a suspend that fails. */
#ifndef SELFTESTS_TROUBLE_H
#define SELFTESTS_TROUBLE_H

#include <sched.h>

#include "guest.h"

#define OUTAGE(file)	"/sys/module/fault_sim/parameters/" file
#define SYSTEM(file)	"/sys/module/system_sim/parameters/" file
#define ENDLESS		1000000

static inline void set_parameter(const char *path, int value)
{
	if (write_text(path, format("%d", value)))
		fatal("cannot set %s", path);
}

/* After @calls_before good calls to a bus or a supply, @calls fail, each after @hang_ms. */
static inline void begin_outage(int calls_before, int calls, int hang_ms)
{
	set_parameter(OUTAGE("calls_failed"), 0);
	set_parameter(OUTAGE("hang_ms"), hang_ms);
	set_parameter(OUTAGE("calls_before"), calls_before);
	set_parameter(OUTAGE("calls_to_fail"), calls);
}

static inline void end_outage(void)
{
	set_parameter(OUTAGE("calls_to_fail"), 0);
}

/* Keeps the processor for @ms. Unlike spin_ms(), it takes the emulator no time. */
static inline void stay_busy(int ms)
{
	set_parameter(SYSTEM("busy_ms"), ms);
}

static inline void leave_real_time(void)
{
	if (sched_setscheduler(0, SCHED_OTHER, &(struct sched_param){}))
		fatal("SCHED_OTHER: %m");
}

static inline void stall_others(int priority, int ms)
{
	become_real_time(priority);
	/* A task that the fair server ran keeps the processor now, even if a higher one waits. */
	sched_yield();
	stay_busy(ms);
	leave_real_time();
}

static inline void fail_to_suspend(void)
{
	set_parameter(SYSTEM("refuse_suspend"), 1);
	if (!try_to_suspend(2))
		fatal("the suspend did not fail");
	set_parameter(SYSTEM("refuse_suspend"), 0);
}

/* As in system-sim.c */
enum suspend_step {
	BEFORE_FREEZING, AFTER_THAWING, IN_PREPARE, IN_SUSPEND, IN_RESUME, IN_COMPLETE, NUM_STEPS
};

/* Suspends for @seconds, while another driver sticks for @ms. Returns 0 or a negative errno. */
static inline int suspend_and_stick(int seconds, enum suspend_step step, int ms)
{
	int ret;

	set_parameter(SYSTEM("stick_at"), step);
	set_parameter(SYSTEM("stick_ms"), ms);
	ret = try_to_suspend(seconds + ms / 1000 + 1);
	set_parameter(SYSTEM("stick_ms"), 0);
	return ret;
}

#endif
