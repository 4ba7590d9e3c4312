// SPDX-License-Identifier: GPL-2.0-only
/* Segment glass straight on GPIOs: its properties, probe, suspend and shutdown. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/pm.h>

#include "../compat.h"
#include "../seglcd.h"
#include "scan.h"

#define SEGLCD_GPIO_DEFAULT_HZ		60
/* With more of a phase spent switching, the on-to-off ratio falls under 1.49. */
#define SEGLCD_GPIO_SWITCH_SHARE	16

/* Gets the lines one at a time, as gpiod_get_array() leaks one if it runs out of memory. */
static int seglcd_gpio_get_lines(struct device *dev, struct seglcd_gpio_lines *lines,
				 const char *name, const char *property, int max)
{
	int count = gpiod_count(dev, name);

	if (count < 1 || count > max)
		return seglcd_bad_property(dev, dev_fwnode(dev), property,
					   "must be 1 to %d lines", max);

	for (lines->count = 0; lines->count < count; lines->count++) {
		/* Driving some lines before all are ours could leave DC behind. */
		struct gpio_desc *line = devm_gpiod_get_index(dev, name, lines->count, GPIOD_ASIS);

		if (IS_ERR(line))
			return dev_err_probe(dev, PTR_ERR(line), "%pfw: %s: cannot get line %u\n",
					     dev_fwnode(dev), property, lines->count);
		if (compat_gpiod_is_shared(line))
			return dev_err_probe(dev, -EBUSY,
					     "%pfw: %s: another node has line %u too\n",
					     dev_fwnode(dev), property, lines->count);
		lines->desc[lines->count] = line;
	}
	return 0;
}

static int seglcd_gpio_start_at(struct device *dev, struct seglcd_gpio *lcd, u32 hz)
{
	s64 switch_ns;
	int ret;

	/*
	 * Scan 0.5 Hz faster than asked. In step with the timer tick, one edge would
	 * always be late, and put DC on the glass.
	 */
	lcd->phase_ns = NSEC_PER_SEC / ((2 * hz + 1) * lcd->coms.count);

	ret = seglcd_gpio_time_switching(lcd, &switch_ns);
	if (ret)
		return dev_err_probe(dev, ret, "cannot set the direction of the lines\n");

	if (switch_ns > lcd->phase_ns / SEGLCD_GPIO_SWITCH_SHARE)
		return seglcd_bad_property(dev, dev_fwnode(dev), "frame-rate-hz",
					   "the GPIOs are too slow for %u Hz: they switch in %lld ns, and must in %u",
					   hz, switch_ns, lcd->phase_ns / SEGLCD_GPIO_SWITCH_SHARE);

	return seglcd_gpio_start(dev, lcd, switch_ns);
}

static int seglcd_gpio_probe(struct platform_device *pdev)
{
	struct seglcd_controller controller = { .stride = SEGLCD_GPIO_MAX_COMS,
						.show = seglcd_gpio_show };
	struct device *dev = &pdev->dev;
	u32 hz = SEGLCD_GPIO_DEFAULT_HZ;
	struct seglcd_gpio *lcd;
	int ret;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	platform_set_drvdata(pdev, lcd);

	ret = seglcd_read_ranged_property(dev, "frame-rate-hz", SEGLCD_GPIO_MIN_HZ,
					  SEGLCD_GPIO_MAX_HZ, &hz);
	if (ret)
		return ret;

	ret = seglcd_gpio_get_lines(dev, &lcd->coms, "common", "common-gpios",
				    SEGLCD_GPIO_MAX_COMS);
	if (ret)
		return ret;

	ret = seglcd_gpio_get_lines(dev, &lcd->segs, "segment", "segment-gpios",
				    SEGLCD_GPIO_MAX_SEGS);
	if (ret)
		return ret;

	lcd->divider = devm_gpiod_get_optional(dev, "divider", GPIOD_OUT_LOW);
	if (IS_ERR(lcd->divider))
		return dev_err_probe(dev, PTR_ERR(lcd->divider),
				     "%pfw: divider-gpios: cannot get the line\n", dev_fwnode(dev));

	ret = seglcd_gpio_start_at(dev, lcd, hz);
	if (ret)
		return ret;

	controller.segs = lcd->segs.count;
	controller.coms = lcd->coms.count;
	return PTR_ERR_OR_ZERO(devm_seglcd_register(dev, &controller));
}

static int seglcd_gpio_suspend(struct device *dev)
{
	return seglcd_gpio_set_suspended(dev, true);
}

static int seglcd_gpio_resume(struct device *dev)
{
	return seglcd_gpio_set_suspended(dev, false);
}

static DEFINE_SIMPLE_DEV_PM_OPS(seglcd_gpio_pm_ops, seglcd_gpio_suspend, seglcd_gpio_resume);

static void seglcd_gpio_shutdown(struct platform_device *pdev)
{
	seglcd_gpio_suspend(&pdev->dev);
}

static const struct of_device_id seglcd_gpio_of_match[] = {
	{ .compatible = "gpio-segment-lcd" },
	{ }
};
MODULE_DEVICE_TABLE(of, seglcd_gpio_of_match);

static struct platform_driver seglcd_gpio_driver = {
	.driver = {
		.name = "seglcd-gpio",
		.of_match_table = seglcd_gpio_of_match,
		.pm = pm_sleep_ptr(&seglcd_gpio_pm_ops),
	},
	.probe = seglcd_gpio_probe,
	.shutdown = seglcd_gpio_shutdown,
};
module_platform_driver(seglcd_gpio_driver);

MODULE_DESCRIPTION("Segment LCD driven straight from GPIOs");
MODULE_VERSION(SEGLCD_VERSION);
MODULE_LICENSE("GPL");
