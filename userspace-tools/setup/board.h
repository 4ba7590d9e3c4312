/* SPDX-License-Identifier: GPL-2.0-only */
/* The board, and where its boot loader looks. */
#ifndef SEGLCD_BOARD_H
#define SEGLCD_BOARD_H

#include "lib/util.h"

#define MAX_OVERLAY_FOLDERS	8
/* Where Armbian's hook takes the overlays from, after a kernel update has deleted them */
#define KEPT_OVERLAYS		"etc/seglcd/overlays"
#define OTHER_BOARDS \
	"On any board, 'seglcd show --panel' drives an HT162x with no overlay, and " \
	"'seglcd-overlay' builds one from a wiring of your own."

enum board_kind { BOARD_RPI, BOARD_BEAGLEBONE, BOARD_OTHER };

struct board {
	enum board_kind kind;
	/* As seglcd-overlay calls it */
	const char *name;
	/* Where its card is mounted, or empty for this system */
	const char *root;
	/* The folder on the card that has the boot file */
	const char *boot_folder;
	/* config.txt or uEnv.txt, and what it holds */
	char *boot_file;
	char *text;
	/* What a kernel update makes config.txt from, or NULL; and what it holds */
	char *lasting_file;
	char *lasting_text;
	/* The first is read at boot. The others are on some boots, or outlast a kernel update. */
	char *folders[MAX_OVERLAY_FOLDERS];
	int num_folders;
	/* A kernel update deletes the overlays. */
	bool needs_hook;
};

/* @names is the root node's compatible property. */
enum board_kind board_kind_of(const char *names, size_t size);
bool board_find(const char *root, struct board *board, struct problem *problem);
void board_free(struct board *board);

#endif
