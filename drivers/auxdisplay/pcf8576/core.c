// SPDX-License-Identifier: GPL-2.0-only
/*
 * NXP PCF8576, PCF85176, PCF8562 and PCF8566, and Rohm BU9796: segment LCD
 * controllers on I2C.
 *
 * They cannot be read. A transfer is commands, each but the last with its top
 * bit set, and then data. The class never overlaps its calls with each other,
 * a suspend or a shutdown, so show() needs no lock.
 */

#include <linux/bitmap.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../compat.h"
#include "../seglcd-i2c.h"
#include "../seglcd.h"
#include "chip.h"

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

struct pcf8576_chip {
	unsigned int segs;
	/* It has a subaddress, and a choice of commons. */
	bool is_nxp;
	u8 reset;
	/* The commands for every setting but the mode, and then 0 */
	u8 settings[5];
};

struct pcf8576 {
	struct seglcd_i2c link;
	const struct pcf8576_chip *chip;
	struct pcf8576_setup setup;

	/* What the chip should hold, and the bits of it that it may lack */
	bool enable;
	u8 ram[PCF8576_MAX_RAM];
	DECLARE_BITMAP(stale, 8 * PCF8576_MAX_RAM);
	/* The last mode that it took, and whether its settings can be trusted */
	u8 mode;
	bool configured;
	/* COM2 of the last SEG is in the map of the glass, or has been lit. */
	bool uses_last_bit;
};

static struct pcf8576 *to_pcf8576(struct seglcd_i2c *link)
{
	return container_of(link, struct pcf8576, link);
}

/* COM2 of the last SEG */
static unsigned int pcf8576_last_bit(const struct pcf8576 *lcd)
{
	return (lcd->chip->segs - 1) * PCF8576_MAX_COMS + 2;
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
		  (lcd->setup.bias == 2 ? PCF8576_MODE_HALF_BIAS : 0) | coms % PCF8576_MAX_COMS;
	int ret = 0;

	if (mode != lcd->mode || !lcd->configured)
		ret = seglcd_i2c_write(&lcd->link, &mode, 1);
	/* After an error the glass may be on, if either mode has it so. */
	lcd->mode = ret ? lcd->mode | (mode & PCF8576_MODE_ON) : mode;
	return ret;
}

static int pcf8576_configure(struct pcf8576 *lcd, bool on)
{
	int ret = 0;

	/* A reset would make a glass that is on flicker. */
	if (lcd->chip->reset && !on)
		ret = seglcd_i2c_write(&lcd->link, &lcd->chip->reset, 1);

	for (const u8 *setting = lcd->chip->settings; *setting && !ret; setting++)
		ret = seglcd_i2c_write(&lcd->link, setting, 1);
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
		bytes[len++] = PCF8576_MORE | PCF8576_SELECT | lcd->setup.subaddress;
	bytes[len++] = seg;

	for (; count--; len++, seg += DIV_ROUND_UP(8, coms)) {
		for (unsigned int i = 0; i < 8; i++) {
			unsigned int bit = (seg + i / coms) * PCF8576_MAX_COMS + i % coms;

			bytes[len] |= (lcd->ram[bit / 8] >> bit % 8 & 1) << (7 - i);
			__clear_bit(bit, lcd->stale);
		}
	}
	return seglcd_i2c_write(&lcd->link, bytes, len);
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
	unsigned int segs = lcd->chip->segs, step = DIV_ROUND_UP(8, lcd->setup.coms);
	unsigned int header = pcf8576_header_len(lcd);
	unsigned int most = min(lcd->link.max_len - header, segs / step);
	unsigned int first;
	int ret = 0;

	while (!ret && (first = pcf8576_next_stale(lcd, 0)) < segs) {
		unsigned int count = 1, next;

		/* A gap is sent too if it costs no more than a new address and header. */
		while ((next = pcf8576_next_stale(lcd, first + count * step)) < segs &&
		       (next - first) / step < min(most, count + 2 + header))
			count = (next - first) / step + 1;

		ret = pcf8576_send_run(lcd, lcd->setup.coms, min(first, segs - count * step),
				       count);
	}
	return ret;
}

