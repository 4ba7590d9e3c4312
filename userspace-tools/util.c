// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "util.h"

#define SATURATED	100000000

const char *program_name = "seglcd";
static atomic_int interrupt_seen;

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

char *allocate_text(const char *fmt, ...)
{
	va_list args;
	char *text;
	int len;

	va_start(args, fmt);
	len = vasprintf(&text, fmt, args);
	va_end(args);
	if (len < 0)
		fail("out of memory");
	return text;
}

FILE *open_memory(char **text, size_t *size)
{
	FILE *stream = open_memstream(text, size);

	if (!stream)
		fail("out of memory");
	return stream;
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

/* Files in memory, unlike pipes, cannot fill up while we wait. */
static int memory_file(const char *text)
{
	int fd = memfd_create(program_name, MFD_CLOEXEC);

	if (fd < 0 || pwrite(fd, text, strlen(text), 0) < 0)
		fail("cannot make a file in memory: %m");
	return fd;
}

char *run_program(const char * const *argv, const char *input, size_t *size, bool quiet)
{
	int in = memory_file(input), out = memory_file(""), status = -1;
	posix_spawn_file_actions_t files;
	char *output = NULL;
	pid_t child;

	posix_spawn_file_actions_init(&files);
	posix_spawn_file_actions_adddup2(&files, in, STDIN_FILENO);
	posix_spawn_file_actions_adddup2(&files, out, STDOUT_FILENO);
	if (quiet)
		posix_spawn_file_actions_addopen(&files, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
	if (!posix_spawnp(&child, argv[0], &files, NULL, (char * const *)argv, environ))
		waitpid(child, &status, 0);
	posix_spawn_file_actions_destroy(&files);

	if (!status) {
		*size = lseek(out, 0, SEEK_END);
		output = allocate(*size + 1, 1);
		if (pread(out, output, *size, 0) < 0)
			fail("cannot read the output of %s: %m", argv[0]);
	}
	close(in);
	close(out);
	return output;
}

bool has_program(const char *name)
{
	const char * const argv[] = { "sh", "-c", "command -v \"$0\"", name, NULL };
	size_t size = 0;

	free(run_program(argv, "", &size, true));
	return size;
}

char *data_path(const char *file)
{
	char *program = realpath("/proc/self/exe", NULL), *path;
	bool installed;

	if (!program)
		fail("cannot find my own path: %m");
	*strrchr(program, '/') = '\0';

	/* The build links them beside the program. */
	path = allocate_text("%s/dt-bindings", program);
	installed = access(path, F_OK);
	free(path);

	path = allocate_text("%s/%s%s", program, installed ? "../share/seglcd/" : "", file);
	free(program);
	return path;
}

static void note_interrupt(int signal)
{
	interrupt_seen = signal;
}

void catch_interrupts(void)
{
	static const int signals[] = { SIGINT, SIGTERM, SIGHUP, SIGPIPE };
	const struct sigaction action = { .sa_handler = note_interrupt };

	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		sigaction(signals[i], &action, NULL);
}

bool interrupted(void)
{
	return interrupt_seen;
}

bool pause_ms(int ms)
{
	if (!interrupted())
		poll(NULL, 0, ms);
	return !interrupted();
}
