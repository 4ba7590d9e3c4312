// SPDX-License-Identifier: GPL-2.0-only
/* Who has the IRQ pin: the test of its wire, the time base or the watchdog. */

#include "ht162x.h"

/*
 * Returns -EBUSY if another user has the pin, but the watchdog takes it from a test
 * of the wire. Does not sleep, and sends nothing.
 */
int ht162x_irq_claim(struct ht162x *ht, enum ht162x_irq_user user)
{
	int old;

	if (user == HT162X_IRQ_WATCHDOG)
		atomic_cmpxchg(&ht->irq.user, HT162X_IRQ_WIRE_TEST, user);

	old = atomic_cmpxchg(&ht->irq.user, HT162X_IRQ_UNUSED, user);
	return old == HT162X_IRQ_UNUSED || old == user ? 0 : -EBUSY;
}

/* Returns whether @user had the pin. */
bool ht162x_irq_release(struct ht162x *ht, enum ht162x_irq_user user)
{
	return atomic_cmpxchg(&ht->irq.user, user, HT162X_IRQ_UNUSED) == user;
}

bool ht162x_irq_in_use(struct ht162x *ht)
{
	return atomic_read(&ht->irq.user) != HT162X_IRQ_UNUSED;
}