/*
 * No byte of three commons ends on the last SEG's COM2, so that bit takes a byte
 * of four. The glass has to be off for it: with three commons a board may join BP1
 * and BP3, which four would drive against each other.
 */
static bool pcf8576_last_bit_is_stale(const struct pcf8576 *lcd)
{
	return lcd->setup.coms == 3 && test_bit(pcf8576_last_bit(lcd), lcd->stale);
}

static int pcf8576_send_last_bit(struct pcf8576 *lcd)
{
	int ret;

	if (!pcf8576_last_bit_is_stale(lcd))
		return 0;

	/* Glass that does not use the bit has stayed on. */
	if (pcf8576_lit(lcd)) {
		__clear_bit(pcf8576_last_bit(lcd), lcd->stale);
		return 0;
	}

	ret = pcf8576_set_mode(lcd, PCF8576_MAX_COMS, false);
	if (ret)
		return ret;

	ret = pcf8576_send_run(lcd, PCF8576_MAX_COMS, lcd->chip->segs - 2, 1);
	if (ret)
		return ret;

	return pcf8576_set_mode(lcd, lcd->setup.coms, false);
}

static void pcf8576_distrust(struct seglcd_i2c *link)
{
	struct pcf8576 *lcd = to_pcf8576(link);

	lcd->configured = false;
	for (unsigned int seg = 0; seg < lcd->chip->segs; seg++)
		bitmap_set(lcd->stale, seg * PCF8576_MAX_COMS, lcd->setup.coms);
}

static int pcf8576_send(struct seglcd_i2c *link)
{
	struct pcf8576 *lcd = to_pcf8576(link);
	bool stays_on = lcd->enable && pcf8576_lit(lcd) &&
			!(lcd->uses_last_bit && pcf8576_last_bit_is_stale(lcd));
	int ret;

	/* A chip may have lost its power unnoticed, so the glass goes on only after all of RAM. */
	if (lcd->enable && !stays_on)
		pcf8576_distrust(link);

	if (!lcd->configured) {
		ret = pcf8576_configure(lcd, stays_on);
		if (ret)
			return ret;
	}

	/*
	 * A chip that lost its power is off and has four commons, so such an image can go
	 * ahead of the mode that lights it. A chip that has somehow got fewer refuses it as
	 * too long, and then the glass goes off to be set up.
	 */
	if (stays_on && lcd->setup.coms == PCF8576_MAX_COMS && !lcd->configured &&
	    pcf8576_send_ram(lcd)) {
		pcf8576_distrust(link);
		stays_on = false;
	}

	ret = pcf8576_set_mode(lcd, lcd->setup.coms, stays_on);
	if (ret)
		return ret;

	lcd->configured = true;
	ret = pcf8576_send_last_bit(lcd);
	if (ret)
		return ret;

	ret = pcf8576_send_ram(lcd);
	if (ret)
		return ret;

	return pcf8576_set_mode(lcd, lcd->setup.coms, lcd->enable);
}

static int pcf8576_switch_off(struct seglcd_i2c *link)
{
	struct pcf8576 *lcd = to_pcf8576(link);

	return pcf8576_lit(lcd) ? pcf8576_set_mode(lcd, lcd->setup.coms, false) : 0;
}

static void pcf8576_powered_down(struct seglcd_i2c *link)
{
	to_pcf8576(link)->mode = 0;
}

static const struct seglcd_i2c_ops pcf8576_ops = {
	.send = pcf8576_send,
	.distrust = pcf8576_distrust,
	.switch_off = pcf8576_switch_off,
	.powered_down = pcf8576_powered_down,
};

