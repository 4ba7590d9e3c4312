// SPDX-License-Identifier: GPL-2.0-only
/* One to four chips on GPIOs. */

#include <linux/platform_device.h>
#include <linux/property.h>

#include "bitbang.h"
#include "ht162x.h"

/* The outputs are driven only once the chips have power. */
static int ht162x_gpio_get(struct device *dev, const char *name, unsigned int index, bool required,
			   struct gpio_desc **gpio)
{
	*gpio = ht162x_get_gpio(dev, name, index, GPIOD_ASIS, required);
	return PTR_ERR_OR_ZERO(*gpio);
}

static int ht162x_gpio_get_selects(struct device *dev, int count, struct ht162x_pins *pins)
{
	int ret = 0;

	for (int i = 0; i < max(count, 1) && !ret; i++)
		ret = ht162x_gpio_get(dev, "cs", i, true, &pins->cs[i]);
	return ret;
}

static int ht162x_gpio_probe(struct platform_device *pdev)
{
	const struct ht162x_chip *chip = device_get_match_data(&pdev->dev);
	struct device *dev = &pdev->dev;
	int selects = gpiod_count(dev, "cs");
	struct ht162x_pins *pins;
	int ret;
	u32 hz;

	if (!chip)
		return -ENODEV;

	pins = devm_kzalloc(dev, sizeof(*pins), GFP_KERNEL);
	if (!pins)
		return -ENOMEM;

	ret = ht162x_read_gpio_properties(dev, chip, selects, &hz);
	if (ret)
		return ret;

	ret = ht162x_gpio_get_selects(dev, selects, pins);
	if (ret)
		return ret;

	ret = ht162x_gpio_get(dev, "wr", 0, true, &pins->wr);
	if (ret)
		return ret;

	ret = ht162x_gpio_get(dev, "data", 0, true, &pins->data);
	if (ret)
		return ret;

	ret = ht162x_gpio_get(dev, "rd", 0, false, &pins->rd);
	if (ret)
		return ret;

	ht162x_pins_init(pins, hz);
	return ht162x_probe(dev, chip, &pins->bus);
}

static void ht162x_gpio_shutdown(struct platform_device *pdev)
{
	ht162x_shutdown(&pdev->dev);
}

struct platform_driver ht162x_gpio_driver = {
	.driver = {
		.name = "ht162x",
		.of_match_table = ht162x_of_match,
		.pm = pm_sleep_ptr(&ht162x_pm_ops),
	},
	.probe = ht162x_gpio_probe,
	.shutdown = ht162x_gpio_shutdown,
};
