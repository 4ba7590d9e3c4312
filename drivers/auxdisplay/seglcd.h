/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Segment LCD class: the contract with controller drivers.
 *
 * The class owns the glass: its devicetree map, its one image and every user
 * interface. A controller owns the pins, and is handed whole images to show.
 */
#ifndef _SEGLCD_H
#define _SEGLCD_H

#include <linux/device.h>
#include <linux/property.h>
#include <linux/types.h>

/* The same as the file VERSION, which is not among the sources that DKMS builds */
#define SEGLCD_VERSION	"2.0.0"

#define SEGLCD_DEFAULT_REFRESH_MS	10000

/**
 * struct seglcd_controller - what the class needs to know of a controller
 * @segs: number of SEG lines
 * @coms: number of COM lines in use
 * @stride: bits of RAM for each SEG line; segment (s, c) is bit s * @stride + c,
 *	counted from the low bit of byte 0. RAM is at most 1024 bits.
 * @show: Make the glass show @ram, or nothing if not @enable, and return once
 *	it does. Called after a change, at most 64 times a second, never
 *	concurrently and never while the controller is suspended. May sleep. After
 *	an error it is called again until it works, and changes and fsync() wait
 *	for that. It also sends whatever else the controller lacks, and fails until
 *	that has arrived.
 * @read_ram: Optional. Read the controller's own RAM into @ram. May sleep.
 * @group: Optional further attributes of the class device, whose parent is the
 *	controller's device.
 * @retain: Optional. The system is going down, and the glass is to keep what it
 *	shows: no @show follows. Without it, retain-state-shutdown is refused.
 * @resend: Optional. Send every setting and all of the image again. It follows
 *	a @show, under the same rules, and gives the display a refresh_ms file.
 * @refresh_ms: that file's first value
 * @first_seg: The pins of lower SEGs are commons in this wiring, so the map may
 *	not use them.
 * @vlcd_seg: likewise the SEG whose pin is VLCD, or 0 for none
 */
struct seglcd_controller {
	unsigned int segs;
	unsigned int coms;
	unsigned int stride;
	int (*show)(struct device *parent, const u8 *ram, bool enable);
	int (*read_ram)(struct device *parent, u8 *ram);
	const struct attribute_group *group;
	void (*retain)(struct device *parent);
	int (*resend)(struct device *parent);
	u32 refresh_ms;
	unsigned int first_seg;
	unsigned int vlcd_seg;
};

struct device *devm_seglcd_register(struct device *parent,
				    const struct seglcd_controller *controller);

void seglcd_request_update(struct device *display);
bool seglcd_map_has_bit(struct device *display, unsigned int bit);

int seglcd_read_ranged_property(struct device *dev, const char *property,
				u32 min, u32 max, u32 *value);

__printf(4, 5)
int seglcd_bad_property(struct device *dev, const struct fwnode_handle *node,
			const char *property, const char *fmt, ...);

#endif
