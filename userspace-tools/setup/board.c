// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "board.h"
#include "bootfile.h"
#include "card.h"
#include "display/live-tree.h"

#define MAX_NAMES	1024

enum board_kind board_kind_of(const char *names, size_t size)
{
	for (const char *name = names; name < names + size; name += strlen(name) + 1) {
		if (starts_with(name, "raspberrypi,"))
			return BOARD_RPI;
		/* It calls itself a BeagleBone too, but has other headers. */
		if (!strcmp(name, "ti,am335x-pocketbeagle"))
			break;
		if (!strcmp(name, "ti,am335x-bone"))
			return BOARD_BEAGLEBONE;
	}
	return BOARD_OTHER;
}

/* Takes @path over. */
static void add_folder(struct board *board, char *path)
{
	bool known = board->num_folders == MAX_OVERLAY_FOLDERS;

	for (int i = 0; i < board->num_folders; i++)
		known |= !strcmp(board->folders[i], path);
	if (known)
		free(path);
	else
		board->folders[board->num_folders++] = path;
}

/* The firmware takes overlays from below @prefix only if a README is among them. */
static char *overlay_folder(const struct board *board, const char *prefix, const char *overlays)
{
	if (!card_has(board->root, "%s/%s%sREADME", board->boot_folder, prefix, overlays))
		prefix = "";
	return card_path(board->root, "%s/%s%s", board->boot_folder, prefix, overlays);
}

static void find_rpi_folders(struct board *board)
{
	char *text = boot_expand(board->root, board->boot_folder, board->text);
	char *system = boot_value(text, "os_prefix"), *named = boot_value(text, "overlay_prefix");
	const char *overlays = named ?: "overlays/";

	add_folder(board, overlay_folder(board, system ?: "", overlays));
	/* Some boards or boots may have another. Ubuntu's new/ is made at an update. */
	for (struct boot_line line = { .next = text }; boot_next_line(&line);) {
		const char *prefix = line.text;

		if (*line.filter && take_word(&prefix, "os_prefix=") &&
		    card_has(board->root, "%s/%s", board->boot_folder, prefix))
			add_folder(board, overlay_folder(board, prefix, overlays));
	}

	if (card_has(board->root, "etc/flash-kernel"))
		add_folder(board, card_path(board->root, "etc/flash-kernel/dtbs/overlays"));
	board->needs_hook = card_has(board->root, "etc/armbian-release");
	if (board->needs_hook)
		add_folder(board, card_path(board->root, KEPT_OVERLAYS));
	free(named);
	free(system);
	free(text);
}

/* A file that is not there yet is empty. */
static bool read_text(const char *path, char **text, struct problem *problem)
{
	size_t size = 0;

	*text = read_file(path, MAX_BOOT_FILE, &size);
	if (!*text && errno != ENOENT)
		return refuse(problem, "%s: %m", path);
	*text = *text ?: allocate_text("%s", "");
	return strlen(*text) == size ||
	       refuse(problem, "%s has NUL bytes, as UTF-16 has; save it as plain text", path);
}

static bool read_board(struct board *board, const char *file, struct problem *problem)
{
	board->name = board->kind == BOARD_RPI ? "rpi" : "beaglebone";
	board->boot_file = card_path(board->root, "%s/%s", board->boot_folder, file);
	if (!read_text(board->boot_file, &board->text, problem))
		return false;
	if (strstr(board->text, "has moved to /boot/firmware"))
		return refuse(problem, "%s is only a signpost: mount /boot/firmware",
			      board->boot_file);

	if (board->kind == BOARD_BEAGLEBONE) {
		add_folder(board, card_path(board->root, UBOOT_FOLDER));
		return true;
	}

	find_rpi_folders(board);
	/* Debian's own images write config.txt anew at each kernel update, and add this to it. */
	if (!strcasestr(board->text, "automatically generated") ||
	    !card_has(board->root, "etc/default/raspi-firmware"))
		return true;
	board->lasting_file = card_path(board->root, "etc/default/raspi-firmware-custom");
	return read_text(board->lasting_file, &board->lasting_text, problem);
}

static bool find_running_kind(enum board_kind *kind, struct problem *problem)
{
	size_t size = 0;
	char *names = read_file(DEVICETREE "/compatible", MAX_NAMES, &size), *model;

	*kind = names ? board_kind_of(names, size) : BOARD_OTHER;
	model = read_file(DEVICETREE "/model", MAX_NAMES, &size);
	if (*kind == BOARD_OTHER)
		refuse(problem,
		       "setup has no wiring for %.80s, which is no Raspberry Pi or BeagleBone with its headers. "
		       OTHER_BOARDS,
		       model ?: names ?: "this machine");
	free(model);
	free(names);
	return *kind != BOARD_OTHER;
}

bool board_find(const char *root, struct board *board, struct problem *problem)
{
	/* The third is a Pi's boot partition by itself. Many kinds of board have the last. */
	static const struct {
		enum board_kind kind;
		const char *folder, *file;
	} places[] = {
		{ BOARD_RPI, "boot/firmware", "config.txt" }, { BOARD_RPI, "boot", "config.txt" },
		{ BOARD_RPI, "", "config.txt" }, { BOARD_BEAGLEBONE, "boot", "uEnv.txt" },
	};

	*board = (struct board){ .root = root };
	if (!*root && !find_running_kind(&board->kind, problem))
		return false;

	for (size_t i = 0; i < ARRAY_SIZE(places); i++) {
		if (!*root && (places[i].kind != board->kind || !*places[i].folder))
			continue;
		if (card_has(root, "%s/%s", places[i].folder, places[i].file)) {
			board->kind = places[i].kind;
			board->boot_folder = places[i].folder;
			return read_board(board, places[i].file, problem);
		}
	}
	return refuse(problem,
		      "no config.txt or uEnv.txt in %.100s/boot: this is no Raspberry Pi or BeagleBone, or its boot partition is not mounted. "
		      OTHER_BOARDS,
		      root);
}

void board_free(struct board *board)
{
	while (board->num_folders)
		free(board->folders[--board->num_folders]);
	free(board->boot_file);
	free(board->text);
	free(board->lasting_file);
	free(board->lasting_text);
}
