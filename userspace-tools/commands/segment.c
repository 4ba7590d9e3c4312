// SPDX-License-Identifier: GPL-2.0-only
/* segment: one raw segment. */

#include <string.h>

#include "commands.h"
#include "open.h"

void cmd_segment(const struct arguments *args)
{
	bool on = !strcmp(args->operand[2], "on");
	struct target target;
	int seg, com;

	if (!on && strcmp(args->operand[2], "off") != 0)
		fail_usage("a segment is 'on' or 'off', not '%s'", args->operand[2]);

	target = open_target(args);
	seg = number_argument("SEG", args->operand[0], 0, target.image.segs - 1);
	com = number_argument("COM", args->operand[1], 0, target.image.coms - 1);
	target_set_pair(&target, PAIR(seg, com), on);
}
