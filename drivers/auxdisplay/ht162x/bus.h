/* SPDX-License-Identifier: GPL-2.0-only */
/* What the link needs of a bus. The caller serialises, and every call may sleep. */
#ifndef _HT162X_BUS_H
#define _HT162X_BUS_H

#include <linux/types.h>

#include "frame.h"

struct ht162x_bus;

/**
 * struct ht162x_bus_ops - one way to reach the chips
 * @drive: Optional. Drives the idle levels, once the chips have power.
 * @release: Optional. Stops driving, before they lose it.
 * @begin: Begins a frame to one of the chips.
 * @write: Adds a word to the frame.
 * @read_nibble: Needed if the bus can read. Returns the nibble, or an error.
 * @end: Ends the frame, and returns once it is sent. After an error the chip
 *	may have had any part of it.
 */
struct ht162x_bus_ops {
	int (*drive)(struct ht162x_bus *bus);
	void (*release)(struct ht162x_bus *bus);
	void (*begin)(struct ht162x_bus *bus, unsigned int chip);
	void (*write)(struct ht162x_bus *bus, struct ht162x_word word);
	int (*read_nibble)(struct ht162x_bus *bus);
	int (*end)(struct ht162x_bus *bus);
};

/**
 * struct ht162x_bus - the part of a bus that the rest of the driver sees
 * @ops: its operations
 * @num_chips: how many share it
 * @reads: RD is wired
 * @whole_bytes: it fills a frame up to a byte with zeros
 * @stretched: a WR phase of this frame may have passed the maximum
 */
struct ht162x_bus {
	const struct ht162x_bus_ops *ops;
	unsigned int num_chips;
	bool reads;
	bool whole_bytes;
	bool stretched;
};

#endif
