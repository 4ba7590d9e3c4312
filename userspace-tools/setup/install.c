// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include "boot-compare.h"
#include "card.h"
#include "install.h"
#include "transaction.h"

#define BACKUP	".seglcd-bak"

/* These names sort after Armbian's own hooks, which make the overlay folder anew. */
static const char * const hooks[] = {
	"etc/kernel/postinst.d/zzzz-seglcd", "etc/kernel/postrm.d/zzzz-seglcd",
};

static bool has_overlay(const struct boot_entry *entries, int count, const char *overlay,
			bool only_managed)
{
	while (count--)
		if (!strcmp(entries[count].overlay, overlay) &&
		    (entries[count].managed || !only_managed))
			return true;
	return false;
}

/* Writes the overlay, or with no @fdt takes it away. A file that was there before comes back. */
static void place_overlay(struct transaction *transaction, const struct board *board,
			  const char *name, const void *fdt, size_t size, bool is_new)
{
	for (int i = 0; i < board->num_folders; i++) {
		char *path = allocate_text("%s/%s.dtbo", board->folders[i], name);
		char *backup = allocate_text("%s" BACKUP, path);

		if (is_new && card_has(board->root, "%s", backup + strlen(board->root)))
			append_text(&backup, ".old");
		if (is_new)
			transaction_copy(transaction, path, backup);

		if (fdt)
			transaction_write(transaction, path, fdt, size);
		else if (transaction_copy(transaction, backup, path))
			transaction_delete(transaction, backup);
		else
			transaction_delete(transaction, path);
		free(backup);
		free(path);
	}
}

static void place_hooks(struct transaction *transaction, const struct board *board, bool wanted)
{
	char *script = allocate_text("#!/bin/sh\n"
		"# From seglcd setup: puts its overlays back after a kernel update has deleted them.\n"
		"mkdir -p %1$s && cp /" KEPT_OVERLAYS "/*.dtbo %1$s || true\n",
		board->folders[0] + strlen(board->root));

	for (size_t i = 0; i < ARRAY_SIZE(hooks); i++) {
		char *path = card_path(board->root, "%s", hooks[i]);

		if (wanted)
			transaction_write(transaction, path, script, strlen(script));
		else
			transaction_delete(transaction, path);
		free(path);
	}
	free(script);
}

static bool is_in_force(const struct boot_entry *entry, const struct boot_entry *wanted)
{
	return entry->managed && !strcmp(entry->overlay, wanted->overlay) &&
	       !strcmp(entry->parameters, wanted->parameters) && !*entry->filter &&
	       !entry->too_long && !entry->overridden_by;
}

/* Tells whether @text loads what @rewritten does, so that its lines can stay where they are. */
static bool loads_the_same(const char *text, const char *rewritten)
{
	struct boot_entry old[MAX_BOOT_ENTRIES], new[MAX_BOOT_ENTRIES];
	char *enabled = boot_value(text, UBOOT_ENABLE),
	     *needed = boot_value(rewritten, UBOOT_ENABLE);
	int count = boot_entries(text, old);
	bool same = count == boot_entries(rewritten, new) && !strcmp(enabled ?: "", needed ?: "");

	for (int i = 0; i < count && same; i++)
		same = new[i].managed ? is_in_force(&old[i], &new[i]) : !old[i].managed;
	free(enabled);
	free(needed);
	return same;
}

/* Returns @text with the lines of @install, to be freed. @path is for messages. */
static char *rewrite(const struct board *board, const struct install *install, const char *path,
		     const char *text)
{
	struct problem problem;
	char *rewritten = boot_rewrite(board, text, install->wanted, install->count, true,
				       &problem);

	if (!rewritten)
		fail("%s: %s", path, problem.text);
	if (install->count && loads_the_same(text, rewritten) &&
	    boot_means_the_same(board, text, rewritten, false))
		replace_text(&rewritten, allocate_text("%s", text));
	return rewritten;
}

