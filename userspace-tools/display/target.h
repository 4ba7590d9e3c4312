/* SPDX-License-Identifier: GPL-2.0-only */
/* Something to show raw images on: a display of the driver, or a chip on pins. */
#ifndef SEGLCD_TARGET_H
#define SEGLCD_TARGET_H

#include "no-driver.h"
#include "sysfs.h"

struct target {
	struct display display;
	/* NULL with the driver */
	struct pins *pins;
	/* What it held when it was opened */
	struct image image;
};

/* Raw bits neither scroll nor expire, so a test notes the text of each row before it begins. */
struct saved_messages {
	int64_t time_ms;
	char *of_row[SEGLCD_MAX_DIGITS];
};

struct target target_open_display(const char *wanted);
struct target target_open_pins(struct ht162x_setup setup, const struct pin_names *names);
void target_show(const struct target *target, const struct image *image);
struct saved_messages target_save_messages(const struct target *target);
/* Shows the target's own image again, and then those messages, which it frees. */
void target_restore(const struct target *target, struct saved_messages *saved);
void target_set_pair(struct target *target, int pair, bool on);
/* Tells whether the chip is wired to be read. */
bool target_can_read(const struct target *target);
struct image target_read_chip(const struct target *target);

#endif