static int pcf8576_show(struct device *dev, const u8 *ram, bool enable)
{
	struct pcf8576 *lcd = to_pcf8576(dev_get_drvdata(dev));
	unsigned int bits = lcd->chip->segs * PCF8576_MAX_COMS, last = pcf8576_last_bit(lcd);

	for (unsigned int bit = 0; bit < bits; bit++)
		if (bit % PCF8576_MAX_COMS < lcd->setup.coms &&
		    (ram[bit / 8] ^ lcd->ram[bit / 8]) & BIT(bit % 8))
			__set_bit(bit, lcd->stale);

	memcpy(lcd->ram, ram, bits / 8);
	if (lcd->ram[last / 8] & BIT(last % 8))
		lcd->uses_last_bit = true;
	lcd->enable = enable;
	return seglcd_i2c_catch_up(&lcd->link);
}

static int pcf8576_start(struct i2c_client *client, struct pcf8576 *lcd)
{
	int ret;

	ret = devm_seglcd_i2c_init(&lcd->link, client, &pcf8576_ops, pcf8576_header_len(lcd));
	if (ret)
		return ret;

	lcd->enable = true;
	ret = seglcd_i2c_catch_up(&lcd->link);
	/* Every chip at an address takes commands, but only the selected one data. */
	if (ret && lcd->mode && lcd->chip->is_nxp)
		return dev_err_probe(&client->dev, ret,
				     "no chip answers at 0x%02x with subaddress %u: check A0 to A2\n",
				     client->addr, lcd->setup.subaddress);
	return ret ? seglcd_i2c_no_answer(&lcd->link, ret) : 0;
}

static int pcf8576_probe(struct i2c_client *client)
{
	struct seglcd_controller controller = {
		.stride = PCF8576_MAX_COMS,
		.show = pcf8576_show,
		.resend = seglcd_i2c_resend,
		.retain = seglcd_i2c_retain,
	};
	struct device *dev = &client->dev;
	struct device *display;
	struct pcf8576 *lcd;
	int ret;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	lcd->chip = device_get_match_data(dev);
	if (!lcd->chip)
		return -ENODEV;

	ret = pcf8576_read_setup(dev, lcd->chip->is_nxp, &lcd->setup);
	if (ret)
		return ret;

	ret = pcf8576_start(client, lcd);
	if (ret)
		return ret;

	controller.segs = lcd->chip->segs;
	controller.coms = lcd->setup.coms;
	controller.refresh_ms = lcd->link.refresh_ms;
	display = devm_seglcd_register(dev, &controller);
	if (IS_ERR(display))
		return PTR_ERR(display);

	if (seglcd_map_has_bit(display, pcf8576_last_bit(lcd)))
		lcd->uses_last_bit = true;
	return 0;
}

#define PCF8576_NXP(count) {					\
	.segs = (count),					\
	.is_nxp = true,						\
	.settings = { PCF8576_NO_BLINK, PCF8576_FIRST_BANK },	\
}

static const struct pcf8576_chip pcf8576_nxp = PCF8576_NXP(PCF8576_MAX_SEGS);
static const struct pcf8576_chip pcf8576_pcf8562 = PCF8576_NXP(PCF8562_SEGS);
static const struct pcf8576_chip pcf8576_pcf8566 = PCF8576_NXP(PCF8566_SEGS);

static const struct pcf8576_chip pcf8576_rohm = {
	.segs = BU9796_SEGS,
	.reset = BU9796_RESET,
	.settings = { PCF8576_NO_BLINK, BU9796_NORMAL_DRIVE, BU9796_OWN_CLOCK, BU9796_SHOW_RAM },
};

static const struct of_device_id pcf8576_of_match[] = {
	{ .compatible = "nxp,pcf8562", .data = &pcf8576_pcf8562 },
	{ .compatible = "nxp,pcf8566", .data = &pcf8576_pcf8566 },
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
		.pm = pm_sleep_ptr(&seglcd_i2c_pm_ops),
	},
	.COMPAT_I2C_PROBE = pcf8576_probe,
	.shutdown = seglcd_i2c_shutdown,
};
module_i2c_driver(pcf8576_driver);

MODULE_DESCRIPTION("NXP PCF8576 and Rohm BU9796 LCD controller driver");
MODULE_VERSION(SEGLCD_VERSION);
MODULE_LICENSE("GPL");
