// SPDX-License-Identifier: GPL-2.0-only
/*
 * The watchdog. The chip only pulls IRQ low, after a few seconds that vary with
 * its oscillator. The watchdog core feeds it until the user's timeout is near.
 */

#include <linux/delay.h>
#include <linux/module.h>
#include <linux/reboot.h>
#include <linux/suspend.h>
#include <linux/watchdog.h>

#include "../compat.h"
#include "ht162x.h"

/*
 * At 1 Hz the chip expires after 4 s, or 2.67 s on the fastest RC oscillator.
 * That is too late for a short timeout, which takes 2 Hz and half these times.
 */
#define HT162X_HEARTBEAT_MS	2600
#define HT162X_SHORT_TIMEOUT	2
/* An expiry holds IRQ low, so anything shorter than this is a glitch. */
#define HT162X_GLITCH_MS	10

enum { HT162X_RESTART, HT162X_PANIC, HT162X_LOG };

static const char * const ht162x_actions[] = {
	[HT162X_RESTART] = "restart",
	[HT162X_PANIC] = "panic",
	[HT162X_LOG] = "log",
};

static int expiry_action = HT162X_RESTART;

static int ht162x_set_action(const char *value, const struct kernel_param *param)
{
	int action = sysfs_match_string(ht162x_actions, value);

	if (action < 0)
		return action;

	WRITE_ONCE(expiry_action, action);
	return 0;
}

static int ht162x_get_action(char *buf, const struct kernel_param *param)
{
	return sysfs_emit(buf, "%s\n", ht162x_actions[READ_ONCE(expiry_action)]);
}

static const struct kernel_param_ops ht162x_action_ops = {
	.set = ht162x_set_action,
	.get = ht162x_get_action,
};
module_param_cb(expiry_action, &ht162x_action_ops, NULL, 0644);
MODULE_PARM_DESC(expiry_action, "When the watchdog expires: restart (default), panic or log");

static bool nowayout = WATCHDOG_NOWAYOUT;
module_param(nowayout, bool, 0444);
MODULE_PARM_DESC(nowayout, "Watchdog cannot be stopped once started (default="
		 __MODULE_STRING(WATCHDOG_NOWAYOUT) ")");

struct ht162x_watchdog {
	struct watchdog_device wdd;
	struct ht162x *ht;
	/* Looks at the line again; through the work, if that can sleep. */
	struct hrtimer timer;
	struct work_struct work;
	struct notifier_block pm_notifier;
};

static u8 ht162x_watchdog_rate(const struct watchdog_device *wdd)
{
	return wdd->timeout <= HT162X_SHORT_TIMEOUT;
}

static int ht162x_watchdog_start(struct watchdog_device *wdd)
{
	struct ht162x *ht = watchdog_get_drvdata(wdd);
	int ret;

	/* Where IRQ is wired to reset, the first tick would be the last. */
	if (ht162x_has_timebase(ht)) {
		ret = ht162x_irq_prove(ht);
		if (ret)
			return ret;
	}
	return ht162x_start_timer(ht, HT162X_WATCHDOG, ht162x_watchdog_rate(wdd));
}

static int ht162x_watchdog_stop(struct watchdog_device *wdd)
{
	return ht162x_stop_timer(watchdog_get_drvdata(wdd), HT162X_WATCHDOG);
}

static int ht162x_watchdog_ping(struct watchdog_device *wdd)
{
	return ht162x_feed_watchdog(watchdog_get_drvdata(wdd), ht162x_watchdog_rate(wdd));
}

/* The core pings next, which sends the new rate. */
static int ht162x_watchdog_set_timeout(struct watchdog_device *wdd, unsigned int timeout)
{
	wdd->timeout = timeout;
	WRITE_ONCE(wdd->max_hw_heartbeat_ms, HT162X_HEARTBEAT_MS >> ht162x_watchdog_rate(wdd));
	return 0;
}

static const struct watchdog_ops ht162x_watchdog_ops = {
	.owner = THIS_MODULE,
	.start = ht162x_watchdog_start,
	.stop = ht162x_watchdog_stop,
	.ping = ht162x_watchdog_ping,
	.set_timeout = ht162x_watchdog_set_timeout,
};

static const struct watchdog_info ht162x_watchdog_info = {
	.identity = "HT162x watchdog",
	.options = WDIOF_SETTIMEOUT | WDIOF_KEEPALIVEPING | WDIOF_MAGICCLOSE | WDIOF_CARDRESET,
};

static void ht162x_watchdog_look_in(struct ht162x_watchdog *watchdog, unsigned int ms)
{
	hrtimer_start(&watchdog->timer, ms_to_ktime(ms), HRTIMER_MODE_REL_HARD);
}

