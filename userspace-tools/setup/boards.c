// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <libfdt.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>

#include "boards.h"
#include "card.h"
#include "display/live-tree.h"

/* Many kinds of board have a uEnv.txt, so a card is taken for a BeagleBone's last. */
static const struct board_type * const types[] = { &raspberry_pi, &beaglebone, NULL };

const struct board_type *board_type_of(const char *names, size_t size)
{
	for (const char *name = names; name < names + size; name += strlen(name) + 1) {
		for (const struct board_type * const *type = types; *type; type++) {
			if ((*type)->lookalike && !strcmp(name, (*type)->lookalike))
				return NULL;
			if (starts_with(name, (*type)->compatible))
				return *type;
		}
	}
	return NULL;
}

const struct board_type *running_board_type(void)
{
	int size = 0;
	const char *names = fdt_getprop(live_tree(), 0, "compatible", &size);

	return fdt_stringlist_count(live_tree(), 0, "compatible") > 0 ? board_type_of(names, size) :
									NULL;
}

static const struct board_type *find_running_type(struct problem *problem)
{
	const struct board_type *type = running_board_type();
	const char *names = fdt_stringlist_get(live_tree(), 0, "compatible", 0, NULL);
	const char *model = fdt_stringlist_get(live_tree(), 0, "model", 0, NULL);

	if (!type)
		refuse(problem,
		       "setup has no wiring for %.80s, which is no Raspberry Pi or BeagleBone with its headers. "
		       OTHER_BOARDS,
		       model ?: names ?: "this machine");
	return type;
}

/* Only a card can be mounted with its boot partition as the root. */
static const char *find_boot_folder(const char *root, const struct board_type *type)
{
	for (const char * const *folder = type->boot_folders; *folder; folder++)
		if ((*root || **folder) && card_has(root, "%s/%s", *folder, type->boot_file))
			return *folder;
	return NULL;
}

static bool read_board(struct board *board, struct problem *problem)
{
	board->boot_file = card_path(board->root, "%s/%s", board->boot_folder,
				     board->type->boot_file);
	if (!board_read_text(board->boot_file, &board->text, problem))
		return false;
	return board->type->find_files(board, problem);
}

bool board_find(const char *root, struct board *board, struct problem *problem)
{
	const struct board_type *running = *root ? NULL : find_running_type(problem);

	if (!*root && !running)
		return false;

	for (const struct board_type * const *type = types; *type; type++) {
		*board = (struct board){ *type, root, find_boot_folder(root, *type) };
		if (board->boot_folder && (*root || *type == running))
			return read_board(board, problem);
	}
	return refuse(problem,
		      "no config.txt or uEnv.txt in %.100s/boot: this is no Raspberry Pi or BeagleBone, or its boot partition is not mounted. "
		      OTHER_BOARDS,
		      root);
}

/* The folder stays open and locked until the exit. Its files are replaced, so they would not do. */
bool board_find_and_lock(const char *root, struct board *board, struct problem *problem)
{
	char *folder;
	int fd;

	if (!board_find(root, board, problem))
		return false;

	folder = card_path(root, "%s", board->boot_folder);
	replace_text(&folder, card_resolve(root, folder));
	fd = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (fd >= 0 && flock(fd, LOCK_EX | LOCK_NB))
		warn_user("waiting for another setup, which has locked %s", folder);
	if (fd < 0 || flock(fd, LOCK_EX))
		fail("cannot lock %s: %m", folder);
	free(folder);

	board_free(board);
	return board_find(root, board, problem);
}
