/* SPDX-License-Identifier: GPL-2.0-only */
/* The board, and where its boot loader looks. */
#ifndef SEGLCD_BOARD_H
#define SEGLCD_BOARD_H

#include "util.h"

#define MAX_OVERLAY_FOLDERS	3

enum board_kind { BOARD_RPI, BOARD_BEAGLEBONE };

struct board {
	enum board_kind kind;
	/* As seglcd-overlay calls it */
	const char *name;
	/* config.txt or uEnv.txt, and what it holds */
	char *boot_file;
	char *text;
	/* The first is read at boot. Any others keep the overlay through a kernel update. */
	char *folders[MAX_OVERLAY_FOLDERS];
	int num_folders;
};

/* Looks below @root, which is "" for this system. */
bool board_find(const char *root, struct board *board, struct problem *problem);
void board_free(struct board *board);
/* Returns an included file that loads an overlay of ours, to be freed, or NULL. */
char *board_included_overlay(const struct board *board);

#endif
