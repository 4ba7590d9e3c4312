// SPDX-License-Identifier: GPL-2.0-only
/* The supplies, in the data sheets' order, and the link's changes of power state. */

#include <linux/delay.h>
#include <linux/regulator/consumer.h>

#include "ht162x.h"

/* Power-on reset works only after this long at 0 V, and takes this long. */
#define HT162X_VDD_OFF_US	20000
#define HT162X_RESET_US		1000

/* VLCD must never be above VDD, so VDD stays on if VLCD cannot be switched off. */
static void ht162x_disable_supplies(struct ht162x *ht)
{
	if (ht->vdd.regulator && ht->bus->ops->release)
		ht->bus->ops->release(ht->bus);

	if (!seglcd_supply_disable(ht->dev, &ht->vlcd))
		seglcd_supply_disable(ht->dev, &ht->vdd);
}

static int ht162x_enable_supplies(struct ht162x *ht)
{
	int ret;

	/* VDD may have gone off only just now, and the reset needs it to stay off for a time. */
	if (ht->vdd.regulator && regulator_is_enabled(ht->vdd.regulator) <= 0)
		fsleep(HT162X_VDD_OFF_US);

	ret = seglcd_supply_enable(&ht->vdd);
	if (ret)
		return ret;

	ret = seglcd_supply_enable(&ht->vlcd);
	if (ret)
		return ret;

	fsleep(HT162X_RESET_US);
	return ht->bus->ops->drive ? ht->bus->ops->drive(ht->bus) : 0;
}

/* Makes an unpowered link run, with everything yet to be sent. The caller holds the lock. */
int ht162x_power_up(struct ht162x *ht)
{
	int ret;

	if (ht->link.power != HT162X_UNPOWERED)
		return 0;

	ret = ht162x_enable_supplies(ht);
	if (ret) {
		ht162x_disable_supplies(ht);
		return ret;
	}

	ht->link.power = HT162X_RUNNING;
	ht162x_distrust_chips(&ht->link, HT162X_COLD_START);
	return 0;
}

/* Sends whatever the chips lack, their power included. The caller holds the lock. */
int ht162x_catch_up(struct ht162x *ht)
{
	int ret;

	ret = ht162x_power_up(ht);
	if (ret)
		return ret;

	return ht162x_flush(&ht->link);
}

static int ht162x_enter_power_state(struct ht162x *ht, void *arg)
{
	const enum ht162x_power *power = arg;
	int ret;

	if (ht->link.power == HT162X_RETAINED)
		return 0;

	ret = ht162x_switch_off(&ht->link, *power);
	if (*power == HT162X_SUSPENDED)
		ht162x_disable_supplies(ht);
	return ret;
}

/* @power is HT162X_SUSPENDED or HT162X_RETAINED. */
void ht162x_power_down(struct ht162x *ht, enum ht162x_power power)
{
	int ret = ht162x_transfer(ht, ht162x_enter_power_state, &power);

	if (ret)
		dev_err(ht->dev, "cannot switch the chip off: %pe\n", ERR_PTR(ret));
	cancel_delayed_work_sync(&ht->access.recheck);
}

static int ht162x_leave_suspend(struct ht162x *ht, void *unused)
{
	ht->link.power = HT162X_UNPOWERED;
	return ht162x_catch_up(ht);
}

/* After an error the link is unpowered or running, and the next update carries on from there. */
int ht162x_power_resume(struct ht162x *ht)
{
	return ht162x_transfer(ht, ht162x_leave_suspend, NULL);
}
