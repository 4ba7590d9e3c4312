// SPDX-License-Identifier: GPL-2.0-only
/*
 * Holtek HT16C21 to HT16C24: segment LCD controllers on I2C.
 *
 * A transfer is one command. The chips have no reset command, so every setting is sent.
 */

#include <linux/bitmap.h>
#include <linux/kstrtox.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../compat.h"
#include "../seglcd-i2c.h"
#include "../seglcd.h"
#include "chip.h"

/* The codes that a value follows */
#define HT16C2X_RAM		0x80
#define HT16C2X_DRIVE		0x82
#define HT16C2X_DRIVE_BIAS_4	BIT(0)
#define HT16C2X_DRIVE_8_COMS	BIT(1)
#define HT16C2X_DRIVE_BIAS_5	BIT(2)
#define HT16C2X_SYSTEM		0x84
#define HT16C2X_SYSTEM_ON	0x03
#define HT16C2X_FRAME_RATE	0x86
#define HT16C2X_BLINK		0x88
#define HT16C2X_VOLTAGE		0x8a

/* The HT16C22's commands, which take their value in their low bits */
#define HT16C22_VOLTAGE		0x40
#define HT16C22_MODE		0x80
#define HT16C22_MODE_BIAS_2	BIT(0)
#define HT16C22_MODE_ON		0x0c
#define HT16C22_BLINK		0xc0

/* The voltage of both. Step 0 is the darkest, and with a resistor any other turns a buffer on. */
#define HT16C2X_PIN_IS_SEGMENT	BIT(5)
#define HT16C2X_ADJUST_INSIDE	BIT(4)
#define HT16C2X_MAX_STEP	15

#define HT16C2X_OFF_MS		20

/**
 * struct ht16c2x - one chip
 * @link: its bus and its power, whose lock guards the rest except for @contrast
 * @setup: how it drives the glass
 * @first: the byte of the image that is the chip's first, as lower SEGs are commons
 * @size: the bytes of the chip's RAM
 * @contrast: as in sysfs
 * @image: what the glass should show
 * @enable: whether it should be on
 * @stale: the bytes of RAM that the chip may lack
 * @configured: it has its settings
 * @voltage: the one that it has, if so
 * @lit: the glass may be on
 */
struct ht16c2x {
	struct seglcd_i2c link;
	struct ht16c2x_setup setup;
	unsigned int first, size;
	u8 contrast;

	u8 image[HT16C2X_MAX_SEGS];
	bool enable;
	DECLARE_BITMAP(stale, HT16C2X_MAX_SEGS);
	bool configured;
	u8 voltage;
	bool lit;
};

static struct ht16c2x *to_ht16c2x(struct seglcd_i2c *link)
{
	return container_of(link, struct ht16c2x, link);
}

static int ht16c2x_command(struct ht16c2x *lcd, u8 code, u8 value)
{
	if (lcd->setup.chip->short_commands)
		return seglcd_i2c_write(&lcd->link, (u8[]){ code | value }, 1);
	return seglcd_i2c_write(&lcd->link, (u8[]){ code, value }, 2);
}

static unsigned int ht16c2x_header_len(const struct ht16c2x *lcd)
{
	return lcd->setup.chip->short_commands ? 1 : 2;
}

/* Sets the chip's pointer, and writes @count bytes from there. */
static int ht16c2x_send_run(struct ht16c2x *lcd, unsigned int address, unsigned int count)
{
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { HT16C2X_RAM };
	unsigned int header = ht16c2x_header_len(lcd);

	bytes[header - 1] = address;
	memcpy(bytes + header, lcd->image + lcd->first + address, count);
	bitmap_clear(lcd->stale, address, count);
	return seglcd_i2c_write(&lcd->link, bytes, header + count);
}

static int ht16c2x_send_ram(struct ht16c2x *lcd)
{
	unsigned int header = ht16c2x_header_len(lcd), most = lcd->link.max_len - header;
	unsigned int start;
	int ret = 0;

	while (!ret && (start = find_first_bit(lcd->stale, lcd->size)) < lcd->size) {
		unsigned int end = start + 1, next;

		/* A gap is sent too if it costs less than a new address and header. */
		while ((next = find_next_bit(lcd->stale, lcd->size, end)) < lcd->size &&
		       next - end <= header && next - start < most)
			end = next + 1;

		ret = ht16c2x_send_run(lcd, start, end - start);
	}
	return ret;
}

