// SPDX-License-Identifier: GPL-2.0-only
/*
 * The watchdog. The chip only pulls IRQ low, after a few seconds that vary with
 * its oscillator. The watchdog core feeds it until the user's timeout is near.
 *
 * Every feed also moves a deadline in the kernel, which expires if the chip has
 * not. So nothing here needs to know whether a frame arrived.
 *
 * No operation sleeps: a thread sends the frames. The core calls start() with
 * nothing to hold off an unbind, and pings all watchdogs from one thread.
 */

#include <linux/delay.h>
#include <linux/module.h>
#include <linux/sched.h>
#include <linux/suspend.h>
#include <linux/watchdog.h>

#include "../compat.h"
#include "ht162x.h"

/*
 * At 1 Hz the chip expires after 4 s, or 2.67 to 7.28 s on the RC oscillator.
 * That is too late for a short timeout, which takes 2 Hz and half these times.
 */
#define HT162X_HEARTBEAT_MS	2600
#define HT162X_DEADLINE_MS	7500
#define HT162X_SHORT_TIMEOUT	2
/* A program that feeds in a loop must not keep a real-time thread busy. */
#define HT162X_MIN_FEED_MS	20
/* An expiry holds IRQ low, so anything shorter than this is a glitch. */
#define HT162X_GLITCH_MS	10

static bool nowayout = WATCHDOG_NOWAYOUT;
module_param(nowayout, bool, 0444);
MODULE_PARM_DESC(nowayout, "Watchdog cannot be stopped once started (default="
		 __MODULE_STRING(WATCHDOG_NOWAYOUT) ")");

/**
 * struct ht162x_watchdog - the watchdog of one display
 * @wdd: what the watchdog core sees
 * @ht: the display
 * @running: it has been started, and not stopped since
 * @paused: the system is suspending, and has not finished resuming
 * @fed_at: jiffies at the last feed
 * @expired_feed: the value of @fed_at at the last expiry
 * @deadline: expires after the slowest chip would have
 * @glitch_filter: reads the IRQ line again, a while after it fell
 * @worker: sends the frames, at the priority of the core's own thread
 * @configure: sends every setting, for a start
 * @feed: sends a feed, or a stop
 * @pm_notifier: sets and clears @paused
 */
struct ht162x_watchdog {
	struct watchdog_device wdd;
	struct ht162x *ht;
	bool running;
	bool paused;
	unsigned long fed_at;
	unsigned long expired_feed;
	struct hrtimer deadline;
	struct hrtimer glitch_filter;
	struct kthread_worker worker;
	struct kthread_delayed_work configure;
	struct kthread_work feed;
	struct notifier_block pm_notifier;
};

static u8 ht162x_watchdog_rate(const struct watchdog_device *wdd)
{
	return READ_ONCE(wdd->timeout) <= HT162X_SHORT_TIMEOUT;
}

static bool ht162x_watchdog_armed(const struct ht162x_watchdog *watchdog)
{
	return READ_ONCE(watchdog->running) && !READ_ONCE(watchdog->paused);
}

/* Call this before arming the watchdog, or an old deadline could expire it. */
static void ht162x_watchdog_move_deadline(struct ht162x_watchdog *watchdog)
{
	unsigned int ms = HT162X_DEADLINE_MS >> ht162x_watchdog_rate(&watchdog->wdd);

	WRITE_ONCE(watchdog->fed_at, jiffies);
	hrtimer_start(&watchdog->deadline, ms_to_ktime(ms), HRTIMER_MODE_REL_HARD);
}

static void ht162x_watchdog_send(struct ht162x_watchdog *watchdog, unsigned int pending)
{
	if (ht162x_watchdog_armed(watchdog))
		ht162x_set_timer(watchdog->ht, HT162X_IRQ_WATCHDOG, HT162X_WATCHDOG,
				 ht162x_watchdog_rate(&watchdog->wdd),
				 pending | HT162X_CLEAR_TIMER);
	else
		ht162x_stop_watchdog(watchdog->ht);
}

/* A watchdog must not rest on settings that a brown-out may have taken. */
static void ht162x_watchdog_configure(struct kthread_work *work)
{
	ht162x_watchdog_send(container_of(work, struct ht162x_watchdog, configure.work),
			     HT162X_CONFIGURE);
}

static void ht162x_watchdog_feed(struct kthread_work *work)
{
	ht162x_watchdog_send(container_of(work, struct ht162x_watchdog, feed), 0);
}

