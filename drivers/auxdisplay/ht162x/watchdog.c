// SPDX-License-Identifier: GPL-2.0-only
/*
 * The watchdog. It fires when, and only when, it has gone unfed for its timeout,
 * counted in time awake, and it is at most 5 s late.
 *
 * There is one deadline, the user's. The chip only pulls IRQ low a few seconds
 * after its last feed, so a thread feeds it until one heartbeat before the
 * deadline. An IRQ that comes before the deadline is ignored, and a timer stands
 * in for one that does not come. The watchdog therefore fires on time even if no
 * frame reaches the chip.
 */

#include <linux/completion.h>
#include <linux/module.h>
#include <linux/sched.h>
#include <linux/spinlock.h>
#include <linux/watchdog.h>

#include "../compat.h"
#include "ht162x.h"

/*
 * At 1 Hz the chip expires after 4 s, or 2.67 to 7.28 s on the RC oscillator.
 * That is too late for a short timeout, which takes 2 Hz and half these times.
 */
#define HT162X_HEARTBEAT_MS	2600
#define HT162X_SHORT_TIMEOUT	2
/* The slowest chip has fired by this long after the deadline. */
#define HT162X_LATEST_MS	4900
/* A program that feeds in a loop must not keep the bus busy, nor flood the log if it fails. */
#define HT162X_FEED_GAP_MS	20
#define HT162X_FAILED_GAP_MS	300
/* Time for the rest of the core's open(), which the thread must not preempt */
#define HT162X_FIRST_FEED_MS	2
/* A bus that takes longer than this for a feed has hung. */
#define HT162X_HUNG_MS		2000

static bool nowayout = WATCHDOG_NOWAYOUT;
module_param(nowayout, bool, 0444);
MODULE_PARM_DESC(nowayout, "Watchdog cannot be stopped once started (default="
		 __MODULE_STRING(WATCHDOG_NOWAYOUT) ")");

/**
 * struct ht162x_watchdog - the watchdog of one display
 * @wdd: what the watchdog core sees
 * @ht: the display
 * @lock: guards the fields up to @pending, and the starting of the timers
 * @running: it has been started, and not stopped since
 * @expired: it has fired since the last feed, and the machine lives on
 * @phase: how far a suspend has got
 * @paused_at: when the system was last awake, unless it is now
 * @deadline: when the timeout is over; a resume moves it on by the pause
 * @waits_for_chip: the chip is in step with @deadline, and so has the first word
 * @next_feed: the chip is not fed again before this time
 * @pending: what the next feed sends besides, such as HT162X_CONFIGURE
 * @expiry: fires, if the chip has not
 * @feed_timer: queues @feed
 * @worker: runs @feed, at the priority that the core gives its own thread
 * @feed: feeds the chip, or stops it
 * @bus_answered: completed by @feed
 */
struct ht162x_watchdog {
	struct watchdog_device wdd;
	struct ht162x *ht;

	raw_spinlock_t lock; /* see above */
	bool running;
	bool expired;
	enum ht162x_sleep_phase phase;
	ktime_t paused_at;
	ktime_t deadline;
	bool waits_for_chip;
	ktime_t next_feed;
	unsigned int pending;

	struct hrtimer expiry;
	struct hrtimer feed_timer;
	struct kthread_worker *worker;
	struct kthread_work feed;
	struct completion bus_answered;
};

static u8 ht162x_watchdog_rate(const struct ht162x_watchdog *watchdog)
{
	return READ_ONCE(watchdog->wdd.timeout) <= HT162X_SHORT_TIMEOUT;
}

static ktime_t ht162x_watchdog_heartbeat(const struct ht162x_watchdog *watchdog)
{
	return ms_to_ktime(HT162X_HEARTBEAT_MS >> ht162x_watchdog_rate(watchdog));
}

/* The clock of the deadline, which stands still during a suspend */
static ktime_t ht162x_watchdog_now(const struct ht162x_watchdog *watchdog)
{
	return watchdog->phase == HT162X_AWAKE ? ktime_get() : watchdog->paused_at;
}

