/* SPDX-License-Identifier: GPL-2.0-only */
/* A display of the kernel's driver, through sysfs. */
#ifndef SEGLCD_SYSFS_H
#define SEGLCD_SYSFS_H

#include <glob.h>

#include "panel/panel.h"

#define CLASS_FOLDER	"/sys/class/seglcd"

struct display {
	char name[16];
};

/* Fills @displays in the order of their numbers, and returns how many there are. */
#define MAX_DISPLAYS	256
int display_list(struct display *displays);
/* What setup --name called it, to be freed. It is empty for any other display. */
char *display_own_name(const struct display *display);
/* Its label, to be freed. That is the same name, unless its node has a label. */
char *display_label(const struct display *display);
bool display_find_named(const char *name, struct display *display);
/* @wanted is a name from setup, seglcdN, N, a label, or NULL for the first with no such name. */
struct display display_find(const char *wanted);
const char *display_absence_reason(void);

/* The path of one of the display's files, valid until the next call */
const char *display_path(const struct display *display, const char *file);
/* The paths that match @pattern below the display's directory, for globfree() */
glob_t display_glob(const struct display *display, const char *pattern);
/* Opens @path, or says what to do about it. */
int open_device_file(const char *path, int flags);

/* Returns the file's first line or string, to be freed, or NULL if it is absent. */
char *display_read(const struct display *display, const char *file);
int display_read_number(const struct display *display, const char *file);
/* The digits of row @y, or 0 if there is no such row */
int display_row_width(const struct display *display, int y);
int display_count_rows(const struct display *display);
/* One of the files of row @y, without its line end. To be freed. */
char *display_read_row(const struct display *display, int y, const char *file);
/* Prints an indented line for each row. */
void display_print_shown(const struct display *display);
/* Writes a setting to @file in @folder, which may be empty, or fails. */
PRINTF(4, 5) void display_set(const struct display *display, const char *folder, const char *file,
			      const char *fmt, ...);
/* Returns false, with errno, if the driver refuses the bytes. */
bool display_write(const struct display *display, const char *file, const void *bytes, size_t size);
/* Takes the bits from @ram_path, if it is given. */
struct image display_read_image(const struct display *display, const char *ram_path);
/* Returns once the glass shows what was written. */
void display_sync(const struct display *display);

#endif
