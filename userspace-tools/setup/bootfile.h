/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading config.txt and uEnv.txt, by the rules of the Pi's firmware and of U-Boot. */
#ifndef SEGLCD_BOOTFILE_H
#define SEGLCD_BOOTFILE_H

#include "lib/util.h"

#define BOOT_BEGIN	"# seglcd setup: begin"
#define BOOT_END	"# seglcd setup: end"
#define OUR_PREFIX	"seglcd-"
/* The overlay of a display that has a name is this, and the name. */
#define NAMED_PREFIX	"seglcd--"
#define UBOOT_FOLDER	"/lib/firmware/"
#define UBOOT_ENABLE	"enable_uboot_overlays"
/* Older firmware cuts a line after 80 bytes, its end included; newer after 98. */
#define MAX_BOOT_LINE		78
#define LONGEST_BOOT_LINE	98
#define MAX_BOOT_FILE		(1024UL * 1024)
#define MAX_BOOT_ENTRIES	16

/* One line of a boot file. To walk through a text, set @next to it and call boot_next_line(). */
struct boot_line {
	const char *start, *next;
	int number;
	/* Without the blanks around it */
	char text[512];
	/* The filters since the last [all], such as [pi4][HDMI:0] */
	char filter[256];
	/* It lies between setup's two comments. */
	bool managed;
	/* The overlay of ours that it loads, or that its dtparam follows; or empty */
	char overlay[128];
	/* The line that loads that overlay lies between the comments. */
	bool overlay_managed;
};

bool boot_next_line(struct boot_line *line);
bool boot_loads_ours(const struct boot_line *line);
/* Tells whether the line gives U-Boot an overlay. */
bool boot_fills_slot(const struct boot_line *line);
/* Tells whether @text gives U-Boot an overlay that is not ours. */
bool boot_others_fill_a_slot(const char *text);
/*
 * The parameters of a dtoverlay or dtparam line that are our overlay's, or if not
 * @ours the rest, with commas between them. To be freed.
 */
char *boot_parameters(const struct boot_line *line, bool ours);

/* What the firmware makes of C's escapes in a parameter, to be freed, or NULL if it refuses one */
char *boot_unescape(const char *word);

/* A line that loads an overlay of ours */
struct boot_entry {
	char overlay[128];
	/* With commas between them */
	char parameters[1024];
	char filter[256];
	/* The file is set only by board_entries(). */
	const char *file;
	int line;
	bool managed, too_long;
	/* A later line that takes its slot in U-Boot, or 0 */
	int overridden_by;
	/* A line of the user's, below setup's comments, that sets one of its parameters; or 0 */
	int continued_by;
};

/* Fills up to MAX_BOOT_ENTRIES of @entries, and returns how many. */
int boot_entries(const char *text, struct boot_entry *entries);
/* The name of the display that @overlay is for, which is empty for the first */
const char *boot_display_name(const char *overlay);
/* Tells whether the lines for the display of that name stand under different filters. */
bool boot_depends_on_model(const char *text, const char *name);
/* Tells whether a setting of the user's has @word in it, in any case. */
bool boot_user_mentions(const char *text, const char *word);
/* The value that the last line with no filter gives @key, to be freed, or NULL */
char *boot_value(const char *text, const char *key);
/* Tells whether that value is 1. */
bool boot_is_switched_on(const char *text, const char *key);
/*
 * @text with the files that it includes from @folder on the card, to be freed. The file
 * @edited, unless that is NULL, is taken to hold @edited_text.
 */
char *boot_expand(const char *root, const char *folder, const char *text, const char *edited,
		  const char *edited_text);

#endif