/* IRQ fell a while ago. In hard interrupt context, unless the line can sleep. */
static void ht162x_watchdog_look(struct ht162x_watchdog *watchdog)
{
	unsigned int heartbeat_ms = READ_ONCE(watchdog->wdd.max_hw_heartbeat_ms);
	struct ht162x *ht = watchdog->ht;
	long left = READ_ONCE(ht->fed_at) + msecs_to_jiffies(heartbeat_ms) - jiffies;

	if (READ_ONCE(ht->link.armed) != HT162X_WATCHDOG ||
	    !(gpiod_cansleep(ht->irq) ? gpiod_get_value_cansleep(ht->irq) :
					gpiod_get_value(ht->irq)))
		return;

	/*
	 * No healthy chip is this quick: it lost its settings, or the wire is stuck.
	 * There will be no second edge, so the timer takes over until a feed mends it.
	 */
	if (left > 0) {
		dev_warn_ratelimited(ht->dev, "ignoring a watchdog expiry that came too soon\n");
		WRITE_ONCE(ht->suspect, true);
		ht162x_watchdog_look_in(watchdog, jiffies_to_msecs(left + 1));
		return;
	}

	switch (READ_ONCE(expiry_action)) {
	case HT162X_RESTART:
		dev_crit(ht->dev, "watchdog expired, restarting\n");
		emergency_restart();
		break;
	case HT162X_PANIC:
		panic("%s: watchdog expired", dev_name(ht->dev));
	default:
		dev_crit_ratelimited(ht->dev, "watchdog expired\n");
	}
}

static void ht162x_watchdog_work(struct work_struct *work)
{
	ht162x_watchdog_look(container_of(work, struct ht162x_watchdog, work));
}

static enum hrtimer_restart ht162x_watchdog_timer(struct hrtimer *timer)
{
	struct ht162x_watchdog *watchdog = container_of(timer, struct ht162x_watchdog, timer);

	if (gpiod_cansleep(watchdog->ht->irq))
		queue_work(system_highpri_wq, &watchdog->work);
	else
		ht162x_watchdog_look(watchdog);
	return HRTIMER_NORESTART;
}

/* A line that can sleep is in its interrupt's thread here, which outranks any worker. */
void ht162x_watchdog_irq(struct ht162x *ht)
{
	if (!gpiod_cansleep(ht->irq)) {
		ht162x_watchdog_look_in(ht->watchdog, HT162X_GLITCH_MS);
		return;
	}

	for (unsigned int ms = 0; ms < HT162X_GLITCH_MS; ms++) {
		if (!gpiod_get_value_cansleep(ht->irq))
			return;
		fsleep(USEC_PER_MSEC);
	}
	ht162x_watchdog_look(ht->watchdog);
}

/* The watchdog has stopped by now, so a work that is still to run starts no timer. */
static void ht162x_watchdog_stop_looking(void *data)
{
	struct ht162x_watchdog *watchdog = data;

	cancel_work_sync(&watchdog->work);
	hrtimer_cancel(&watchdog->timer);
	cancel_work_sync(&watchdog->work);
}

/* The daemon is frozen well before devices suspend, and thawed well after they resume. */
static int ht162x_watchdog_pm_event(struct notifier_block *notifier, unsigned long event,
				    void *unused)
{
	struct ht162x *ht = container_of(notifier, struct ht162x_watchdog, pm_notifier)->ht;
	bool going_down = event == PM_SUSPEND_PREPARE || event == PM_HIBERNATION_PREPARE ||
			  event == PM_RESTORE_PREPARE;

	ht162x_pause_watchdog(ht, going_down);
	return NOTIFY_DONE;
}

static void ht162x_watchdog_unregister_pm(void *notifier)
{
	unregister_pm_notifier(notifier);
}

/* Comes before the interrupt is requested, so that it is freed after. */
int ht162x_watchdog_alloc(struct ht162x *ht)
{
	ht->watchdog = devm_kzalloc(ht->dev, sizeof(*ht->watchdog), GFP_KERNEL);
	if (!ht->watchdog)
		return -ENOMEM;

	ht->watchdog->ht = ht;
	INIT_WORK(&ht->watchdog->work, ht162x_watchdog_work);
	compat_hrtimer_setup(&ht->watchdog->timer, ht162x_watchdog_timer, CLOCK_MONOTONIC,
			     HRTIMER_MODE_REL_HARD);
	return devm_add_action_or_reset(ht->dev, ht162x_watchdog_stop_looking, ht->watchdog);
}

int ht162x_watchdog_register(struct ht162x *ht)
{
	struct notifier_block *pm_notifier = &ht->watchdog->pm_notifier;
	struct watchdog_device *wdd = &ht->watchdog->wdd;

	wdd->parent = ht->dev;
	wdd->info = &ht162x_watchdog_info;
	wdd->ops = &ht162x_watchdog_ops;
	wdd->min_timeout = 1;
	wdd->bootstatus = ht->expired_last_boot ? WDIOF_CARDRESET : 0;
	ht162x_watchdog_set_timeout(wdd, ht->timeout_sec);
	watchdog_set_drvdata(wdd, ht);
	watchdog_set_nowayout(wdd, nowayout);
	watchdog_stop_on_reboot(wdd);
	watchdog_stop_on_unregister(wdd);

	pm_notifier->notifier_call = ht162x_watchdog_pm_event;
	return register_pm_notifier(pm_notifier) ?:
	       devm_add_action_or_reset(ht->dev, ht162x_watchdog_unregister_pm, pm_notifier) ?:
	       devm_watchdog_register_device(ht->dev, wdd);
}
