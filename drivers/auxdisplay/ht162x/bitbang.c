// SPDX-License-Identifier: GPL-2.0-only
/*
 * Bit-banging in layers: edge, bit, word, frame.
 *
 * Each edge waits on the clock from the one before. A fixed delay would add the
 * cost of the GPIO calls to every phase, and on 32-bit ARM rounds up to whole
 * microseconds. Interrupts stay on: masking them for a bit would only move a
 * long handler into the next phase, which has the same maximum.
 *
 * A write may land after its call has returned. Behind a link that sleeps when
 * idle, as on a Pi 5, the first takes microseconds and the next bunch up behind
 * it. A read waits for them, so one follows each write that comes after a pause.
 */

#include <linux/container_of.h>
#include <linux/ktime.h>
#include <linux/limits.h>
#include <linux/minmax.h>

#include "bitbang.h"

/* A pause that may let the link to a Pi 5's GPIOs sleep, which it does after 32 us */
#define HT162X_PAUSE_NS		25000

#define to_pins(b)	container_of(b, struct ht162x_pins, bus)

/* Spins on the raw clock, as NTP may run the others several percent fast. */
static u64 ht162x_wait_until(u64 time)
{
	u64 now;

	do {
		now = ktime_get_raw_fast_ns();
	} while (now < time);
	return now;
}

static u64 ht162x_wait_after(const struct ht162x_pins *pins, u64 reading, u32 ns)
{
	return ht162x_wait_until(reading + pins->tick_ns + ns);
}

/* Returns a time by which the write to @gpio has landed. The access before came after @since. */
static u64 ht162x_landed(struct gpio_desc *gpio, u64 since)
{
	u64 now = ktime_get_raw_fast_ns();

	/* An expander's write is over when it returns, and its read is as slow. */
	if (now - since < HT162X_PAUSE_NS || gpiod_cansleep(gpio))
		return now;

	gpiod_get_value_cansleep(gpio);
	return ktime_get_raw_fast_ns();
}

/*
 * An expander's write can fail, and before Linux 6.15 only a change of direction
 * says so. The first error ends the frame: later bits would arrive out of place.
 */
static void ht162x_set(struct ht162x_pins *pins, struct gpio_desc *gpio, int value)
{
	if (pins->error)
		return;

	if (gpiod_cansleep(gpio))
		pins->error = gpiod_direction_output(gpio, value);
	else
		gpiod_set_value_cansleep(gpio, value);
}

/* Makes an edge @ns after the last, and returns the most that can lie between them. */
static u64 ht162x_edge(struct ht162x_pins *pins, struct gpio_desc *gpio, int value, u32 ns)
{
	u64 previous = pins->edge_earliest;

	pins->edge_earliest = ht162x_wait_after(pins, pins->edge_latest, ns);
	ht162x_set(pins, gpio, value);
	pins->edge_latest = ht162x_landed(gpio, previous);
	return pins->edge_latest + pins->tick_ns - previous;
}

static void ht162x_write_bit(struct ht162x_pins *pins, bool bit)
{
	if (!pins->clocked)
		ht162x_edge(pins, pins->wr, 1, HT162X_CS_SETUP_NS);
	else if (ht162x_edge(pins, pins->wr, 1, pins->phase_ns) > HT162X_WR_MAX_NS)
		pins->bus.stretched = true;
	pins->clocked = true;

	/* The high phase has covered the last bit's hold time. */
	if (bit != pins->data_level) {
		ht162x_set(pins, pins->data, bit);
		pins->data_level = bit;
		ht162x_wait_after(pins, ht162x_landed(pins->data, pins->edge_earliest),
				  HT162X_DATA_SETUP_NS);
	}

	if (ht162x_edge(pins, pins->wr, 0, pins->phase_ns) > HT162X_WR_MAX_NS)
		pins->bus.stretched = true;
}

static int ht162x_read_bit(struct ht162x_pins *pins)
{
	ht162x_edge(pins, pins->rd, 1, 2 * pins->phase_ns);
	ht162x_edge(pins, pins->rd, 0, 2 * pins->phase_ns);
	return gpiod_get_value_cansleep(pins->data);
}

static void ht162x_pins_write(struct ht162x_bus *bus, struct ht162x_word word)
{
	struct ht162x_pins *pins = to_pins(bus);

	while (word.len-- && !pins->error)
		ht162x_write_bit(pins, word.bits >> word.len & 1);
}

