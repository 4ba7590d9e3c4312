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

#include <linux/ktime.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "bus.h"

/* The data sheets pair 150 kHz with a little over half its period. */
#define HT162X_PHASE_NS_HZ	(HT162X_WR_MIN_3V_NS * 150000)
/* 4 kHz is the maximum itself, and leaves no time for a GPIO call. */
#define HT162X_LONGEST_PHASE_NS	(HT162X_WR_MAX_NS - 15000)
/* That link sleeps after 32 us. */
#define HT162X_PAUSE_NS		25000

/* The raw clock, as NTP may run the others several percent fast; and its cheapest reader. */
static u64 ht162x_wait_until(u64 time)
{
	u64 now;

	do {
		now = ktime_get_raw_fast_ns();
	} while (now < time);
	return now;
}

static u64 ht162x_wait_after(const struct ht162x_bus *bus, u64 reading, u32 ns)
{
	return ht162x_wait_until(reading + bus->tick_ns + ns);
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

/* Makes an edge @ns after the last, and returns the most that can lie between them. */
static u64 ht162x_edge(struct ht162x_bus *bus, struct gpio_desc *gpio, int value, u32 ns)
{
	u64 previous = bus->edge_earliest;

	bus->edge_earliest = ht162x_wait_after(bus, bus->edge_latest, ns);
	gpiod_set_value_cansleep(gpio, value);
	bus->edge_latest = ht162x_landed(gpio, previous);
	return bus->edge_latest + bus->tick_ns - previous;
}

static void ht162x_write_bit(struct ht162x_bus *bus, bool bit)
{
	if (!bus->clocked)
		ht162x_edge(bus, bus->wr, 1, HT162X_CS_SETUP_NS);
	else if (ht162x_edge(bus, bus->wr, 1, bus->phase_ns) > HT162X_WR_MAX_NS)
		bus->stretched = true;
	bus->clocked = true;

	/* The high phase has covered the last bit's hold time. */
	if (bit != bus->data_level) {
		gpiod_set_value_cansleep(bus->data, bit);
		bus->data_level = bit;
		ht162x_wait_after(bus, ht162x_landed(bus->data, bus->edge_earliest),
				  HT162X_DATA_SETUP_NS);
	}

	if (ht162x_edge(bus, bus->wr, 0, bus->phase_ns) > HT162X_WR_MAX_NS)
		bus->stretched = true;
}

static int ht162x_read_bit(struct ht162x_bus *bus)
{
	ht162x_edge(bus, bus->rd, 1, 2 * bus->phase_ns);
	ht162x_edge(bus, bus->rd, 0, 2 * bus->phase_ns);
	return gpiod_get_value_cansleep(bus->data);
}

void ht162x_bus_write(struct ht162x_bus *bus, struct ht162x_word word)
{
	while (word.len--)
		ht162x_write_bit(bus, word.bits >> word.len & 1);
}

/* Returns the nibble, or an error. */
int ht162x_bus_read_nibble(struct ht162x_bus *bus)
{
	int nibble = 0, error = 0;

	if (!bus->reading) {
		ht162x_wait_after(bus, bus->edge_latest, HT162X_DATA_HOLD_NS);
		error = gpiod_direction_input(bus->data);
		if (error)
			return error;
		bus->reading = true;
	}

	/* All four clocks even after an error, so that no nibble is cut short. */
	for (unsigned int i = 0; i < 4; i++) {
		int bit = ht162x_read_bit(bus);

		if (bit < 0)
			error = bit;
		else
			nibble |= bit << i;
	}
	return error ?: nibble;
}

void ht162x_bus_begin(struct ht162x_bus *bus)
{
	bus->clocked = false;
	bus->stretched = false;
	ht162x_edge(bus, bus->cs, 1, max_t(u32, HT162X_CS_HIGH_NS, bus->phase_ns));
}

int ht162x_bus_end(struct ht162x_bus *bus)
{
	ht162x_edge(bus, bus->cs, 0, HT162X_CS_HOLD_NS);
	if (!bus->reading)
		return 0;

	/* No sheet says how soon the chip lets go, so allow it a whole interface reset. */
	ht162x_wait_after(bus, bus->edge_latest, HT162X_CS_HIGH_NS);
	bus->reading = false;
	return gpiod_direction_output(bus->data, bus->data_level);
}

/* Drives the idle levels. CS goes first, so that the chip ignores the rest. */
int ht162x_bus_drive(struct ht162x_bus *bus)
{
	int ret;

	bus->data_level = true;
	ret = gpiod_direction_output(bus->cs, 0) ?:
	      gpiod_direction_output(bus->wr, 0) ?:
	      gpiod_direction_output(bus->rd, 0) ?:
	      gpiod_direction_output(bus->data, bus->data_level);
	bus->edge_latest = ht162x_landed(bus->cs, 0);
	return ret;
}

/* A pin left high would feed an unpowered chip. Its own pull-ups keep it idle. */
void ht162x_bus_float(struct ht162x_bus *bus)
{
	gpiod_direction_input(bus->data);
	gpiod_direction_input(bus->rd);
	gpiod_direction_input(bus->wr);
	gpiod_direction_input(bus->cs);
}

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

void ht162x_bus_set_rate(struct ht162x_bus *bus, u32 hz)
{
	bus->phase_ns = min_t(u32, DIV_ROUND_UP(HT162X_PHASE_NS_HZ, hz), HT162X_LONGEST_PHASE_NS);
	bus->tick_ns = ht162x_measure_tick();
}
