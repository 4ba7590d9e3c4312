/* SPDX-License-Identifier: GPL-2.0-only */
/* Errors, memory, time, and reading text. */
#ifndef SEGLCD_UTIL_H
#define SEGLCD_UTIL_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdnoreturn.h>

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#endif
#define PRINTF(fmt, args)	__attribute__((__format__(__printf__, fmt, args)))
#define EXIT_USAGE		2

/* Why a parser, which never exits, refused its input */
struct problem {
	char text[512];
};

/* Returns false, for the caller to pass on. The arguments may include the old text. */
PRINTF(2, 3) bool refuse(struct problem *problem, const char *fmt, ...);

PRINTF(1, 2) void warn_user(const char *fmt, ...);
PRINTF(1, 2) noreturn void fail(const char *fmt, ...);
PRINTF(1, 2) noreturn void fail_usage(const char *fmt, ...);

/* The name that messages begin with */
extern const char *program_name;

void *allocate(size_t count, size_t size);
PRINTF(1, 0) char *vallocate_text(const char *fmt, va_list args);
PRINTF(1, 2) char *allocate_text(const char *fmt, ...);
/* Frees *@text, and puts @with in its place. */
void replace_text(char **text, char *with);
/* Appends to *@text, which is allocated or NULL. */
PRINTF(2, 3) void append_text(char **text, const char *fmt, ...);
/* What is written is in *@text, to be freed, once the stream is closed. */
FILE *open_memory(char **text, size_t *size);

bool starts_with(const char *text, const char *prefix);
bool ends_with(const char *text, const char *suffix);
/* Tells whether @word is in @list, which has spaces between its words. Case is ignored. */
bool is_among(const char *word, const char *list);
/* Moves past @word if *@text starts with it. */
bool take_word(const char **text, const char *word);
/* Returns the decimal number at *@text and moves past it, or returns -1. Large ones saturate. */
int take_number(const char **text);
int number_argument(const char *what, const char *text, int min, int max);

/* Counts time in suspend too, as the driver does for a reading's age. */
int64_t now_ms(void);

/* Returns the contents with a NUL added, or NULL and errno: EFBIG for more than @limit bytes. */
char *read_file(const char *path, size_t limit, size_t *size);
/* Says why read_file() has just failed, for a @limit of whole MiB. */
const char *why_unread(size_t limit);

#endif
