// SPDX-License-Identifier: GPL-2.0-only
/*
 * NXP PCF8576 and PCF85176, and Rohm BU9796: segment LCD controllers on I2C.
 *
 * They cannot be read. A transfer is commands, each but the last with its top
 * bit set, and then data. The class never overlaps its calls with each other,
 * a suspend or a shutdown, so there is no lock.
 */

#include <linux/bitmap.h>
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "compat.h"
#include "pcf8576.h"
#include "seglcd.h"
#include "supply.h"

#define PCF8576_MORE		BIT(7)
#define PCF8576_MODE		0x40
#define PCF8576_MODE_ON		BIT(3)
#define PCF8576_MODE_HALF_BIAS	BIT(2)
#define PCF8576_SELECT		0x60
#define PCF8576_NO_BLINK	0x70
#define PCF8576_FIRST_BANK	0x78

#define BU9796_NORMAL_DRIVE	0x22
#define BU9796_OWN_CLOCK	0x68
#define BU9796_RESET		0x6a
#define BU9796_SHOW_RAM		0x7c

#define PCF8576_MAX_RAM		(PCF8576_MAX_SEGS * PCF8576_MAX_COMS / 8)
/* COM2 of the last SEG */
#define PCF8576_LAST_BIT	((PCF8576_MAX_SEGS - 1) * PCF8576_MAX_COMS + 2)
#define PCF8576_POWER_ON_US	1000
#define PCF8576_TRIES		3

struct pcf8576_chip {
	unsigned int segs;
	const char *bias_property;
	/* It has a subaddress, and a choice of commons. */
	bool is_nxp;
	u8 reset;
	/* The commands for every setting but the mode, and then 0 */
	u8 settings[5];
};

enum pcf8576_power {
	/* The next update switches the supply on. */
	PCF8576_UNPOWERED,
	PCF8576_RUNNING,
	/* The glass stays lit through a shutdown. */
	PCF8576_RETAINED,
};

struct pcf8576 {
	struct i2c_client *client;
	const struct pcf8576_chip *chip;
	struct seglcd_supply vdd;
	u32 coms, bias, subaddress;
	/* The most bytes in one transfer */
	unsigned int max_len;
	enum pcf8576_power power;

	/* What the chip should hold, and the bits of it that it may lack */
	bool enable;
	u8 ram[PCF8576_MAX_RAM];
	DECLARE_BITMAP(stale, 8 * PCF8576_MAX_RAM);
	/* The last mode that it took, and whether its settings can be trusted */
	u8 mode;
	bool configured;
	/* PCF8576_LAST_BIT is in the map of the glass, or has been lit. */
	bool uses_last_bit;
};

/* SMBus calls put the same bytes on the wire, and work on every adapter. */
static int pcf8576_write(struct pcf8576 *lcd, const u8 *bytes, unsigned int len)
{
	switch (len) {
	case 1:
		return i2c_smbus_write_byte(lcd->client, bytes[0]);
	case 2:
		return i2c_smbus_write_byte_data(lcd->client, bytes[0], bytes[1]);
	case 3:
		return i2c_smbus_write_word_data(lcd->client, bytes[0], bytes[1] | bytes[2] << 8);
	default:
		return i2c_smbus_write_i2c_block_data(lcd->client, bytes[0], len - 1, bytes + 1);
	}
}

static unsigned int pcf8576_header_len(const struct pcf8576 *lcd)
{
	return 1 + lcd->chip->is_nxp;
}

static bool pcf8576_lit(const struct pcf8576 *lcd)
{
	return lcd->mode & PCF8576_MODE_ON;
}

static int pcf8576_set_mode(struct pcf8576 *lcd, unsigned int coms, bool on)
{
	u8 mode = PCF8576_MODE | (on ? PCF8576_MODE_ON : 0) |
		  (lcd->bias == 2 ? PCF8576_MODE_HALF_BIAS : 0) | coms % PCF8576_MAX_COMS;
	int ret = 0;

	if (mode != lcd->mode || !lcd->configured)
		ret = pcf8576_write(lcd, &mode, 1);
	/* After an error the glass may be on, if either mode has it so. */
	lcd->mode = ret ? lcd->mode | (mode & PCF8576_MODE_ON) : mode;
	return ret;
}

static int pcf8576_configure(struct pcf8576 *lcd, bool on)
{
	int ret = 0;

	/* A reset would make a glass that is on flicker. */
	if (lcd->chip->reset && !on)
		ret = pcf8576_write(lcd, &lcd->chip->reset, 1);

	for (const u8 *setting = lcd->chip->settings; *setting && !ret; setting++)
		ret = pcf8576_write(lcd, setting, 1);
	return ret;
}

