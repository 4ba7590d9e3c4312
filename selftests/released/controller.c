// SPDX-License-Identifier: GPL-2.0-only
/* Someone's own controller driver, which uses every function that 1.0.0 exported. */

#include <linux/module.h>
#include <linux/platform_device.h>

#include <seglcd.h>

static struct platform_device *own_device;

static int own_show(struct device *parent, const u8 *ram, bool enable)
{
	dev_info(parent, "shows %02x %d\n", ram[0], enable);
	return 0;
}

static int own_probe(struct platform_device *pdev)
{
	struct seglcd_controller controller = { 2, 4, 4, own_show };
	struct device *dev = &pdev->dev;

	if (seglcd_read_ranged_property(dev, "commons", 1, 4, &controller.coms))
		return seglcd_bad_property(dev, dev_fwnode(dev), "commons", "is wrong");
	return PTR_ERR_OR_ZERO(devm_seglcd_register(dev, &controller));
}

static struct platform_driver own_driver = { .driver.name = "own" };

static int __init own_init(void)
{
	own_device = platform_create_bundle(&own_driver, own_probe, NULL, 0, NULL, 0);
	return PTR_ERR_OR_ZERO(own_device);
}
module_init(own_init);

MODULE_DESCRIPTION("A controller written for seglcd 1.0.0");
MODULE_LICENSE("GPL");
