/* SPDX-License-Identifier: GPL-2.0-only */
/* What setup does on the running board, once the files are in place. */
#ifndef SEGLCD_START_H
#define SEGLCD_START_H

#include "setup/board.h"
#include "setup/bootfile.h"

#define FIRST_TEXT	"12.34"

/* Tells whether the running devicetree has the display of that name, or for NULL any. */
bool display_is_described(const char *name);
/* Unloads @overlay if dtoverlay loaded it. One that the firmware loaded at boot stays. */
void unload_overlay(const char *overlay);
/*
 * Starts it in place of the overlay @old, which may be NULL. Returns false if that
 * takes a reboot.
 */
bool start_display(const struct board *board, const struct boot_entry *entry, const char *old);

#endif
