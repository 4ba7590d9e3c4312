// SPDX-License-Identifier: GPL-2.0-only
/* A chip on an SPI controller: CS is its chip select, WR its clock and DATA its MOSI. */

#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "ht162x.h"

/* The longest frame in bytes: a header of up to 11 bits, and all of RAM */
#define HT162X_MAX_FRAME	(2 + HT162X_MAX_RAM)
/*
 * Below 12 kHz, phases pass the chip's maximum on the controllers of a Pi and a
 * BeagleBone. A Pi's clock also slows down with its core, to well under half.
 */
#define HT162X_SPI_MIN_HZ	32000

/*
 * Some controllers, such as the Pi 5's, raise the clock to its idle level only
 * after CS has fallen. The chip takes that edge for a bit. So each frame follows
 * a preamble with a CS pulse of its own: a command that is cut short, which does
 * nothing with the extra bit or without it.
 */
#define HT162X_PREAMBLE		(HT162X_MODE_COMMAND << (8 - HT162X_MODE_BITS))

struct ht162x_spi {
	struct ht162x_bus bus;
	struct spi_device *spi;
	u8 *preamble;
	u8 *frame;
	unsigned int len;
	/* The bits that do not fill a byte yet, in its low end */
	u32 pending;
	unsigned int num_pending;
};

#define to_ht162x_spi(b)	container_of(b, struct ht162x_spi, bus)

static void ht162x_spi_begin(struct ht162x_bus *bus, unsigned int chip)
{
	to_ht162x_spi(bus)->len = 0;
}

static void ht162x_spi_write(struct ht162x_bus *bus, struct ht162x_word word)
{
	struct ht162x_spi *port = to_ht162x_spi(bus);

	port->pending = port->pending << word.len | word.bits;
	for (port->num_pending += word.len; port->num_pending >= 8; port->num_pending -= 8)
		port->frame[port->len++] = port->pending >> (port->num_pending - 8);
}

static int ht162x_spi_end(struct ht162x_bus *bus)
{
	struct ht162x_spi *port = to_ht162x_spi(bus);
	struct spi_transfer transfers[] = {
		{
			.tx_buf = port->preamble,
			.len = 1,
			.cs_change = true,
			.cs_change_delay = { HT162X_CS_HIGH_NS, SPI_DELAY_UNIT_NSECS },
		},
		{ .tx_buf = port->frame },
	};

	/* Fill the last byte. Only commands need that, and the chip ignores a cut one. */
	ht162x_spi_write(bus, (struct ht162x_word){ .len = -port->num_pending % 8 });
	transfers[1].len = port->len;
	return spi_sync_transfer(port->spi, transfers, ARRAY_SIZE(transfers));
}

static const struct ht162x_bus_ops ht162x_spi_ops = {
	.begin = ht162x_spi_begin,
	.write = ht162x_spi_write,
	.end = ht162x_spi_end,
};

static void ht162x_spi_at_least(struct spi_delay *delay, u32 ns)
{
	if (spi_delay_to_ns(delay, NULL) < (int)ns)
		*delay = (struct spi_delay){ DIV_ROUND_UP(ns, NSEC_PER_USEC),
					     SPI_DELAY_UNIT_USECS };
}

static int ht162x_spi_setup(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	u32 hz, phase_ns;
	int ret;

	ret = ht162x_read_spi_properties(dev, &hz);
	if (ret)
		return ret;

	if (hz < HT162X_SPI_MIN_HZ) {
		dev_warn(dev, "spi-max-frequency: raising %u to %u, or the controller would break the chip's timing\n",
			 hz, HT162X_SPI_MIN_HZ);
		hz = HT162X_SPI_MIN_HZ;
	}

	phase_ns = ht162x_phase_ns(hz);
	spi->max_speed_hz = NSEC_PER_SEC / 2 / phase_ns;
	spi->bits_per_word = 8;
	spi->mode = (spi->mode & SPI_CS_HIGH) | SPI_MODE_3;
	/* After a device of another mode, the clock rises only just before CS falls. */
	ht162x_spi_at_least(&spi->cs_setup, phase_ns);
	ht162x_spi_at_least(&spi->cs_hold, HT162X_CS_HOLD_NS);
	ht162x_spi_at_least(&spi->cs_inactive, HT162X_CS_HIGH_NS);

	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(dev, ret,
				     "the controller cannot do mode 3 with 8-bit words\n");
	return 0;
}

static int ht162x_spi_probe(struct spi_device *spi)
{
	const struct ht162x_chip *chip = device_get_match_data(&spi->dev);
	struct device *dev = &spi->dev, *host = spi->controller->dev.parent;
	struct ht162x_spi *port;
	int ret;

	if (!chip)
		return -ENODEV;

	ret = ht162x_spi_setup(spi);
	if (ret)
		return ret;

	if (device_property_match_string(host, "compatible", "spi-gpio") >= 0)
		dev_warn(dev, "spi-gpio ignores the speed, and can break the chip's timing; give the driver the GPIOs instead\n");

	port = devm_kzalloc(dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return -ENOMEM;

	/* Each buffer is an allocation of its own, as the controller may use DMA. */
	port->preamble = devm_kmalloc(dev, 1, GFP_KERNEL);
	port->frame = devm_kmalloc(dev, HT162X_MAX_FRAME, GFP_KERNEL);
	if (!port->preamble || !port->frame)
		return -ENOMEM;

	*port->preamble = HT162X_PREAMBLE;
	port->spi = spi;
	port->bus.ops = &ht162x_spi_ops;
	port->bus.num_chips = 1;
	port->bus.whole_bytes = true;
	return ht162x_probe(dev, chip, &port->bus);
}

static void ht162x_spi_shutdown(struct spi_device *spi)
{
	ht162x_shutdown(&spi->dev);
}

/* This table only makes the module load. SPI goes by a node's first compatible for that. */
static const struct spi_device_id ht162x_spi_ids[] = {
	{ "ht1620" }, { "ht1621" }, { "ht1622" }, { "ht16220" }, { "ht1623" }, { "ht1625" },
	{ "ht1626" }, { "ht1627" }, { "ht16270" }, { "tm1621" }, { "tm1622" },
	{ }
};
MODULE_DEVICE_TABLE(spi, ht162x_spi_ids);

static struct spi_driver ht162x_spi_driver = {
	.driver = {
		.name = "ht162x",
		.of_match_table = ht162x_of_match,
		.pm = pm_sleep_ptr(&ht162x_pm_ops),
	},
	.id_table = ht162x_spi_ids,
	.probe = ht162x_spi_probe,
	.shutdown = ht162x_spi_shutdown,
};

int ht162x_spi_register(void)
{
	return spi_register_driver(&ht162x_spi_driver);
}

void ht162x_spi_unregister(void)
{
	spi_unregister_driver(&ht162x_spi_driver);
}
