// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sharing the link. A change of settings is short and urgent, and is
 * sent by its caller. Transfers are long, and any runnable task could preempt a
 * worker in mid-frame, so they have a real-time thread of the lowest priority.
 * In return they rest in between, as the class's throttle.c says.
 */

#include <linux/limits.h>
#include <linux/sched.h>

#include "../compat.h"
#include "ht162x.h"

#define HT162X_FIRST_RECHECK_MS	1000
#define HT162X_LAST_RECHECK_MS	64000

struct ht162x_job {
	struct kthread_work work;
	struct ht162x *ht;
	int (*transfer)(struct ht162x *ht, void *arg);
	void *arg;
	int ret;
};

static struct ht162x *link_to_ht162x(struct ht162x_link *link)
{
	return container_of(link, struct ht162x, link);
}

static bool ht162x_wanted(struct ht162x_link *link)
{
	return atomic_read(&link_to_ht162x(link)->access.urgent);
}

static void ht162x_give_way(struct ht162x_link *link)
{
	struct ht162x_access *access = &link_to_ht162x(link)->access;

	rt_mutex_unlock(&access->lock);
	wait_event(access->served, !atomic_read(&access->urgent));
	cond_resched();
	rt_mutex_lock(&access->lock);
}

static void ht162x_too_slow(struct ht162x_link *link)
{
	dev_warn(link_to_ht162x(link)->dev, HT162X_TOO_SLOW "\n");
}

static const struct ht162x_link_owner ht162x_link_owner = {
	.wanted = ht162x_wanted,
	.give_way = ht162x_give_way,
	.too_slow = ht162x_too_slow,
};

static void ht162x_unlock(struct ht162x *ht)
{
	struct ht162x_access *access = &ht->access;

	/* A display that nobody writes to would otherwise keep what a stretched frame did. */
	if (!ht->link.ignore_stretching)
		access->recheck_ms = HT162X_FIRST_RECHECK_MS;
	else if (ht->link.power == HT162X_RUNNING)
		queue_delayed_work(system_freezable_wq, &access->recheck,
				   msecs_to_jiffies(access->recheck_ms));
	rt_mutex_unlock(&access->lock);
}

/* Goes ahead of a transfer, which on slow GPIOs can outlast the watchdog. */
struct ht162x_link *ht162x_begin_change(struct ht162x *ht)
{
	atomic_inc(&ht->access.urgent);
	rt_mutex_lock(&ht->access.lock);
	atomic_dec(&ht->access.urgent);
	wake_up(&ht->access.served);
	return &ht->link;
}

/* Names the display whose updates repeat a failed change, or NULL while there is none. */
void ht162x_set_display(struct ht162x *ht, struct device *display)
{
	ht162x_begin_change(ht);
	ht->access.display = display;
	ht162x_unlock(ht);
}

/* A chip behind a failing bus may have lost its power too. The caller holds the lock. */
void ht162x_set_failing(struct ht162x *ht, bool failing)
{
	ht->access.failing = failing;
	if (failing)
		ht162x_distrust_chips(&ht->link, HT162X_CONFIGURE);
}

/* Has the class call show() until that succeeds. The caller holds the lock. */
static void ht162x_retry_later(struct ht162x *ht)
{
	if (!ht->access.display)
		return;

	ht162x_set_failing(ht, true);
	seglcd_request_update(ht->access.display);
}

/*
 * A repair and the start of the watchdog send every setting. If the chip has lost
 * its power unnoticed, LCD ON would then light random RAM. So that one command
 * is left to an update, which sends all of RAM first. The caller holds the lock.
 */
static int ht162x_send_change(struct ht162x *ht)
{
	struct ht162x_link *link = &ht->link;
	bool was_pending = link->shadows[0].lcd_on_pending;
	u8 stale = link->stale[0];
	int ret;

	if (!ht->access.display)
		return ht162x_flush_commands(link);

	/* The link holds LCD ON back while any RAM is stale. */
	link->stale[0] = U8_MAX;
	ret = ht162x_flush_commands(link);
	link->stale[0] = stale;

	if (link->shadows[0].lcd_on_pending && !was_pending) {
		ht162x_distrust_chips(link, 0);
		seglcd_request_update(ht->access.display);
	}
	return ret;
}

/* Sends the change even while the bus is failing, as a watchdog cannot wait. */
int ht162x_end_change_now(struct ht162x *ht)
{
	int ret = ht162x_send_change(ht);

	if (ret)
		ht162x_retry_later(ht);
	ht162x_unlock(ht);
	return ret;
}

/* Sends the change, or leaves it to the next retry while the bus is failing. */
void ht162x_end_change(struct ht162x *ht)
{
	if (ht->access.failing || ht162x_send_change(ht))
		ht162x_retry_later(ht);
	ht162x_unlock(ht);
}

static void ht162x_job_work(struct kthread_work *work)
{
	struct ht162x_job *job = container_of(work, struct ht162x_job, work);
	struct ht162x_access *access = &job->ht->access;

	seglcd_throttle_begin(&access->throttle);
	rt_mutex_lock(&access->lock);
	job->ret = job->transfer(job->ht, job->arg);
	ht162x_unlock(job->ht);
	seglcd_throttle_end(&access->throttle);
}

/* Calls @transfer with the link's lock held, after any that came before. */
int ht162x_transfer(struct ht162x *ht, int (*transfer)(struct ht162x *ht, void *arg), void *arg)
{
	struct ht162x_job job = { .ht = ht, .transfer = transfer, .arg = arg };

	kthread_init_work(&job.work, ht162x_job_work);
	kthread_queue_work(ht->access.worker, &job.work);
	kthread_flush_work(&job.work);
	return job.ret;
}

static int ht162x_recheck(struct ht162x *ht, void *unused)
{
	if (!ht->link.ignore_stretching || ht->link.power != HT162X_RUNNING)
		return 0;

	ht->access.recheck_ms = min_t(unsigned int, 2 * ht->access.recheck_ms,
				      HT162X_LAST_RECHECK_MS);
	ht162x_send_empty_write(&ht->link);
	return ht162x_flush(&ht->link);
}

static void ht162x_recheck_work(struct work_struct *work)
{
	ht162x_transfer(container_of(work, struct ht162x, access.recheck.work), ht162x_recheck,
			NULL);
}

static void ht162x_stop_thread(void *worker)
{
	kthread_destroy_worker(worker);
}

int ht162x_access_init(struct ht162x *ht)
{
	ht->link.owner = &ht162x_link_owner;
	ht->link.setup = &ht->properties.setup;
	ht->link.bus = ht->bus;
	ht->link.state.lcd = true;

	rt_mutex_init(&ht->access.lock);
	init_waitqueue_head(&ht->access.served);
	INIT_DELAYED_WORK(&ht->access.recheck, ht162x_recheck_work);
	ht->access.recheck_ms = HT162X_FIRST_RECHECK_MS;

	ht->access.worker = kthread_run_worker(0, "seglcd/%s", dev_name(ht->dev));
	if (IS_ERR(ht->access.worker))
		return PTR_ERR(ht->access.worker);

	sched_set_fifo_low(ht->access.worker->task);
	return devm_add_action_or_reset(ht->dev, ht162x_stop_thread, ht->access.worker);
}
