// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "target.h"

struct target target_open_pins(struct ht162x_setup setup, const struct pin_names *names)
{
	struct target target = {};

	target.pins = pins_open(setup, names, &target.image);
	return target;
}

struct target target_open_display(const char *wanted)
{
	struct target target = { .display = display_find(wanted) };

	target.image = display_read_image(&target.display, NULL);
	if (!display_read_number(&target.display, "enable"))
		warn_user("%s shows nothing until 1 is written to its enable file",
			  target.display.name);
	return target;
}

void target_show(const struct target *target, const struct image *image)
{
	if (target->pins) {
		pins_show(target->pins, image);
		return;
	}

	if (!display_write(&target->display, "ram", image->ram, image_size(image)))
		fail("%s: %m", display_path(&target->display, "ram"));
	display_sync(&target->display);
}

/* Text that came through the device node has no message, so what it shows has to do. */
static char *save_message(const struct display *display, int y)
{
	char *message = display_read_row(display, y, "message");
	char *shown = display_read_row(display, y, "shown");
	char *expiry = display_read_row(display, y, "expire_ms");
	bool expires = strcmp(expiry, "0") != 0;

	/* Writing a reading that has expired would make it new. */
	if (expires && !shown[strspn(shown, "- ")])
		replace_text(&message, NULL);
	else if (!*message)
		replace_text(&message, expires && !strchr(shown, '?') ? strdup(shown) : NULL);
	free(expiry);
	free(shown);
	return message;
}

struct saved_messages target_save_messages(const struct target *target)
{
	int rows = target->pins ? 0 : display_count_rows(&target->display);
	struct saved_messages saved = { now_ms() };

	for (int y = 0; y < rows; y++)
		saved.of_row[y] = save_message(&target->display, y);
	return saved;
}

/* The driver takes whatever is written as new, so a reading that is too old goes back as dashes. */
static void restore_message(const struct display *display, int y, const char *message,
			    int64_t age_ms)
{
	char *expiry = display_read_row(display, y, "expire_ms");
	long long expire_ms = strtoll(expiry, NULL, 10);
	char *folder = allocate_text("row%d", y);
	int width = display_row_width(display, y);
	char dashes[SEGLCD_MAX_DIGITS];

	memset(dashes, '-', sizeof(dashes));
	if (expire_ms && age_ms >= expire_ms)
		display_set(display, folder, "message", "%.*s", width, dashes);
	else
		display_set(display, folder, "message", "%s", message);
	free(expiry);
	free(folder);
}

void target_restore(const struct target *target, struct saved_messages *saved)
{
	target_show(target, &target->image);
	for (int y = 0; y < SEGLCD_MAX_DIGITS; y++) {
		if (saved->of_row[y])
			restore_message(&target->display, y, saved->of_row[y],
					now_ms() - saved->time_ms);
		free(saved->of_row[y]);
	}
	if (!target->pins)
		display_sync(&target->display);
}

void target_set_pair(struct target *target, int pair, bool on)
{
	int byte = (SEG_OF(pair) * target->image.stride + COM_OF(pair)) / 8, fd;

	image_set(&target->image, pair, on);
	if (target->pins) {
		target_show(target, &target->image);
		return;
	}

	/* Digits in the other bytes keep their text, and so still expire. */
	fd = open_device_file(display_path(&target->display, "ram"), O_WRONLY);
	if (pwrite(fd, &target->image.ram[byte], 1, byte) < 0)
		fail("%s: %m", display_path(&target->display, "ram"));
	close(fd);
	display_sync(&target->display);
}

bool target_can_read(const struct target *target)
{
	if (target->pins)
		return pins_can_read(target->pins);
	return !access(display_path(&target->display, "chip_ram"), F_OK);
}

struct image target_read_chip(const struct target *target)
{
	struct image image = target->image;
	char *path;

	if (target->pins) {
		pins_read(target->pins, &image);
		return image;
	}

	path = allocate_text("%s", display_path(&target->display, "chip_ram"));
	image = display_read_image(&target->display, path);
	free(path);
	return image;
}
