// SPDX-License-Identifier: GPL-2.0-only
/*
 * Having everything sent again at a period, as a brown-out cannot be detected.
 * It takes an hrtimer: the timer wheel would be up to an eighth of a period late.
 */

#include "internal.h"

static enum hrtimer_restart seglcd_refresh_timer(struct hrtimer *timer)
{
	struct seglcd *lcd = container_of(timer, struct seglcd, refresh.timer);

	seglcd_image_request_update(lcd, true);
	hrtimer_forward_now(timer, ms_to_ktime(lcd->refresh.period_ms));
	return HRTIMER_RESTART;
}

void seglcd_refresh_start(struct seglcd *lcd)
{
	if (lcd->refresh.period_ms)
		hrtimer_start(&lcd->refresh.timer, ms_to_ktime(lcd->refresh.period_ms),
			      HRTIMER_MODE_REL);
}

void seglcd_refresh_stop(struct seglcd *lcd)
{
	hrtimer_cancel(&lcd->refresh.timer);
}

void seglcd_refresh_set_period(struct seglcd *lcd, u32 ms)
{
	mutex_lock(&lcd->refresh.lock);
	seglcd_refresh_stop(lcd);
	WRITE_ONCE(lcd->refresh.period_ms, ms);
	seglcd_refresh_start(lcd);
	mutex_unlock(&lcd->refresh.lock);
}

void seglcd_refresh_init(struct seglcd *lcd)
{
	mutex_init(&lcd->refresh.lock);
	compat_hrtimer_setup(&lcd->refresh.timer, seglcd_refresh_timer, CLOCK_MONOTONIC,
			     HRTIMER_MODE_REL);
	lcd->refresh.period_ms = lcd->controller.resend ? lcd->controller.refresh_ms : 0;
}
