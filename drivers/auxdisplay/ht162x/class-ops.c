// SPDX-License-Identifier: GPL-2.0-only
/* The operations that the seglcd class calls. */

#include "ht162x.h"

struct ht162x_image {
	const u8 *ram;
	bool enable;
};

static int ht162x_send_image(struct ht162x *ht, void *arg)
{
	const struct ht162x_image *image = arg;
	int ret;

	/* A chip that lost its power while it was dark would light random RAM. */
	if (image->enable && !ht->link.state.lcd)
		ht162x_distrust_chips(&ht->link, HT162X_CONFIGURE);

	ht162x_set_image(&ht->link, image->ram, image->enable);
	ret = ht162x_catch_up(ht);
	ht162x_set_failing(ht, ret);
	return ret;
}

int ht162x_show(struct device *dev, const u8 *ram, bool enable)
{
	struct ht162x_image image = { ram, enable };

	return ht162x_transfer(dev_get_drvdata(dev), ht162x_send_image, &image);
}

static int ht162x_receive_image(struct ht162x *ht, void *ram)
{
	return ht162x_receive(&ht->link, ram);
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
