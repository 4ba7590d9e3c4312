// SPDX-License-Identifier: GPL-2.0-only
/*
 * Telling the watchdog how far a suspend has got.
 *
 * Nothing calls a driver when programs are frozen or thawed, and other drivers can take
 * any time between that and our own callbacks. So from the first PM notifier to the last,
 * a timer looks at what the system is doing.
 */

#include <linux/freezer.h>
#include <linux/pid_namespace.h>
#include <linux/spinlock.h>
#include <linux/suspend.h>

#include "../compat.h"
#include "ht162x.h"

#define HT162X_LOOK_MS	10

/**
 * struct ht162x_sleep - what one display knows of a suspend
 * @ht: the display
 * @notifier: hears that one is being prepared, and that it is over
 * @lock: guards @attempts and @own_phase, and is taken before the watchdog's
 * @attempts: how many have begun and not ended; /dev/snapshot may be open during another
 * @own_phase: the least phase that the device's own callbacks prove
 * @look: runs during an attempt, except while the system sleeps
 */
struct ht162x_sleep {
	struct ht162x *ht;
	struct notifier_block notifier;
	raw_spinlock_t lock; /* see above */
	unsigned int attempts;
	enum ht162x_sleep_phase own_phase;
	struct hrtimer look;
};

/* The first process stands for all. It is not frozen if it asked for the suspend itself. */
static bool ht162x_programs_are_frozen(void)
{
	struct task_struct *init;
	bool frozen;

	rcu_read_lock();
	init = READ_ONCE(init_pid_ns.child_reaper);
	frozen = freezing(init) || READ_ONCE(init->flags) & PF_SUSPEND_TASK;
	rcu_read_unlock();
	return frozen;
}

static enum ht162x_sleep_phase ht162x_sleep_phase(const struct ht162x_sleep *sleep)
{
	if (sleep->own_phase != HT162X_AWAKE || !sleep->attempts)
		return sleep->own_phase;
	if (compat_devices_are_suspending())
		return HT162X_DEVICES_SWITCHING;
	return ht162x_programs_are_frozen() ? HT162X_PROGRAMS_FROZEN : HT162X_AWAKE;
}

static void ht162x_sleep_follow(struct ht162x_sleep *sleep)
{
	lockdep_assert_held(&sleep->lock);

	ht162x_watchdog_set_phase(sleep->ht, ht162x_sleep_phase(sleep));
	if (sleep->attempts && sleep->own_phase != HT162X_ASLEEP)
		hrtimer_start(&sleep->look, ms_to_ktime(HT162X_LOOK_MS), HRTIMER_MODE_REL_HARD);
}

static enum hrtimer_restart ht162x_sleep_look(struct hrtimer *timer)
{
	struct ht162x_sleep *sleep = container_of(timer, struct ht162x_sleep, look);

	raw_spin_lock(&sleep->lock);
	ht162x_sleep_follow(sleep);
	raw_spin_unlock(&sleep->lock);
	return HRTIMER_NORESTART;
}

/* For the device's PM callbacks. HT162X_AWAKE means that they prove nothing any more. */
void ht162x_sleep_reached(struct ht162x *ht, enum ht162x_sleep_phase phase)
{
	struct ht162x_sleep *sleep = ht->sleep;

	if (!sleep)
		return;

	raw_spin_lock_irq(&sleep->lock);
	sleep->own_phase = phase;
	ht162x_sleep_follow(sleep);
	raw_spin_unlock_irq(&sleep->lock);
}

static int ht162x_sleep_notify(struct notifier_block *notifier, unsigned long event, void *unused)
{
	struct ht162x_sleep *sleep = container_of(notifier, struct ht162x_sleep, notifier);
	bool going_down = event == PM_SUSPEND_PREPARE || event == PM_HIBERNATION_PREPARE ||
			  event == PM_RESTORE_PREPARE;

	/* The suspend would hang on that bus, with the feeding program frozen. */
	if (going_down && ht162x_watchdog_bus_hangs(sleep->ht)) {
		dev_err(sleep->ht->dev, "cannot suspend: the bus has hung\n");
		return notifier_from_errno(-EBUSY);
	}

	raw_spin_lock_irq(&sleep->lock);
	if (going_down)
		sleep->attempts++;
	else if (sleep->attempts)
		sleep->attempts--;
	ht162x_sleep_follow(sleep);
	raw_spin_unlock_irq(&sleep->lock);
	return NOTIFY_DONE;
}

static void ht162x_sleep_stop(void *data)
{
	struct ht162x_sleep *sleep = data;

	unregister_pm_notifier(&sleep->notifier);
	raw_spin_lock_irq(&sleep->lock);
	sleep->attempts = 0;
	raw_spin_unlock_irq(&sleep->lock);
	hrtimer_cancel(&sleep->look);
}

int ht162x_sleep_init(struct ht162x *ht)
{
	struct ht162x_sleep *sleep;
	int ret;

	sleep = devm_kzalloc(ht->dev, sizeof(*sleep), GFP_KERNEL);
	if (!sleep)
		return -ENOMEM;

	ht->sleep = sleep;
	sleep->ht = ht;
	raw_spin_lock_init(&sleep->lock);
	compat_hrtimer_setup(&sleep->look, ht162x_sleep_look, CLOCK_MONOTONIC,
			     HRTIMER_MODE_REL_HARD);

	sleep->notifier.notifier_call = ht162x_sleep_notify;
	/* Last, so that the bus is tried just before programs are frozen. */
	sleep->notifier.priority = INT_MIN;
	ret = register_pm_notifier(&sleep->notifier);
	if (ret)
		return ret;

	return devm_add_action_or_reset(ht->dev, ht162x_sleep_stop, sleep);
}
