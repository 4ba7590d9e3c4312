/* SPDX-License-Identifier: GPL-2.0-only */
/* How a display is set up, read back from its line and its installed overlay. */
#ifndef SEGLCD_INSTALLED_H
#define SEGLCD_INSTALLED_H

#include "bootfile.h"
#include "settings.h"

#define SPI_SUFFIX	"-spi"

struct installed {
	/* Its parameters as setup takes them, and then NULL */
	char *words[2 * MAX_PARAMETERS + 1];
	int count;
	/* The text of its panel, which is empty if it has none, and NULL if that cannot be known */
	char *panel;
	/* Each is NULL if it cannot be known. */
	char *panel_name;
	const struct controller *controller;
	/* The firmware refuses its line over a backslash, which its word has as it was typed. */
	bool has_bad_escape;
};

/* With no @overlay it has only the parameters on the line. */
void installed_read(struct installed *installed, const struct board_type *type,
		    const struct boot_entry *entry, const void *overlay);
/* The overlay that @entry loads, to be freed, or NULL if it is missing or damaged */
void *installed_overlay(const struct board *board, const struct boot_entry *entry);
/* installed_read() for that overlay */
void installed_from_card(struct installed *installed, const struct board *board,
			 const struct boot_entry *entry);
void installed_free(struct installed *installed);
/* Notes in @overlay what it needs to be read back. @plain is that overlay with no settings. */
void installed_keep_panel(void *overlay, void *plain, const struct settings *settings);
/* Notes the name of its panel in the overlay of a display that has a name of its own. */
void installed_keep_name(void *overlay, const char *panel_name);

#endif
