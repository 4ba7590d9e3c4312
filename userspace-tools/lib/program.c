// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "program.h"
#include "util.h"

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

	/* A parent may have left SIGCHLD ignored, and then there is no status to wait for. */
	signal(SIGCHLD, SIG_DFL);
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

	/* In a build folder the data is linked beside the program. */
	path = allocate_text("%s/dt-bindings", program);
	installed = access(path, F_OK);
	free(path);

	path = allocate_text("%s/%s%s", program, installed ? "../share/seglcd/" : "", file);
	free(program);
	return path;
}
