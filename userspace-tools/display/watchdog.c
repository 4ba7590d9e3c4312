// SPDX-License-Identifier: GPL-2.0-only

#include <glob.h>
#include <stdlib.h>
#include <sys/sysmacros.h>

#include "live-tree.h"
#include "watchdog.h"

static enum watchdog_state read_state(const char *folder)
{
	char *path = allocate_text("%s/state", folder);
	size_t size;
	char *state = read_file(path, BUFSIZ, &size);
	enum watchdog_state result = WATCHDOG_UNKNOWN;

	if (state)
		result = starts_with(state, "inactive") ? WATCHDOG_STOPPED : WATCHDOG_RUNS;
	free(state);
	free(path);
	return result;
}

enum watchdog_state watchdog_state(dev_t device)
{
	char *folder = allocate_text("/sys/dev/char/%u:%u", major(device), minor(device));
	enum watchdog_state state = read_state(folder);

	free(folder);
	return state;
}

bool watchdog_of_node_may_run(int node)
{
	char *folder = live_device(node);
	glob_t found = {};
	bool running;

	if (!folder)
		return false;

	append_text(&folder, "/watchdog/watchdog*");
	running = !glob(folder, 0, NULL, &found) &&
		  read_state(found.gl_pathv[0]) != WATCHDOG_STOPPED;
	globfree(&found);
	free(folder);
	return running;
}