/* From its top bit on, a byte fills @coms commons of one SEG after another. */
static int pcf8576_send_run(struct pcf8576 *lcd, unsigned int coms, unsigned int seg,
			    unsigned int count)
{
	u8 bytes[2 + PCF8576_MAX_RAM] = {};
	unsigned int len = 0;

	/* A write that ends at the last SEG moves on to the next subaddress. */
	if (lcd->chip->is_nxp)
		bytes[len++] = PCF8576_MORE | PCF8576_SELECT | lcd->subaddress;
	bytes[len++] = seg;

	for (; count--; len++, seg += DIV_ROUND_UP(8, coms)) {
		for (unsigned int i = 0; i < 8; i++) {
			unsigned int bit = (seg + i / coms) * PCF8576_MAX_COMS + i % coms;

			bytes[len] |= (lcd->ram[bit / 8] >> bit % 8 & 1) << (7 - i);
			__clear_bit(bit, lcd->stale);
		}
	}
	return pcf8576_write(lcd, bytes, len);
}

/* The first stale SEG from @seg on, or the number of SEGs */
static unsigned int pcf8576_next_stale(const struct pcf8576 *lcd, unsigned int seg)
{
	return find_next_bit(lcd->stale, lcd->chip->segs * PCF8576_MAX_COMS,
			     seg * PCF8576_MAX_COMS) / PCF8576_MAX_COMS;
}

/*
 * With three commons a run leaves out COM2 of every third SEG, which stays stale
 * for the next. No run may pass the last SEG: its byte would not be acknowledged.
 */
static int pcf8576_send_ram(struct pcf8576 *lcd)
{
	unsigned int segs = lcd->chip->segs, step = DIV_ROUND_UP(8, lcd->coms);
	unsigned int header = pcf8576_header_len(lcd);
	unsigned int most = min(lcd->max_len - header, segs / step);
	unsigned int first;
	int ret = 0;

	while (!ret && (first = pcf8576_next_stale(lcd, 0)) < segs) {
		unsigned int count = 1, next;

		/* A gap is sent too if it costs no more than a new address and header. */
		while ((next = pcf8576_next_stale(lcd, first + count * step)) < segs &&
		       (next - first) / step < min(most, count + 2 + header))
			count = (next - first) / step + 1;

		ret = pcf8576_send_run(lcd, lcd->coms, min(first, segs - count * step), count);
	}
	return ret;
}

/*
 * No byte of three commons ends on the last SEG's COM2, so that bit takes a byte
 * of four. The glass goes off for it: with three commons a board may join BP1 and
 * BP3, which four would drive against each other.
 */
static int pcf8576_send_last_bit(struct pcf8576 *lcd)
{
	int ret;

	if (lcd->coms != 3 || !test_bit(PCF8576_LAST_BIT, lcd->stale))
		return 0;

	if (pcf8576_lit(lcd) && !lcd->uses_last_bit) {
		__clear_bit(PCF8576_LAST_BIT, lcd->stale);
		return 0;
	}

	ret = pcf8576_set_mode(lcd, lcd->coms, false);
	if (ret)
		return ret;

	ret = pcf8576_set_mode(lcd, PCF8576_MAX_COMS, false);
	if (ret)
		return ret;

	ret = pcf8576_send_run(lcd, PCF8576_MAX_COMS, PCF8576_MAX_SEGS - 2, 1);
	if (ret)
		return ret;

	return pcf8576_set_mode(lcd, lcd->coms, false);
}

static int pcf8576_send_changes(struct pcf8576 *lcd)
{
	/* The glass goes on only once RAM is right. */
	bool on = lcd->enable && pcf8576_lit(lcd);
	int ret;

	if (!lcd->configured) {
		ret = pcf8576_configure(lcd, on);
		if (ret)
			return ret;
	}

	ret = pcf8576_set_mode(lcd, lcd->coms, on);
	if (ret)
		return ret;

	lcd->configured = true;
	ret = pcf8576_send_last_bit(lcd);
	if (ret)
		return ret;

	ret = pcf8576_send_ram(lcd);
	if (ret)
		return ret;

	return pcf8576_set_mode(lcd, lcd->coms, lcd->enable);
}

static void pcf8576_distrust(struct pcf8576 *lcd)
{
	lcd->configured = false;
	for (unsigned int seg = 0; seg < lcd->chip->segs; seg++)
		bitmap_set(lcd->stale, seg * PCF8576_MAX_COMS, lcd->coms);
}

