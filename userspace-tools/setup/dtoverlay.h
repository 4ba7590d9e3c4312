/* SPDX-License-Identifier: GPL-2.0-only */
/* Loading and unloading overlays on a running Pi, with its dtoverlay command. */
#ifndef SEGLCD_DTOVERLAY_H
#define SEGLCD_DTOVERLAY_H

#include "board.h"

bool dtoverlay_is_there(const struct board *board);
bool dtoverlay_load(const struct board *board, const struct boot_entry *entry);
/* Unloads the display of that name, unless that could disturb anything else. Tells if it did. */
bool dtoverlay_unload(const char *name);

#endif
