/* SPDX-License-Identifier: GPL-2.0-only */
/* Trying an overlay on the devicetrees that a board boots. */
#ifndef SEGLCD_TRY_OVERLAY_H
#define SEGLCD_TRY_OVERLAY_H

#include "settings.h"

/* @base as it would be with @overlay in place of any earlier display, to be freed, or NULL */
void *tree_with_overlay(const struct board *board, const void *base, const void *overlay,
			const struct settings *settings, struct problem *problem);
/*
 * Fails unless the running board, or some board that the card has a tree for, takes
 * @overlay and has its pins free. Says what was checked on a card.
 */
void try_overlay(const struct board *board, const struct settings *settings, const void *overlay);

#endif
