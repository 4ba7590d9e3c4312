// SPDX-License-Identifier: GPL-2.0-only
/* The supplies, in the data sheets' order. VLCD must never be above VDD. */

#include <linux/delay.h>
#include <linux/regulator/consumer.h>

#include "ht162x.h"

/* Power-on reset works only after this long at 0 V, and takes this long. */
#define HT162X_VDD_OFF_US	20000
#define HT162X_RESET_US		1000

static int ht162x_enable_supply(struct regulator *supply)
{
	return supply ? regulator_enable(supply) : 0;
}

static void ht162x_disable_supply(struct regulator *supply)
{
	if (supply)
		regulator_disable(supply);
}

/* Leaves the chip ready for frames. */
int ht162x_power_on(struct ht162x *ht)
{
	int ret;

	/* Whoever switched it off may have done so just now. */
	if (ht->vdd && regulator_is_enabled(ht->vdd) <= 0)
		fsleep(HT162X_VDD_OFF_US);

	ret = ht162x_enable_supply(ht->vdd);
	if (ret)
		return ret;

	ret = ht162x_enable_supply(ht->vlcd);
	if (ret)
		goto disable_vdd;

	fsleep(HT162X_RESET_US);
	ret = ht->bus->ops->drive ? ht->bus->ops->drive(ht->bus) : 0;
	if (ret)
		goto disable_vlcd;

	ht->powered = true;
	return 0;

disable_vlcd:
	ht162x_disable_supply(ht->vlcd);
disable_vdd:
	ht162x_disable_supply(ht->vdd);
	return ret;
}

void ht162x_power_off(struct ht162x *ht)
{
	if (!ht->powered)
		return;

	ht162x_sleep(ht);
	if (ht->link.retain)
		return;

	if (ht->vdd && ht->bus->ops->release)
		ht->bus->ops->release(ht->bus);
	ht162x_disable_supply(ht->vlcd);
	ht162x_disable_supply(ht->vdd);
	ht->powered = false;
}
