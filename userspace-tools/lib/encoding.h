/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_ENCODING_H
#define SEGLCD_ENCODING_H

#include "util.h"

bool encoding_exists(const char *encoding);
/* Returns @bytes as a new UTF-8 string with no byte-order mark, or NULL. @encoding is iconv's. */
char *decode_text(const char *bytes, size_t size, const char *encoding, struct problem *problem);
/* A devicetree's string for JSON or XML, to be freed. If it is not UTF-8, only its ASCII stays. */
char *name_as_utf8(const char *bytes);
/* The columns that the UTF-8 character at @text takes on a terminal; 0 for its later bytes */
int character_width(const char *text);
int text_width(const char *text);
/* Trims UTF-8 @text, makes each run of blanks one space, and lowers its case. */
void text_normalise(char *text);
/* Makes Unicode's boxes and separators ASCII's, and what would control a terminal a '?'. */
void text_simplify(char *text);

#endif
