/* SPDX-License-Identifier: GPL-2.0-only */
/* The icons of a display of the driver, which are LEDs. */
#ifndef SEGLCD_ICONS_H
#define SEGLCD_ICONS_H

#include "sysfs.h"

struct led {
	/* Its folder in the display's, and the icon's name, with which that ends */
	char folder[96];
	const char *name;
	int level, max_level;
};

/* Fills in the display's @n'th icon, in the order of their folders. Returns false past the last. */
bool led_get(const struct display *display, size_t n, struct led *led);
/* Fails if the display has no icon of that name. */
void led_find(const struct display *display, const char *name, struct led *led);
/*
 * BLINKING blinks what is lit of the icon, or all of it, in step with the text.
 * Any other level ends that blinking, but no other trigger.
 */
void led_set(const struct display *display, const struct led *led, int level);
/* At any period. That switches it off. */
void led_end_blinking(const struct display *display, const struct led *led);

#endif
