// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <linux/input.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "beeper.h"

int beeper_open(const struct display *display)
{
	glob_t events = display_glob(display, "device/input/input*/event*");
	int fd = -1;

	if (events.gl_pathc) {
		char *path = allocate_text("/dev/input%s", strrchr(events.gl_pathv[0], '/'));

		fd = open_device_file(path, O_WRONLY);
		free(path);
	}
	globfree(&events);
	return fd;
}

void beeper_sound(int fd, int hz)
{
	const struct input_event event = { .type = EV_SND, .code = SND_TONE, .value = hz };

	if (write(fd, &event, sizeof(event)) < 0)
		fail("cannot sound the buzzer: %m");
}
