/* SPDX-License-Identifier: GPL-2.0-only */
/* The serial interface on GPIOs. */
#ifndef _HT162X_BITBANG_H
#define _HT162X_BITBANG_H

#include <linux/gpio/consumer.h>
#include <linux/types.h>

#include "bus.h"

/**
 * struct ht162x_pins - the pins, and the time of the last edge on them
 * @bus: what the link sees
 * @cs: chip selects; like the clocks, logical 1 is low at the chip
 * @wr: write clock
 * @rd: read clock, or NULL
 * @data: data line
 * @selected: the chip select of this frame
 * @phase_ns: length of each half of a WR clock
 * @tick_ns: how stale a reading of the system's clock may be
 * @edge_earliest: the last edge came after this time
 * @edge_latest: and before this one
 * @data_level: what DATA is driven to
 * @clocked: WR has been pulsed in this frame
 * @reading: the chip may be driving DATA
 * @error: why a write to a line failed, until the next frame has driven them all anew
 */
struct ht162x_pins {
	struct ht162x_bus bus;
	struct gpio_desc *cs[HT162X_MAX_CHIPS];
	struct gpio_desc *wr;
	struct gpio_desc *rd;
	struct gpio_desc *data;
	struct gpio_desc *selected;
	u32 phase_ns;
	u32 tick_ns;
	u64 edge_earliest;
	u64 edge_latest;
	bool data_level;
	bool clocked;
	bool reading;
	int error;
};

/* Fills in the rest of @pins, whose lines are set. */
void ht162x_pins_init(struct ht162x_pins *pins, u32 hz);

#endif
