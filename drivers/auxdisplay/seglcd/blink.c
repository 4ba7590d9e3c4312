// SPDX-License-Identifier: GPL-2.0-only
/*
 * Blinking. The phase follows from the clock, so new text cannot disturb it,
 * and the timer runs only while the two phases look different.
 */

#include <linux/math64.h>
#include <linux/string.h>

#include "internal.h"

#define SEGLCD_DEFAULT_BLINK_MS	500

void seglcd_blink_init(struct seglcd_blink *blink, enum hrtimer_restart (*ended)(struct hrtimer *))
{
	blink->period_ms = SEGLCD_DEFAULT_BLINK_MS;
	compat_hrtimer_setup(&blink->timer, ended, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
}

void seglcd_blink_restart(struct seglcd_blink *blink, unsigned int period_ms)
{
	WRITE_ONCE(blink->period_ms, period_ms);
	blink->start = ktime_get();
}

void seglcd_blink_replace(struct seglcd_blink *blink, enum seglcd_blinker blinker,
			  const struct seglcd_patch *patch)
{
	if (!blink->wanted)
		blink->start = ktime_get();

	blink->patch[blinker] = *patch;
	blink->wanted = memchr_inv(blink->patch, 0, sizeof(blink->patch));
}

static void seglcd_blink_apply(const struct seglcd_blink *blink, u8 *bits)
{
	for (unsigned int i = 0; i < SEGLCD_NUM_BLINKERS; i++)
		seglcd_patch_apply(&blink->patch[i], bits);
}

static bool seglcd_blink_shows(const struct seglcd_blink *blink, const u8 *bits)
{
	u8 odd[SEGLCD_IMAGE_SIZE];

	if (!blink->wanted || !seglcd_bit(bits, SEGLCD_BIT_ENABLE))
		return false;

	memcpy(odd, bits, sizeof(odd));
	seglcd_blink_apply(blink, odd);
	return memcmp(odd, bits, sizeof(odd));
}

/* Brings the phase and the timer up to date, for an image of @bits. */
void seglcd_blink_follow(struct seglcd_blink *blink, const u8 *bits, bool stopped)
{
	u64 period_ns = (u64)blink->period_ms * NSEC_PER_MSEC, periods;

	if (stopped || !seglcd_blink_shows(blink, bits)) {
		blink->odd = false;
		hrtimer_try_to_cancel(&blink->timer);
		return;
	}

	periods = div64_u64(ktime_sub(ktime_get(), blink->start), period_ns);
	blink->odd = periods & 1;
	hrtimer_start(&blink->timer, ktime_add_ns(blink->start, (periods + 1) * period_ns),
		      HRTIMER_MODE_ABS);
}

/* Copies @bits to @view as they look in this period. */
void seglcd_blink_view(const struct seglcd_blink *blink, const u8 *bits, u8 *view)
{
	memcpy(view, bits, SEGLCD_IMAGE_SIZE);
	if (blink->odd)
		seglcd_blink_apply(blink, view);
}
