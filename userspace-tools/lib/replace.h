/* SPDX-License-Identifier: GPL-2.0-only */
/* Replacing a file so that it is whole at all times, and no more readable than it was. */
#ifndef SEGLCD_REPLACE_H
#define SEGLCD_REPLACE_H

#include <sys/types.h>

#include "util.h"

/* Fails unless @path is a regular file that may be replaced, a link to one, or not there. */
void check_replaceable(const char *path);
/* Does all of it. A link stays, and its target is replaced. */
void replace_file(const char *path, const void *bytes, size_t size);
bool is_same_file(const char *path, const char *other);

/* The steps, for changing several files together. Here @path is no link. */
bool can_replace(const char *path, struct problem *problem);
/*
 * Writes a new file beside @path, with the owner and permissions of @model, or with @mode if that
 * does not exist. Returns its name, to be freed, or NULL.
 */
char *write_beside(const char *path, const void *bytes, size_t size, const char *model, mode_t mode,
		   struct problem *problem);
/* Gives @path the contents of @temporary, or with NULL deletes it, and waits for the disk. */
void put_in_place(const char *temporary, const char *path);

#endif
