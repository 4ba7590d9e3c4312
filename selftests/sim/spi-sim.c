// SPDX-License-Identifier: GPL-2.0-only
/* An SPI controller on the pins of a simulated chip. A timer ends each transfer. */

#include <linux/log2.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include "ht162x-sim.h"

struct port {
	struct spi_controller *controller;
	struct sim *chip;
	struct hrtimer timer;
	/* The transfer of this message that is to break off, if any */
	const struct spi_transfer *failing;
	unsigned int failures;
	/* The transfer under way */
	const u8 *bytes;
	unsigned int bits;
	u32 mode;
	s64 start_ns, half_ns;
	int status;
};

static void port_drive(struct port *port, enum sim_pin pin, bool level, s64 when)
{
	unsigned long flags;

	raw_spin_lock_irqsave(&port->chip->lock, flags);
	sim_drive_at(port->chip, pin, true, level, when);
	raw_spin_unlock_irqrestore(&port->chip->lock, flags);
}

static void port_set_cs(struct spi_device *spi, bool high)
{
	struct port *port = spi_controller_get_devdata(spi->controller);

	port->chip->on_spi = true;
	port_drive(port, PIN_CS, high, ktime_get_ns());
}

static int port_prepare(struct spi_controller *controller, struct spi_message *message)
{
	struct port *port = spi_controller_get_devdata(controller);

	/* Another device has had a byte in mode 0, far too fast for ours. */
	for (unsigned int i = 0; port->chip->spi_shared && i < 16; i++) {
		port_drive(port, PIN_DATA, i % 3, ktime_get_ns());
		port_drive(port, PIN_WR, !(i % 2), ktime_get_ns());
	}
	if (!port->chip->spi_late_idle)
		port_drive(port, PIN_WR, message->spi->mode & SPI_CPOL, ktime_get_ns());

	port->failing = NULL;
	if (port->chip->spi_errors || sim_call_fails()) {
		port->chip->spi_errors -= !!port->chip->spi_errors;
		/* The first transfer and the last take turns to fail. */
		port->failing = port->failures++ % 2 ?
			list_first_entry(&message->transfers, struct spi_transfer, transfer_list) :
			list_last_entry(&message->transfers, struct spi_transfer, transfer_list);
	}
	return 0;
}

/* When bit @n begins. Like spi-bcm2835, the controller idles for a clock after each byte. */
static s64 port_bit_time(const struct port *port, unsigned int n)
{
	return port->start_ns + 2 * (n + n / 8) * port->half_ns;
}

/* Like spi-omap2-mcspi, it can divide 48 MHz by more than 4096 only in powers of two. */
static s64 port_half_period(u32 hz)
{
	u32 divisor = DIV_ROUND_UP(48000000, hz);

	if (divisor > 4096)
		hz = 48000000 / roundup_pow_of_two(divisor);
	return NSEC_PER_SEC / 2 / hz;
}

/* Plays the edges at the times that they had. */
static enum hrtimer_restart port_finish(struct hrtimer *timer)
{
	struct port *port = container_of(timer, struct port, timer);
	bool idle = port->mode & SPI_CPOL, late = port->mode & SPI_CPHA;

	for (unsigned int i = 0; i < port->bits && !port->chip->deaf; i++) {
		unsigned int place = port->mode & SPI_LSB_FIRST ? i % 8 : 7 - i % 8;
		s64 when = port_bit_time(port, i);

		port_drive(port, PIN_WR, late ? !idle : idle, when);
		port_drive(port, PIN_DATA, port->bytes[i / 8] >> place & 1, when);
		port_drive(port, PIN_WR, late ? idle : !idle, when + port->half_ns);
	}
	port_drive(port, PIN_WR, idle, ktime_get_ns());

	if (port->status)
		port->controller->cur_msg->status = port->status;
	spi_finalize_current_transfer(port->controller);
	return HRTIMER_NORESTART;
}

static int port_transfer(struct spi_controller *controller, struct spi_device *spi,
			 struct spi_transfer *transfer)
{
	struct port *port = spi_controller_get_devdata(controller);
	bool fails = transfer == port->failing;

	/* As spi-dw does; where the level was set before CS fell, this changes nothing. */
	port_drive(port, PIN_WR, spi->mode & SPI_CPOL, ktime_get_ns());
	port->status = fails ? -EIO : 0;
	port->bytes = transfer->tx_buf;
	port->bits = 8 * (fails ? DIV_ROUND_UP(transfer->len, 2) : transfer->len);
	port->mode = spi->mode;
	port->half_ns = port_half_period(transfer->speed_hz);
	port->start_ns = ktime_get_ns();

	/* It is done with the last edge, and adds no time of its own before CS may rise. */
	hrtimer_start(&port->timer, port_bit_time(port, port->bits - 1) + port->half_ns,
		      HRTIMER_MODE_ABS_HARD);
	return 1;
}

static int port_probe(struct platform_device *pdev)
{
	struct sim *chip = sim_find(&pdev->dev, "chip");
	struct spi_controller *controller;
	struct port *port;

	if (IS_ERR_OR_NULL(chip))
		return chip ? PTR_ERR(chip) : -EINVAL;
	if (!device_link_add(&pdev->dev, chip->gpio.parent, DL_FLAG_AUTOREMOVE_CONSUMER))
		return -ENOMEM;

	controller = sim_spi_alloc(&pdev->dev, sizeof(*port));
	if (!controller)
		return -ENOMEM;

	port = spi_controller_get_devdata(controller);
	port->controller = controller;
	port->chip = chip;
	sim_timer_setup(&port->timer, port_finish);

	controller->dev.of_node = pdev->dev.of_node;
	controller->bus_num = -1;
	controller->num_chipselect = 1;
	controller->mode_bits = SPI_CPOL | SPI_CPHA | SPI_CS_HIGH | SPI_LSB_FIRST;
	controller->bits_per_word_mask = SPI_BPW_MASK(8);
	controller->set_cs = port_set_cs;
	controller->prepare_message = port_prepare;
	controller->transfer_one = port_transfer;
	return devm_spi_register_controller(&pdev->dev, controller);
}

static const struct of_device_id port_of_match[] = {
	{ .compatible = "seglcd,spi-sim" },
	{ }
};

static struct platform_driver port_driver = {
	.driver = {
		.name = "spi-sim",
		.of_match_table = port_of_match,
	},
	.probe = port_probe,
};
module_platform_driver(port_driver);

MODULE_DESCRIPTION("Simulated SPI controller for a simulated HT162x");
MODULE_LICENSE("GPL");
