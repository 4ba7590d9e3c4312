// SPDX-License-Identifier: GPL-2.0-only
/* clear: every segment off. */

#include "commands.h"
#include "open.h"

void cmd_clear(const struct arguments *args)
{
	struct target target = open_target(args);

	image_clear(&target.image);
	target_show(&target, &target.image);
}