static ktime_t ht162x_watchdog_left(const struct ht162x_watchdog *watchdog)
{
	return ktime_sub(watchdog->deadline, ht162x_watchdog_now(watchdog));
}

/* The timer also runs while devices suspend or resume, as any of them may hang for good. */
static bool ht162x_watchdog_can_fire(const struct ht162x_watchdog *watchdog)
{
	return watchdog->running && !watchdog->expired &&
	       (watchdog->phase == HT162X_AWAKE || watchdog->phase == HT162X_DEVICES_SWITCHING);
}

static void ht162x_watchdog_set_expiry(struct ht162x_watchdog *watchdog)
{
	ktime_t left = ht162x_watchdog_left(watchdog);

	if (watchdog->waits_for_chip || watchdog->phase != HT162X_AWAKE)
		left = ktime_add_ms(left, HT162X_LATEST_MS);

	if (ht162x_watchdog_can_fire(watchdog))
		hrtimer_start(&watchdog->expiry, ktime_add(ktime_get(), left),
			      HRTIMER_MODE_ABS_HARD);
	else
		hrtimer_try_to_cancel(&watchdog->expiry);
}

/* Has the thread feed the chip after @delay, or when the gap since the last feed is over. */
static void ht162x_watchdog_feed_in(struct ht162x_watchdog *watchdog, ktime_t delay)
{
	ktime_t when = ktime_add(ktime_get(), delay);

	if (watchdog->running && watchdog->phase != HT162X_ASLEEP)
		hrtimer_start(&watchdog->feed_timer, max(when, watchdog->next_feed),
			      HRTIMER_MODE_ABS_HARD);
}

static enum hrtimer_restart ht162x_watchdog_feed_due(struct hrtimer *timer)
{
	struct ht162x_watchdog *watchdog = container_of(timer, typeof(*watchdog), feed_timer);

	kthread_queue_work(watchdog->worker, &watchdog->feed);
	return HRTIMER_NORESTART;
}

/* After a feed that began at @start: the last is to come one heartbeat before the deadline. */
static void ht162x_watchdog_plan_feed(struct ht162x_watchdog *watchdog, ktime_t start, bool failed)
{
	ktime_t heartbeat = ht162x_watchdog_heartbeat(watchdog), now = ktime_get();
	ktime_t last = ktime_add(now, ktime_sub(ht162x_watchdog_left(watchdog), heartbeat));
	ktime_t regular = ktime_add(start, heartbeat / 2);

	if (failed)
		watchdog->next_feed = ktime_add_ms(now, HT162X_FAILED_GAP_MS);

	if (failed || watchdog->pending)
		ht162x_watchdog_feed_in(watchdog, 0);
	else if (watchdog->phase != HT162X_AWAKE)
		ht162x_watchdog_feed_in(watchdog, ktime_sub(regular, now));
	else if (ktime_before(start, last))
		ht162x_watchdog_feed_in(watchdog, ktime_sub(min(regular, last), now));
}

/* Feeds the chip unless the deadline has passed, or stops it if the watchdog has stopped. */
static void ht162x_watchdog_tend_chip(struct ht162x_watchdog *watchdog)
{
	struct ht162x_link *link = ht162x_begin_change(watchdog->ht);
	ktime_t start = ktime_get();
	bool feeds, failed;

	raw_spin_lock_irq(&watchdog->lock);
	feeds = watchdog->running &&
		(ht162x_watchdog_left(watchdog) > 0 || watchdog->phase != HT162X_AWAKE);
	if (feeds) {
		link->state.timer = HT162X_WATCHDOG;
		link->state.rate = ht162x_watchdog_rate(watchdog);
		link->shadows[0].pending |= watchdog->pending | HT162X_CLEAR_TIMER;
		watchdog->pending = 0;
		watchdog->next_feed = ktime_add_ms(start, HT162X_FEED_GAP_MS);
	} else if (!watchdog->running && !ht162x_irq_in_use(watchdog->ht)) {
		link->state.timer = HT162X_NO_TIMER;
	}
	raw_spin_unlock_irq(&watchdog->lock);

	failed = ht162x_end_change_now(watchdog->ht);
	if (!feeds)
		return;

	raw_spin_lock_irq(&watchdog->lock);
	ht162x_watchdog_plan_feed(watchdog, start, failed);
	raw_spin_unlock_irq(&watchdog->lock);
}

