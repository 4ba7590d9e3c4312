// SPDX-License-Identifier: GPL-2.0-only
/* The rest of the system: a task that never yields, and a device that takes part in a suspend. */

#include <asm/barrier.h>
#include <linux/module.h>
#include <linux/pm.h>

#include "sim.h"

static bool refuse_suspend;
module_param(refuse_suspend, bool, 0600);
MODULE_PARM_DESC(refuse_suspend, "A suspend fails once the other devices have suspended");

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
module_platform_driver(system_driver);

MODULE_DESCRIPTION("Simulated load and suspends");
MODULE_LICENSE("GPL");
