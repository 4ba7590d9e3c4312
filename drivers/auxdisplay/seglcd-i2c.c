// SPDX-License-Identifier: GPL-2.0-only
/* What the segment LCD controllers on I2C share. */

#include <linux/delay.h>
#include <linux/module.h>
#include <linux/property.h>

#include "seglcd-i2c.h"
#include "seglcd.h"

#define SEGLCD_I2C_POWER_ON_US	1000
#define SEGLCD_I2C_TRIES	3

/* SMBus calls put the same bytes on the wire, and work on every adapter. */
int seglcd_i2c_write(struct seglcd_i2c *link, const u8 *bytes, unsigned int len)
{
	switch (len) {
	case 1:
		return i2c_smbus_write_byte(link->client, bytes[0]);
	case 2:
		return i2c_smbus_write_byte_data(link->client, bytes[0], bytes[1]);
	case 3:
		return i2c_smbus_write_word_data(link->client, bytes[0], bytes[1] | bytes[2] << 8);
	default:
		return i2c_smbus_write_i2c_block_data(link->client, bytes[0], len - 1, bytes + 1);
	}
}
EXPORT_SYMBOL_GPL(seglcd_i2c_write);

static int seglcd_i2c_power_up(struct seglcd_i2c *link)
{
	int ret;

	if (link->power != SEGLCD_I2C_UNPOWERED)
		return 0;

	ret = seglcd_supply_enable(&link->vdd);
	if (ret)
		return ret;

	ret = seglcd_supply_enable(&link->vlcd);
	if (ret)
		return ret;

	fsleep(SEGLCD_I2C_POWER_ON_US);
	link->power = SEGLCD_I2C_RUNNING;
	link->ops->distrust(link);
	return 0;
}

static void seglcd_i2c_power_down(struct seglcd_i2c *link)
{
	struct device *dev = &link->client->dev;
	int ret = link->power == SEGLCD_I2C_RUNNING ? -EAGAIN : 0;

	for (unsigned int i = 0; i < SEGLCD_I2C_TRIES && ret; i++)
		ret = link->ops->switch_off(link);
	if (ret)
		dev_err(dev, "cannot switch the glass off: %pe\n", ERR_PTR(ret));

	/* VLCD must never be on without VDD. */
	if (!seglcd_supply_disable(dev, &link->vlcd))
		seglcd_supply_disable(dev, &link->vdd);
	link->power = SEGLCD_I2C_UNPOWERED;
	link->ops->powered_down(link);
	if (link->ops->off_ms)
		msleep(link->ops->off_ms);
}

static void seglcd_i2c_stop(void *data)
{
	struct seglcd_i2c *link = data;

	mutex_lock(&link->lock);
	if (link->power != SEGLCD_I2C_RETAINED)
		seglcd_i2c_power_down(link);
	mutex_unlock(&link->lock);
}

static int seglcd_i2c_send(struct seglcd_i2c *link)
{
	int ret;

	for (unsigned int i = 0; i < SEGLCD_I2C_TRIES; i++) {
		ret = link->ops->send(link);
		if (!ret)
			break;

		/* A chip that stopped answering may have lost its power. */
		link->ops->distrust(link);
	}
	return ret;
}

/* Sends whatever the chip lacks, its power included. */
int seglcd_i2c_catch_up(struct seglcd_i2c *link)
{
	int ret;

	seglcd_throttle_begin(&link->throttle);
	mutex_lock(&link->lock);
	ret = seglcd_i2c_power_up(link) ?: seglcd_i2c_send(link);
	mutex_unlock(&link->lock);
	seglcd_throttle_end(&link->throttle);
	return ret;
}
EXPORT_SYMBOL_GPL(seglcd_i2c_catch_up);

int seglcd_i2c_resend(struct device *dev)
{
	struct seglcd_i2c *link = dev_get_drvdata(dev);

	mutex_lock(&link->lock);
	link->ops->distrust(link);
	mutex_unlock(&link->lock);
	return seglcd_i2c_catch_up(link);
}
EXPORT_SYMBOL_GPL(seglcd_i2c_resend);

void seglcd_i2c_retain(struct device *dev)
{
	struct seglcd_i2c *link = dev_get_drvdata(dev);

	mutex_lock(&link->lock);
	link->power = SEGLCD_I2C_RETAINED;
	mutex_unlock(&link->lock);
}
EXPORT_SYMBOL_GPL(seglcd_i2c_retain);

