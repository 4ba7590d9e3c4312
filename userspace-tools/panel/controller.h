/* SPDX-License-Identifier: GPL-2.0-only */
/* What a glass can be wired to. */
#ifndef SEGLCD_CONTROLLER_H
#define SEGLCD_CONTROLLER_H

#include "ht162x/chip.h"

enum family { FAMILY_HT162X, FAMILY_BARE, FAMILY_NXP, FAMILY_ROHM, NUM_FAMILIES };

struct controller {
	const char *name;
	const char *compatible;
	const char *module;
	enum family family;
	/* The SEGs and COMs that one chip has in our overlays, and its bits of RAM for a SEG */
	int segs, coms, stride;
	const struct ht162x_chip *ht162x;
};

#define DEFAULT_CONTROLLER	"ht1621"
#define CONTROLLER_NAMES	"ht1620 to ht16270, pcf8576, pcf85176, bu9796, or gpio for none"

/* By its name, a clone's name or its compatible string. Returns NULL if there is none. */
const struct controller *controller_find(const char *name);

#endif
