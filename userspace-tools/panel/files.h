/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A stand-in's files. They are the driver's, as far as the Python module uses those, except that a
 * list of digits has no ranges. "rows" is their number, "icons" has a line with each one's highest
 * level and its name, and "iconN" is the level of the Nth, which also takes "blink".
 */
#ifndef SEGLCD_FILES_H
#define SEGLCD_FILES_H

#include "stand-in.h"

/* Returns the file's text, to be freed, or NULL if there is no such file. */
char *stand_in_read_file(struct stand_in *glass, const char *name);
/* @bytes have a NUL after them. Returns false if they are refused. */
bool stand_in_write_file(struct stand_in *glass, const char *name, const char *bytes, size_t len);

#endif