void seglcd_i2c_shutdown(struct i2c_client *client)
{
	seglcd_i2c_stop(i2c_get_clientdata(client));
}
EXPORT_SYMBOL_GPL(seglcd_i2c_shutdown);

static int seglcd_i2c_suspend(struct device *dev)
{
	seglcd_i2c_stop(dev_get_drvdata(dev));
	return 0;
}

static int seglcd_i2c_resume(struct device *dev)
{
	return seglcd_i2c_catch_up(dev_get_drvdata(dev));
}

const struct dev_pm_ops seglcd_i2c_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(seglcd_i2c_suspend, seglcd_i2c_resume)
};
EXPORT_SYMBOL_GPL(seglcd_i2c_pm_ops);

/* Logs that the probe's first transfers failed, and returns @error. */
int seglcd_i2c_no_answer(struct seglcd_i2c *link, int error)
{
	return dev_err_probe(&link->client->dev, error,
			     "no chip answers at 0x%02x: check SDA, SCL, VDD and ground\n",
			     link->client->addr);
}
EXPORT_SYMBOL_GPL(seglcd_i2c_no_answer);

static int seglcd_i2c_check_adapter(struct seglcd_i2c *link, unsigned int header_len)
{
	struct i2c_adapter *adapter = link->client->adapter;
	const u32 needed = I2C_FUNC_SMBUS_WRITE_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA |
			   I2C_FUNC_SMBUS_WRITE_WORD_DATA;

	link->max_len = i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) ?
			1 + I2C_SMBUS_BLOCK_MAX : 3;
	if (adapter->quirks)
		link->max_len = min_not_zero(link->max_len, (u32)adapter->quirks->max_write_len);

	if (!i2c_check_functionality(adapter, needed) || link->max_len <= header_len)
		return dev_err_probe(&link->client->dev, -EOPNOTSUPP,
				     "the adapter cannot write 1, 2 and 3 bytes at a time\n");
	return 0;
}

static int seglcd_i2c_get_supply(struct device *dev, const char *name, struct seglcd_supply *supply)
{
	supply->regulator = devm_regulator_get(dev, name);
	if (IS_ERR(supply->regulator))
		return dev_err_probe(dev, PTR_ERR(supply->regulator),
				     "%pfw: %s-supply: cannot get it\n", dev_fwnode(dev), name);
	return 0;
}

/**
 * devm_seglcd_i2c_init() - power a chip until its driver is unbound
 * @link: the link to fill in
 * @client: the chip
 * @ops: its family
 * @header_len: the bytes of a transfer before its data, which the adapter has to exceed
 *
 * Return: 0, or an error that has been logged.
 */
int devm_seglcd_i2c_init(struct seglcd_i2c *link, struct i2c_client *client,
			 const struct seglcd_i2c_ops *ops, unsigned int header_len)
{
	struct device *dev = &client->dev;
	int ret;

	link->client = client;
	link->ops = ops;
	mutex_init(&link->lock);
	i2c_set_clientdata(client, link);

	link->refresh_ms = SEGLCD_DEFAULT_REFRESH_MS;
	ret = seglcd_read_ranged_property(dev, "refresh-ms", 0, U32_MAX, &link->refresh_ms);
	if (ret)
		return ret;

	ret = seglcd_i2c_check_adapter(link, header_len);
	if (ret)
		return ret;

	ret = seglcd_i2c_get_supply(dev, "vdd", &link->vdd);
	if (!ret && ops->has_vlcd && device_property_present(dev, "vlcd-supply"))
		ret = seglcd_i2c_get_supply(dev, "vlcd", &link->vlcd);
	if (ret)
		return ret;

	ret = devm_add_action_or_reset(dev, seglcd_i2c_stop, link);
	if (ret)
		return ret;

	ret = seglcd_i2c_power_up(link);
	if (ret)
		return dev_err_probe(dev, ret, "%pfw: %s-supply: cannot switch it on\n",
				     dev_fwnode(dev), link->vdd.enabled ? "vlcd" : "vdd");
	return 0;
}
EXPORT_SYMBOL_GPL(devm_seglcd_i2c_init);

MODULE_DESCRIPTION("Common code of segment LCD controllers on I2C");
MODULE_VERSION(SEGLCD_VERSION);
MODULE_LICENSE("GPL");
