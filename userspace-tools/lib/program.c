// SPDX-License-Identifier: GPL-2.0-only

#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "program.h"
#include "util.h"

/* Files in memory, unlike pipes, cannot fill up while we wait. */
int memory_file(const char *text)
{
	int fd = memfd_create(program_name, MFD_CLOEXEC);

	if (fd < 0 || pwrite(fd, text, strlen(text), 0) < 0)
		fail("cannot make a file in memory: %m");
	return fd;
}

char *memory_file_close(int fd, size_t *size)
{
	size_t length = lseek(fd, 0, SEEK_END);
	char *bytes = allocate(length + 1, 1);

	if (pread(fd, bytes, length, 0) < 0)
		fail("cannot read a file in memory: %m");
	close(fd);
	if (size)
		*size = length;
	return bytes;
}

static void limit_self(const struct limits *limits)
{
	/* Its own group, so that the programs that it starts can be ended with it */
	setpgid(0, 0);
	setrlimit(RLIMIT_AS, &(struct rlimit){ limits->memory, limits->memory });
	setrlimit(RLIMIT_FSIZE, &(struct rlimit){ limits->output, limits->output });
	setrlimit(RLIMIT_CPU, &(struct rlimit){ limits->seconds, limits->seconds });
	setrlimit(RLIMIT_CORE, &(struct rlimit){});
}

/* The child holds @alive open until it ends. */
static bool wait_for_success(pid_t child, int alive, const struct limits *limits)
{
	int status = -1;

	if (limits && !poll(&(struct pollfd){ alive, POLLIN }, 1, limits->seconds * 1000))
		kill(-child, SIGKILL);
	waitpid(child, &status, 0);
	return !status;
}

char *run_limited(const char * const *argv, const char *input, size_t *size, int errors,
		  const struct limits *limits)
{
	int in = memory_file(input), out = memory_file(""), alive[2];
	char *output;
	pid_t child;
	bool ok;

	/* A parent may have left SIGCHLD ignored, and then there is no status to wait for. */
	signal(SIGCHLD, SIG_DFL);
	child = pipe(alive) ? -1 : fork();
	if (child < 0)
		fail("cannot start %s: %m", argv[0]);
	if (!child) {
		if (limits)
			limit_self(limits);
		dup2(in, STDIN_FILENO);
		dup2(out, STDOUT_FILENO);
		dup2(errors, STDERR_FILENO);
		execvp(argv[0], (char * const *)argv);
		_exit(EXIT_FAILURE);
	}

	close(in);
	close(alive[1]);
	ok = wait_for_success(child, alive[0], limits);
	close(alive[0]);
	output = memory_file_close(out, size);
	if (!ok)
		replace_text(&output, NULL);
	return output;
}

char *run_program(const char * const *argv, const char *input, size_t *size, bool quiet)
{
	int unread = memory_file("");
	char *output = run_limited(argv, input, size, quiet ? unread : STDERR_FILENO, NULL);

	close(unread);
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

	/* In a build folder the data is linked beside the program. */
	path = allocate_text("%s/dt-bindings", program);
	installed = access(path, F_OK);
	free(path);

	path = allocate_text("%s/%s%s", program, installed ? "../share/seglcd/" : "", file);
	free(program);
	return path;
}
