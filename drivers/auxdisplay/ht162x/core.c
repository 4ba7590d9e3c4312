// SPDX-License-Identifier: GPL-2.0-only
/* Holtek HT162x LCD controllers: probe, suspend and shutdown, on any bus. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/property.h>

#include "ht162x.h"

static void ht162x_stop_chip(void *ht)
{
	ht162x_power_down(ht, HT162X_SUSPENDED);
}

static int ht162x_start_chip(struct ht162x *ht)
{
	int ret;

	ret = ht162x_access_init(ht);
	if (ret)
		return ret;

	ret = devm_add_action_or_reset(ht->dev, ht162x_stop_chip, ht);
	if (ret)
		return ret;

	return ht162x_transfer(ht, ht162x_detect, NULL);
}

/* The test of the IRQ wire outlives the display, and may still fail to send. */
static void ht162x_forget_display(void *ht)
{
	ht162x_set_display(ht, NULL);
}

static int ht162x_register_display(struct ht162x *ht)
{
	struct seglcd_controller controller;
	struct device *display;

	controller = ht162x_geometry(&ht->properties.setup, ht->bus->num_chips);
	controller.show = ht162x_show;
	controller.read_ram = ht->bus->reads ? ht162x_read_ram : NULL;
	controller.retain = ht162x_retain;
	controller.resend = ht162x_resend;
	controller.refresh_ms = ht->properties.refresh_ms;
	controller.group = &ht162x_group;

	display = devm_seglcd_register(ht->dev, &controller);
	if (IS_ERR(display))
		return PTR_ERR(display);

	ht162x_set_display(ht, display);
	ht162x_irq_notify(ht, display);
	return devm_add_action_or_reset(ht->dev, ht162x_forget_display, ht);
}

int ht162x_probe(struct device *dev, const struct ht162x_chip *chip, struct ht162x_bus *bus)
{
	struct ht162x *ht;
	int ret;

	ht = devm_kzalloc(dev, sizeof(*ht), GFP_KERNEL);
	if (!ht)
		return -ENOMEM;

	ht->dev = dev;
	ht->bus = bus;
	dev_set_drvdata(dev, ht);

	ret = ht162x_read_properties(dev, chip, &ht->properties);
	if (ret)
		return ret;

	ret = ht162x_get_resources(ht);
	if (ret)
		return ret;

	ret = ht162x_start_chip(ht);
	if (ret)
		return ret;

	if (ht162x_has_watchdog(ht)) {
		ret = ht162x_watchdog_alloc(ht);
		if (ret)
			return ret;
	}

	if (ht162x_has_timebase(ht)) {
		ret = ht162x_irq_request(ht);
		if (ret)
			return ret;

		ret = ht162x_wire_init(ht);
		if (ret)
			return ret;
	}

	ret = ht162x_register_display(ht);
	if (ret)
		return ret;

	if (ht162x_has_watchdog(ht)) {
		ret = ht162x_watchdog_register(ht);
		if (ret)
			return dev_err_probe(ht->dev, ret, "cannot register the watchdog\n");

		ret = ht162x_sleep_init(ht);
		if (ret)
			return ret;
	}

	switch (ht->properties.buzzer) {
	case HT162X_BEEPER:
		return ht162x_beeper_register(ht);
	case HT162X_PWM:
		return ht162x_pwm_register(ht);
	default:
		return 0;
	}
}

static int ht162x_suspend(struct device *dev)
{
	struct ht162x *ht = dev_get_drvdata(dev);

	ht162x_beeper_silence(ht);
	ht162x_power_down(ht, HT162X_SUSPENDED);
	return 0;
}

static int ht162x_resume(struct device *dev)
{
	return ht162x_power_resume(dev_get_drvdata(dev));
}

static int ht162x_devices_switching(struct device *dev)
{
	ht162x_sleep_reached(dev_get_drvdata(dev), HT162X_DEVICES_SWITCHING);
	return 0;
}

static int ht162x_asleep(struct device *dev)
{
	ht162x_sleep_reached(dev_get_drvdata(dev), HT162X_ASLEEP);
	return 0;
}

static void ht162x_devices_resumed(struct device *dev)
{
	ht162x_sleep_reached(dev_get_drvdata(dev), HT162X_AWAKE);
}

const struct dev_pm_ops ht162x_pm_ops = {
	.prepare = ht162x_devices_switching,
	SYSTEM_SLEEP_PM_OPS(ht162x_suspend, ht162x_resume)
	NOIRQ_SYSTEM_SLEEP_PM_OPS(ht162x_asleep, ht162x_devices_switching)
	.complete = ht162x_devices_resumed,
};

/*
 * The chip would keep its tone and its watchdog running through the next boot.
 * The watchdog's deadline stays, for a shutdown that hangs.
 */
void ht162x_shutdown(struct device *dev)
{
	ht162x_suspend(dev);
}

const struct of_device_id ht162x_of_match[] = {
	{ .compatible = "holtek,ht1620", .data = &ht162x_chips[HT1620] },
	{ .compatible = "holtek,ht1621", .data = &ht162x_chips[HT1621] },
	{ .compatible = "holtek,ht1622", .data = &ht162x_chips[HT1622] },
	{ .compatible = "holtek,ht16220", .data = &ht162x_chips[HT16220] },
	{ .compatible = "holtek,ht1623", .data = &ht162x_chips[HT1623] },
	{ .compatible = "holtek,ht1625", .data = &ht162x_chips[HT1625] },
	{ .compatible = "holtek,ht1626", .data = &ht162x_chips[HT1626] },
	{ .compatible = "holtek,ht1627", .data = &ht162x_chips[HT1627] },
	{ .compatible = "holtek,ht16270", .data = &ht162x_chips[HT16270] },
	{ }
};
MODULE_DEVICE_TABLE(of, ht162x_of_match);
