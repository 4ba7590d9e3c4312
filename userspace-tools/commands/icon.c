// SPDX-License-Identifier: GPL-2.0-only
/* icon: an icon, a bar graph or the backlight. */

#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "display/sysfs.h"

/* sysfs spells a slash as an exclamation mark. */
static bool names_icon(const char *wanted, const char *name)
{
	for (; *wanted; wanted++, name++)
		if (strncasecmp(*wanted == '/' ? "!" : wanted, name, 1) != 0)
			return false;
	return !*name;
}

static void set_icon(const struct display *display, const char *led, const char *level)
{
	char *file = allocate_text("%s/max_brightness", led), *text;
	int max = display_read_number(display, file);

	free(file);
	text = allocate_text("%d", read_level(level, max));
	file = allocate_text("%s/brightness", led);
	if (!display_write(display, file, text, strlen(text)))
		fail("%s: %m", display_path(display, file));
	display_sync(display);
	free(file);
	free(text);
}

void cmd_icon(const struct arguments *args)
{
	struct display display = display_find(args->display);
	glob_t leds = display_glob(&display, "seglcd*:*");

	for (size_t i = 0; i < leds.gl_pathc; i++) {
		if (names_icon(args->operand[0], display_icon_name(leds.gl_pathv[i]))) {
			set_icon(&display, strrchr(leds.gl_pathv[i], '/') + 1, args->operand[1]);
			globfree(&leds);
			return;
		}
	}
	fail("%s has no icon '%s'; 'seglcd list' shows those it has", display.name,
	     args->operand[0]);
}
