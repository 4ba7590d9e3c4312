// SPDX-License-Identifier: GPL-2.0-only
/* An I2C adapter at 100 kHz with one simulated chip. It may have only SMBus, or a limit. */

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "i2c-sim.h"

#define BYTE_US	90

static unsigned int spin_us;
module_param(spin_us, uint, 0600);
MODULE_PARM_DESC(spin_us, "Each byte keeps the processor busy for this long, as on i2c-gpio");

struct port {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct i2c_chip *chip;
	u32 functions;
};

static int port_move(struct i2c_adapter *adapter, unsigned int address, bool read, u8 *bytes,
		     size_t len)
{
	struct port *port = i2c_get_adapdata(adapter);
	bool outage = sim_call_fails();
	int ret;

	raw_spin_lock_irq(&port->chip->lock);
	ret = read ? i2c_chip_send(port->chip, address, bytes, len, outage) :
		     i2c_chip_receive(port->chip, address, bytes, len, outage);
	raw_spin_unlock_irq(&port->chip->lock);
	if (!spin_us)
		sim_sleep_us((1 + len) * BYTE_US);
	for (size_t i = 0; spin_us && i <= len; i++)
		udelay(spin_us);
	return ret;
}

static int port_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	int ret = 0;

	for (struct i2c_msg *m = messages; m < messages + count && !ret; m++)
		ret = port_move(adapter, m->addr, m->flags & I2C_M_RD, m->buf, m->len);
	return ret ?: count;
}

static u32 port_functions(struct i2c_adapter *adapter)
{
	return ((struct port *)i2c_get_adapdata(adapter))->functions;
}

static int port_smbus(struct i2c_adapter *adapter, u16 address, unsigned short flags,
		      char direction, u8 command, int protocol, union i2c_smbus_data *data)
{
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	size_t len = 1;

	if (direction == I2C_SMBUS_READ)
		return protocol == I2C_SMBUS_BYTE ?
			       port_move(adapter, address, true, &data->byte, 1) :
			       -EOPNOTSUPP;

	if (protocol == I2C_SMBUS_BYTE_DATA) {
		bytes[len++] = data->byte;
	} else if (protocol == I2C_SMBUS_WORD_DATA) {
		bytes[len++] = data->word;
		bytes[len++] = data->word >> 8;
	} else if (protocol == I2C_SMBUS_I2C_BLOCK_DATA &&
		   port_functions(adapter) & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) {
		memcpy(bytes + len, data->block + 1, data->block[0]);
		len += data->block[0];
	} else if (protocol != I2C_SMBUS_BYTE) {
		return -EOPNOTSUPP;
	}
	return port_move(adapter, address, false, bytes, len);
}

static const struct i2c_algorithm port_i2c = {
	.master_xfer = port_transfer,
	.functionality = port_functions,
};

static const struct i2c_algorithm port_only_smbus = {
	.smbus_xfer = port_smbus,
	.functionality = port_functions,
};

static int port_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct i2c_chip *chip = sim_find(dev, "chip");
	struct port *port;
	u32 limit = 0;

	if (IS_ERR_OR_NULL(chip))
		return chip ? PTR_ERR(chip) : -EINVAL;

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port || !device_link_add(dev, chip->gpio.parent, DL_FLAG_AUTOREMOVE_CONSUMER))
		return -ENOMEM;

	port->chip = chip;
	port->functions = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	device_property_read_u32(dev, "smbus-functions", &port->functions);
	device_property_read_u32(dev, "longest-write", &limit);
	port->quirks.max_write_len = limit;

	strscpy(port->adapter.name, dev_name(dev), sizeof(port->adapter.name));
	port->adapter.owner = THIS_MODULE;
	port->adapter.algo = port->functions & I2C_FUNC_I2C ? &port_i2c : &port_only_smbus;
	port->adapter.quirks = limit ? &port->quirks : NULL;
	port->adapter.dev.parent = dev;
	port->adapter.dev.of_node = dev->of_node;
	i2c_set_adapdata(&port->adapter, port);
	return devm_i2c_add_adapter(dev, &port->adapter);
}

static const struct of_device_id port_of_match[] = {
	{ .compatible = "seglcd,i2c-sim" },
	{ }
};

static struct platform_driver port_driver = {
	.driver = {
		.name = "i2c-sim",
		.of_match_table = port_of_match,
	},
	.probe = port_probe,
};

static struct platform_driver * const drivers[] = { &i2c_module_driver, &port_driver };

static int __init i2c_sim_init(void)
{
	return platform_register_drivers(drivers, ARRAY_SIZE(drivers));
}
module_init(i2c_sim_init);

static void __exit i2c_sim_exit(void)
{
	platform_unregister_drivers(drivers, ARRAY_SIZE(drivers));
}
module_exit(i2c_sim_exit);

MODULE_DESCRIPTION("Simulated I2C adapter and LCD controllers");
MODULE_LICENSE("GPL");
