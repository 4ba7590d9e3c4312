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

char *kmsg_probe_error(const char *device)
{
	int fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	char record[MAX_RECORD], *error = NULL;
	bool ended = true;
	ssize_t len;

	if (fd < 0)
		return NULL;

	while ((len = read(fd, record, sizeof(record) - 1)) > 0 || errno == EPIPE) {
		const char *level = record, *text;

		errno = 0;
		record[len < 0 ? 0 : len] = '\0';
		record[strcspn(record, "\n")] = '\0';
		text = strchr(record, ';');
		if (!text || !is_about(++text, device))
			continue;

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
	close(fd);
	errno = 0;
	return error;
}
