/* SPDX-License-Identifier: GPL-2.0-only */
/* The parameters of setup: what there are, and for which wirings. */
#ifndef SEGLCD_PARAMETERS_H
#define SEGLCD_PARAMETERS_H

#include <linux/bits.h>

#include "panel/controller.h"

#define MAX_PARAMETERS	64

/* The wirings that have a parameter */
#define ON_WIRES	BIT(FAMILY_HT162X)
#define ON_GLASS	BIT(FAMILY_BARE)
#define ON_NXP		BIT(FAMILY_NXP)
#define ON_ROHM		BIT(FAMILY_ROHM)
#define ON_HT16C2X	BIT(FAMILY_HT16C2X)
#define ON_I2C		(ON_NXP | ON_ROHM | ON_HT16C2X)
#define ON_SPI		BIT(NUM_FAMILIES)
#define ON_HT162X	(ON_WIRES | ON_SPI)
#define ON_ANY		(~0U)

/* A PIN is always wired, and an EXTRA_PIN if it is given. A BUS_PIN cannot be moved. */
enum parameter_kind {
	CHIP, BUS, BUS_PIN, PIN, EXTRA_PIN, FLAG, NUMBER, ADDRESS, CLOCK, VLCD, TEXT
};

struct parameter {
	const char *name;
	enum parameter_kind kind;
	unsigned int wirings;
	/* A pin's name on the display, or else the property. One with none is the command's own. */
	const char *target;
	/* The property that has a pin, and its place there */
	const char *lines;
	int index;
	int min, max;
};

extern const struct parameter parameters[];
extern const int num_parameters;

/* Finds the one whose name @text begins with, among those of @wirings. */
const struct parameter *parameter_find(const char *text, unsigned int wirings);
/* Tells whether @text begins with the name of one that stays true with another glass. */
bool parameter_is_wiring(const char *text);
/* Tells whether @text begins with the name of one that our overlays give a Pi's firmware. */
bool parameter_is_firmwares(const char *text);

#endif
