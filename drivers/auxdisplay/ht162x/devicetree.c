// SPDX-License-Identifier: GPL-2.0-only
/* Reading and checking the controller's properties. Nothing here touches the chip. */

#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/string.h>

#include "../compat.h"
#include "ht162x.h"

#define HT162X_DEFAULT_TIMEOUT	30
/* The watchdog core counts milliseconds in 32 bits. */
#define HT162X_MAX_TIMEOUT	(UINT_MAX / 1000)

static int ht162x_read_drive_property(struct ht162x *ht, const char *property, u32 max, u32 *value)
{
	if (!ht->setup.chip->has_bias && device_property_present(ht->dev, property))
		return seglcd_bad_property(ht->dev, dev_fwnode(ht->dev), property,
					   "is fixed on the %s", ht->setup.chip->name);

	return seglcd_read_ranged_property(ht->dev, property, 2, max, value);
}

static int ht162x_read_clock_source(struct ht162x *ht)
{
	static const char property[] = "holtek,clock-source";
	const struct ht162x_chip *chip = ht->setup.chip;
	const char *name = "";
	int clock;

	if (!device_property_present(ht->dev, property))
		return 0;

	device_property_read_string(ht->dev, property, &name);
	clock = match_string(ht162x_clock_names, HT162X_NUM_CLOCKS, name);
	if (clock < 0)
		return seglcd_bad_property(ht->dev, dev_fwnode(ht->dev), property,
					   "must be \"rc\", \"crystal\" or \"external\"");
	if (!chip->clock_command[clock])
		return seglcd_bad_property(ht->dev, dev_fwnode(ht->dev), property,
					   "the %s has no \"%s\" clock", chip->name, name);

	ht->setup.clock = clock;
	return 0;
}

static int ht162x_read_buzzer(struct ht162x *ht)
{
	u32 pwm_cells = 0;
	int ret;

	ret = seglcd_read_ranged_property(ht->dev, "#pwm-cells", 3, 3, &pwm_cells);
	if (ret)
		return ret;

	if (!device_property_present(ht->dev, "holtek,buzzer"))
		ht->buzzer = pwm_cells ? HT162X_PWM : HT162X_NO_BUZZER;
	else if (!pwm_cells)
		ht->buzzer = HT162X_BEEPER;
	else
		return seglcd_bad_property(ht->dev, dev_fwnode(ht->dev), "holtek,buzzer",
					   "cannot be used with #pwm-cells");
	return 0;
}

/* Returns NULL for a line that is not there, unless it is @required. Only DATA is active high. */
struct gpio_desc *ht162x_get_gpio(struct device *dev, const char *name, unsigned int index,
				  enum gpiod_flags flags, bool required)
{
	struct gpio_desc *gpio = devm_gpiod_get_index(dev, name, index, flags);

	if (PTR_ERR(gpio) == -ENOENT && !required)
		return NULL;
	if (IS_ERR(gpio))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(gpio), "%pfw: %s-gpios: %s\n",
					     dev_fwnode(dev), name,
					     PTR_ERR(gpio) == -ENOENT ? "missing" :
									"cannot get the line"));
	if (compat_gpiod_is_shared(gpio))
		return ERR_PTR(dev_err_probe(dev, -EBUSY,
					     "%pfw: %s-gpios: another node has it too\n",
					     dev_fwnode(dev), name));

	if (gpiod_is_active_low(gpio) == !strcmp(name, "data"))
		dev_info(dev, "%s-gpios has the opposite polarity to the chip's pin; assuming an inverting buffer\n",
			 name);
	return gpio;
}

static int ht162x_get_supply(struct ht162x *ht, const char *name, struct regulator **supply)
{
	*supply = devm_regulator_get_optional(ht->dev, name);
	if (PTR_ERR(*supply) == -ENODEV)
		*supply = NULL;
	if (IS_ERR(*supply))
		return dev_err_probe(ht->dev, PTR_ERR(*supply), "%pfw: %s-supply: cannot get it\n",
				     dev_fwnode(ht->dev), name);
	return 0;
}

static int ht162x_read_numbers(struct ht162x *ht)
{
	int ret;

	ret = ht162x_read_drive_property(ht, "holtek,commons", 4, &ht->setup.commons);
	if (ret)
		return ret;

	ret = ht162x_read_drive_property(ht, "holtek,bias", 3, &ht->setup.bias);
	if (ret)
		return ret;

	ht->timeout_sec = HT162X_DEFAULT_TIMEOUT;
	ret = seglcd_read_ranged_property(ht->dev, "timeout-sec", 1, HT162X_MAX_TIMEOUT,
					  &ht->timeout_sec);
	if (ret)
		return ret;

	return seglcd_read_ranged_property(ht->dev, "holtek,refresh-ms", 0, U32_MAX,
					   &ht->refresh_ms);
}

int ht162x_read_properties(struct ht162x *ht)
{
	struct device *dev = ht->dev;
	int ret;

	ret = ht162x_read_numbers(ht);
	if (ret)
		return ret;

	ret = ht162x_read_clock_source(ht);
	if (ret)
		return ret;

	ret = ht162x_read_buzzer(ht);
	if (ret)
		return ret;

	ht->irq.gpio = ht162x_get_gpio(dev, "irq", 0, GPIOD_IN, false);
	if (IS_ERR(ht->irq.gpio))
		return PTR_ERR(ht->irq.gpio);

	ht->irq.resets_system = device_property_present(dev, "holtek,irq-resets-system");
	if (device_property_present(dev, "timeout-sec") && !ht162x_has_watchdog(ht))
		dev_warn(dev, "%pfw: timeout-sec: no watchdog without irq-gpios or holtek,irq-resets-system\n",
			 dev_fwnode(dev));

	ret = ht162x_get_supply(ht, "vdd", &ht->vdd.regulator);
	if (ret)
		return ret;

	return ht162x_get_supply(ht, "vlcd", &ht->vlcd.regulator);
}
