/* SPDX-License-Identifier: GPL-2.0-only */
/* An HT162x driven straight from user space. */
#ifndef SEGLCD_NO_DRIVER_H
#define SEGLCD_NO_DRIVER_H

#include "ht162x/chip.h"
#include "panel/panel.h"

struct pins;

/* Each is a line's name or CHIP:OFFSET. CS may be several, with commas, and RD NULL. */
struct pin_names {
	const char *cs, *wr, *data, *rd;
};

/* With RD, checks that a chip answers and reads @image from it. Without, @image is blank. */
struct pins *pins_open(struct ht162x_setup setup, const struct pin_names *names,
		       struct image *image);
void pins_show(struct pins *pins, const struct image *image);
bool pins_can_read(const struct pins *pins);
void pins_read(struct pins *pins, struct image *image);

#endif
