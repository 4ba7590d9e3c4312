// SPDX-License-Identifier: GPL-2.0-only
/*
 * An outage, which makes a run of calls fail on every simulated bus and supply,
 * and a supply that takes part in it.
 */

#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/regulator/driver.h>
#include <linux/regulator/of_regulator.h>

#include "sim.h"

static DEFINE_RAW_SPINLOCK(outage_lock);
static unsigned int calls_before, calls_to_fail, calls_failed, hang_ms;
static bool supply_sticks;

module_param(calls_before, uint, 0600);
MODULE_PARM_DESC(calls_before, "Calls that work before the outage begins");
module_param(calls_to_fail, uint, 0600);
MODULE_PARM_DESC(calls_to_fail, "Calls that are then to fail");
module_param(calls_failed, uint, 0600);
MODULE_PARM_DESC(calls_failed, "Calls that have failed");
module_param(hang_ms, uint, 0600);
MODULE_PARM_DESC(hang_ms, "How long each of them takes to fail");
module_param(supply_sticks, bool, 0600);
MODULE_PARM_DESC(supply_sticks, "Switching a supply off can fail after an outage's first call");

bool sim_call_fails(void)
{
	unsigned long flags;
	bool fails;

	raw_spin_lock_irqsave(&outage_lock, flags);
	fails = !calls_before && calls_to_fail;
	calls_before -= !!calls_before;
	calls_to_fail -= fails;
	calls_failed += fails;
	raw_spin_unlock_irqrestore(&outage_lock, flags);

	if (fails && hang_ms)
		sim_sleep_us(hang_ms * USEC_PER_MSEC);
	return fails;
}
EXPORT_SYMBOL_GPL(sim_call_fails);

static int supply_enable(struct regulator_dev *rdev)
{
	if (sim_call_fails())
		return -EIO;

	gpiod_set_value_cansleep(rdev_get_drvdata(rdev), 1);
	return 0;
}

/* The regulator core warns of any driver that is unbound while its supply is stuck on. */
static int supply_disable(struct regulator_dev *rdev)
{
	if ((supply_sticks || !calls_failed) && sim_call_fails())
		return -EIO;

	gpiod_set_value_cansleep(rdev_get_drvdata(rdev), 0);
	return 0;
}

static int supply_is_enabled(struct regulator_dev *rdev)
{
	return gpiod_get_value_cansleep(rdev_get_drvdata(rdev));
}

static const struct regulator_ops supply_ops = {
	.enable = supply_enable,
	.disable = supply_disable,
	.is_enabled = supply_is_enabled,
};

static const struct regulator_desc supply_desc = {
	.name = "supply-sim",
	.ops = &supply_ops,
	.owner = THIS_MODULE,
};

static int supply_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct regulator_config config = { .dev = dev, .of_node = dev->of_node };

	config.init_data = of_get_regulator_init_data(dev, dev->of_node, &supply_desc);
	config.driver_data = devm_gpiod_get(dev, NULL, GPIOD_OUT_LOW);
	if (IS_ERR(config.driver_data))
		return PTR_ERR(config.driver_data);

	return PTR_ERR_OR_ZERO(devm_regulator_register(dev, &supply_desc, &config));
}

static const struct of_device_id supply_of_match[] = {
	{ .compatible = "seglcd,supply-sim" },
	{ }
};

static struct platform_driver supply_driver = {
	.driver = {
		.name = "supply-sim",
		.of_match_table = supply_of_match,
	},
	.probe = supply_probe,
};
module_platform_driver(supply_driver);

MODULE_DESCRIPTION("Simulated outages, and a simulated supply");
MODULE_LICENSE("GPL");
