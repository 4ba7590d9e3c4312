/* SPDX-License-Identifier: GPL-2.0-only */
/* A controller's supply, whose enable count stays right when switching it fails. */
#ifndef _SEGLCD_SUPPLY_H
#define _SEGLCD_SUPPLY_H

#include <linux/device.h>
#include <linux/regulator/consumer.h>

#define SEGLCD_SUPPLY_TRIES	3

/**
 * struct seglcd_supply - a regulator, and whether this driver has enabled it
 * @regulator: the regulator, or NULL if the board has none
 * @enabled: the driver holds one count of it
 */
struct seglcd_supply {
	struct regulator *regulator;
	bool enabled;
};

/* Tries once: after an error the class repeats the update that needed the supply. */
static inline int seglcd_supply_enable(struct seglcd_supply *supply)
{
	int ret;

	if (!supply->regulator || supply->enabled)
		return 0;

	ret = regulator_enable(supply->regulator);
	supply->enabled = !ret;
	return ret;
}

/* Tries several times and logs an error, as nothing runs after a suspend or an unbind. */
static inline int seglcd_supply_disable(struct device *dev, struct seglcd_supply *supply)
{
	int ret = 0;

	for (unsigned int i = 0; i < SEGLCD_SUPPLY_TRIES && supply->enabled; i++) {
		ret = regulator_disable(supply->regulator);
		supply->enabled = ret;
	}
	if (ret)
		dev_err(dev, "cannot switch a supply off: %pe\n", ERR_PTR(ret));
	return ret;
}

#endif
