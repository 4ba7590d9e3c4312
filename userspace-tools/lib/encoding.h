/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_ENCODING_H
#define SEGLCD_ENCODING_H

#include "util.h"

/* Returns UTF-8, UTF-16 or Windows-1252 @bytes as a new UTF-8 string, or NULL. */
char *decode_text(const char *bytes, size_t size, struct problem *problem);
/* The columns that the UTF-8 character at @text takes on a terminal; 0 for its later bytes */
int character_width(const char *text);
int text_width(const char *text);
/* Trims UTF-8 @text, makes each run of blanks one space, and lowers its case. */
void text_normalise(char *text);
/* Makes Unicode's boxes and separators ASCII's, and what would control a terminal a '?'. */
void text_simplify(char *text);

#endif
