// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "board.h"

const struct header_pin *board_find_pin(const struct board_type *type, const char *name)
{
	char *spelling = name ? type->spell_pin(name) : NULL;
	const struct header_pin *found = NULL;

	for (const struct header_pin *pin = type->pins; spelling && pin->name; pin++)
		if (!strcmp(pin->name, spelling))
			found = pin;
	free(spelling);
	return found;
}

const char *board_usual_pin(const struct board_type *type, const char *parameter)
{
	for (const struct usual_pin *usual = type->usual_pins; usual->parameter; usual++)
		if (!strcmp(usual->parameter, parameter))
			return usual->pin;
	return NULL;
}

const char *board_safe_pin(const struct board_type *type, const char *parameter)
{
	for (const char * const *word = type->safe_glass; *word; word++) {
		const char *pin = *word;

		if (take_word(&pin, parameter) && take_word(&pin, "="))
			return pin;
	}
	return NULL;
}

int board_entries(const struct board *board, struct boot_entry *entries)
{
	struct boot_entry inner[MAX_BOOT_ENTRIES];
	int outer = board->outer_file ? boot_entries(board->outer_text, entries) : 0;
	int count = boot_entries(board->text, inner);

	if (outer + count > MAX_BOOT_ENTRIES)
		fail("the boot files load more than %d overlays of seglcd", MAX_BOOT_ENTRIES);
	memcpy(entries + outer, inner, count * sizeof(*inner));
	for (int i = 0; i < outer + count; i++)
		entries[i].file = i < outer ? board->outer_file : board->boot_file;
	return outer + count;
}

char *board_expand(const struct board *board, const char *text)
{
	return boot_expand(board->root, board->boot_folder, board->outer_text ?: text,
			   board->outer_file ? board->boot_file : NULL, text);
}

bool board_depends_on_model(const struct board *board, const char *name)
{
	return boot_depends_on_model(board->text, name) ||
	       boot_depends_on_model(board->outer_text ?: "", name);
}

void board_add_folder(struct board *board, char *path)
{
	bool known = board->num_folders == MAX_OVERLAY_FOLDERS;

	for (int i = 0; i < board->num_folders; i++)
		known |= !strcmp(board->folders[i], path);
	if (known)
		free(path);
	else
		board->folders[board->num_folders++] = path;
}

bool board_read_text(const char *path, char **text, struct problem *problem)
{
	size_t size = 0;

	*text = read_file(path, MAX_BOOT_FILE, &size);
	if (!*text && errno != ENOENT)
		return refuse(problem, "%s: %s", path, why_unread(MAX_BOOT_FILE));
	*text = *text ?: allocate_text("%s", "");
	if (strlen(*text) != size)
		return refuse(problem, "%s has NUL bytes, as UTF-16 has; save it as plain text",
			      path);
	return true;
}

void board_free(struct board *board)
{
	while (board->num_folders)
		free(board->folders[--board->num_folders]);
	free(board->boot_file);
	free(board->text);
	free(board->outer_file);
	free(board->outer_text);
	free(board->lasting_file);
	free(board->lasting_text);
}
