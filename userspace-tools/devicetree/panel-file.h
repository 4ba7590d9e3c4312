/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding and reading the files that describe panels. */
#ifndef SEGLCD_PANEL_FILE_H
#define SEGLCD_PANEL_FILE_H

#include <glob.h>

#include "panel/panel.h"

/* The shipped panels' files, for globfree() */
glob_t panel_list(void);
/* The file that @name stands for: itself if it exists, or else a shipped panel's. To be freed. */
char *panel_find(const char *name);
/* The file's name without its folder and ending, to be freed */
char *panel_name(const char *path);
/* Returns a panel to be freed. It fails if the driver would refuse it, or pass over a part. */
struct panel *panel_read(const char *path);
/* The same, except that it returns NULL if the file does not compile by itself */
struct panel *panel_try_read(const char *path);
/* For a panel out of an installed overlay, whose owner could not mend a name in it */
struct panel *panel_read_installed(const char *path);
void panel_check_names(const void *fdt, int node, const char *path);
void panel_check_not_empty(const struct panel *panel, const char *path);

#endif
