// SPDX-License-Identifier: GPL-2.0-only
/* Changing the tone and the timer. The watchdog makes its own changes. */

#include "ht162x.h"

void ht162x_set_tone(struct ht162x *ht, enum ht162x_tone tone)
{
	struct ht162x_link *link = ht162x_begin_change(ht);

	/* A tone that is asked for during a suspend would start at the resume. */
	if (link->power != HT162X_SUSPENDED)
		WRITE_ONCE(link->state.tone, tone);
	ht162x_end_change(ht);
}

bool ht162x_sounding(struct ht162x *ht)
{
	return READ_ONCE(ht->link.state.tone) != HT162X_SILENT;
}

/* Does nothing unless @user has the IRQ pin. HT162X_NO_TIMER leaves the rate as it is. */
void ht162x_set_timer(struct ht162x *ht, enum ht162x_irq_user user, enum ht162x_timer timer,
		      u8 rate, unsigned int pending)
{
	struct ht162x_link *link = ht162x_begin_change(ht);

	if (atomic_read(&ht->irq.user) == user) {
		link->state.timer = timer;
		if (timer != HT162X_NO_TIMER)
			link->state.rate = rate;
		link->shadows[0].pending |= pending;
	}
	ht162x_end_change(ht);
}
