/* SPDX-License-Identifier: GPL-2.0-only */
/* A kind of board, and one such board or its card. Each kind has a file of its own. */
#ifndef SEGLCD_BOARD_H
#define SEGLCD_BOARD_H

#include "boot-loader.h"
#include "bootfile.h"
#include "devicetree/overlay.h"

#define MAX_OVERLAY_FOLDERS	8
/* Where Armbian's hook takes the overlays from, after a kernel update has deleted them */
#define KEPT_OVERLAYS		"etc/seglcd/overlays"

/* A pin of the board's header that a display can use */
struct header_pin {
	/* As a parameter gives it: 22, or P8_11 */
	const char *name;
	/* The label of its GPIO controller and its line there. NULL if only a bus may have it. */
	const char *controller;
	int line;
	/* Its place on the header, where the name does not say that; otherwise 0 */
	int position;
	/* The offset of its pad, for an overlay that has to name it */
	int pad;
};

/* The pin that a parameter stands for if it is given no other */
struct usual_pin {
	const char *parameter, *pin;
};

struct board;

struct board_type {
	/* As seglcd-overlay and the files of its wirings call it */
	const char *name;
	/* How a compatible string of its root node begins; and one that rules it out, or NULL */
	const char *compatible, *lookalike;

	const struct boot_loader *loader;
	const char *boot_file;
	/* The folders that may have that file, and then NULL. An empty one is a boot partition. */
	const char *boot_folders[5];
	/*
	 * Its devicetrees lie in @tree_folder of the boot folder, below the value of
	 * @tree_setting, and up to @tree_depth folders further down.
	 */
	const char *tree_folder, *tree_setting;
	int tree_depth;
	/* The dtoverlay command can load an overlay while it runs. */
	bool has_dtoverlay;

	/* Each list ends with an empty entry. */
	const struct header_pin *pins;
	const struct usual_pin *usual_pins;
	/*
	 * Parameters for bare glass, and then NULL, with which no pin has a pull-up after a
	 * poweroff. The lines below @first_pulled_down have one.
	 */
	const char *safe_glass[5];
	int first_pulled_down;
	/* The pins before this index are better left to their own uses. */
	int first_spare_pin;
	/* For messages: which pins there are, what goes before a name, and the supply's pins */
	const char *pin_choices, *pin_prefix, *vcc_pin, *ground_pin;

	/* Fills in where the overlays go, and what a kernel update does to the boot file. */
	bool (*find_files)(struct board *board, struct problem *problem);
	/* The spelling that @pins would have for what a user wrote, to be freed, or NULL */
	char *(*spell_pin)(const char *name);
	/* Builds the pin of a @wire such as CS into the overlay, unless the loader sets pins. */
	void (*define_pin)(struct overlay *overlay, const char *wire, const struct header_pin *pin);
};

struct board {
	const struct board_type *type;
	/* Where its card is mounted, or empty for this system */
	const char *root;
	/* The folder on the card that has the boot file */
	const char *boot_folder;
	/* config.txt or uEnv.txt, and what it holds */
	char *boot_file;
	char *text;
	/* A config.txt that includes @boot_file, and that updates replace, or NULL; and its text */
	char *outer_file;
	char *outer_text;
	/* What a kernel update makes config.txt from, or NULL; and what it holds */
	char *lasting_file;
	char *lasting_text;
	/* The first is read at boot. The others are on some boots, or outlast a kernel update. */
	char *folders[MAX_OVERLAY_FOLDERS];
	int num_folders;
	/* A kernel update deletes the overlays. */
	bool needs_hook;
};

/* Returns NULL if the header has no such pin. */
const struct header_pin *board_find_pin(const struct board_type *type, const char *name);
/* The name of the usual pin for @parameter, or NULL if the board has none */
const char *board_usual_pin(const struct board_type *type, const char *parameter);
/* The name of the pin that new bare glass gets instead, or NULL */
const char *board_safe_pin(const struct board_type *type, const char *parameter);

/* The lines that load overlays of ours, from both files. Returns how many. */
int board_entries(const struct board *board, struct boot_entry *entries);
bool board_depends_on_model(const struct board *board, const char *name);
/* All that the boot loader would read if the boot file held @text, to be freed */
char *board_expand(const struct board *board, const char *text);

/* For find_files(). The board takes @path over. */
void board_add_folder(struct board *board, char *path);
/* Reads a boot file into *@text. One that is not there yet is empty. */
bool board_read_text(const char *path, char **text, struct problem *problem);
void board_free(struct board *board);

#endif
