/* SPDX-License-Identifier: GPL-2.0-only */
/* The kinds of board that setup knows, and telling which one this is. */
#ifndef SEGLCD_BOARDS_H
#define SEGLCD_BOARDS_H

#include "board.h"

#define OTHER_BOARDS \
	"On any board, 'seglcd show --panel' drives an HT162x with no overlay, and " \
	"'seglcd-overlay' builds one from a wiring of your own."

extern const struct board_type raspberry_pi, beaglebone;

/* @names is the root node's compatible property. Returns NULL for any other board. */
const struct board_type *board_type_of(const char *names, size_t size);
const struct board_type *running_board_type(void);
/* Finds the board whose card is mounted at @root, or for "" the one that is running. */
bool board_find(const char *root, struct board *board, struct problem *problem);
/* Likewise, once no other setup is at work on that board */
bool board_find_and_lock(const char *root, struct board *board, struct problem *problem);

#endif
