/* SPDX-License-Identifier: GPL-2.0-only */
/* A display of the kernel's driver, through sysfs. */
#ifndef SEGLCD_SYSFS_H
#define SEGLCD_SYSFS_H

#include <glob.h>

#include "panel/panel.h"

struct display {
	char name[16];
};

/* Fills @displays in the order of their numbers, and returns how many there are. */
#define MAX_DISPLAYS	256
int display_list(struct display *displays);
/* What setup --name called it, to be freed. It is empty for any other display. */
char *display_own_name(const struct display *display);
bool display_find_named(const char *name, struct display *display);
/* @wanted is seglcdN, N, a name from setup, or NULL for the first that has no such name. */
struct display display_find(const char *wanted);
const char *display_absence_reason(void);

/* The path of one of the display's files, valid until the next call */
const char *display_path(const struct display *display, const char *file);
/* The paths that match @pattern below the display's directory, for globfree() */
glob_t display_glob(const struct display *display, const char *pattern);
/* The name that `seglcd icon` knows an LED's directory by */
const char *display_icon_name(const char *path);
/* Opens @path, or says what to do about it. */
int open_device_file(const char *path, int flags);

/* Returns the file's first line or string, to be freed, or NULL if it is absent. */
char *display_read(const struct display *display, const char *file);
int display_read_number(const struct display *display, const char *file);
/* Returns false, with errno, if the driver refuses the bytes. */
bool display_write(const struct display *display, const char *file, const void *bytes, size_t size);
/* Takes the bits from @ram_path, if it is given. */
struct image display_read_image(const struct display *display, const char *ram_path);
/* Returns once the glass shows what was written. */
void display_sync(const struct display *display);

#endif
