/* SPDX-License-Identifier: GPL-2.0-only */
/* What setup is to install: its operands, and what stays of the display's present set-up. */
#ifndef SEGLCD_SETUP_CHOICE_H
#define SEGLCD_SETUP_CHOICE_H

#include "options.h"
#include "setup/installed.h"

struct setup {
	struct board board;
	/* The display's name, which is empty for the first */
	const char *name;
	bool dry_run;
	struct boot_entry entries[MAX_BOOT_ENTRIES];
	int num_entries;
	/* The line that the display has now, or NULL; and how that sets it up */
	const struct boot_entry *old;
	struct installed installed;
};

struct choice {
	/* The panel's file and what it holds, or NULL for no map */
	char *path;
	struct panel *panel;
	/* As an overlay's file can have it, or NULL if it cannot be known */
	char *name;
	/* The parameters of the glass stay, and not only those of the wiring. */
	bool keeps_all;
	struct settings settings;
};

/* Fails if the panel or a parameter is wrong. */
struct choice choice_read(const struct setup *setup, const struct arguments *args);
void choice_free(struct choice *choice);

#endif
