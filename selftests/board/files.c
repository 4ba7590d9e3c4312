// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "board.h"

enum verdict conclude(struct display *display, enum verdict verdict, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vsnprintf(display->remark, sizeof(display->remark), fmt, args);
	va_end(args);
	return verdict;
}

bool exists(const char *path)
{
	return !access(path, F_OK);
}

ssize_t read_bytes(const char *path, void *bytes, size_t size)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	ssize_t len;

	if (fd < 0)
		return -1;
	len = read(fd, bytes, size);
	close(fd);
	return len;
}

ssize_t write_bytes(const char *path, const void *bytes, size_t size)
{
	int fd = open(path, O_WRONLY | O_CLOEXEC);
	ssize_t len;

	if (fd < 0)
		return -1;
	len = write(fd, bytes, size);
	close(fd);
	return len;
}

char *read_text(const char *path, char *text)
{
	ssize_t len = read_bytes(path, text, MAX_TEXT - 1);

	if (len > 0 && text[len - 1] == '\n')
		len--;
	text[len < 0 ? 0 : len] = '\0';
	return text;
}

/* sysfs passes over a write of no bytes, so an empty text is a line end. */
bool write_text(const char *path, const char *text)
{
	if (!*text)
		text = "\n";
	return write_bytes(path, text, strlen(text)) > 0;
}

long read_number(const char *path)
{
	char text[MAX_TEXT];

	return strtol(read_text(path, text), NULL, 10);
}

double seconds_now(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}
