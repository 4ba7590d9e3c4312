/* SPDX-License-Identifier: GPL-2.0-only */
/* Segment glass straight on GPIOs, and the thread that scans it. */
#ifndef _SEGLCD_GPIO_SCAN_H
#define _SEGLCD_GPIO_SCAN_H

#include <linux/completion.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/mutex.h>
#include <linux/notifier.h>

#include "glass-limits.h"

struct seglcd_gpio_lines {
	struct gpio_desc *desc[SEGLCD_GPIO_MAX_SEGS];
	unsigned int count;
};

/* The segment lines that show on each common */
struct seglcd_gpio_image {
	unsigned long lit[SEGLCD_GPIO_MAX_COMS];
};

/**
 * struct seglcd_gpio - a glass and its scan
 * @coms: the common lines
 * @segs: the segment lines
 * @divider: feeds the resistors of the commons, or NULL
 * @phase_ns: half of a common's turn
 * @slack_ns: the imbalance that is not paid back at once
 * @panic: rests the glass on a panic
 * @thread: scans the glass; parked while there is nothing to show
 * @lock: guards @scanning, @suspended and @wanted, and the pins while not scanning
 * @scanning: @thread is not parked
 * @suspended: nothing is to be shown
 * @wanted: the image to show
 * @offered: @wanted is new, and stays as it is until @taken completes
 * @taken: the thread has copied @wanted
 * @holding: the thread is waiting out a phase, so holds no lock of the GPIO driver
 */
struct seglcd_gpio {
	struct seglcd_gpio_lines coms;
	struct seglcd_gpio_lines segs;
	struct gpio_desc *divider;
	u32 phase_ns;
	u32 slack_ns;
	struct notifier_block panic;
	struct task_struct *thread;

	struct mutex lock; /* see above */
	bool scanning;
	bool suspended;
	struct seglcd_gpio_image wanted;
	bool offered;
	struct completion taken;

	bool holding;
};

int seglcd_gpio_time_switching(struct seglcd_gpio *lcd, s64 *ns);
int seglcd_gpio_start(struct device *dev, struct seglcd_gpio *lcd, s64 switch_ns);
int seglcd_gpio_show(struct device *dev, const u8 *ram, bool enable);
int seglcd_gpio_set_suspended(struct device *dev, bool suspended);

#endif
