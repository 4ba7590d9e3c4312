// SPDX-License-Identifier: GPL-2.0-only
/*
 * Resting between transfers. They outrank ordinary tasks, so together the displays
 * must leave a processor free for as long as they kept it busy. Only processor time
 * is charged: a transfer that hangs or is preempted costs the other displays nothing.
 */

#include <linux/delay.h>
#include <linux/export.h>
#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/spinlock.h>

#include "../seglcd-throttle.h"

/*
 * A display never rests for more than this many times its own last transfer, so a
 * quick one does not wait for a slow one. Up to half this many still get half a processor.
 */
#define SEGLCD_LONGEST_REST	64
/* After a pause this long, the rest is put off for as long, so that displays change together. */
#define SEGLCD_BURST_NS		(12 * NSEC_PER_MSEC)
/* Long enough that the task has left the processor before its timer fires */
#define SEGLCD_NAP_US		50

static DEFINE_SPINLOCK(seglcd_rest_lock);
static ktime_t seglcd_shared_rest_end, seglcd_burst_end;

static ktime_t seglcd_rest_end(const struct seglcd_throttle *throttle)
{
	ktime_t now = ktime_get(), end;

	spin_lock(&seglcd_rest_lock);
	if (ktime_after(now, ktime_add_ns(seglcd_shared_rest_end, SEGLCD_BURST_NS)))
		seglcd_burst_end = ktime_add_ns(now, SEGLCD_BURST_NS);
	if (ktime_before(now, seglcd_burst_end))
		end = now;
	else
		end = min(seglcd_shared_rest_end, throttle->latest_end);
	spin_unlock(&seglcd_rest_lock);
	return end;
}

/**
 * seglcd_throttle_begin() - sleep until a display may begin a transfer
 * @throttle: the display's, which one task at a time may use
 */
void seglcd_throttle_begin(struct seglcd_throttle *throttle)
{
	ktime_t end;

	/* Other displays may lengthen the rest meanwhile. */
	while (ktime_after(end = seglcd_rest_end(throttle), ktime_get())) {
		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&end, HRTIMER_MODE_ABS);
	}
	throttle->began_ns = READ_ONCE(current->se.sum_exec_runtime);
}
EXPORT_SYMBOL_GPL(seglcd_throttle_begin);

/**
 * seglcd_throttle_end() - charge the processor time of a transfer
 * @throttle: what the same task gave to seglcd_throttle_begin()
 */
void seglcd_throttle_end(struct seglcd_throttle *throttle)
{
	ktime_t now = ktime_get();
	u64 used_ns;

	/* The scheduler's count lags by up to a tick, until the task sleeps. */
	usleep_range(SEGLCD_NAP_US, 2 * SEGLCD_NAP_US);
	used_ns = READ_ONCE(current->se.sum_exec_runtime) - throttle->began_ns;
	throttle->latest_end = ktime_add_ns(now, SEGLCD_LONGEST_REST * used_ns);

	/* A transfer that cut a rest short adds both its own time and its own rest. */
	spin_lock(&seglcd_rest_lock);
	seglcd_shared_rest_end = max(ktime_add_ns(seglcd_shared_rest_end, 2 * used_ns),
				     ktime_add_ns(now, used_ns));
	spin_unlock(&seglcd_rest_lock);
}
EXPORT_SYMBOL_GPL(seglcd_throttle_end);
