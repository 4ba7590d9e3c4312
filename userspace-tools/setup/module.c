// SPDX-License-Identifier: GPL-2.0-only

#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "lib/program.h"
#include "lib/util.h"
#include "module.h"

#define MAX_MODULE_LIST	(16UL << 20)

/* A driver that is built into the kernel may have no folder in /sys/module. */
bool module_is_loaded(const char *name)
{
	char *pattern = allocate_text("/sys/bus/*/drivers/%s", name);
	char *path = allocate_text("/sys/module/%s", name);
	glob_t drivers = {};
	bool loaded;

	for (char *dash = path; (dash = strchr(dash, '-'));)
		*dash = '_';
	loaded = !access(path, F_OK) || !glob(pattern, 0, NULL, &drivers);
	replace_text(&path, allocate_text("/sys/class/%s", name));
	loaded |= !access(path, F_OK);
	globfree(&drivers);
	free(pattern);
	free(path);
	return loaded;
}

bool module_is_installed(const char *name)
{
	char *path, *list, *file = allocate_text("/%s.ko", name);
	struct utsname system;
	bool listed;
	size_t size;

	uname(&system);
	path = allocate_text("/lib/modules/%s/modules.dep", system.release);
	list = read_file(path, MAX_MODULE_LIST, &size);
	listed = list && strstr(list, file);
	free(list);
	free(path);
	free(file);
	return listed || module_is_loaded(name);
}

char *module_kernel_problem(void)
{
	char *script = data_path("check-kernel"), *output;
	const char * const argv[] = {
		"sh", "-c", "[ ! -e \"$0\" ] || sh \"$0\" 2>&1; true", script, NULL
	};
	size_t size = 0;

	output = run_program(argv, "", &size, true);
	free(script);
	if (size) {
		output[size - 1] = '\0';
		return output;
	}
	free(output);
	return NULL;
}
