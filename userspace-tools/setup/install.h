/* SPDX-License-Identifier: GPL-2.0-only */
/* Every file that setup changes on a card. */
#ifndef SEGLCD_INSTALL_H
#define SEGLCD_INSTALL_H

#include "bootedit.h"

struct install {
	/* The lines that setup is to leave in the boot file */
	struct boot_entry wanted[MAX_BOOT_ENTRIES];
	int count;
	/* The one of them that has a new overlay, or NULL; and that overlay */
	const struct boot_entry *changed;
	const void *overlay;
	size_t size;
};

/* Makes the card so, or with @dry_run says what that takes. Returns false if it was so already. */
bool install_apply(const struct board *board, const struct install *install, bool dry_run);

#endif
