/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands that put a chip in a state. No kernel state. */
#ifndef _HT162X_COMMAND_H
#define _HT162X_COMMAND_H

#include <linux/bits.h>
#include <linux/types.h>

#include "chip.h"

enum ht162x_command {
	HT162X_SYS_DIS = 0x00,
	HT162X_SYS_EN = 0x01,
	HT162X_LCD_OFF = 0x02,
	HT162X_LCD_ON = 0x03,
	HT162X_TIMER_DIS = 0x04,
	HT162X_WDT_DIS = 0x05,
	HT162X_TIMER_EN = 0x06,
	HT162X_WDT_EN = 0x07,
	HT162X_TONE_OFF = 0x08,
	HT162X_TONE_ON = 0x09,
	HT162X_CLR_TIMER = 0x0d,
	HT162X_CLR_WDT = 0x0f,
	HT162X_BIAS = 0x20,
	HT162X_TONE_4K = 0x40,
	HT162X_TONE_2K = 0x60,
	HT162X_IRQ_DIS = 0x80,
	HT162X_IRQ_EN = 0x88,
	HT162X_F1 = 0xa0,
	HT162X_NORMAL = 0xe3,
};

/* The one IRQ pin serves one of these at a time. */
enum ht162x_timer {
	HT162X_NO_TIMER,
	HT162X_WATCHDOG,
	HT162X_TIMEBASE,
};

enum ht162x_tone {
	HT162X_SILENT,
	HT162X_2KHZ,
	HT162X_4KHZ,
};

/**
 * struct ht162x_state - everything but RAM; all zero is everything off
 * @lcd: the glass is driven
 * @timer: what drives the IRQ pin
 * @rate: the divider gives 2 ^ @rate Hz, up to 128
 * @tone: what the buzzer plays
 */
struct ht162x_state {
	bool lcd;
	enum ht162x_timer timer;
	u8 rate;
	enum ht162x_tone tone;
};

/* The chip's settings are in doubt, so send them all. */
#define HT162X_CONFIGURE	BIT(0)
/* Start the divider and the watchdog from zero. */
#define HT162X_CLEAR_TIMER	BIT(1)
/* With HT162X_CONFIGURE: RAM holds garbage, so switch the glass off. */
#define HT162X_HIDE_RAM		BIT(2)
/* With HT162X_CONFIGURE: a garbled command may have enabled anything. */
#define HT162X_UNDO_GARBLED	BIT(3)
/* For a chip that has just been powered */
#define HT162X_COLD_START	(HT162X_CONFIGURE | HT162X_CLEAR_TIMER | HT162X_HIDE_RAM)

struct ht162x_commands {
	u8 code[16];
	unsigned int count;
};

struct ht162x_commands ht162x_plan_configuration(const struct ht162x_setup *setup,
						 const struct ht162x_state *state,
						 unsigned int pending);
struct ht162x_commands ht162x_plan_change(const struct ht162x_setup *setup,
					  const struct ht162x_state *from,
					  const struct ht162x_state *to, unsigned int pending);

#endif