static int ht16c2x_switch(struct ht16c2x *lcd, bool on)
{
	u8 half_bias = lcd->setup.bias == 2 ? HT16C22_MODE_BIAS_2 : 0;
	int ret;

	if (lcd->setup.chip->short_commands)
		ret = ht16c2x_command(lcd, HT16C22_MODE, half_bias | (on ? HT16C22_MODE_ON : 0));
	else
		ret = ht16c2x_command(lcd, HT16C2X_SYSTEM, on ? HT16C2X_SYSTEM_ON : 0);

	/* After an error the glass may be on, if it was or was to be. */
	lcd->lit = on || (ret && lcd->lit);
	return ret;
}

static int ht16c2x_configure(struct ht16c2x *lcd)
{
	const struct ht16c2x_setup *setup = &lcd->setup;
	int ret;

	if (setup->chip->short_commands)
		return ht16c2x_command(lcd, HT16C22_BLINK, 0);

	ret = ht16c2x_command(lcd, HT16C2X_DRIVE,
			      (setup->coms == 8 ? HT16C2X_DRIVE_8_COMS : 0) |
			      (setup->bias == 4 ? HT16C2X_DRIVE_BIAS_4 : 0) |
			      (setup->bias == 5 ? HT16C2X_DRIVE_BIAS_5 : 0));
	if (ret)
		return ret;

	ret = ht16c2x_command(lcd, HT16C2X_FRAME_RATE, 0);
	if (ret)
		return ret;

	return ht16c2x_command(lcd, HT16C2X_BLINK, 0);
}

static u8 ht16c2x_voltage(const struct ht16c2x *lcd)
{
	switch (lcd->setup.vlcd) {
	case HT16C2X_VDD:
		return 0;
	case HT16C2X_RESISTOR:
		return HT16C2X_MAX_STEP;
	default:
		return HT16C2X_PIN_IS_SEGMENT | HT16C2X_ADJUST_INSIDE |
		       (HT16C2X_MAX_STEP - READ_ONCE(lcd->contrast));
	}
}

static int ht16c2x_send_settings(struct ht16c2x *lcd)
{
	u8 code = lcd->setup.chip->short_commands ? HT16C22_VOLTAGE : HT16C2X_VOLTAGE;
	u8 voltage = ht16c2x_voltage(lcd);
	int ret;

	if (lcd->configured && voltage == lcd->voltage)
		return 0;

	lcd->voltage = voltage;
	ret = lcd->configured ? 0 : ht16c2x_configure(lcd);
	return ret ?: ht16c2x_command(lcd, code, voltage);
}

static void ht16c2x_distrust(struct seglcd_i2c *link)
{
	struct ht16c2x *lcd = to_ht16c2x(link);

	lcd->configured = false;
	bitmap_set(lcd->stale, 0, lcd->size);
}

/*
 * After a reset the shared pin is a SEG, which the board may have tied to VDD. A reset can go
 * unnoticed, so the glass is never switched on but right after the voltage and the RAM.
 */
static int ht16c2x_send(struct seglcd_i2c *link)
{
	struct ht16c2x *lcd = to_ht16c2x(link);
	bool afresh;
	int ret;

	if (lcd->enable && !lcd->lit)
		ht16c2x_distrust(link);
	afresh = !lcd->configured;

	if (afresh ? !(lcd->enable && lcd->lit) : !lcd->enable && lcd->lit) {
		ret = ht16c2x_switch(lcd, false);
		if (ret)
			return ret;
	}

	ret = ht16c2x_send_settings(lcd);
	if (ret)
		return ret;

	lcd->configured = true;
	ret = ht16c2x_send_ram(lcd);
	if (ret)
		return ret;

	return afresh && lcd->enable ? ht16c2x_switch(lcd, true) : 0;
}

static int ht16c2x_switch_off(struct seglcd_i2c *link)
{
	return to_ht16c2x(link)->lit ? ht16c2x_switch(to_ht16c2x(link), false) : 0;
}

static void ht16c2x_powered_down(struct seglcd_i2c *link)
{
	to_ht16c2x(link)->lit = false;
}

static const struct seglcd_i2c_ops ht16c2x_ops = {
	.send = ht16c2x_send,
	.distrust = ht16c2x_distrust,
	.switch_off = ht16c2x_switch_off,
	.powered_down = ht16c2x_powered_down,
	.off_ms = HT16C2X_OFF_MS,
	.has_vlcd = true,
};

static int ht16c2x_show(struct device *dev, const u8 *image, bool enable)
{
	struct ht16c2x *lcd = to_ht16c2x(dev_get_drvdata(dev));

	mutex_lock(&lcd->link.lock);
	for (unsigned int i = 0; i < lcd->size; i++)
		if (image[lcd->first + i] != lcd->image[lcd->first + i])
			__set_bit(i, lcd->stale);
	memcpy(lcd->image, image, lcd->first + lcd->size);
	lcd->enable = enable;
	mutex_unlock(&lcd->link.lock);

	return seglcd_i2c_catch_up(&lcd->link);
}

