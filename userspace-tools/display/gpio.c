// SPDX-License-Identifier: GPL-2.0-only
/* Finding a line by what the user called it, and the kernel's calls on it. */

#include <ctype.h>
#include <errno.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "gpio.h"
#include "lib/util.h"

#define PERMISSION_HINT	"join the group that owns /dev/gpiochip*, usually gpio, or use sudo"

struct gpio_desc {
	struct gpio *gpio;
	bool active_low;
	bool output;
};

static char *find_by_offset(const char *line, int *offset)
{
	const char *colon = strrchr(line, ':'), *end;

	if (!colon)
		return NULL;

	end = colon + 1;
	*offset = take_number(&end);
	if (*offset < 0 || *end)
		return NULL;

	return allocate_text("%s%.*s",
			     *line == '/' ? "" : isdigit(*line) ? "/dev/gpiochip" : "/dev/",
			     (int)(colon - line), line);
}

static char *find_by_name(const char *role, const char *name, int *offset)
{
	bool forbidden = false;
	char *path = NULL;
	glob_t chips = {};

	glob("/dev/gpiochip*", 0, NULL, &chips);
	for (size_t i = 0; i < chips.gl_pathc && !path; i++) {
		*offset = gpio_find(chips.gl_pathv[i], name);
		if (*offset >= 0)
			path = allocate_text("%s", chips.gl_pathv[i]);
		else
			forbidden |= errno == EACCES;
	}
	globfree(&chips);

	if (!path && forbidden)
		fail("--%s %s: no permission: " PERMISSION_HINT, role, name);
	if (!path)
		fail("--%s %s: no line has that name; see 'gpioinfo', or give CHIP:OFFSET", role,
		     name);
	return path;
}

struct gpio_desc *gpio_open(const char *role, const char *line, bool active_low)
{
	int offset;
	char *path = find_by_offset(line, &offset) ?: find_by_name(role, line, &offset);
	/* Most boards make a line an input at the exit. Its pull-up stays, and keeps it idle. */
	struct gpio *gpio = gpio_request(path, offset, true);

	/* An old kernel knows no pulls, and some controllers refuse them. */
	if (!gpio)
		gpio = gpio_request(path, offset, false);
	if (gpio) {
		struct gpio_desc *desc = allocate(1, sizeof(*desc));

		*desc = (struct gpio_desc){ gpio, active_low, true };
		free(path);
		return desc;
	}

	if (errno == EBUSY)
		fail("--%s %s: the line is busy, held by '%s'\n%s", role, line,
		     gpio_holder(path, offset) ?: "the kernel",
		     "If an overlay has given it to the driver, leave the pin options out.");
	if (errno == EACCES)
		fail("--%s %s: no permission: " PERMISSION_HINT, role, line);
	fail("--%s %s: cannot get line %d of %s: %m", role, line, offset, path);
}

static int checked(int result)
{
	if (result < 0)
		fail("cannot use a GPIO line: %m");
	return result;
}

static void set_direction(struct gpio_desc *desc, bool output)
{
	if (!desc || desc->output == output)
		return;

	checked(gpio_set_direction(desc->gpio, output));
	desc->output = output;
}

int gpiod_direction_input(struct gpio_desc *desc)
{
	set_direction(desc, false);
	return 0;
}

int gpiod_direction_output(struct gpio_desc *desc, int value)
{
	set_direction(desc, true);
	gpiod_set_value_cansleep(desc, value);
	return 0;
}

int gpiod_get_value_cansleep(const struct gpio_desc *desc)
{
	return desc && checked(gpio_get(desc->gpio)) != desc->active_low;
}

void gpiod_set_value_cansleep(struct gpio_desc *desc, int value)
{
	if (desc)
		checked(gpio_set(desc->gpio, !!value != desc->active_low));
}
