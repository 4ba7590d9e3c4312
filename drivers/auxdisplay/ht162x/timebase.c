// SPDX-License-Identifier: GPL-2.0-only
/* Starting and stopping the time base. irq.c counts its ticks. */

#include <linux/log2.h>

#include "ht162x.h"

/* Runs the time base at @hz, which is a power of two, or stops it for 0. */
int ht162x_set_timebase(struct ht162x *ht, unsigned int hz)
{
	int ret = 0;

	mutex_lock(&ht->irq.test_lock);
	if (hz) {
		ret = ht162x_irq_claim(ht, HT162X_IRQ_TIMEBASE);
		ht162x_set_timer(ht, HT162X_IRQ_TIMEBASE, HT162X_TIMEBASE, ilog2(hz),
				 HT162X_CLEAR_TIMER);
	} else {
		ht162x_set_timer(ht, HT162X_IRQ_TIMEBASE, HT162X_NO_TIMER, 0, 0);
		if (ht162x_irq_release(ht, HT162X_IRQ_TIMEBASE))
			ht162x_wire_retest(ht);
	}
	if (!ret)
		WRITE_ONCE(ht->irq.timebase_hz, hz);
	mutex_unlock(&ht->irq.test_lock);
	return ret;
}
