// SPDX-License-Identifier: GPL-2.0-only
/* beep: the buzzer. */

#include <fcntl.h>
#include <linux/input.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "display/sysfs.h"
#include "lib/interrupts.h"

static void send_tone(int fd, int hz)
{
	const struct input_event event = { .type = EV_SND, .code = SND_TONE, .value = hz };

	if (write(fd, &event, sizeof(event)) < 0)
		fail("cannot sound the buzzer: %m");
}

void cmd_beep(const struct arguments *args)
{
	int hz = number_argument("HZ", args->operand[0] ?: "2000", 1, 20000);
	int ms = number_argument("MS", args->operand[1] ?: "200", 1, 3600000);
	struct display display = display_find(args->display);
	glob_t events = display_glob(&display, "device/input/input*/event*");
	char *path;
	int fd;

	if (!events.gl_pathc)
		fail("%s has no beeper: it needs holtek,buzzer in its devicetree, and evdev",
		     display.name);

	path = allocate_text("/dev/input%s", strrchr(events.gl_pathv[0], '/'));
	fd = open_device_file(path, O_WRONLY);
	catch_interrupts();
	send_tone(fd, hz);
	pause_ms(ms);
	send_tone(fd, 0);
	close(fd);
	free(path);
	globfree(&events);
}
