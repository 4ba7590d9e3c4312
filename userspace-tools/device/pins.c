// SPDX-License-Identifier: GPL-2.0-only
/* The driver's own link and bus, on lines from libgpiod. */

#include "gpio.h"
#include "ht162x/link.h"
#include "pins.h"

/* Speed is no object here, and loose wires like it slow. */
#define RATE_HZ	100000

struct pins {
	struct ht162x_setup setup;
	struct ht162x_bus bus;
	struct ht162x_link link;
};

static bool never_wanted(struct ht162x_link *link)
{
	(void)link;
	return false;
}

static void keep_going(struct ht162x_link *link)
{
	(void)link;
}

static void warn_too_slow(struct ht162x_link *link)
{
	(void)link;
	warn_user(HT162X_TOO_SLOW);
}

static const struct ht162x_link_owner sole_owner = { never_wanted, keep_going, warn_too_slow };

void pins_show(struct pins *pins, const struct image *image)
{
	ht162x_set_image(&pins->link, image->ram, true);
	ht162x_flush(&pins->link);
}

/* Reads the chip's RAM, and proves that it did by a pattern that comes back. */
static void read_chip(struct ht162x_link *link, struct image *image)
{
	ht162x_flush_commands(link);
	ht162x_receive(link, image->ram);
	ht162x_set_image(link, image->ram, true);
	if (ht162x_echo(link))
		fail("no chip answers: check the CS, WR, RD and DATA wires, power and --chip");
	warn_user("a chip answers");
}

struct pins *pins_open(struct ht162x_setup setup, const struct pin_names *names,
		       struct image *image)
{
	struct pins *pins = allocate(1, sizeof(*pins));

	pins->setup = setup;
	pins->link = (struct ht162x_link){
		&sole_owner, &pins->setup, &pins->bus, .state.lcd = true, .online = true,
	};
	ht162x_distrust_chip(&pins->link, HT162X_CONFIGURE | HT162X_CLEAR_TIMER);
	*image = (struct image){ setup.chip->segs, (int)setup.commons };

	/* CS first, so that the chip ignores the others. */
	pins->bus.cs = gpio_open("cs", names->cs, true);
	pins->bus.wr = gpio_open("wr", names->wr, true);
	pins->bus.data = gpio_open("data", names->data, false);
	pins->bus.rd = names->rd ? gpio_open("rd", names->rd, true) : NULL;
	ht162x_bus_set_rate(&pins->bus, RATE_HZ);
	ht162x_bus_drive(&pins->bus);

	if (names->rd)
		read_chip(&pins->link, image);
	return pins;
}
