// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "board.h"
#include "bootfile.h"

#define MAX_BOOT_FILE	(1024UL * 1024)

/* Takes @path over, if it is a folder or is to be made. */
static bool add_folder(struct board *board, char *path, bool may_be_new)
{
	struct stat status;

	if (!may_be_new && (stat(path, &status) || !S_ISDIR(status.st_mode))) {
		free(path);
		return false;
	}
	board->folders[board->num_folders++] = path;
	return true;
}

static bool find_rpi_folders(const char *root, struct board *board, struct problem *problem)
{
	char *boot = allocate_text("%.*s", (int)(strrchr(board->boot_file, '/') - board->boot_file),
				   board->boot_file);
	char *system = bootfile_value(board->text, "os_prefix") ?: allocate_text("%s", "");
	char *overlays = bootfile_value(board->text, "overlay_prefix") ?:
			 allocate_text("overlays/");
	char *flash_kernel = allocate_text("%s/etc/flash-kernel", root);
	bool found;

	found = add_folder(board, allocate_text("%s/%s%s", boot, system, overlays), false) ||
		add_folder(board, allocate_text("%s/%s", boot, overlays), false);
	if (!found)
		refuse(problem, "%s has no %s beside it: is the boot partition mounted?",
		       board->boot_file, overlays);

	/* Ubuntu swaps the folder for one that flash-kernel fills, perhaps at the next boot. */
	if (found && !strcmp(system, "current/"))
		add_folder(board, allocate_text("%s/new/%s", boot, overlays), false);
	if (found && !access(flash_kernel, F_OK))
		add_folder(board, allocate_text("%s/dtbs/overlays/", flash_kernel), true);

	free(flash_kernel);
	free(overlays);
	free(system);
	free(boot);
	return found;
}

static bool read_boot_file(struct board *board, struct problem *problem)
{
	size_t size;

	board->text = read_file(board->boot_file, MAX_BOOT_FILE, &size);
	if (!board->text)
		return refuse(problem, "%s: %m", board->boot_file);
	if (strlen(board->text) != size)
		return refuse(problem, "%s has NUL bytes, as UTF-16 has; save it as plain text",
			      board->boot_file);
	if (strstr(board->text, "has moved to /boot/firmware"))
		return refuse(problem, "%s is only a signpost: mount /boot/firmware",
			      board->boot_file);
	return true;
}

bool board_find(const char *root, struct board *board, struct problem *problem)
{
	/* The last is a Pi's boot partition by itself. */
	static const char * const files[] = {
		"boot/uEnv.txt", "boot/firmware/config.txt", "boot/config.txt", "config.txt",
	};

	*board = (struct board){};
	for (size_t i = 0; i < ARRAY_SIZE(files) - !*root; i++) {
		free(board->boot_file);
		board->boot_file = allocate_text("%s/%s", root, files[i]);
		if (access(board->boot_file, F_OK))
			continue;

		board->kind = i ? BOARD_RPI : BOARD_BEAGLEBONE;
		board->name = i ? "rpi" : "beaglebone";
		if (!read_boot_file(board, problem))
			return false;
		return i ? find_rpi_folders(root, board, problem) :
			   add_folder(board, allocate_text("%s" UBOOT_FOLDER, root), true);
	}
	return refuse(problem,
		      "no config.txt or uEnv.txt in %s/boot: this is no Raspberry Pi or BeagleBone",
		      root);
}

void board_free(struct board *board)
{
	while (board->num_folders)
		free(board->folders[--board->num_folders]);
	free(board->boot_file);
	free(board->text);
}

char *board_included_overlay(const struct board *board)
{
	int folder_len = (int)(strrchr(board->boot_file, '/') - board->boot_file);
	char *name;

	for (int n = 0; (name = bootfile_include(board->text, n)); n++) {
		char *path = allocate_text("%.*s/%s", folder_len, board->boot_file, name);
		size_t size;
		char *text = read_file(path, MAX_BOOT_FILE, &size);
		bool found = text && bootfile_entry(text, false).line;

		free(text);
		free(name);
		if (found)
			return path;
		free(path);
	}
	return NULL;
}
