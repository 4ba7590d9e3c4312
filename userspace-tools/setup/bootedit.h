/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Changing setup's lines in a boot file. Every other setting keeps its meaning, or
 * nothing is done.
 */
#ifndef SEGLCD_BOOTEDIT_H
#define SEGLCD_BOOTEDIT_H

#include "board.h"
#include "bootfile.h"

/*
 * Returns @text so that setup's lines load just the @count overlays of @wanted, to be
 * freed, or NULL. Lines that the user wrote for the same displays are commented out.
 * Without @adds_lines, setup's own lines are left for another file.
 */
char *boot_rewrite(const struct board *board, const char *text, const struct boot_entry *wanted,
		   int count, bool adds_lines, struct problem *problem);

#endif
