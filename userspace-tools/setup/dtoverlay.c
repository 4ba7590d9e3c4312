// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include "devicetree/fwnode.h"
#include "display/live-tree.h"
#include "display/watchdog.h"
#include "dtoverlay.h"
#include "lib/program.h"
#include "parameters.h"

bool dtoverlay_is_there(const struct board *board)
{
	return !*board->root && board->type->has_dtoverlay && has_program("dtoverlay");
}

static bool succeeds(const char * const *argv)
{
	size_t size;
	char *output = run_program(argv, "", &size, false);
	bool done = output;

	free(output);
	live_tree_changed();
	return done;
}

bool dtoverlay_load(const struct board *board, const struct boot_entry *entry)
{
	const char *argv[MAX_PARAMETERS + 5] = { "dtoverlay", "-d", board->folders[0],
						 entry->overlay };
	char *words = allocate_text("%s", entry->parameters), *rest = words;
	bool loaded;

	for (int i = 0; i < MAX_PARAMETERS && rest && *rest; i++)
		argv[4 + i] = strsep(&rest, ",");
	loaded = succeeds(argv);
	free(words);
	return loaded;
}

/* The overlay that was loaded last, to be freed, or NULL. The list has lines like "0:  NAME". */
static char *last_overlay(void)
{
	char *list, *name = NULL;
	size_t size;

	list = run_program((const char * const[]){ "dtoverlay", "-l", NULL }, "", &size, true);
	for (char *rest = list; rest;) {
		const char *line = strsep(&rest, "\n");

		if (take_number(&line) < 0 || !take_word(&line, ":"))
			continue;
		line += strspn(line, " ");
		replace_text(&name, allocate_text("%.*s", (int)strcspn(line, " "), line));
	}
	free(list);
	return name;
}

/*
 * To remove any but the last overlay, dtoverlay takes the later ones off and on again. Removing
 * one that switched a bus on waits, unkillably, for the bus's users. And a watchdog that runs
 * would stop without a word.
 */
bool dtoverlay_unload(const char *name)
{
	int node = live_find_named(name);
	char *last = last_overlay();
	bool unloaded = node >= 0 && last && starts_with(last, OUR_PREFIX) &&
			!strcmp(boot_display_name(last), name) &&
			!node_cells(live_tree(), node, "reg").count &&
			!watchdog_of_node_may_run(node) &&
			succeeds((const char * const[]){ "dtoverlay", "-r", last, NULL });

	free(last);
	return unloaded;
}
