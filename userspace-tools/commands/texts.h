/* SPDX-License-Identifier: GPL-2.0-only */
/* The texts that show is given: its operands, or the lines of standard input. */
#ifndef SEGLCD_TEXTS_H
#define SEGLCD_TEXTS_H

#include "options.h"

/* Starts zeroed except for @operands, @rows and @wait. */
struct texts {
	const char * const *operands;
	/* How many rows a line of standard input can fill, with tabs between them */
	int rows;
	/* If set, it is called before each byte of standard input is read, and false ends them. */
	bool (*wait)(void);

	/* The latest text, which has no NUL in it and is not too long for a message */
	char *bytes;
	size_t len;

	bool ended, told_misfit;
	int last_byte;
};

bool texts_are_operands(const struct texts *texts);
/* Takes the next text, or returns false if there is none. The operands are one, a line each. */
bool texts_next(struct texts *texts);
void texts_join_operands(struct texts *texts);
/* Says so if @text does not fit, but only the first time. */
void texts_tell_misfit(struct texts *texts, struct panel_text *text);

#endif
