/* SPDX-License-Identifier: GPL-2.0-only */
/* How the boot loaders differ. Each has a file of its own. */
#ifndef SEGLCD_BOOT_LOADER_H
#define SEGLCD_BOOT_LOADER_H

#include "bootfile.h"

struct boot_loader {
	/* It applies parameters from the overlay's line, so they are not built in. */
	bool applies_parameters;
	/* Of two lines for one setting it keeps the last, so ours can hide one of the user's. */
	bool last_line_wins;
	/* It loads no overlay unless this setting is 1. NULL if it needs none. */
	const char *overlay_switch;
	/* Tells the user where to learn why it refused an overlay. */
	const char *where_errors_go;

	/* Writes a line for each of the user's settings, with all that its meaning rests on. */
	void (*write_meaning)(const char *text, FILE *out);
	/* Adds to *@text the lines that load the @count overlays of @wanted. */
	bool (*add_lines)(char **text, const char *line_end, const struct boot_entry *wanted,
			  int count, struct problem *problem);
};

/* config-txt.c */
extern const struct boot_loader pi_firmware;
/* uenv-txt.c */
extern const struct boot_loader u_boot;

#endif
