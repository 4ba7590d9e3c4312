// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sending everything again at a period, as a brown-out cannot be detected.
 * It takes an hrtimer: the timer wheel would be up to an eighth of a period late.
 */

#include "../compat.h"
#include "ht162x.h"

static void ht162x_refresh_work(struct work_struct *work)
{
	ht162x_resend(container_of(work, struct ht162x, refresh.work));
}

static enum hrtimer_restart ht162x_refresh_due(struct hrtimer *timer)
{
	struct ht162x_refresh *refresh = container_of(timer, struct ht162x_refresh, timer);

	/* The work only waits for the thread. */
	queue_work(system_freezable_wq, &refresh->work);
	hrtimer_forward_now(timer, ms_to_ktime(refresh->period_ms));
	return HRTIMER_RESTART;
}

void ht162x_refresh_start(struct ht162x *ht)
{
	if (ht->refresh.period_ms)
		hrtimer_start(&ht->refresh.timer, ms_to_ktime(ht->refresh.period_ms),
			      HRTIMER_MODE_REL);
}

void ht162x_refresh_stop(struct ht162x *ht)
{
	hrtimer_cancel(&ht->refresh.timer);
	cancel_work_sync(&ht->refresh.work);
}

void ht162x_refresh_set_period(struct ht162x *ht, u32 ms)
{
	mutex_lock(&ht->refresh.lock);
	hrtimer_cancel(&ht->refresh.timer);
	WRITE_ONCE(ht->refresh.period_ms, ms);
	ht162x_refresh_start(ht);
	mutex_unlock(&ht->refresh.lock);
}

static void ht162x_refresh_exit(void *ht)
{
	ht162x_refresh_stop(ht);
}

int ht162x_refresh_init(struct ht162x *ht)
{
	mutex_init(&ht->refresh.lock);
	INIT_WORK(&ht->refresh.work, ht162x_refresh_work);
	compat_hrtimer_setup(&ht->refresh.timer, ht162x_refresh_due, CLOCK_MONOTONIC,
			     HRTIMER_MODE_REL);
	ht162x_refresh_start(ht);
	return devm_add_action_or_reset(ht->dev, ht162x_refresh_exit, ht);
}
