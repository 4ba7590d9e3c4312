// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "util.h"

#define SATURATED	100000000

const char *program_name = "seglcd";

bool refuse(struct problem *problem, const char *fmt, ...)
{
	struct problem new_problem;
	va_list args;

	va_start(args, fmt);
	vsnprintf(new_problem.text, sizeof(new_problem.text), fmt, args);
	va_end(args);
	*problem = new_problem;
	return false;
}

static void report(const char *fmt, va_list args)
{
	char *text;

	if (vasprintf(&text, fmt, args) < 0)
		return;
	fflush(stdout);
	fprintf(stderr, "%s: %s\n", program_name, text);
	free(text);
}

void warn_user(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	report(fmt, args);
	va_end(args);
}

void fail(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	report(fmt, args);
	va_end(args);
	exit(EXIT_FAILURE);
}

void fail_usage(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	report(fmt, args);
	va_end(args);
	fprintf(stderr, "Try '%s --help'.\n", program_name);
	exit(EXIT_USAGE);
}

void *allocate(size_t count, size_t size)
{
	void *memory = calloc(count ?: 1, size);

	if (!memory)
		fail("out of memory");
	return memory;
}

char *vallocate_text(const char *fmt, va_list args)
{
	char *text;

	if (vasprintf(&text, fmt, args) < 0)
		fail("out of memory");
	return text;
}

char *allocate_text(const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	text = vallocate_text(fmt, args);
	va_end(args);
	return text;
}

void replace_text(char **text, char *with)
{
	free(*text);
	*text = with;
}

void append_text(char **text, const char *fmt, ...)
{
	va_list args;
	char *more;

	va_start(args, fmt);
	more = vallocate_text(fmt, args);
	va_end(args);
	replace_text(text, allocate_text("%s%s", *text ?: "", more));
	free(more);
}

FILE *open_memory(char **text, size_t *size)
{
	FILE *stream = open_memstream(text, size);

	if (!stream)
		fail("out of memory");
	return stream;
}

bool starts_with(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

bool ends_with(const char *text, const char *suffix)
{
	return strlen(text) >= strlen(suffix) &&
	       !strcmp(text + strlen(text) - strlen(suffix), suffix);
}

bool is_among(const char *word, const char *list)
{
	size_t len = strlen(word);

	for (; *list; list += strcspn(list, " "), list += *list == ' ')
		if (strcspn(list, " ") == len && !strncasecmp(list, word, len))
			return true;
	return false;
}

bool take_word(const char **text, const char *word)
{
	if (!starts_with(*text, word))
		return false;
	*text += strlen(word);
	return true;
}

int take_number(const char **text)
{
	int value = -1;

	for (; **text >= '0' && **text <= '9'; (*text)++)
		if (value < SATURATED)
			value = (value < 0 ? 0 : 10 * value) + **text - '0';
	return value;
}

int number_argument(const char *what, const char *text, int min, int max)
{
	const char *end = text;
	int value = take_number(&end);

	if (*end || value < min || value > max)
		fail_usage("%s must be a number from %d to %d, not '%s'", what, min, max, text);
	return value;
}

int64_t now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_BOOTTIME, &now);
	return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

char *read_file(const char *path, size_t limit, size_t *size)
{
	FILE *file = fopen(path, "re");
	char *bytes;
	int error;

	if (!file)
		return NULL;

	bytes = allocate(limit + 1, 1);
	*size = fread(bytes, 1, limit + 1, file);
	error = ferror(file) ? errno : *size > limit ? EFBIG : 0;
	fclose(file);
	if (!error)
		return bytes;

	free(bytes);
	errno = error;
	return NULL;
}

const char *why_unread(size_t limit)
{
	static char reason[64];

	if (errno != EFBIG)
		return strerror(errno);
	snprintf(reason, sizeof(reason), "it is larger than the limit of %zu MiB", limit >> 20);
	return reason;
}
