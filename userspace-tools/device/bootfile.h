/* SPDX-License-Identifier: GPL-2.0-only */
/* The text of config.txt and uEnv.txt. Whatever is not ours stays as it is, byte for byte. */
#ifndef SEGLCD_BOOTFILE_H
#define SEGLCD_BOOTFILE_H

#include "board.h"

#define UBOOT_FOLDER	"/lib/firmware/"
/* Older firmware cuts a line after 80 bytes, its end included; newer after 98. */
#define MAX_BOOT_LINE	78
#define LONGEST_BOOT_LINE	98

/* The last line that loads an overlay of ours */
struct boot_entry {
	/* Such as seglcd-pdc-6x1, or empty if there is none */
	char overlay[128];
	int line;
	/* Such as [pi4], or empty if the line holds for every board */
	char filter[64];
	bool too_long;
};

/* With @only_managed, among the lines that seglcd setup wrote */
struct boot_entry bootfile_entry(const char *text, bool only_managed);
/* The @n'th file that @text includes, to be freed, or NULL */
char *bootfile_include(const char *text, int n);
/* The value that the last line with no filter gives @key, to be freed, or NULL */
char *bootfile_value(const char *text, const char *key);

/* These return a new text, to be freed, or NULL. */
char *bootfile_without_ours(const char *text, struct problem *problem);
/* @parameters ends with NULL. Takes a text without ours, and comments out lines written by hand. */
char *bootfile_with(enum board_kind kind, const char *text, const char *overlay,
		    const char * const *parameters, struct problem *problem);
/* Tells whether @a and @b differ only in where our lines stand. */
bool bootfile_same_setup(const char *a, const char *b);

#endif