static void ht162x_watchdog_feed_work(struct kthread_work *work)
{
	struct ht162x_watchdog *watchdog = container_of(work, typeof(*watchdog), feed);

	ht162x_watchdog_tend_chip(watchdog);
	complete(&watchdog->bus_answered);
}

static void ht162x_watchdog_move_deadline(struct ht162x_watchdog *watchdog)
{
	watchdog->deadline = ktime_add(ht162x_watchdog_now(watchdog),
				       ktime_set(READ_ONCE(watchdog->wdd.timeout), 0));
	watchdog->expired = false;
	watchdog->waits_for_chip = true;
	ht162x_watchdog_set_expiry(watchdog);
}

/* It must not sleep: the core calls it with nothing to hold off an unbind. */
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

	raw_spin_lock_irq(&watchdog->lock);
	watchdog->running = true;
	/* A watchdog must not rest on settings that a brown-out may have taken. */
	watchdog->pending = HT162X_CONFIGURE;
	watchdog->next_feed = 0;
	ht162x_watchdog_move_deadline(watchdog);
	ht162x_watchdog_feed_in(watchdog, ms_to_ktime(HT162X_FIRST_FEED_MS));
	raw_spin_unlock_irq(&watchdog->lock);
	return 0;
}

/* A chip that is wired to reset cannot be overruled, and the caller may outrank the thread. */
static int ht162x_watchdog_ping(struct watchdog_device *wdd)
{
	struct ht162x_watchdog *watchdog = watchdog_get_drvdata(wdd);
	bool sends;

	raw_spin_lock_irq(&watchdog->lock);
	ht162x_watchdog_move_deadline(watchdog);
	sends = watchdog->ht->irq.resets_system && !ktime_before(ktime_get(), watchdog->next_feed);
	if (!sends)
		ht162x_watchdog_feed_in(watchdog, 0);
	raw_spin_unlock_irq(&watchdog->lock);

	if (sends)
		ht162x_watchdog_tend_chip(watchdog);
	return 0;
}

static void ht162x_watchdog_disarm(struct ht162x_watchdog *watchdog)
{
	raw_spin_lock_irq(&watchdog->lock);
	watchdog->running = false;
	raw_spin_unlock_irq(&watchdog->lock);
	hrtimer_cancel(&watchdog->expiry);
	hrtimer_cancel(&watchdog->feed_timer);
}

static int ht162x_watchdog_stop(struct watchdog_device *wdd)
{
	struct ht162x_watchdog *watchdog = watchdog_get_drvdata(wdd);

	ht162x_watchdog_disarm(watchdog);
	ht162x_irq_release(watchdog->ht, HT162X_IRQ_WATCHDOG);
	if (watchdog->ht->irq.resets_system)
		ht162x_watchdog_tend_chip(watchdog);
	else
		kthread_queue_work(watchdog->worker, &watchdog->feed);
	return 0;
}

/* The core pings next, and that feed must not wait: the chip may need another rate. */
static int ht162x_watchdog_set_timeout(struct watchdog_device *wdd, unsigned int timeout)
{
	struct ht162x_watchdog *watchdog = watchdog_get_drvdata(wdd);

	raw_spin_lock_irq(&watchdog->lock);
	if (timeout != wdd->timeout)
		watchdog->next_feed = 0;
	WRITE_ONCE(wdd->timeout, timeout);
	raw_spin_unlock_irq(&watchdog->lock);
	return 0;
}

static unsigned int ht162x_watchdog_get_timeleft(struct watchdog_device *wdd)
{
	struct ht162x_watchdog *watchdog = watchdog_get_drvdata(wdd);
	ktime_t left;

	raw_spin_lock_irq(&watchdog->lock);
	left = watchdog->running ? ht162x_watchdog_left(watchdog) : 0;
	raw_spin_unlock_irq(&watchdog->lock);
	return left > 0 ? ktime_divns(left, NSEC_PER_SEC) : 0;
}