static int ht162x_pins_read_nibble(struct ht162x_bus *bus)
{
	struct ht162x_pins *pins = to_pins(bus);
	int nibble = 0, error = 0;

	if (!pins->reading && !pins->error) {
		ht162x_wait_after(pins, pins->edge_latest, HT162X_DATA_HOLD_NS);
		pins->error = gpiod_direction_input(pins->data);
		pins->reading = true;
	}

	/* All four clocks even after a failed read, so that no nibble is cut short. */
	for (unsigned int i = 0; i < 4 && !pins->error; i++) {
		int bit = ht162x_read_bit(pins);

		if (bit < 0)
			error = bit;
		else
			nibble |= bit << i;
	}
	return pins->error ?: error ?: nibble;
}

/* CS goes first, so that the chips ignore the rest. */
static int ht162x_pins_drive(struct ht162x_bus *bus)
{
	struct ht162x_pins *pins = to_pins(bus);
	int ret;

	for (unsigned int chip = 0; chip < bus->num_chips; chip++) {
		ret = gpiod_direction_output(pins->cs[chip], 0);
		if (ret)
			return ret;
	}

	ret = gpiod_direction_output(pins->wr, 0);
	if (ret)
		return ret;

	ret = gpiod_direction_output(pins->rd, 0);
	if (ret)
		return ret;

	/* A chip whose read broke off drives DATA until its interface has reset. */
	ht162x_wait_after(pins, ht162x_landed(pins->wr, 0), HT162X_CS_HIGH_NS);
	pins->reading = false;
	pins->data_level = true;
	ret = gpiod_direction_output(pins->data, pins->data_level);
	pins->edge_latest = ht162x_landed(pins->wr, 0);
	return ret;
}

static void ht162x_pins_begin(struct ht162x_bus *bus, unsigned int chip)
{
	struct ht162x_pins *pins = to_pins(bus);

	/* A frame that failed may have left any line at any level, and DATA an input. */
	if (pins->error)
		pins->error = ht162x_pins_drive(bus);

	pins->selected = pins->cs[chip];
	pins->clocked = false;
	bus->stretched = false;
	ht162x_edge(pins, pins->selected, 1, max_t(u32, HT162X_CS_HIGH_NS, pins->phase_ns));
}

static int ht162x_pins_end(struct ht162x_bus *bus)
{
	struct ht162x_pins *pins = to_pins(bus);

	ht162x_edge(pins, pins->selected, 0, HT162X_CS_HOLD_NS);
	if (pins->reading && !pins->error) {
		/* No sheet says how soon the chip lets go, so allow it a whole interface reset. */
		ht162x_wait_after(pins, pins->edge_latest, HT162X_CS_HIGH_NS);
		pins->reading = false;
		pins->error = gpiod_direction_output(pins->data, pins->data_level);
	}
	return pins->error;
}

/* A pin left high would feed an unpowered chip. Its own pull-ups keep it idle. */
static void ht162x_pins_release(struct ht162x_bus *bus)
{
	struct ht162x_pins *pins = to_pins(bus);

	gpiod_direction_input(pins->data);
	gpiod_direction_input(pins->rd);
	gpiod_direction_input(pins->wr);
	for (unsigned int chip = 0; chip < bus->num_chips; chip++)
		gpiod_direction_input(pins->cs[chip]);
}

static const struct ht162x_bus_ops ht162x_pins_ops = {
	.drive = ht162x_pins_drive,
	.release = ht162x_pins_release,
	.begin = ht162x_pins_begin,
	.write = ht162x_pins_write,
	.read_nibble = ht162x_pins_read_nibble,
	.end = ht162x_pins_end,
};

/*
 * Some boards count in whole microseconds. A clock that moves between any two
 * readings needs no allowance, as reading it takes longer than its tick.
 */
static u32 ht162x_measure_tick(void)
{
	u64 tick = U32_MAX;
	bool coarse = false;

	for (unsigned int i = 0; i < 16; i++) {
		u64 before = ktime_get_raw_fast_ns(), now = ktime_get_raw_fast_ns();

		if (now == before) {
			coarse = true;
			now = ht162x_wait_until(before + 1);
		}
		tick = min(tick, now - before);
	}
	return coarse ? tick : 0;
}

void ht162x_pins_init(struct ht162x_pins *pins, u32 hz)
{
	struct ht162x_bus *bus = &pins->bus;

	bus->ops = &ht162x_pins_ops;
	bus->reads = pins->rd;
	while (bus->num_chips < HT162X_MAX_CHIPS && pins->cs[bus->num_chips])
		bus->num_chips++;

	pins->phase_ns = ht162x_phase_ns(hz);
	pins->tick_ns = ht162x_measure_tick();
}
