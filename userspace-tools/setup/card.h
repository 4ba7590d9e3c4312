/* SPDX-License-Identifier: GPL-2.0-only */
/* Files below the root of a card that is mounted elsewhere. An empty root is this system. */
#ifndef SEGLCD_CARD_H
#define SEGLCD_CARD_H

#include "lib/util.h"

/*
 * Follows the links in @path, which starts with @root, as the card's own system
 * would. To be freed.
 */
char *card_resolve(const char *root, const char *path);
/* The same for a path on the card, such as /boot/uEnv.txt */
PRINTF(2, 3) char *card_path(const char *root, const char *fmt, ...);
PRINTF(2, 3) bool card_has(const char *root, const char *fmt, ...);

#endif
