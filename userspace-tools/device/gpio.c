// SPDX-License-Identifier: GPL-2.0-only
/* Finding a line by what the user called it. */

#include <ctype.h>
#include <errno.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "gpio.h"
#include "util.h"

#define PERMISSION_HINT	"join the group that owns /dev/gpiochip*, usually gpio, or use sudo"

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

struct gpio *gpio_open(const char *role, const char *line)
{
	int offset;
	char *path = find_by_offset(line, &offset) ?: find_by_name(role, line, &offset);
	struct gpio *gpio = gpio_request(path, offset);

	if (gpio) {
		free(path);
		return gpio;
	}

	if (errno == EBUSY)
		fail("--%s %s: the line is busy, held by '%s'\n%s", role, line,
		     gpio_holder(path, offset) ?: "the kernel",
		     "If an overlay has given it to the driver, leave the pin options out.");
	if (errno == EACCES)
		fail("--%s %s: no permission: " PERMISSION_HINT, role, line);
	fail("--%s %s: cannot get line %d of %s: %m", role, line, offset, path);
}
