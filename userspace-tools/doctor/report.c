// SPDX-License-Identifier: GPL-2.0-only
/* doctor: how its parts run, and how they report. */

#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "doctor.h"

static PRINTF(2, 0) void report(const char *verdict, const char *fmt, va_list args)
{
	printf("%s: ", verdict);
	vprintf(fmt, args);
	putchar('\n');
}

void passed(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	report("ok", fmt, args);
	va_end(args);
}

void not_checked(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	report("not checked", fmt, args);
	va_end(args);
}

noreturn void fail_check(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	report("WRONG", fmt, args);
	va_end(args);
	exit(EXIT_FAILURE);
}

bool in_next_part(int *faults)
{
	int status = -1;
	pid_t child;

	fflush(stdout);
	signal(SIGCHLD, SIG_DFL);
	child = fork();
	if (child < 0)
		fail("cannot start a process: %m");
	if (child && (waitpid(child, &status, 0) < 0 || status))
		++*faults;
	return !child;
}

char *setup_command(const char *name)
{
	return allocate_text("sudo seglcd setup%s%s", *name ? " --name " : "", name);
}