static int ht162x_watchdog_start(struct watchdog_device *wdd)
{
	struct ht162x_watchdog *watchdog = watchdog_get_drvdata(wdd);
	int ret;

	ret = ht162x_wire_check(watchdog->ht);
	if (ret)
		return ret;

	ret = ht162x_irq_claim(watchdog->ht, HT162X_IRQ_WATCHDOG);
	if (ret)
		return ret;

	ht162x_watchdog_move_deadline(watchdog);
	WRITE_ONCE(watchdog->running, true);
	/* A tick later, so that the thread does not preempt the rest of the core's open(). */
	kthread_queue_delayed_work(&watchdog->worker, &watchdog->configure, 1);
	return 0;
}

static int ht162x_watchdog_stop(struct watchdog_device *wdd)
{
	struct ht162x_watchdog *watchdog = watchdog_get_drvdata(wdd);

	WRITE_ONCE(watchdog->running, false);
	ht162x_irq_release(watchdog->ht, HT162X_IRQ_WATCHDOG);
	kthread_queue_work(&watchdog->worker, &watchdog->feed);
	return 0;
}

static int ht162x_watchdog_ping(struct watchdog_device *wdd)
{
	struct ht162x_watchdog *watchdog = watchdog_get_drvdata(wdd);

	ht162x_watchdog_move_deadline(watchdog);
	kthread_queue_work(&watchdog->worker, &watchdog->feed);
	return 0;
}

