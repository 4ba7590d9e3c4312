// SPDX-License-Identifier: GPL-2.0-only
/* beep: the buzzer. */

#include <unistd.h>

#include "commands.h"
#include "display/beeper.h"
#include "lib/interrupts.h"

void cmd_beep(const struct arguments *args)
{
	int hz = number_argument("HZ", args->operand[0] ?: "2000", 1, 20000);
	int ms = number_argument("MS", args->operand[1] ?: "200", 1, 3600000);
	struct display display = display_find(args->display);
	int fd = beeper_open(&display);

	if (fd < 0)
		fail("%s has no beeper: it needs holtek,buzzer in its devicetree, and evdev",
		     display.name);

	catch_interrupts();
	beeper_sound(fd, hz);
	pause_ms(ms);
	beeper_sound(fd, 0);
	close(fd);
}