/* A byte at a time, as SMBus has no longer read that follows a STOP. */
static int ht16c2x_read_ram(struct device *dev, u8 *image)
{
	struct ht16c2x *lcd = to_ht16c2x(dev_get_drvdata(dev));
	int ret;

	mutex_lock(&lcd->link.lock);
	/* The pins that are commons have no RAM, and read as they were written. */
	memcpy(image, lcd->image, lcd->first);
	ret = lcd->link.power == SEGLCD_I2C_RUNNING ? 0 : -EIO;
	for (unsigned int i = 0; i < lcd->size && ret >= 0; i++) {
		ret = ht16c2x_send_run(lcd, i, 0) ?: i2c_smbus_read_byte(lcd->link.client);
		image[lcd->first + i] = ret;
	}
	mutex_unlock(&lcd->link.lock);

	return min(ret, 0);
}

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct ht16c2x *lcd = to_ht16c2x(dev_get_drvdata(dev->parent));

	return sysfs_emit(buf, "%u\n", READ_ONCE(lcd->contrast));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct ht16c2x *lcd = to_ht16c2x(dev_get_drvdata(dev->parent));
	u8 contrast;

	if (strlen(buf) != count || kstrtou8(buf, 10, &contrast) || contrast > HT16C2X_MAX_STEP)
		return -EINVAL;

	WRITE_ONCE(lcd->contrast, contrast);
	seglcd_request_update(dev);
	return count;
}
static DEVICE_ATTR_RW(contrast);

static struct attribute *ht16c2x_attrs[] = {
	&dev_attr_contrast.attr,
	NULL
};

static const struct attribute_group ht16c2x_group = { .attrs = ht16c2x_attrs };

static int ht16c2x_probe(struct i2c_client *client)
{
	const struct ht16c2x_chip *chip = device_get_match_data(&client->dev);
	struct seglcd_controller controller;
	struct device *dev = &client->dev;
	struct ht16c2x *lcd;
	int ret;

	if (!chip)
		return -ENODEV;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	ret = ht16c2x_read_drive(dev, chip, &lcd->setup);
	if (ret)
		return ret;

	ret = ht16c2x_read_vlcd(dev, &lcd->setup);
	if (ret)
		return ret;

	controller = ht16c2x_geometry(&lcd->setup);
	lcd->first = controller.first_seg * controller.stride / 8;
	lcd->size = controller.segs * controller.stride / 8 - lcd->first;
	lcd->contrast = HT16C2X_MAX_STEP;
	lcd->enable = true;
	ret = devm_seglcd_i2c_init(&lcd->link, client, &ht16c2x_ops, ht16c2x_header_len(lcd));
	if (ret)
		return ret;

	ret = seglcd_i2c_catch_up(&lcd->link);
	if (ret)
		return seglcd_i2c_no_answer(&lcd->link, ret);

	controller.show = ht16c2x_show;
	controller.resend = seglcd_i2c_resend;
	controller.refresh_ms = lcd->link.refresh_ms;
	controller.retain = seglcd_i2c_retain;
	if (i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_READ_BYTE))
		controller.read_ram = ht16c2x_read_ram;
	if (lcd->setup.vlcd == HT16C2X_SEGMENT)
		controller.group = &ht16c2x_group;
	return PTR_ERR_OR_ZERO(devm_seglcd_register(dev, &controller));
}

static const struct of_device_id ht16c2x_of_match[] = {
	{ .compatible = "holtek,ht16c21", .data = &ht16c2x_chips[HT16C21] },
	{ .compatible = "holtek,ht16c22", .data = &ht16c2x_chips[HT16C22] },
	{ .compatible = "holtek,ht16c23", .data = &ht16c2x_chips[HT16C23] },
	{ .compatible = "holtek,ht16c24", .data = &ht16c2x_chips[HT16C24] },
	{ }
};
MODULE_DEVICE_TABLE(of, ht16c2x_of_match);

static struct i2c_driver ht16c2x_driver = {
	.driver = {
		.name = "ht16c2x",
		.of_match_table = ht16c2x_of_match,
		.pm = pm_sleep_ptr(&seglcd_i2c_pm_ops),
	},
	.COMPAT_I2C_PROBE = ht16c2x_probe,
	.shutdown = seglcd_i2c_shutdown,
};
module_i2c_driver(ht16c2x_driver);

MODULE_DESCRIPTION("Holtek HT16C21 to HT16C24 LCD controller driver");
MODULE_VERSION(SEGLCD_VERSION);
MODULE_LICENSE("GPL");