/* The core pings next, which sends the new rate. */
static int ht162x_watchdog_set_timeout(struct watchdog_device *wdd, unsigned int timeout)
{
	WRITE_ONCE(wdd->timeout, timeout);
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

static void ht162x_watchdog_expire(struct ht162x_watchdog *watchdog, const char *remark)
{
	unsigned long fed_at = READ_ONCE(watchdog->fed_at);
	struct device *dev = watchdog->ht->dev;

	/* Where the machine lives on, the deadline follows the chip and is no second expiry. */
	if (!ht162x_watchdog_armed(watchdog) || xchg(&watchdog->expired_feed, fed_at) == fed_at)
		return;

	ht162x_expire(dev, remark);
}

static enum hrtimer_restart ht162x_watchdog_deadline(struct hrtimer *timer)
{
	struct ht162x_watchdog *watchdog = container_of(timer, typeof(*watchdog), deadline);

	if (ht162x_watchdog_armed(watchdog) && ht162x_has_timebase(watchdog->ht))
		ht162x_wire_doubt(watchdog->ht);
	ht162x_watchdog_expire(watchdog, " (the chip did not fire: check its wires)");
	return HRTIMER_NORESTART;
}

static void ht162x_watchdog_irq_stayed_low(struct ht162x_watchdog *watchdog)
{
	unsigned long heartbeat = msecs_to_jiffies(READ_ONCE(watchdog->wdd.max_hw_heartbeat_ms));

	/*
	 * No healthy chip is quicker than the heartbeat: this one has missed a
	 * feed or a setting.
	 */
	if (time_after_eq(jiffies, READ_ONCE(watchdog->fed_at) + heartbeat))
		ht162x_watchdog_expire(watchdog, "");
	else if (ht162x_watchdog_armed(watchdog))
		dev_warn_ratelimited(watchdog->ht->dev,
				     "ignoring a watchdog expiry that came too soon\n");
}

static enum hrtimer_restart ht162x_watchdog_filter_glitch(struct hrtimer *timer)
{
	struct ht162x_watchdog *watchdog = container_of(timer, typeof(*watchdog), glitch_filter);

	if (gpiod_get_value(watchdog->ht->irq.gpio))
		ht162x_watchdog_irq_stayed_low(watchdog);
	return HRTIMER_NORESTART;
}

/* IRQ has fallen. A line that can sleep is in its interrupt's thread here. */
void ht162x_watchdog_irq(struct ht162x *ht)
{
	if (!gpiod_cansleep(ht->irq.gpio)) {
		hrtimer_start(&ht->watchdog->glitch_filter, ms_to_ktime(HT162X_GLITCH_MS),
			      HRTIMER_MODE_REL_HARD);
		return;
	}

	for (unsigned int ms = 0; ms < HT162X_GLITCH_MS; ms++) {
		if (!gpiod_get_value_cansleep(ht->irq.gpio))
			return;
		fsleep(USEC_PER_MSEC);
	}
	ht162x_watchdog_irq_stayed_low(ht->watchdog);
}

/* The daemon is frozen well before devices suspend, and thawed well after they resume. */
static int ht162x_watchdog_pm_event(struct notifier_block *notifier, unsigned long event,
				    void *unused)
{
	struct ht162x_watchdog *watchdog = container_of(notifier, typeof(*watchdog), pm_notifier);
	bool going_down = event == PM_SUSPEND_PREPARE || event == PM_HIBERNATION_PREPARE ||
			  event == PM_RESTORE_PREPARE;

	ht162x_watchdog_move_deadline(watchdog);
	WRITE_ONCE(watchdog->paused, going_down);
	kthread_queue_work(&watchdog->worker, &watchdog->feed);
	kthread_flush_work(&watchdog->feed);
	return NOTIFY_DONE;
}

static void ht162x_watchdog_cancel_timers(void *data)
{
	struct ht162x_watchdog *watchdog = data;

	hrtimer_cancel(&watchdog->glitch_filter);
	hrtimer_cancel(&watchdog->deadline);
}

/* Call this before the interrupt is requested, so that the timers outlive its handler. */
int ht162x_watchdog_alloc(struct ht162x *ht)
{
	struct ht162x_watchdog *watchdog;

	watchdog = devm_kzalloc(ht->dev, sizeof(*watchdog), GFP_KERNEL);
	if (!watchdog)
		return -ENOMEM;

	ht->watchdog = watchdog;
	watchdog->ht = ht;
	compat_hrtimer_setup(&watchdog->deadline, ht162x_watchdog_deadline, CLOCK_MONOTONIC,
			     HRTIMER_MODE_REL_HARD);
	compat_hrtimer_setup(&watchdog->glitch_filter, ht162x_watchdog_filter_glitch,
			     CLOCK_MONOTONIC, HRTIMER_MODE_REL_HARD);
	return devm_add_action_or_reset(ht->dev, ht162x_watchdog_cancel_timers, watchdog);
}

static void ht162x_watchdog_stop_thread(void *data)
{
	struct ht162x_watchdog *watchdog = data;

	WRITE_ONCE(watchdog->running, false);
	kthread_cancel_delayed_work_sync(&watchdog->configure);
	kthread_flush_worker(&watchdog->worker);
	kthread_stop(watchdog->worker.task);
}

static int ht162x_watchdog_start_thread(struct ht162x_watchdog *watchdog)
{
	struct device *dev = watchdog->ht->dev;
	struct task_struct *task;

	kthread_init_worker(&watchdog->worker);
	kthread_init_delayed_work(&watchdog->configure, ht162x_watchdog_configure);
	kthread_init_work(&watchdog->feed, ht162x_watchdog_feed);
	task = kthread_run(kthread_worker_fn, &watchdog->worker, "ht162x-wdt/%s", dev_name(dev));
	if (IS_ERR(task))
		return PTR_ERR(task);

	sched_set_fifo(task);
	return devm_add_action_or_reset(dev, ht162x_watchdog_stop_thread, watchdog);
}

static void ht162x_watchdog_unregister_pm(void *notifier)
{
	unregister_pm_notifier(notifier);
}

int ht162x_watchdog_register(struct ht162x *ht)
{
	struct ht162x_watchdog *watchdog = ht->watchdog;
	struct watchdog_device *wdd = &watchdog->wdd;
	int ret;

	wdd->parent = ht->dev;
	wdd->info = &ht162x_watchdog_info;
	wdd->ops = &ht162x_watchdog_ops;
	wdd->min_timeout = 1;
	wdd->min_hw_heartbeat_ms = HT162X_MIN_FEED_MS;
	wdd->bootstatus = ht->expired_last_boot ? WDIOF_CARDRESET : 0;
	ht162x_watchdog_set_timeout(wdd, ht->timeout_sec);
	watchdog_set_drvdata(wdd, watchdog);
	watchdog_set_nowayout(wdd, nowayout);
	watchdog_stop_on_reboot(wdd);
	watchdog_stop_on_unregister(wdd);

	/* Where IRQ is wired to reset, the test's first tick would reset the board. */
	if (ht162x_has_timebase(ht)) {
		ret = ht162x_wire_first_test(ht);
		if (ret)
			return ret;
	}

	ret = ht162x_watchdog_start_thread(watchdog);
	if (ret)
		return ret;

	watchdog->pm_notifier.notifier_call = ht162x_watchdog_pm_event;
	ret = register_pm_notifier(&watchdog->pm_notifier);
	if (ret)
		return ret;

	ret = devm_add_action_or_reset(ht->dev, ht162x_watchdog_unregister_pm,
				       &watchdog->pm_notifier);
	if (ret)
		return ret;

	return devm_watchdog_register_device(ht->dev, wdd);
}
