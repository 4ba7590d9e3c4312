// SPDX-License-Identifier: GPL-2.0-only
/*
 * Bounds the time that anything keeps interrupts off, on a kernel with no
 * tracer: while this is loaded a timer is always about to fire, and can only be
 * late for that reason.
 */

#include <linux/module.h>

#include "sim.h"

#define PROBE_INTERVAL_NS	5000

static unsigned long longest_ns;
module_param(longest_ns, ulong, 0644);
MODULE_PARM_DESC(longest_ns, "The longest time between two interrupts of the timer");

static struct hrtimer probe_timer;
static ktime_t probe_last;

static enum hrtimer_restart probe_fired(struct hrtimer *timer)
{
	ktime_t now = ktime_get();

	longest_ns = max_t(unsigned long, longest_ns, ktime_sub(now, probe_last));
	probe_last = now;
	hrtimer_set_expires(timer, ktime_add_ns(now, PROBE_INTERVAL_NS));
	return HRTIMER_RESTART;
}

static int __init probe_init(void)
{
	sim_timer_setup(&probe_timer, probe_fired);
	probe_last = ktime_get();
	hrtimer_start(&probe_timer, probe_last, HRTIMER_MODE_ABS_HARD);
	return 0;
}
module_init(probe_init);

static void __exit probe_exit(void)
{
	hrtimer_cancel(&probe_timer);
}
module_exit(probe_exit);

MODULE_DESCRIPTION("Upper bound on the time with interrupts off");
MODULE_LICENSE("GPL");
