// SPDX-License-Identifier: GPL-2.0-only
/* import: from a pin table to a panel. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "panel/table.h"

static bool uses_com0(const struct panel *panel)
{
	for (int i = 0; i < panel->num_digits; i++)
		for (int part = 0; part < NUM_PARTS; part++)
			if (!COM_OF(digit_pair(&panel->digits[i], part)))
				return true;
	for (int i = 0; i < panel->num_icons; i++)
		if (!COM_OF(panel->icons[i].pairs[0]))
			return true;
	return false;
}

void cmd_import(const struct arguments *args)
{
	const char *path = strcmp(args->operand[0], "-") ? args->operand[0] : "/dev/stdin";
	struct problem problem;
	struct panel *panel;
	size_t size;
	char *bytes;

	bytes = read_file(path, MAX_TABLE_SIZE, &size);
	if (!bytes && errno == EFBIG)
		fail("%s: larger than 1 MiB, so not a pin table", path);
	if (!bytes)
		fail("%s: %m", path);

	panel = allocate(1, sizeof(*panel));
	if (!table_import(bytes, size, panel, &problem))
		fail("%s: %s", path, problem.text);
	if (!uses_com0(panel))
		warn_user("%s: nothing is on COM0; headers must count from 0, like the chip's pins",
			  path);

	output_panel(panel, args);
	free(panel);
	free(bytes);
}
