// SPDX-License-Identifier: GPL-2.0-only

#include <glob.h>
#include <stdlib.h>
#include <sys/sysmacros.h>

#include "live-tree.h"
#include "watchdog.h"

static bool runs(const char *folder)
{
	char *path = allocate_text("%s/state", folder);
	size_t size;
	char *state = read_file(path, BUFSIZ, &size);
	bool stopped = state && starts_with(state, "inactive");

	free(state);
	free(path);
	return !stopped;
}

bool watchdog_runs(dev_t device)
{
	char *folder = allocate_text("/sys/dev/char/%u:%u", major(device), minor(device));
	bool running = runs(folder);

	free(folder);
	return running;
}

bool watchdog_of_node_runs(int node)
{
	char *folder = live_device(node);
	glob_t found = {};
	bool running;

	if (!folder)
		return false;

	append_text(&folder, "/watchdog/watchdog*");
	running = !glob(folder, 0, NULL, &found) && runs(found.gl_pathv[0]);
	globfree(&found);
	free(folder);
	return running;
}
