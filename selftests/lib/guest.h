/* SPDX-License-Identifier: GPL-2.0-only */
/* Files, time and processes in the guest. What cannot be done ends the test. */
#ifndef SELFTESTS_GUEST_H
#define SELFTESTS_GUEST_H

#include <stdbool.h>
#include <stddef.h>
#include <stdnoreturn.h>
#include <sys/types.h>

#define MS	1000000LL
#define SECOND	(1000 * MS)

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(a)	(sizeof(a) / sizeof((a)[0]))
#endif

#define PRINTF(fmt, args)	__attribute__((__format__(__printf__, fmt, args)))

/* Returned strings need no freeing, and last until 4 MiB of others have been made. */
PRINTF(1, 2) char *format(const char *fmt, ...);
PRINTF(1, 2) noreturn void fatal(const char *fmt, ...);
PRINTF(1, 2) int run(const char *fmt, ...);

/* A positive number from the kernel's command line, where selftests/run puts it */
long guest_parameter(const char *name);

bool exists(const char *path);
const char *first_match(const char *pattern);
int must_open(const char *path, int flags);
/* These two return a count or a negative errno. */
int read_bytes(const char *path, void *bytes, size_t size);
int write_bytes(const char *path, const void *bytes, size_t size);
/* Without its last line end */
const char *read_text(const char *path);
long long read_number(const char *path);
/* Returns 0 or a negative errno. */
int write_text(const char *path, const char *text);
const char *to_nibbles(const unsigned char *bytes, size_t size);

long long now_ns(void);
void sleep_ms(long long ms);

/* Calls @step with a count from 0 in a child, until stop_child(). */
pid_t repeat_in_child(void (*step)(const void *arg, unsigned int count), const void *arg);
void stop_child(pid_t child);
/* At least one round, of 64 instructions and a loop's */
void do_work(unsigned int rounds);
/* Keeps the processor busy for about @ms. */
void spin_ms(long long ms);
void become_real_time(int priority);
/* Returns 0 or a negative errno. */
int try_to_suspend(unsigned int seconds);
void suspend_for(unsigned int seconds);
/* The path of @file in /proc, for the first thread whose name has @name in it */
const char *thread_file(const char *name, const char *file);
long long driver_wakeups(void);

/* Counts the kernel's log lines with @text since log_mark(). */
void log_mark(void);
int log_count(const char *text);

#endif
