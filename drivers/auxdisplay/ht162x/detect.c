// SPDX-License-Identifier: GPL-2.0-only
/* What the wiring can tell of a chip at the probe. */

#include <linux/delay.h>

#include "ht162x.h"

/* Time for a weak pull-up to raise the open-drain IRQ line */
#define HT162X_IRQ_RISE_US	100
#define HT162X_PATTERN_TRIES	3

static bool ht162x_irq_low_after(struct ht162x *ht, u8 command)
{
	ht162x_send_command(&ht->link, command);
	fsleep(HT162X_IRQ_RISE_US);
	return gpiod_get_value_cansleep(ht->irq.gpio) > 0;
}

static bool ht162x_watchdog_latched(struct ht162x *ht)
{
	if (gpiod_get_value_cansleep(ht->irq.gpio) <= 0)
		return false;
	/* A time base that was left running holds IRQ low half the time. */
	if (!ht162x_irq_low_after(ht, HT162X_TIMER_DIS))
		return false;
	/* A wire that is stuck holds it low for good. */
	return !ht162x_irq_low_after(ht, HT162X_IRQ_DIS);
}

static int ht162x_find_chip(struct ht162x *ht, unsigned int chip)
{
	int ret = 0;

	for (unsigned int i = 0; i < HT162X_PATTERN_TRIES; i++) {
		ht->link.shadows[chip].pending |= HT162X_COLD_START;
		ht162x_flush_commands(&ht->link);
		ret = ht162x_echo(&ht->link, chip);
		if (!ret)
			return 0;
	}

	return dev_err_probe(ht->dev, ret,
			     "no chip answers: check the CS, WR, RD and DATA wires, VDD and ground (chip %u of %u)\n",
			     chip + 1, ht->bus->num_chips);
}

/* A transfer that powers the chips, examines them and lights their blank glass */
int ht162x_detect(struct ht162x *ht, void *unused)
{
	int ret;

	ret = ht162x_power_up(ht);
	if (ret)
		return dev_err_probe(ht->dev, ret, "cannot switch on the supplies and pins\n");

	ht->expired_last_boot = ht162x_watchdog_latched(ht);
	ht162x_add_pending(&ht->link, HT162X_COLD_START);
	for (unsigned int chip = 0; ht->bus->reads && chip < ht->bus->num_chips; chip++) {
		ret = ht162x_find_chip(ht, chip);
		if (ret)
			return ret;
	}

	ret = ht162x_flush(&ht->link);
	if (ret)
		return dev_err_probe(ht->dev, ret, "cannot send to the chip\n");
	return 0;
}
