// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "icons.h"

/* Returns -1 if the LED has no such file. */
static int read_number(const struct display *display, const struct led *led, const char *file)
{
	char *path = allocate_text("%s/%s", led->folder, file), *text = display_read(display, path);
	int number = text ? take_number(&(const char *){ text }) : -1;

	free(text);
	free(path);
	return number;
}

bool led_get(const struct display *display, size_t n, struct led *led)
{
	glob_t folders = display_glob(display, "seglcd*:*");
	bool exists = n < folders.gl_pathc;

	if (exists) {
		snprintf(led->folder, sizeof(led->folder), "%s",
			 strrchr(folders.gl_pathv[n], '/') + 1);
		led->name = strchr(led->folder, ':') + 1;
		led->name += *led->name == ':';
		led->level = read_number(display, led, "brightness");
		led->max_level = read_number(display, led, "max_brightness");
	}
	globfree(&folders);
	return exists;
}

/* sysfs spells a slash as an exclamation mark. */
static bool names_icon(const char *wanted, const char *name)
{
	for (; *wanted; wanted++, name++)
		if (strncasecmp(*wanted == '/' ? "!" : wanted, name, 1) != 0)
			return false;
	return !*name;
}

void led_find(const struct display *display, const char *name, struct led *led)
{
	for (size_t n = 0; led_get(display, n, led); n++)
		if (names_icon(name, led->name))
			return;
	fail("%s has no icon '%s'; 'seglcd list' shows those it has", display->name, name);
}

/* Only the timer trigger has these two files. */
static bool blinks_in_step(const struct display *display, const struct led *led)
{
	/* A display with only a backlight has no such file. */
	char *period = display_read(display, "blink_ms");
	int ms = take_number(&(const char *){ period ?: "500" });

	free(period);
	return read_number(display, led, "delay_on") == ms &&
	       read_number(display, led, "delay_off") == ms;
}

static void start_blinking(const struct display *display, const struct led *led)
{
	char *trigger = allocate_text("%s/trigger", led->folder);

	/* Choosing the trigger again would first switch the icon off, and so lose its level. */
	if (!blinks_in_step(display, led) &&
	    !display_write(display, trigger, "timer", strlen("timer")))
		fail("%s: %m%s", display_path(display, trigger),
		     errno == EINVAL ? "; try: sudo modprobe ledtrig-timer" : "");
	free(trigger);
}

void led_set(const struct display *display, const struct led *led, int level)
{
	if (level == BLINKING) {
		start_blinking(display, led);
		return;
	}

	if (blinks_in_step(display, led))
		display_set(display, led->folder, "trigger", "none");
	display_set(display, led->folder, "brightness", "%d", level);
}

void led_end_blinking(const struct display *display, const struct led *led)
{
	char *path = allocate_text("%s/trigger", led->folder);
	char *triggers = display_read(display, path);

	if (triggers && strstr(triggers, "[timer]"))
		display_set(display, led->folder, "trigger", "none");
	free(triggers);
	free(path);
}
