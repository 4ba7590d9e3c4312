/* SPDX-License-Identifier: GPL-2.0-only */
/* The properties of an HT162x's node. The seglcd command judges a node with the same code. */
#ifndef _HT162X_PROPERTIES_H
#define _HT162X_PROPERTIES_H

#include <linux/limits.h>

#include "../seglcd.h"
#include "chip.h"

#define HT162X_DEFAULT_TIMEOUT	30
/* The watchdog core counts milliseconds in 32 bits. */
#define HT162X_MAX_TIMEOUT	(UINT_MAX / 1000)

enum ht162x_buzzer {
	HT162X_NO_BUZZER,
	HT162X_BEEPER,
	HT162X_PWM,
};

/**
 * struct ht162x_properties - what a node says, apart from its lines and supplies
 * @setup: the chip, and how it drives the glass
 * @timeout_sec: the watchdog's first timeout
 * @refresh_ms: the first period of the refresh
 * @buzzer: how the buzzer is offered to the system
 */
struct ht162x_properties {
	struct ht162x_setup setup;
	u32 timeout_sec;
	u32 refresh_ms;
	enum ht162x_buzzer buzzer;
};

/* These return -EINVAL after logging why. */
int ht162x_read_properties(struct device *dev, const struct ht162x_chip *chip,
			   struct ht162x_properties *properties);
int ht162x_read_gpio_properties(struct device *dev, const struct ht162x_chip *chip, int selects,
				u32 *hz);
int ht162x_read_spi_properties(struct device *dev, u32 *hz);

struct seglcd_controller ht162x_geometry(const struct ht162x_setup *setup, unsigned int num_chips);

#endif
