// SPDX-License-Identifier: GPL-2.0-only
/* doctor: how its checks report. */

#include <stdlib.h>

#include "display/live-tree.h"
#include "doctor.h"
#include "lib/shell.h"

static PRINTF(2, 0) void report(const char *verdict, const char *fmt, va_list args)
{
	printf("%s: ", verdict);
	vprintf(fmt, args);
	putchar('\n');
}

enum verdict passed(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	report("ok", fmt, args);
	va_end(args);
	return NO_FAULT;
}

enum verdict not_checked(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	report("not checked", fmt, args);
	va_end(args);
	return NO_FAULT;
}

enum verdict wrong(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	report("WRONG", fmt, args);
	va_end(args);
	return FAULT;
}

const char *setup_command(const char *name)
{
	static char *command;

	replace_text(&command, allocate_text("sudo seglcd setup%s", *name ? " --name" : ""));
	if (*name)
		append_word(&command, name);
	return command;
}

const char *setup_command_for(int node)
{
	char *name = live_display_name(node);
	const char *command = setup_command(name);

	free(name);
	return command;
}