static const struct watchdog_ops ht162x_watchdog_ops = {
	.owner = THIS_MODULE,
	.start = ht162x_watchdog_start,
	.stop = ht162x_watchdog_stop,
	.ping = ht162x_watchdog_ping,
	.set_timeout = ht162x_watchdog_set_timeout,
	.get_timeleft = ht162x_watchdog_get_timeleft,
};

static const struct watchdog_info ht162x_watchdog_info = {
	.identity = "HT162x watchdog",
	.options = WDIOF_SETTIMEOUT | WDIOF_KEEPALIVEPING | WDIOF_MAGICCLOSE | WDIOF_CARDRESET,
};

/* Tells the log why the timer came before the chip. */
static const char *ht162x_watchdog_stand_in(struct ht162x_watchdog *watchdog)
{
	struct ht162x *ht = watchdog->ht;

	if (watchdog->phase != HT162X_AWAKE)
		return " (a device is stuck in a suspend or a resume)";
	if (!watchdog->waits_for_chip || READ_ONCE(ht->link.power) != HT162X_RUNNING)
		return "";

	if (ht162x_has_timebase(ht))
		ht162x_wire_doubt(ht);
	return " (the chip did not fire: check its wires)";
}

static enum hrtimer_restart ht162x_watchdog_expiry_due(struct hrtimer *timer)
{
	struct ht162x_watchdog *watchdog = container_of(timer, typeof(*watchdog), expiry);
	const char *remark = NULL;

	raw_spin_lock(&watchdog->lock);
	/* A feed on another processor may just have started the timer again. */
	if (ht162x_watchdog_can_fire(watchdog) && !hrtimer_is_queued(timer)) {
		remark = ht162x_watchdog_stand_in(watchdog);
		watchdog->expired = true;
	}
	raw_spin_unlock(&watchdog->lock);

	if (remark)
		ht162x_expire(watchdog->ht->dev, remark);
	return HRTIMER_NORESTART;
}

/* The chip has fired, so the timer need wait only for the deadline, which may have passed. */
void ht162x_watchdog_irq(struct ht162x *ht)
{
	struct ht162x_watchdog *watchdog = ht->watchdog;
	unsigned long flags;
	bool too_soon;

	raw_spin_lock_irqsave(&watchdog->lock, flags);
	too_soon = watchdog->running && ht162x_watchdog_left(watchdog) > 0;
	watchdog->waits_for_chip = false;
	if (watchdog->phase == HT162X_AWAKE)
		ht162x_watchdog_set_expiry(watchdog);
	/* The chip has missed a feed or lost a setting. */
	if (too_soon) {
		watchdog->pending = HT162X_CONFIGURE;
		ht162x_watchdog_feed_in(watchdog, 0);
	}
	raw_spin_unlock_irqrestore(&watchdog->lock, flags);

	if (too_soon)
		dev_warn_ratelimited(ht->dev, "ignoring a watchdog expiry that came too soon\n");
}

/* A chip that is fed out of turn may need longer than is left. */
static void ht162x_watchdog_note_extra_feed(struct ht162x_watchdog *watchdog)
{
	if (ht162x_watchdog_left(watchdog) < ht162x_watchdog_heartbeat(watchdog))
		watchdog->waits_for_chip = false;
	ht162x_watchdog_set_expiry(watchdog);
}

/* Follows a suspend and its resume, and keeps the time that was left. For any context. */
void ht162x_watchdog_set_phase(struct ht162x *ht, enum ht162x_sleep_phase phase)
{
	struct ht162x_watchdog *watchdog = ht->watchdog;
	unsigned long flags;

	raw_spin_lock_irqsave(&watchdog->lock, flags);
	if (phase != watchdog->phase) {
		ktime_t left = ht162x_watchdog_left(watchdog);

		watchdog->phase = phase;
		watchdog->paused_at = ktime_get();
		watchdog->deadline = ktime_add(watchdog->paused_at, left);
		ht162x_watchdog_note_extra_feed(watchdog);
		ht162x_watchdog_feed_in(watchdog, 0);
	}
	raw_spin_unlock_irqrestore(&watchdog->lock, flags);
}