static int pcf8576_power_up(struct pcf8576 *lcd)
{
	int ret;

	if (lcd->power != PCF8576_UNPOWERED)
		return 0;

	ret = seglcd_supply_enable(&lcd->vdd);
	if (ret)
		return ret;

	fsleep(PCF8576_POWER_ON_US);
	lcd->power = PCF8576_RUNNING;
	pcf8576_distrust(lcd);
	return 0;
}

/* Sends whatever the chip lacks, its power included. */
static int pcf8576_catch_up(struct pcf8576 *lcd)
{
	int ret;

	ret = pcf8576_power_up(lcd);
	if (ret)
		return ret;

	for (unsigned int i = 0; i < PCF8576_TRIES; i++) {
		ret = pcf8576_send_changes(lcd);
		if (!ret)
			break;

		/* A chip that stopped answering may have lost its power. */
		pcf8576_distrust(lcd);
	}
	return ret;
}

static int pcf8576_show(struct device *dev, const u8 *ram, bool enable)
{
	struct pcf8576 *lcd = dev_get_drvdata(dev);
	unsigned int bits = lcd->chip->segs * PCF8576_MAX_COMS;

	for (unsigned int bit = 0; bit < bits; bit++)
		if (bit % PCF8576_MAX_COMS < lcd->coms &&
		    (ram[bit / 8] ^ lcd->ram[bit / 8]) & BIT(bit % 8))
			__set_bit(bit, lcd->stale);

	memcpy(lcd->ram, ram, bits / 8);
	if (lcd->ram[PCF8576_LAST_BIT / 8] & BIT(PCF8576_LAST_BIT % 8))
		lcd->uses_last_bit = true;
	lcd->enable = enable;
	return pcf8576_catch_up(lcd);
}

static int pcf8576_resend(struct device *dev)
{
	struct pcf8576 *lcd = dev_get_drvdata(dev);

	pcf8576_distrust(lcd);
	return pcf8576_catch_up(lcd);
}

static void pcf8576_retain(struct device *dev)
{
	struct pcf8576 *lcd = dev_get_drvdata(dev);

	lcd->power = PCF8576_RETAINED;
}

static void pcf8576_power_off(void *data)
{
	struct pcf8576 *lcd = data;
	int ret = 0;

	if (lcd->power == PCF8576_RETAINED)
		return;

	for (unsigned int i = 0; i < PCF8576_TRIES && pcf8576_lit(lcd); i++)
		ret = pcf8576_set_mode(lcd, lcd->coms, false);
	if (ret)
		dev_err(&lcd->client->dev, "cannot switch the glass off: %pe\n", ERR_PTR(ret));

	seglcd_supply_disable(&lcd->client->dev, &lcd->vdd);
	lcd->power = PCF8576_UNPOWERED;
	lcd->mode = 0;
}

static int pcf8576_read_properties(struct pcf8576 *lcd)
{
	struct device *dev = &lcd->client->dev;
	int ret;

	lcd->coms = PCF8576_MAX_COMS;
	lcd->bias = 3;
	ret = seglcd_read_ranged_property(dev, lcd->chip->bias_property, PCF8576_MIN_BIAS,
					  PCF8576_MAX_BIAS, &lcd->bias);
	if (ret || !lcd->chip->is_nxp)
		return ret;

	ret = seglcd_read_ranged_property(dev, "nxp,commons", PCF8576_MIN_COMS, PCF8576_MAX_COMS,
					  &lcd->coms);
	if (ret)
		return ret;

	return seglcd_read_ranged_property(dev, "nxp,subaddress", 0, PCF8576_MAX_SUBADDRESS,
					   &lcd->subaddress);
}

static int pcf8576_check_adapter(struct pcf8576 *lcd)
{
	struct i2c_adapter *adapter = lcd->client->adapter;
	const u32 needed = I2C_FUNC_SMBUS_WRITE_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA |
			   I2C_FUNC_SMBUS_WRITE_WORD_DATA;

	lcd->max_len = i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) ?
		       1 + I2C_SMBUS_BLOCK_MAX : 3;
	if (adapter->quirks)
		lcd->max_len = min_not_zero(lcd->max_len, (u32)adapter->quirks->max_write_len);

	if (!i2c_check_functionality(adapter, needed) || lcd->max_len <= pcf8576_header_len(lcd))
		return dev_err_probe(&lcd->client->dev, -EOPNOTSUPP,
				     "the adapter cannot write 1, 2 and 3 bytes at a time\n");
	return 0;
}

