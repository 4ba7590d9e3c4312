/* SPDX-License-Identifier: GPL-2.0-only */
/* The texts that show is given: its operands, or the lines of standard input. */
#ifndef SEGLCD_TEXTS_H
#define SEGLCD_TEXTS_H

#include "options.h"

/* Starts zeroed except for @operands and @wait. */
struct texts {
	const char * const *operands;
	/* If set, it is called before each byte of standard input is read, and false ends them. */
	bool (*wait)(void *context);
	void *context;

	/* The latest text, which has no NUL in it and is not too long for a message */
	char *bytes;
	size_t len;

	bool ended;
	int last_byte;
};

bool texts_are_operands(const struct texts *texts);
/* Takes the next text, or returns false if there is none. The operands are one, a line each. */
bool texts_next(struct texts *texts);

#endif
