/* SPDX-License-Identifier: GPL-2.0-only */
/* How the chips of the family differ. No kernel state. */
#ifndef _HT162X_CHIP_H
#define _HT162X_CHIP_H

#include <linux/minmax.h>
#include <linux/types.h>

/* The limits of a display, whether it has one chip or several */
#define HT162X_MAX_RAM		128
#define HT162X_MAX_SEGS		128
#define HT162X_MAX_COMS		16
#define HT162X_MAX_CHIPS	4

/* For the chips that have a choice. A bias of 3 is 1/3. */
#define HT162X_MIN_COMMONS	2
#define HT162X_MAX_COMMONS	4
#define HT162X_MIN_BIAS		2
#define HT162X_MAX_BIAS		3

enum ht162x_model {
	HT1620,
	HT1621,
	HT1622,
	HT16220,
	HT1623,
	HT1625,
	HT1626,
	HT1627,
	HT16270,
	HT162X_NUM_MODELS
};

/* A chip's default is the first of these that it has. */
enum ht162x_clock {
	HT162X_RC,
	HT162X_CRYSTAL,
	HT162X_EXTERNAL,
	HT162X_NUM_CLOCKS
};

/* Stands for the command of a chip's only clock source, which has none. */
#define HT162X_ONLY_CLOCK	0xff

/**
 * struct ht162x_chip - one chip of the family
 * @name: as in its compatible string
 * @segs: SEG pins
 * @coms: COM pins
 * @address_bits: length of a RAM address
 * @clock_command: selects each clock source; 0 for one that the chip lacks
 * @has_bias: bias and duty are set by command
 * @has_tone_on: choosing a pitch does not start the tone
 */
struct ht162x_chip {
	const char *name;
	u8 segs;
	u8 coms;
	u8 address_bits;
	u8 clock_command[HT162X_NUM_CLOCKS];
	bool has_bias;
	bool has_tone_on;
};

/* A chip, and how the board uses it */
struct ht162x_setup {
	const struct ht162x_chip *chip;
	enum ht162x_clock clock;
	u32 commons;
	u32 bias;
};

extern const struct ht162x_chip ht162x_chips[HT162X_NUM_MODELS];
extern const char * const ht162x_clock_names[HT162X_NUM_CLOCKS];

struct ht162x_setup ht162x_default_setup(const struct ht162x_chip *chip);

static inline unsigned int ht162x_nibbles(const struct ht162x_chip *chip)
{
	return chip->segs * chip->coms / 4;
}

/* How many of @chip one display can have */
static inline unsigned int ht162x_most_chips(const struct ht162x_chip *chip)
{
	unsigned int by_ram = 2 * HT162X_MAX_RAM / ht162x_nibbles(chip);
	unsigned int by_segs = HT162X_MAX_SEGS / chip->segs;

	return min_t(unsigned int, min(by_ram, by_segs), HT162X_MAX_CHIPS);
}

#endif
