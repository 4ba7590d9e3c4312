// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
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
