/* SPDX-License-Identifier: GPL-2.0-only */
/* What a glass can be wired to. */
#ifndef SEGLCD_CONTROLLER_H
#define SEGLCD_CONTROLLER_H

#include "ht162x/chip.h"
#include "ht16c2x/chip.h"

enum family { FAMILY_HT162X, FAMILY_BARE, FAMILY_NXP, FAMILY_ROHM, FAMILY_HT16C2X, NUM_FAMILIES };

struct controller {
	const char *name;
	const char *compatible;
	const char *module;
	enum family family;
	/* The SEGs and COMs that one chip has in our overlays, and its least bits for a SEG */
	int segs, coms, stride;
	const struct ht162x_chip *ht162x;
	const struct ht16c2x_chip *ht16c2x;
	/* On I2C: its lowest address, and the fastest bus that it takes, or 0 for a usual one */
	int address, max_hz;
};

#define DEFAULT_CONTROLLER	"ht1621"
#define CONTROLLER_NAMES	"ht1620 to ht16270, ht16c21 to ht16c24, pcf8562, pcf8566, " \
				"pcf8576, pcf85176, bu9796, or gpio for none"

/* By its name, a clone's name or its compatible string. Returns NULL if there is none. */
const struct controller *controller_find(const char *name);
/* The @n'th of all, or NULL */
const struct controller *controller_nth(int n);
/* Tells whether the chip can be at that address on I2C. */
bool controller_can_be_at(const struct controller *controller, int address);

#endif
