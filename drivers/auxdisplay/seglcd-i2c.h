/* SPDX-License-Identifier: GPL-2.0-only */
/* What the controllers on I2C share: their writes, their power, and catching up after a failure. */
#ifndef _SEGLCD_I2C_H
#define _SEGLCD_I2C_H

#include <linux/i2c.h>
#include <linux/mutex.h>
#include <linux/pm.h>

#include "seglcd-throttle.h"
#include "supply.h"

struct seglcd_i2c;

/**
 * struct seglcd_i2c_ops - a family of chips; each call is made with the link's lock held
 * @send: send whatever the chip lacks, and switch the glass on last
 * @distrust: take it that the chip lacks everything
 * @switch_off: switch the glass off if it may be on
 * @powered_down: take it that the glass is off
 * @off_ms: how long the supply has to stay off for the chip to reset
 * @has_vlcd: the glass may have a supply of its own
 */
struct seglcd_i2c_ops {
	int (*send)(struct seglcd_i2c *link);
	void (*distrust)(struct seglcd_i2c *link);
	int (*switch_off)(struct seglcd_i2c *link);
	void (*powered_down)(struct seglcd_i2c *link);
	unsigned int off_ms;
	bool has_vlcd;
};

enum seglcd_i2c_power {
	/* The next update switches the supplies on. */
	SEGLCD_I2C_UNPOWERED,
	SEGLCD_I2C_RUNNING,
	/* The glass stays lit through a shutdown. */
	SEGLCD_I2C_RETAINED,
};

/**
 * struct seglcd_i2c - the link to one chip, which is its device's driver data
 * @client: the chip
 * @ops: its family
 * @max_len: the most bytes in one transfer
 * @refresh_ms: the first period of its refresh
 * @vdd: its supply
 * @vlcd: the supply of its glass
 * @lock: guards the bus, @power and what the chip should hold
 * @power: its state
 * @throttle: rests after each update, as a bus on GPIOs keeps the processor busy
 */
struct seglcd_i2c {
	struct i2c_client *client;
	const struct seglcd_i2c_ops *ops;
	unsigned int max_len;
	u32 refresh_ms;
	struct seglcd_supply vdd, vlcd;
	struct mutex lock; /* see above */
	enum seglcd_i2c_power power;
	struct seglcd_throttle throttle;
};

int devm_seglcd_i2c_init(struct seglcd_i2c *link, struct i2c_client *client,
			 const struct seglcd_i2c_ops *ops, unsigned int header_len);
int seglcd_i2c_write(struct seglcd_i2c *link, const u8 *bytes, unsigned int len);
int seglcd_i2c_catch_up(struct seglcd_i2c *link);
int seglcd_i2c_no_answer(struct seglcd_i2c *link, int error);

/* For struct seglcd_controller, and for struct i2c_driver */
int seglcd_i2c_resend(struct device *dev);
void seglcd_i2c_retain(struct device *dev);
void seglcd_i2c_shutdown(struct i2c_client *client);
extern const struct dev_pm_ops seglcd_i2c_pm_ops;

#endif
