// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "card.h"
#include "lib/interrupts.h"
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

static char *read_from_card(const struct transaction *transaction, const char *path, size_t *size)
{
	char *resolved = card_resolve(transaction->root, path);
	char *bytes = read_file(resolved, MAX_FILE, size);
	int error = errno;

	free(resolved);
	errno = error;
	return bytes;
}

void transaction_write(struct transaction *transaction, const char *path, const void *bytes,
		       size_t size)
{
	size_t old_size;
	char *old = read_from_card(transaction, path, &old_size);
	bool same = old && old_size == size && !memcmp(old, bytes, size);
	struct change *change;

	free(old);
	if (same)
		return;

	change = change_of(transaction, path);
	change->bytes = memcpy(allocate(size, 1), bytes, size);
	change->size = size;
}

void transaction_delete(struct transaction *transaction, const char *path)
{
	if (card_has(transaction->root, "%s", path + strlen(transaction->root)))
		change_of(transaction, path);
}

bool transaction_copy(struct transaction *transaction, const char *from, const char *to)
{
	size_t size;
	char *bytes = read_from_card(transaction, from, &size);
	bool exists = bytes;

	if (!exists && errno != ENOENT)
		fail("%s: %m", from);
	if (exists)
		transaction_write(transaction, to, bytes, size);
	free(bytes);
	return exists;
}

static char *folder_of(const char *path)
{
	const char *slash = strrchr(path, '/');

	return slash ? allocate_text("%.*s", (int)(slash - path + 1), path) : allocate_text(".");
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

/* Writes the new contents beside the file. Returns false with errno. */
static bool prepare(struct change *change, struct folders *made)
{
	bool script = change->size > 2 && !memcmp(change->bytes, "#!", 2);
	struct stat old = { .st_mode = script ? 0755 : 0644, .st_uid = -1, .st_gid = -1 };
	bool ok;
	int fd;

	if (!stat(change->path, &old) && access(change->path, W_OK))
		return false;
	if (!change->bytes)
		return true;

	make_folders(change->path, made);
	change->temporary = allocate_text("%s.XXXXXX", change->path);
	fd = mkstemp(change->temporary);
	if (fd < 0)
		return false;

	/* FAT has no owners or modes, and may refuse them. */
	if (fchown(fd, old.st_uid, old.st_gid) || fchmod(fd, old.st_mode & 07777))
		errno = 0;
	/* A short write sets no errno. */
	errno = ENOSPC;
	ok = write(fd, change->bytes, change->size) == change->size && !fsync(fd);
	return !close(fd) && ok;
}

static noreturn void give_up(struct transaction *transaction, struct folders *made,
			     const char *path)
{
	int error = errno;

	for (int i = 0; i < transaction->count; i++)
		if (transaction->list[i].temporary)
			unlink(transaction->list[i].temporary);
	while (made->count)
		rmdir(made->paths[--made->count]);

	fail("cannot write %s: %s%s; nothing was changed", path, strerror(error),
	     error == EACCES ? " (use sudo)" : "");
}

/* Each step reaches the disk before the next, so a line never names a missing overlay. */
static void commit(const struct change *change)
{
	char *folder = folder_of(change->path);
	int fd = open(folder, O_RDONLY | O_CLOEXEC);

	if (change->bytes ? rename(change->temporary, change->path) : unlink(change->path))
		fail("cannot replace %s: %m", change->path);
	if (fd >= 0) {
		fsync(fd);
		close(fd);
	}
	free(folder);
}

void transaction_apply(struct transaction *transaction, bool dry_run)
{
	struct folders made = {};

	/* An interrupt must not leave half of it done. */
	catch_interrupts();
	for (int i = 0; i < transaction->count && !dry_run; i++)
		if (!prepare(&transaction->list[i], &made))
			give_up(transaction, &made, transaction->list[i].path);

	for (int i = 0; i < transaction->count; i++) {
		struct change *change = &transaction->list[i];

		if (!dry_run)
			commit(change);
		if (change->bytes)
			printf("%s %s\n", dry_run ? "Would write" : "Wrote", change->path);
		else
			printf("%s %s\n", dry_run ? "Would remove" : "Removed", change->path);
		free(change->path);
		free(change->bytes);
		free(change->temporary);
	}
	while (made.count)
		free(made.paths[--made.count]);
}
