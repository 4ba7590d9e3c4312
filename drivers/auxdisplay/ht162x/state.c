// SPDX-License-Identifier: GPL-2.0-only
/* Changes to what the chip should hold. The watchdog makes its own. */

#include "ht162x.h"

struct ht162x_image {
	const u8 *ram;
	bool enable;
};

static int ht162x_send_image(struct ht162x *ht, void *arg)
{
	const struct ht162x_image *image = arg;
	int ret;

	ht162x_set_image(&ht->link, image->ram, image->enable);
	ret = ht162x_catch_up(ht);
	ht->access.failing = ret;
	return ret;
}

int ht162x_show(struct device *dev, const u8 *ram, bool enable)
{
	struct ht162x_image image = { ram, enable };

	return ht162x_transfer(dev_get_drvdata(dev), ht162x_send_image, &image);
}

static int ht162x_receive_image(struct ht162x *ht, void *ram)
{
	int ret = ht162x_receive(&ht->link, ram);

	/* Only an update with something to send can tell that the bus is still failing. */
	if (ret) {
		ht162x_add_pending(&ht->link, HT162X_CONFIGURE);
		ht162x_retry_later(ht);
	}
	return ret;
}

int ht162x_read_ram(struct device *dev, u8 *ram)
{
	return ht162x_transfer(dev_get_drvdata(dev), ht162x_receive_image, ram);
}

void ht162x_retain(struct device *dev)
{
	ht162x_power_down(dev_get_drvdata(dev), HT162X_RETAINED);
}

/* A refresh sends everything but HT162X_CLEAR_TIMER, which would feed the watchdog. */
static int ht162x_send_again(struct ht162x *ht, void *unused)
{
	ht162x_distrust_chips(&ht->link, HT162X_CONFIGURE);
	return ht162x_catch_up(ht);
}

int ht162x_resend(struct device *dev)
{
	return ht162x_transfer(dev_get_drvdata(dev), ht162x_send_again, NULL);
}

void ht162x_set_tone(struct ht162x *ht, enum ht162x_tone tone)
{
	struct ht162x_link *link = ht162x_begin_change(ht);

	/* A tone that is asked for during a suspend would start at the resume. */
	if (link->power != HT162X_SUSPENDED)
		WRITE_ONCE(link->state.tone, tone);
	ht162x_end_change(ht);
}

bool ht162x_sounding(struct ht162x *ht)
{
	return READ_ONCE(ht->link.state.tone) != HT162X_SILENT;
}

/* Does nothing unless @user has the IRQ pin. HT162X_NO_TIMER leaves the rate as it is. */
void ht162x_set_timer(struct ht162x *ht, enum ht162x_irq_user user, enum ht162x_timer timer,
		      u8 rate, unsigned int pending)
{
	struct ht162x_link *link = ht162x_begin_change(ht);

	if (atomic_read(&ht->irq.user) == user) {
		link->state.timer = timer;
		if (timer != HT162X_NO_TIMER)
			link->state.rate = rate;
		link->shadows[0].pending |= pending;
	}
	ht162x_end_change(ht);
}