/* Tells whether the watchdog runs, and its bus has not taken a feed within HT162X_HUNG_MS. */
bool ht162x_watchdog_bus_hangs(struct ht162x *ht)
{
	struct ht162x_watchdog *watchdog = ht->watchdog;

	if (!READ_ONCE(watchdog->running))
		return false;

	raw_spin_lock_irq(&watchdog->lock);
	ht162x_watchdog_note_extra_feed(watchdog);
	raw_spin_unlock_irq(&watchdog->lock);

	reinit_completion(&watchdog->bus_answered);
	kthread_queue_work(watchdog->worker, &watchdog->feed);
	return !wait_for_completion_timeout(&watchdog->bus_answered,
					    msecs_to_jiffies(HT162X_HUNG_MS));
}

/* Call this before the interrupt is requested, so that the watchdog outlives its handler. */
int ht162x_watchdog_alloc(struct ht162x *ht)
{
	struct ht162x_watchdog *watchdog;

	watchdog = devm_kzalloc(ht->dev, sizeof(*watchdog), GFP_KERNEL);
	if (!watchdog)
		return -ENOMEM;

	ht->watchdog = watchdog;
	watchdog->ht = ht;
	raw_spin_lock_init(&watchdog->lock);
	kthread_init_work(&watchdog->feed, ht162x_watchdog_feed_work);
	init_completion(&watchdog->bus_answered);
	compat_hrtimer_setup(&watchdog->expiry, ht162x_watchdog_expiry_due, CLOCK_MONOTONIC,
			     HRTIMER_MODE_ABS_HARD);
	compat_hrtimer_setup(&watchdog->feed_timer, ht162x_watchdog_feed_due, CLOCK_MONOTONIC,
			     HRTIMER_MODE_ABS_HARD);
	return 0;
}

/* With nowayout the core has not stopped the watchdog. */
static void ht162x_watchdog_stop_thread(void *data)
{
	struct ht162x_watchdog *watchdog = data;

	ht162x_watchdog_stop(&watchdog->wdd);
	kthread_destroy_worker(watchdog->worker);
}

static int ht162x_watchdog_start_thread(struct ht162x_watchdog *watchdog)
{
	struct device *dev = watchdog->ht->dev;

	watchdog->worker = kthread_run_worker(0, "ht162x-wdt/%s", dev_name(dev));
	if (IS_ERR(watchdog->worker))
		return PTR_ERR(watchdog->worker);

	sched_set_fifo(watchdog->worker->task);
	return devm_add_action_or_reset(dev, ht162x_watchdog_stop_thread, watchdog);
}

/* It is not stopped for a reboot, which can hang like anything else. */
int ht162x_watchdog_register(struct ht162x *ht)
{
	struct ht162x_watchdog *watchdog = ht->watchdog;
	struct watchdog_device *wdd = &watchdog->wdd;
	int ret;

	wdd->parent = ht->dev;
	wdd->info = &ht162x_watchdog_info;
	wdd->ops = &ht162x_watchdog_ops;
	wdd->min_timeout = 1;
	wdd->max_timeout = HT162X_MAX_TIMEOUT;
	wdd->timeout = ht->properties.timeout_sec;
	wdd->bootstatus = ht->expired_last_boot ? WDIOF_CARDRESET : 0;
	watchdog_set_drvdata(wdd, watchdog);
	watchdog_set_nowayout(wdd, nowayout);
	watchdog_stop_on_unregister(wdd);

	/* Where IRQ is wired to reset, the test's first tick would reset the board. */
	if (ht162x_has_timebase(ht))
		ht162x_wire_first_test(ht);

	ret = ht162x_watchdog_start_thread(watchdog);
	if (ret)
		return ret;

	return devm_watchdog_register_device(ht->dev, wdd);
}
