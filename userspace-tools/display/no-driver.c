// SPDX-License-Identifier: GPL-2.0-only
/* The driver's own link and bus, on lines from libgpiod. */

#include <stdlib.h>
#include <string.h>

#include "gpio.h"
#include "ht162x/bitbang.h"
#include "ht162x/link.h"
#include "ht162x/properties.h"
#include "no-driver.h"

/* The clock is well under the chip's limit, which helps on loose wires. */
#define RATE_HZ	100000

struct pins {
	struct ht162x_setup setup;
	struct ht162x_pins lines;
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

bool pins_can_read(const struct pins *pins)
{
	return pins->lines.rd;
}

void pins_read(struct pins *pins, struct image *image)
{
	ht162x_receive(&pins->link, image->ram);
}

/* Reads the chip's RAM, and proves that it did by a pattern that comes back. */
static void read_chip(struct ht162x_link *link, struct image *image)
{
	ht162x_flush_commands(link);
	ht162x_receive(link, image->ram);
	ht162x_set_image(link, image->ram, true);
	for (unsigned int chip = 0; chip < link->bus->num_chips; chip++)
		if (ht162x_echo(link, chip))
			fail("no chip answers: check %s (chip %u of %u)",
			     "the CS, WR, RD and DATA wires, power and --chip",
			     chip + 1, link->bus->num_chips);
	warn_user("a chip answers");
}

static void open_selects(struct pins *pins, const char *list)
{
	int most = (int)ht162x_most_chips(pins->setup.chip);
	char *copy = allocate_text("%s", list), *rest = copy;

	for (int chip = 0; rest; chip++) {
		if (chip == most)
			fail_usage("--cs %s: a display can have only %d of the %s", list, most,
				   pins->setup.chip->name);
		pins->lines.cs[chip] = gpio_open("cs", strsep(&rest, ","), true);
	}
	free(copy);
}

struct pins *pins_open(struct ht162x_setup setup, const struct pin_names *names,
		       struct image *image)
{
	struct pins *pins = allocate(1, sizeof(*pins));
	struct ht162x_bus *bus = &pins->lines.bus;
	struct seglcd_controller size;

	/* CS first, so that the chips ignore the others. */
	pins->setup = setup;
	open_selects(pins, names->cs);
	pins->lines.wr = gpio_open("wr", names->wr, true);
	pins->lines.data = gpio_open("data", names->data, false);
	pins->lines.rd = names->rd ? gpio_open("rd", names->rd, true) : NULL;
	ht162x_pins_init(&pins->lines, RATE_HZ);
	bus->ops->drive(bus);

	pins->link = (struct ht162x_link){
		&sole_owner, &pins->setup, bus, .state.lcd = true, .power = HT162X_RUNNING,
	};
	ht162x_distrust_chips(&pins->link, HT162X_CONFIGURE | HT162X_CLEAR_TIMER);
	size = ht162x_geometry(&setup, bus->num_chips);
	*image = (struct image){ (int)size.segs, (int)size.coms, (int)size.stride };

	if (names->rd)
		read_chip(&pins->link, image);
	return pins;
}