/* The first backup is the one from before anything went wrong, so it is never replaced. */
static void place_backup(struct transaction *transaction, const struct board *board, bool wanted)
{
	char *pristine = rewrite(board, &(struct install){}, board->boot_file, board->text);
	char *path = allocate_text("%s" BACKUP, board->boot_file);
	size_t size = strlen(pristine);
	char *first = transaction_read(transaction, path, &size);

	if (wanted || (first && strcmp(first, pristine) != 0))
		transaction_write_like(transaction, path, first ?: pristine, size,
				       board->boot_file);
	else
		transaction_delete(transaction, path);
	free(first);
	free(path);
	free(pristine);
}

/* An image may include a file for the user's lines that it does not ship. */
static bool is_setups_own_file(const struct board *board)
{
	const char *name = board->boot_file + strlen(board->root);

	return board->outer_file && !card_has(board->root, "%s" BACKUP, name) &&
	       (!card_has(board->root, "%s", name) ||
		(starts_with(board->text, BOOT_BEGIN) && ends_with(board->text, BOOT_END "\n")));
}

static void place_lines(struct transaction *transaction, const struct board *board,
			const struct install *install, bool dry_run)
{
	char *text = rewrite(board, install, board->boot_file, board->text);
	bool differs = strcmp(text, board->text);

	if (differs && install->count && !is_setups_own_file(board))
		place_backup(transaction, board, true);
	if (*text || !is_setups_own_file(board))
		transaction_write(transaction, board->boot_file, text, strlen(text));
	else
		transaction_delete(transaction, board->boot_file);
	if (differs && !install->count)
		place_backup(transaction, board, false);
	if (dry_run && install->count)
		printf("The boot file would end with:\n%s", strstr(text, BOOT_BEGIN));

	if (board->lasting_file) {
		replace_text(&text,
			     rewrite(board, install, board->lasting_file, board->lasting_text));
		if (*text)
			transaction_write(transaction, board->lasting_file, text, strlen(text));
		else if (*board->lasting_text)
			transaction_delete(transaction, board->lasting_file);
	}
	free(text);
}

/* Takes our lines out of a config.txt that updates replace, and puts them in the user's file. */
static void move_lines(struct transaction *transaction, const struct board *board,
		       const struct install *install, bool dry_run)
{
	struct board outer = *board, inner = *board;
	struct problem problem;

	outer.boot_file = board->outer_file;
	outer.text = board->outer_text;
	outer.outer_file = NULL;
	outer.outer_text = NULL;
	inner.outer_text = boot_rewrite(&outer, outer.text, install->wanted, install->count, false,
					&problem);
	if (!inner.outer_text)
		fail("%s: %s", outer.boot_file, problem.text);

	place_lines(transaction, &inner, install, dry_run);
	transaction_write(transaction, outer.boot_file, inner.outer_text, strlen(inner.outer_text));
	if (strcmp(inner.outer_text, outer.text) != 0)
		place_backup(transaction, &outer, false);
	free(inner.outer_text);
}

bool install_apply(const struct board *board, const struct install *install, bool dry_run)
{
	struct transaction *transaction = allocate(1, sizeof(*transaction));
	struct boot_entry old[MAX_BOOT_ENTRIES];
	int count = board_entries(board, old);
	bool changed;

	transaction->root = board->root;
	if (install->changed)
		place_overlay(transaction, board, install->changed->overlay, install->overlay,
			      install->size,
			      !has_overlay(old, count, install->changed->overlay, true));
	if (board->needs_hook)
		place_hooks(transaction, board, install->count);
	(board->outer_file ? move_lines : place_lines)(transaction, board, install, dry_run);

	for (int i = 0; i < count; i++)
		if (old[i].managed && !has_overlay(old, i, old[i].overlay, true) &&
		    !has_overlay(install->wanted, install->count, old[i].overlay, false))
			place_overlay(transaction, board, old[i].overlay, NULL, 0, false);

	changed = transaction->count;
	transaction_apply(transaction, dry_run);
	free(transaction);
	return changed;
}
