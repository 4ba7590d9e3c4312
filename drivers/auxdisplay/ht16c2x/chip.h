/* SPDX-License-Identifier: GPL-2.0-only */
/* The HT16C21 to HT16C24 and their properties, which the seglcd command builds too. */
#ifndef _HT16C2X_CHIP_H
#define _HT16C2X_CHIP_H

#include <linux/types.h>

#define HT16C2X_MAX_SEGS	72
#define HT16C2X_MIN_COMS	4
#define HT16C2X_MAX_COMS	8
#define HT16C2X_MIN_BIAS	2
#define HT16C2X_MAX_BIAS	5

struct device;
struct seglcd_controller;

enum ht16c2x_model { HT16C21, HT16C22, HT16C23, HT16C24, HT16C2X_NUM_MODELS };

/* What the board has on the last SEG's pin, which can be VLCD instead */
enum ht16c2x_vlcd { HT16C2X_SEGMENT, HT16C2X_VDD, HT16C2X_RESISTOR, HT16C2X_NUM_VLCDS };

struct ht16c2x_chip {
	const char *name;
	u8 address;
	u8 segs, max_coms, min_bias, max_bias;
	/* A command is one byte with its value in it, and not a code and then a value. */
	bool short_commands;
};

struct ht16c2x_setup {
	const struct ht16c2x_chip *chip;
	u32 coms, bias;
	enum ht16c2x_vlcd vlcd;
};

extern const struct ht16c2x_chip ht16c2x_chips[HT16C2X_NUM_MODELS];
extern const char * const ht16c2x_vlcd_names[HT16C2X_NUM_VLCDS];

int ht16c2x_read_drive(struct device *dev, const struct ht16c2x_chip *chip,
		       struct ht16c2x_setup *setup);
int ht16c2x_read_vlcd(struct device *dev, struct ht16c2x_setup *setup);
struct seglcd_controller ht16c2x_geometry(const struct ht16c2x_setup *setup);

#endif
