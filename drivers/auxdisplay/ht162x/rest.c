// SPDX-License-Identifier: GPL-2.0-only
/*
 * Resting between transfers. They run at real-time priority, so together the
 * displays must leave a processor free for as long as they kept it busy. Only
 * processor time is charged: a transfer that hangs or is preempted costs the
 * other displays nothing.
 */

#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/sched.h>
#include <linux/spinlock.h>

#include "ht162x.h"

/*
 * A display never rests for more than this many times its own last transfer, so a
 * quick one does not wait for a slow one. Up to half this many still get half a processor.
 */
#define HT162X_LONGEST_REST	64

static DEFINE_SPINLOCK(ht162x_rest_lock);
static ktime_t ht162x_shared_rest_end;

static ktime_t ht162x_rest_end(const struct ht162x_rest *rest)
{
	ktime_t end;

	spin_lock(&ht162x_rest_lock);
	end = min(ht162x_shared_rest_end, rest->latest_end);
	spin_unlock(&ht162x_rest_lock);
	return end;
}

/* Sleeps until the display's thread may begin a transfer. Others may lengthen the rest. */
void ht162x_rest_wait(const struct ht162x_rest *rest)
{
	ktime_t end;

	while (ktime_after(end = ht162x_rest_end(rest), ktime_get())) {
		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&end, HRTIMER_MODE_ABS);
	}
}

/*
 * Charges the processor time that the display's thread has used since the last
 * call. The scheduler's count lags by up to a tick, which the next call charges.
 */
void ht162x_rest_charge(struct ht162x_rest *rest)
{
	u64 used_ns = READ_ONCE(current->se.sum_exec_runtime) - rest->charged_ns;
	ktime_t now = ktime_get();

	rest->charged_ns += used_ns;
	rest->latest_end = ktime_add_ns(now, HT162X_LONGEST_REST * used_ns);

	/* A transfer that cut a rest short adds both its own time and its own rest. */
	spin_lock(&ht162x_rest_lock);
	ht162x_shared_rest_end = max(ktime_add_ns(ht162x_shared_rest_end, 2 * used_ns),
				     ktime_add_ns(now, used_ns));
	spin_unlock(&ht162x_rest_lock);
}
