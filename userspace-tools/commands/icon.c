// SPDX-License-Identifier: GPL-2.0-only
/* icon: an icon, a bar graph or the backlight. */

#include "commands.h"
#include "display/icons.h"

void cmd_icon(const struct arguments *args)
{
	struct display display = display_find(args->display);
	struct led led;

	led_find(&display, args->operand[0], &led);
	led_set(&display, &led, read_level(args->operand[1], led.max_level));
	display_sync(&display);
}
