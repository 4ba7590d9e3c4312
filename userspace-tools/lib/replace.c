// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "replace.h"

#define ACCESS_LIST	"system.posix_acl_access"

static bool refuse_for_errno(struct problem *problem)
{
	return refuse(problem, "%m%s", errno == EACCES || errno == EPERM ? " (use sudo)" : "");
}

bool can_replace(const char *path, struct problem *problem)
{
	struct stat status;

	if (lstat(path, &status))
		return errno == ENOENT || refuse_for_errno(problem);
	if (!S_ISREG(status.st_mode))
		return refuse(problem, "it is not a regular file");
	return !access(path, W_OK) || refuse_for_errno(problem);
}

static bool take_permissions(int fd, const char *model, mode_t mode)
{
	struct stat old, new;
	char list[BUFSIZ];
	ssize_t size;

	/* FAT has no owners or modes of its own, and may refuse a change. */
	if (stat(model, &old)) {
		fchmod(fd, mode);
		return true;
	}

	/* The mode of a file with an access list gives its group all that the list gives anyone. */
	size = getxattr(model, ACCESS_LIST, list, sizeof(list));
	if (size <= 0)
		fremovexattr(fd, ACCESS_LIST);
	else if (fsetxattr(fd, ACCESS_LIST, list, size, 0))
		return false;
	if (!fchown(fd, old.st_uid, old.st_gid) && !fchmod(fd, old.st_mode & ~S_IFMT))
		return true;
	return !fstat(fd, &new) && new.st_uid == old.st_uid && new.st_gid == old.st_gid &&
	       new.st_mode == old.st_mode;
}

char *write_beside(const char *path, const void *bytes, size_t size, const char *model, mode_t mode,
		   struct problem *problem)
{
	char *temporary = allocate_text("%s.XXXXXX", path);
	int fd = mkstemp(temporary);
	bool ok = fd >= 0 && take_permissions(fd, model, mode);

	if (ok) {
		/* A short write sets no errno. */
		errno = ENOSPC;
		ok = write(fd, bytes, size) == size && !fsync(fd);
	}
	if (fd >= 0 && !close(fd) && ok)
		return temporary;

	refuse_for_errno(problem);
	if (fd >= 0)
		unlink(temporary);
	free(temporary);
	return NULL;
}

void put_in_place(const char *temporary, const char *path)
{
	char *copy = allocate_text("%s", path);
	int folder = open(dirname(copy), O_RDONLY | O_CLOEXEC);

	if (temporary ? rename(temporary, path) : unlink(path))
		fail("cannot replace %s: %m", path);
	if (folder >= 0) {
		fsync(folder);
		close(folder);
	}
	free(copy);
}

static char *replaceable_target(const char *path)
{
	char *target = realpath(path, NULL) ?: allocate_text("%s", path);
	struct problem problem;

	if (!can_replace(target, &problem))
		fail("cannot write %s: %s", path, problem.text);
	return target;
}

void check_replaceable(const char *path)
{
	free(replaceable_target(path));
}

void replace_file(const char *path, const void *bytes, size_t size)
{
	char *target = replaceable_target(path), *temporary;
	mode_t withheld = umask(0);
	struct problem problem;

	umask(withheld);
	temporary = write_beside(target, bytes, size, target, 0666 & ~withheld, &problem);
	if (!temporary)
		fail("cannot write %s: %s", path, problem.text);
	put_in_place(temporary, target);
	free(temporary);
	free(target);
}

bool is_same_file(const char *path, const char *other)
{
	struct stat a, b;

	return !stat(path, &a) && !stat(other, &b) && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}
