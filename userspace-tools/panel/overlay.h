/* SPDX-License-Identifier: GPL-2.0-only */
/* Panel files and overlays, through cpp and dtc. */
#ifndef SEGLCD_OVERLAY_H
#define SEGLCD_OVERLAY_H

#include <glob.h>

#include "panel.h"

#define MAX_DEFINES	32

struct overlay {
	/* A board's name, or a .dtso file */
	const char *board;
	/* A file, or NULL for no map */
	const char *panel;
	const struct controller *controller;
	bool spi;
	/* Further options for cpp, which overlay_build() frees */
	char *defines[MAX_DEFINES];
	int num_defines;
};

/* The shipped panels' files, for globfree() */
glob_t panel_list(void);
/* The file that @name stands for: itself if it exists, or else a shipped panel's. To be freed. */
char *panel_find(const char *name);
/* The file's name without its folder and ending, to be freed */
char *panel_name(const char *path);
/* Returns a panel to be freed, or NULL if it does not compile; dtc says why, unless @quiet. */
struct panel *panel_try_read(const char *path, bool quiet);
struct panel *panel_read(const char *path);

/* Takes NAME or NAME=VALUE. */
PRINTF(2, 3) void overlay_define(struct overlay *overlay, const char *fmt, ...);
/* Returns the compiled overlay, to be freed. */
void *overlay_build(struct overlay *overlay, size_t *size);

#endif
