/* SPDX-License-Identifier: GPL-2.0-only */
/* What the parts of the test for a real board share. */
#ifndef SELFTESTS_BOARD_H
#define SELFTESTS_BOARD_H

#include <stdbool.h>
#include <sys/types.h>

#define CLASS		"/sys/class/seglcd"
#define MAX_RAM		128
#define MAX_TEXT	4096

enum verdict { PASSED, FAILED, SKIPPED };

/* The working directory is the display's in sysfs. */
struct display {
	const char *name;
	size_t ram_size;
	/* What the last test has to say */
	char remark[160];
};

enum verdict conclude(struct display *display, enum verdict verdict, const char *fmt, ...)
	__attribute__((__format__(printf, 3, 4)));

bool exists(const char *path);
/* These return the number of bytes, or -1. */
ssize_t read_bytes(const char *path, void *bytes, size_t size);
ssize_t write_bytes(const char *path, const void *bytes, size_t size);
/* Gives "" if it cannot be read. @text has room for MAX_TEXT bytes. */
char *read_text(const char *path, char *text);
bool write_text(const char *path, const char *text);
long read_number(const char *path);
double seconds_now(void);

enum verdict test_updates(struct display *display);
enum verdict test_read_back(struct display *display);
enum verdict test_stretching(struct display *display);
enum verdict test_time_base(struct display *display);
enum verdict test_watchdog(struct display *display);

#endif
