// SPDX-License-Identifier: GPL-2.0-only
/* clear: every segment off, and nothing left that blinks or sounds. */

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "commands.h"
#include "display/beeper.h"
#include "display/icons.h"
#include "open.h"

#define CURSOR_OFF	"\033[Lb\033[Lc"

static void clear_text(const struct display *display)
{
	char *node = allocate_text("/dev/%s", display->name);
	int fd = open_device_file(node, O_WRONLY);

	dprintf(fd, CURSOR_OFF);
	close(fd);
	free(node);
	display_set(display, "", "blink_digits", "\n");
	display_set(display, "", "blink_marks", "\n");
	display_set(display, "", "message", "\n");
}

static void clear_display(const struct target *target)
{
	const struct display *display = &target->display;
	struct led led;
	int beeper;

	for (size_t n = 0; led_get(display, n, &led); n++)
		led_end_blinking(display, &led);
	target_show(target, &target->image);
	if (display_count_rows(display))
		clear_text(display);

	beeper = beeper_open(display);
	if (beeper >= 0) {
		beeper_sound(beeper, 0);
		close(beeper);
	}
	display_sync(display);
}

void cmd_clear(const struct arguments *args)
{
	struct target target = open_target(args);

	image_clear(&target.image);
	if (target.pins)
		target_show(&target, &target.image);
	else
		clear_display(&target);
}
