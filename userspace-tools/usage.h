/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands that there are, and their help. */
#ifndef SEGLCD_USAGE_H
#define SEGLCD_USAGE_H

#include "commands/commands.h"

struct command {
	const char *name;
	void (*run)(const struct arguments *args);
	/* The set of options that it takes */
	u64 options;
	int min_operands, max_operands;
	const char *operands, *summary;
	/* What else its help says, or NULL */
	const char *details;
	const char *example;
};

/* Fails if there is none of that name. */
const struct command *find_command(const char *name);
/* Prints the help of @command, or with NULL the list of commands. */
void print_help(const struct command *command);

#endif