static int pcf8576_start(struct pcf8576 *lcd)
{
	struct device *dev = &lcd->client->dev;
	int ret;

	lcd->vdd.regulator = devm_regulator_get(dev, "vdd");
	ret = PTR_ERR_OR_ZERO(lcd->vdd.regulator);
	if (!ret)
		ret = pcf8576_power_up(lcd);
	if (ret)
		return dev_err_probe(dev, ret, "%pfw: vdd-supply: cannot switch it on\n",
				     dev_fwnode(dev));

	ret = devm_add_action_or_reset(dev, pcf8576_power_off, lcd);
	if (ret)
		return ret;

	lcd->enable = true;
	ret = pcf8576_catch_up(lcd);
	/* Every chip at an address takes commands, but only the selected one data. */
	if (ret && lcd->mode && lcd->chip->is_nxp)
		return dev_err_probe(dev, ret,
				     "no chip answers at 0x%02x with subaddress %u: check A0 to A2\n",
				     lcd->client->addr, lcd->subaddress);
	if (ret)
		return dev_err_probe(dev, ret,
				     "no chip answers at 0x%02x: check SDA, SCL, VDD and ground\n",
				     lcd->client->addr);
	return 0;
}

static int pcf8576_probe(struct i2c_client *client)
{
	struct seglcd_controller controller = {
		.stride = PCF8576_MAX_COMS,
		.show = pcf8576_show,
		.resend = pcf8576_resend,
		.retain = pcf8576_retain,
	};
	struct device *dev = &client->dev;
	struct device *display;
	struct pcf8576 *lcd;
	int ret;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	lcd->client = client;
	lcd->chip = device_get_match_data(dev);
	if (!lcd->chip)
		return -ENODEV;

	i2c_set_clientdata(client, lcd);
	ret = pcf8576_read_properties(lcd);
	if (ret)
		return ret;

	ret = pcf8576_check_adapter(lcd);
	if (ret)
		return ret;

	ret = pcf8576_start(lcd);
	if (ret)
		return ret;

	controller.segs = lcd->chip->segs;
	controller.coms = lcd->coms;
	display = devm_seglcd_register(dev, &controller);
	if (IS_ERR(display))
		return PTR_ERR(display);

	if (seglcd_map_has_bit(display, PCF8576_LAST_BIT))
		lcd->uses_last_bit = true;
	return 0;
}

static void pcf8576_shutdown(struct i2c_client *client)
{
	pcf8576_power_off(i2c_get_clientdata(client));
}

static int pcf8576_suspend(struct device *dev)
{
	pcf8576_power_off(dev_get_drvdata(dev));
	return 0;
}

static int pcf8576_resume(struct device *dev)
{
	return pcf8576_catch_up(dev_get_drvdata(dev));
}

static DEFINE_SIMPLE_DEV_PM_OPS(pcf8576_pm_ops, pcf8576_suspend, pcf8576_resume);

static const struct pcf8576_chip pcf8576_nxp = {
	.segs = PCF8576_MAX_SEGS,
	.bias_property = "nxp,bias",
	.is_nxp = true,
	.settings = { PCF8576_NO_BLINK, PCF8576_FIRST_BANK },
};

static const struct pcf8576_chip pcf8576_rohm = {
	.segs = BU9796_SEGS,
	.bias_property = "rohm,bias",
	.reset = BU9796_RESET,
	.settings = { PCF8576_NO_BLINK, BU9796_NORMAL_DRIVE, BU9796_OWN_CLOCK, BU9796_SHOW_RAM },
};

static const struct of_device_id pcf8576_of_match[] = {
	{ .compatible = "nxp,pcf8576", .data = &pcf8576_nxp },
	{ .compatible = "nxp,pcf85176", .data = &pcf8576_nxp },
	{ .compatible = "rohm,bu9796", .data = &pcf8576_rohm },
	{ }
};
MODULE_DEVICE_TABLE(of, pcf8576_of_match);

static struct i2c_driver pcf8576_driver = {
	.driver = {
		.name = "pcf8576",
		.of_match_table = pcf8576_of_match,
		.pm = pm_sleep_ptr(&pcf8576_pm_ops),
	},
	.COMPAT_I2C_PROBE = pcf8576_probe,
	.shutdown = pcf8576_shutdown,
};
module_i2c_driver(pcf8576_driver);

MODULE_DESCRIPTION("NXP PCF8576 and Rohm BU9796 LCD controller driver");
MODULE_LICENSE("GPL");
