// SPDX-License-Identifier: GPL-2.0-only
/* Getting the lines and the supplies that a node names. Nothing here touches the chip. */

#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/string.h>

#include "../compat.h"
#include "ht162x.h"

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
		dev_warn(dev, "%s-gpios is active %s, which is right only behind an inverter\n",
			 name, gpiod_is_active_low(gpio) ? "low" : "high");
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

/* Those that a chip can have on any bus */
int ht162x_get_resources(struct ht162x *ht)
{
	struct device *dev = ht->dev;
	int ret;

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
