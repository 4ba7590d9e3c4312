// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "card.h"
#include "lib/interrupts.h"
#include "lib/replace.h"
#include "transaction.h"

#define MAX_FILE	(4UL << 20)
#define MAX_NEW_FOLDERS	(4 * MAX_CHANGES)

struct folders {
	char *paths[MAX_NEW_FOLDERS];
	int count;
};

static struct change *change_of(struct transaction *transaction, const char *path)
{
	struct change *change = &transaction->list[transaction->count++];

	if (transaction->count > MAX_CHANGES)
		fail("too many files to change");

	/* A symbolic link's target is replaced, so that the link stays. */
	change->path = card_resolve(transaction->root, path);
	return change;
}

static void forget(struct change *change)
{
	free(change->path);
	free(change->bytes);
	free(change->model);
	free(change->temporary);
	*change = (struct change){};
}

char *transaction_read(const struct transaction *transaction, const char *path, size_t *size)
{
	char *resolved = card_resolve(transaction->root, path);
	char *bytes = read_file(resolved, MAX_FILE, size);

	if (!bytes && errno != ENOENT)
		fail("%s: %s", path, why_unread(MAX_FILE));
	free(resolved);
	return bytes;
}

static bool is_more_open(const char *path, const char *model)
{
	struct stat file, wanted;

	return !stat(path, &file) && !stat(model, &wanted) && file.st_mode & ~wanted.st_mode;
}

void transaction_write_like(struct transaction *transaction, const char *path, const void *bytes,
			    size_t size, const char *model)
{
	struct change *change = change_of(transaction, path);
	size_t old_size;
	char *old = read_file(change->path, MAX_FILE, &old_size);

	change->model = card_resolve(transaction->root, model);
	change->bytes = memcpy(allocate(size, 1), bytes, size);
	change->size = size;
	if (old && old_size == size && !memcmp(old, bytes, size) &&
	    !is_more_open(change->path, change->model))
		forget(&transaction->list[--transaction->count]);
	free(old);
}

void transaction_write(struct transaction *transaction, const char *path, const void *bytes,
		       size_t size)
{
	transaction_write_like(transaction, path, bytes, size, path);
}

void transaction_delete(struct transaction *transaction, const char *path)
{
	if (card_has(transaction->root, "%s", path + strlen(transaction->root)))
		change_of(transaction, path);
}

bool transaction_copy(struct transaction *transaction, const char *from, const char *to)
{
	size_t size;
	char *bytes = transaction_read(transaction, from, &size);
	bool exists = bytes;

	if (exists)
		transaction_write_like(transaction, to, bytes, size, from);
	free(bytes);
	return exists;
}

static void make_folders(const char *path, struct folders *made)
{
	for (const char *slash = path; (slash = strchr(slash + 1, '/'));) {
		char *folder = allocate_text("%.*s", (int)(slash - path), path);

		if (made->count < MAX_NEW_FOLDERS && !mkdir(folder, 0755))
			made->paths[made->count++] = folder;
		else
			free(folder);
	}
}

static bool prepare(struct change *change, struct folders *made, struct problem *problem)
{
	bool script = change->size > 2 && !memcmp(change->bytes, "#!", 2);

	if (!can_replace(change->path, problem))
		return false;
	if (!change->bytes)
		return true;

	make_folders(change->path, made);
	change->temporary = write_beside(change->path, change->bytes, change->size, change->model,
					 script ? 0755 : 0644, problem);
	return change->temporary;
}

static void take_back(struct transaction *transaction, struct folders *made)
{
	for (int i = 0; i < transaction->count; i++)
		if (transaction->list[i].temporary)
			unlink(transaction->list[i].temporary);
	while (made->count)
		rmdir(made->paths[--made->count]);
}

/* Each change reaches the disk before the next, so a line never names a missing overlay. */
void transaction_apply(struct transaction *transaction, bool dry_run)
{
	struct folders made = {};
	struct problem problem;

	/* An interrupt must not leave half of it done. */
	catch_interrupts();
	for (int i = 0; i < transaction->count && !dry_run; i++) {
		if (prepare(&transaction->list[i], &made, &problem))
			continue;
		take_back(transaction, &made);
		fail("cannot write %s: %s; nothing was changed", transaction->list[i].path,
		     problem.text);
	}

	for (int i = 0; i < transaction->count; i++) {
		struct change *change = &transaction->list[i];

		if (!dry_run)
			put_in_place(change->temporary, change->path);
		if (change->bytes)
			printf("%s %s\n", dry_run ? "Would write" : "Wrote", change->path);
		else
			printf("%s %s\n", dry_run ? "Would remove" : "Removed", change->path);
		forget(change);
	}
	while (made.count)
		free(made.paths[--made.count]);
}
