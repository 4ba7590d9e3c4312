// SPDX-License-Identifier: GPL-2.0-only
/* The driver's chip table, commands and frames, on lines from libgpiod. */

#include <string.h>
#include <time.h>

#include "gpio.h"
#include "ht162x/command.h"
#include "ht162x/frame.h"
#include "pins.h"

/*
 * Speed is no object here, so one pause meets every minimum but RD's, even on a
 * clock that counts whole microseconds.
 */
#define STEP_NS		(HT162X_CS_HIGH_NS + 1000)
#define MAX_TRIES	16

struct pins {
	struct ht162x_setup setup;
	struct gpio *cs, *wr, *data, *rd;
	/* What the chip holds, once it is configured */
	u8 ram[HT162X_MAX_RAM];
	bool configured;
	/* The last WR edge of this frame came after this time, if it is not 0. */
	long long wr_edge_ns;
	bool stretched;
	bool tolerant;
};

static long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC_RAW, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

static int checked(int result)
{
	if (result < 0)
		fail("cannot use a GPIO line: %m");
	return result;
}

static void wait_steps(int steps)
{
	for (long long end = now_ns() + (long long)steps * STEP_NS; now_ns() < end;)
		;
}

static void edge(struct gpio *line, bool high, int steps_before)
{
	wait_steps(steps_before);
	checked(gpio_set(line, high));
	/* On a Pi 5 a write may land microseconds later, and a read waits for it. */
	checked(gpio_get(line));
}

static void wr_edge(struct pins *pins, bool high)
{
	long long previous = pins->wr_edge_ns;

	wait_steps(1);
	pins->wr_edge_ns = now_ns();
	edge(pins->wr, high, 0);
	if (previous && now_ns() - previous > HT162X_WR_MAX_NS && !pins->tolerant)
		pins->stretched = true;
}

/* After a stretched clock nothing more is sent, as the chip may have misread it. */
static void send(struct pins *pins, struct ht162x_word word)
{
	if (pins->stretched)
		return;

	while (word.len--) {
		wr_edge(pins, false);
		edge(pins->data, word.bits >> word.len & 1, 0);
		wr_edge(pins, true);
	}
}

static void begin(struct pins *pins, enum ht162x_mode mode)
{
	pins->wr_edge_ns = 0;
	edge(pins->cs, false, 1);
	send(pins, ht162x_mode_word(mode));
}

static void end(struct pins *pins)
{
	edge(pins->cs, true, 1);
}

static void send_commands(struct pins *pins, struct ht162x_commands commands)
{
	begin(pins, HT162X_MODE_COMMAND);
	for (unsigned int i = 0; i < commands.count; i++)
		send(pins, ht162x_command_word(commands.code[i]));
	end(pins);
}

static void send_run(struct pins *pins, const u8 *ram, struct ht162x_run run)
{
	begin(pins, HT162X_MODE_WRITE);
	send(pins, ht162x_address_word(pins->setup.chip, run.start));
	for (unsigned int i = run.start; i < run.end; i++)
		send(pins, ht162x_nibble_word(ht162x_get_nibble(ram, i)));
	end(pins);
}

static void receive(struct pins *pins, u8 *ram, unsigned int nibbles)
{
	begin(pins, HT162X_MODE_READ);
	send(pins, ht162x_address_word(pins->setup.chip, 0));
	wait_steps(1);
	checked(gpio_set_direction(pins->data, false));

	for (unsigned int i = 0; i < nibbles && !pins->stretched; i++) {
		u8 nibble = 0;

		for (unsigned int bit = 0; bit < 4; bit++) {
			edge(pins->rd, false, 2);
			edge(pins->rd, true, 2);
			nibble |= checked(gpio_get(pins->data)) << bit;
		}
		ht162x_set_nibble(ram, i, nibble);
	}

	end(pins);
	wait_steps(1);
	checked(gpio_set_direction(pins->data, true));
}

/* Ends one try at some frames, and tells whether another is needed. */
static bool try_again(struct pins *pins, int *tries)
{
	if (!pins->stretched)
		return false;

	pins->stretched = false;
	pins->configured = false;
	if (++*tries == MAX_TRIES) {
		warn_user("too slow or too busy to keep WR phases under 125 us; carrying on");
		pins->tolerant = true;
	}
	return true;
}

static void configure(struct pins *pins)
{
	const struct ht162x_state state = { .lcd = true };

	send_commands(pins, ht162x_plan_configuration(&pins->setup, &state, HT162X_CLEAR_TIMER));
}

void pins_show(struct pins *pins, const struct image *image)
{
	int tries = 0;

	do {
		struct ht162x_run run = {};
		u8 stale[HT162X_MAX_RAM];

		for (size_t i = 0; i < sizeof(stale); i++)
			stale[i] = pins->configured ? pins->ram[i] ^ image->ram[i] : 0xff;

		if (!pins->configured)
			configure(pins);
		while (ht162x_next_run(pins->setup.chip, stale, run.end, &run))
			send_run(pins, image->ram, run);
		if (!pins->configured)
			send_commands(pins, (struct ht162x_commands){ { HT162X_LCD_ON }, 1 });
		pins->configured = true;
	} while (try_again(pins, &tries));

	memcpy(pins->ram, image->ram, sizeof(pins->ram));
}

/* Reads the chip's RAM, and proves that it did by a pattern that comes back. */
static void read_chip(struct pins *pins, struct image *image)
{
	static const u8 pattern[] = { 0x5a, 0xc3 };
	const struct ht162x_run run = { 0, 2 * sizeof(pattern) };
	u8 echo[sizeof(pattern)] = {};
	int tries = 0;

	do {
		configure(pins);
		receive(pins, image->ram, ht162x_nibbles(pins->setup.chip));
	} while (try_again(pins, &tries));

	do {
		send_run(pins, pattern, run);
		receive(pins, echo, run.end);
		send_run(pins, image->ram, run);
	} while (try_again(pins, &tries));

	if (memcmp(echo, pattern, sizeof(pattern)) != 0)
		fail("no chip answers: check the CS, WR, RD and DATA wires, power and --chip");
	warn_user("a chip answers");
}

struct pins *pins_open(struct ht162x_setup setup, const struct pin_names *names, struct image *image)
{
	struct pins *pins = allocate(1, sizeof(*pins));

	pins->setup = setup;
	*image = (struct image){ pins->setup.chip->segs, (int)pins->setup.commons };

	/* CS first, so that the chip ignores the others. */
	pins->cs = gpio_open("cs", names->cs);
	pins->wr = gpio_open("wr", names->wr);
	pins->data = gpio_open("data", names->data);
	if (names->rd) {
		pins->rd = gpio_open("rd", names->rd);
		read_chip(pins, image);
	}
	return pins;
}
