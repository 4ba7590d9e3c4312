/* SPDX-License-Identifier: GPL-2.0-only */
/* The bits of a frame, their timing, and which frames to send. No kernel state. */
#ifndef _HT162X_FRAME_H
#define _HT162X_FRAME_H

#include <linux/types.h>

#include "chip.h"

/* Limits that meet every data sheet, the TM1621's included */
#define HT162X_WR_MIN_3V_NS	3340
#define HT162X_WR_MAX_NS	125000
#define HT162X_DATA_SETUP_NS	60
#define HT162X_DATA_HOLD_NS	1000
#define HT162X_CS_SETUP_NS	500
#define HT162X_CS_HOLD_NS	1000
#define HT162X_CS_HIGH_NS	4000

#define HT162X_MIN_HZ		4000
#define HT162X_MAX_3V_HZ	150000
#define HT162X_MAX_5V_HZ	300000

#define HT162X_MODE_BITS	3

enum ht162x_mode {
	HT162X_MODE_COMMAND = 4,
	HT162X_MODE_WRITE = 5,
	HT162X_MODE_READ = 6,
};

/* A part of a frame, sent from bit @len - 1 down */
struct ht162x_word {
	u16 bits;
	u8 len;
};

/* The nibbles from @start up to, but without, @end */
struct ht162x_run {
	unsigned int start;
	unsigned int end;
};

u32 ht162x_phase_ns(u32 hz);

struct ht162x_word ht162x_mode_word(enum ht162x_mode mode);
struct ht162x_word ht162x_command_word(u8 command);
struct ht162x_word ht162x_address_word(const struct ht162x_chip *chip, unsigned int address);
struct ht162x_word ht162x_nibble_word(u8 nibble);

u8 ht162x_get_nibble(const u8 *ram, unsigned int address);
void ht162x_set_nibble(u8 *ram, unsigned int address, u8 nibble);
bool ht162x_next_run(const struct ht162x_chip *chip, const u8 *stale, unsigned int from,
		     struct ht162x_run *run);
bool ht162x_next_byte_run(const struct ht162x_chip *chip, const u8 *stale, unsigned int from,
			  struct ht162x_run *run);
struct ht162x_word ht162x_padding_word(const struct ht162x_chip *chip, const u8 *ram,
				       struct ht162x_run run);

#endif
