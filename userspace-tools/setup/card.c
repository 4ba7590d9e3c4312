// SPDX-License-Identifier: GPL-2.0-only

#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "card.h"

#define MAX_LINKS	40

static void drop_last_name(char *path, size_t root_len)
{
	char *slash = strrchr(path + root_len, '/');

	if (slash)
		*slash = '\0';
}

char *card_resolve(const char *root, const char *path)
{
	char *done = allocate_text("%s", root), *left = allocate_text("%s", path + strlen(root));
	int links = 0;

	for (const char *name = left; *(name += strspn(name, "/"));) {
		int len = (int)strcspn(name, "/");
		char target[PATH_MAX] = "";

		if (len == 2 && !strncmp(name, "..", 2))
			drop_last_name(done, strlen(root));
		else if (len != 1 || *name != '.')
			append_text(&done, "/%.*s", len, name);
		name += len;
		if (!done[strlen(root)] || readlink(done, target, sizeof(target) - 1) < 0)
			continue;

		if (++links > MAX_LINKS)
			fail("%s: too many symbolic links", path);
		drop_last_name(done, strlen(root));
		if (*target == '/')
			done[strlen(root)] = '\0';
		replace_text(&left, allocate_text("%s/%s", target, name));
		name = left;
	}
	free(left);
	return done;
}

static char *format_path(const char *root, const char *fmt, va_list args)
{
	char *path = vallocate_text(fmt, args);

	replace_text(&path, allocate_text("%s/%s", root, path));
	replace_text(&path, card_resolve(root, path));
	return path;
}

char *card_path(const char *root, const char *fmt, ...)
{
	va_list args;
	char *path;

	va_start(args, fmt);
	path = format_path(root, fmt, args);
	va_end(args);
	return path;
}

bool card_has(const char *root, const char *fmt, ...)
{
	va_list args;
	char *path;
	bool found;

	va_start(args, fmt);
	path = format_path(root, fmt, args);
	va_end(args);
	found = !access(path, F_OK);
	free(path);
	return found;
}
