// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <syslog.h>
#include <unistd.h>

#include "kmsg.h"
#include "lib/util.h"

#define MAX_RECORD	8192

/* Drivers begin with "DRIVER DEVICE: ", and pinctrl ends with "for DEVICE". */
static bool is_about(const char *text, const char *device)
{
	for (const char *at = text; (at = strstr(at, device)); at++)
		if (at > text && at[-1] == ' ' && strchr(": ", at[strlen(device)]))
			return true;
	return false;
}

/* Returns the line, to be freed, or NULL. */
static char *find_error(int fd, const char *device)
{
	char record[MAX_RECORD], *error = NULL;
	bool ended = true, unbound = false;
	ssize_t len;

	while ((len = read(fd, record, sizeof(record) - 1)) > 0 || errno == EPIPE) {
		const char *level = record, *text;

		errno = 0;
		record[len < 0 ? 0 : len] = '\0';
		record[strcspn(record, "\n")] = '\0';
		text = strchr(record, ';');
		if (!text || !is_about(++text, device))
			continue;

		/* A probe that fails late removes its display too, and then says that it failed. */
		if (unbound && !strstr(text, "failed with error")) {
			replace_text(&error, NULL);
			ended = true;
		}
		unbound = ends_with(text, " is removed");

		if (strstr(text, "failed with error") && !ended) {
			ended = true;
		} else if (strstr(text, "failed with error") ||
			   (LOG_PRI(take_number(&level)) <= LOG_ERR &&
			    (ended || strstr(error, "no chip answers")))) {
			free(error);
			error = allocate_text("%s", text);
			ended = strstr(text, "failed with error");
		}
	}
	if (unbound)
		replace_text(&error, NULL);
	return error;
}

static void classify(struct probe_error *error)
{
	const char *text = error->text, *end = strstr(text, "-gpios: cannot get"), *start = end;

	if (end) {
		while (start > text && start[-1] != ' ')
			start--;
		snprintf(error->property, sizeof(error->property), "%.*s-gpios", (int)(end - start),
			 start);
		/* A kernel may be built without the names of errors. */
		error->kind = strstr(text, "error -EBUSY:") || strstr(text, "error -16:") ?
			      LINE_BUSY : LINE_REFUSED;
	} else if (strstr(text, "no chip answers")) {
		error->kind = NO_CHIP_ANSWERS;
	} else if (strstr(text, "already requested")) {
		error->kind = PIN_TAKEN;
	} else {
		error->kind = *text ? OTHER_ERROR : NOTHING_LOGGED;
	}
}

bool kmsg_probe_error(const char *device, struct probe_error *error)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char *text;

	if (fd < 0)
		return false;

	text = find_error(fd, device);
	snprintf(error->text, sizeof(error->text), "%s", text ?: "");
	classify(error);
	free(text);
	close(fd);
	return true;
}
