// SPDX-License-Identifier: GPL-2.0-only
/*
 * The thread that makes the long transfers. Any runnable task could preempt a
 * worker in mid-frame, so this one is real-time, at the lowest priority. In
 * return it rests after each transfer for as long as that took.
 */

#include <linux/delay.h>
#include <linux/sched.h>

#include "ht162x.h"

struct ht162x_job {
	struct kthread_work work;
	struct ht162x *ht;
	int (*transfer)(struct ht162x *ht, void *arg);
	void *arg;
	int ret;
};

static void ht162x_do_job(struct kthread_work *work)
{
	struct ht162x_job *job = container_of(work, struct ht162x_job, work);
	struct ht162x *ht = job->ht;
	s64 rest_us = ktime_us_delta(ht->thread.rest_until, ktime_get());
	ktime_t start;

	if (rest_us > 0)
		usleep_range(rest_us, rest_us);

	start = ktime_get();
	rt_mutex_lock(&ht->link.lock);
	job->ret = job->transfer(ht, job->arg);
	rt_mutex_unlock(&ht->link.lock);

	/* A transfer through an expander has slept for most of its time. */
	if (!gpiod_cansleep(ht->bus.wr))
		ht->thread.rest_until = ktime_add(ktime_get(), ktime_sub(ktime_get(), start));
}

/* Calls @transfer with the link's lock held, after any that came before. */
int ht162x_transfer(struct ht162x *ht, int (*transfer)(struct ht162x *ht, void *arg), void *arg)
{
	struct ht162x_job job = { .ht = ht, .transfer = transfer, .arg = arg };

	kthread_init_work(&job.work, ht162x_do_job);
	kthread_queue_work(&ht->thread.worker, &job.work);
	kthread_flush_work(&job.work);
	return job.ret;
}

static void ht162x_thread_stop(void *task)
{
	kthread_stop(task);
}

int ht162x_thread_start(struct ht162x *ht)
{
	struct task_struct *task;

	kthread_init_worker(&ht->thread.worker);
	task = kthread_run(kthread_worker_fn, &ht->thread.worker, "seglcd/%s", dev_name(ht->dev));
	if (IS_ERR(task))
		return PTR_ERR(task);

	sched_set_fifo_low(task);
	return devm_add_action_or_reset(ht->dev, ht162x_thread_stop, task);
}
