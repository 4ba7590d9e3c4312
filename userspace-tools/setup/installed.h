/* SPDX-License-Identifier: GPL-2.0-only */
/* How a display is set up, read back from its line and its installed overlay. */
#ifndef SEGLCD_INSTALLED_H
#define SEGLCD_INSTALLED_H

#include "bootfile.h"
#include "settings.h"

struct installed {
	/* Its parameters as setup takes them, and then NULL */
	char *words[2 * MAX_PARAMETERS + 1];
	int count;
	/* The text of its panel, which is empty if it has none, and NULL if that cannot be known */
	char *panel;
};

/* With no @overlay it has only the parameters on the line. */
void installed_read(struct installed *installed, const struct board_type *type,
		    const struct boot_entry *entry, const void *overlay);
/* The same for the overlay that is installed */
void installed_from_card(struct installed *installed, const struct board *board,
			 const struct boot_entry *entry);
void installed_free(struct installed *installed);
/* Turning loses the points, so an overlay that is @turned keeps the panel as it is in @plain. */
void installed_keep_unturned(void *turned, const void *plain, const struct board_type *type);

#endif
