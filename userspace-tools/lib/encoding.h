/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_ENCODING_H
#define SEGLCD_ENCODING_H

#include "util.h"

bool encoding_exists(const char *encoding);
/* Returns @bytes as a new UTF-8 string, or NULL. @encoding is one of iconv's names. */
char *decode_as(const char *bytes, size_t size, const char *encoding, struct problem *problem);
/* What @bytes seem to be in: UTF-8, UTF-16 or Windows-1252 */
const char *find_encoding(const char *bytes, size_t size, bool *is_sure);
/* Decodes from that. Windows-1252 may be mixed with UTF-8. */
char *decode_text(const char *bytes, size_t size, struct problem *problem);
/* The columns that the UTF-8 character at @text takes on a terminal; 0 for its later bytes */
int character_width(const char *text);
int text_width(const char *text);
/* Trims UTF-8 @text, makes each run of blanks one space, and lowers its case. */
void text_normalise(char *text);
/* Makes Unicode's boxes and separators ASCII's, and what would control a terminal a '?'. */
void text_simplify(char *text);

#endif
