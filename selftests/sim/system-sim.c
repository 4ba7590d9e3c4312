// SPDX-License-Identifier: GPL-2.0-only
/* The rest of the system: a task that never yields, and drivers that take part in a suspend. */

#include <asm/barrier.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/suspend.h>

#include "sim.h"

static bool refuse_suspend;
module_param(refuse_suspend, bool, 0600);
MODULE_PARM_DESC(refuse_suspend, "A suspend fails once the other devices have suspended");

/* The steps of a suspend at which another driver can stick. Programs run at the first two. */
enum { BEFORE_FREEZING, AFTER_THAWING, IN_PREPARE, IN_SUSPEND, IN_RESUME, IN_COMPLETE };

static unsigned int stick_at, stick_ms;
module_param(stick_at, uint, 0600);
MODULE_PARM_DESC(stick_at, "The step of a suspend at which a driver sticks");
module_param(stick_ms, uint, 0600);
MODULE_PARM_DESC(stick_ms, "How long it sticks there, once");

static bool refuse_early;
module_param(refuse_early, bool, 0600);
MODULE_PARM_DESC(refuse_early, "A suspend fails before programs are frozen");

static int stick(unsigned int step)
{
	if (step != stick_at || !stick_ms)
		return 0;

	pr_info("system: sticks\n");
	sim_sleep_us(stick_ms * USEC_PER_MSEC);
	stick_ms = 0;
	pr_info("system: goes on, and programs %s\n", step < IN_PREPARE ? "ran" : "were frozen");
	return 0;
}

static int system_notify(struct notifier_block *notifier, unsigned long event, void *unused)
{
	stick(event == PM_SUSPEND_PREPARE ? BEFORE_FREEZING : AFTER_THAWING);
	return notifier_from_errno(event == PM_SUSPEND_PREPARE && refuse_early ? -EBUSY : 0);
}

static struct notifier_block system_notifier = { .notifier_call = system_notify };

/* To the scheduler the writer never sleeps, yet the emulator skips from interrupt to interrupt. */
static int stay_busy(const char *value, const struct kernel_param *param)
{
	unsigned int ms;
	int ret = kstrtouint(value, 10, &ms);
	ktime_t end = ktime_add_ms(ktime_get(), ret ? 0 : ms);

	while (ktime_before(ktime_get(), end)) {
		wfi();
		cond_resched();
	}
	return ret;
}

static const struct kernel_param_ops busy_ops = { .set = stay_busy };
module_param_cb(busy_ms, &busy_ops, NULL, 0200);
MODULE_PARM_DESC(busy_ms, "A write keeps the processor for this long");

static int system_prepare(struct device *dev)
{
	return stick(IN_PREPARE);
}

static int system_suspend(struct device *dev)
{
	return stick(IN_SUSPEND);
}

static int system_resume(struct device *dev)
{
	return stick(IN_RESUME);
}

static void system_complete(struct device *dev)
{
	stick(IN_COMPLETE);
}

static int system_suspend_late(struct device *dev)
{
	return refuse_suspend ? -EBUSY : 0;
}

/* The emulator's clocks run on in a suspend, so only these lines tell the time asleep. */
static int system_sleep(struct device *dev)
{
	dev_info(dev, "asleep\n");
	return 0;
}

static int system_wake(struct device *dev)
{
	dev_info(dev, "awake\n");
	return 0;
}

static const struct dev_pm_ops system_pm_ops = {
	.prepare = system_prepare,
	.suspend = system_suspend,
	.resume = system_resume,
	.complete = system_complete,
	.suspend_late = system_suspend_late,
	.suspend_noirq = system_sleep,
	.resume_noirq = system_wake,
};

static const struct of_device_id system_of_match[] = {
	{ .compatible = "seglcd,system-sim" },
	{ }
};

static struct platform_driver system_driver = {
	.driver = {
		.name = "system-sim",
		.of_match_table = system_of_match,
		.pm = &system_pm_ops,
	},
};

static int __init system_init(void)
{
	return register_pm_notifier(&system_notifier) ?: platform_driver_register(&system_driver);
}
module_init(system_init);

MODULE_DESCRIPTION("Simulated load and suspends");
MODULE_LICENSE("GPL");
