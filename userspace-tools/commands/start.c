// SPDX-License-Identifier: GPL-2.0-only
/* What setup does on the running board, once the files are in place. */

#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "display/live-tree.h"
#include "display/sysfs.h"
#include "lib/interrupts.h"
#include "lib/program.h"
#include "setup/parameters.h"
#include "start.h"

#define PROBE_WAIT_MS	5000
#define LOOK_EVERY_MS	100

bool display_is_described(const char *name)
{
	bool found = false;
	char *node;

	for (int n = 0; !found && (node = live_find_display(n, NULL)); n++) {
		char *its = live_display_name(node);

		found = !name || !strcmp(its, name);
		free(its);
		free(node);
	}
	return found;
}

void unload_overlay(const char *overlay)
{
	const char * const argv[] = { "dtoverlay", "-r", overlay, NULL };
	size_t size;

	free(run_program(argv, "", &size, true));
}

static bool load_overlay(const struct board *board, const struct boot_entry *entry)
{
	const char *argv[MAX_PARAMETERS + 5] = { "dtoverlay", "-d", board->folders[0],
						 entry->overlay };
	char *words = allocate_text("%s", entry->parameters), *rest = words, *output;
	bool loaded;
	size_t size;

	for (int i = 0; i < MAX_PARAMETERS && rest && *rest; i++)
		argv[4 + i] = strsep(&rest, ",");
	output = run_program(argv, "", &size, false);
	loaded = output;
	free(output);
	free(words);
	return loaded;
}

static void greet(const char *name)
{
	struct display display;
	char *message;

	for (int waited = 0; !display_find_named(name, &display); waited += LOOK_EVERY_MS)
		if (waited >= PROBE_WAIT_MS || !pause_ms(LOOK_EVERY_MS))
			fail("the overlay gave no display; 'sudo seglcd doctor' says why");

	message = display_read(&display, "message");
	if (message && !*message &&
	    display_write(&display, "message", FIRST_TEXT, strlen(FIRST_TEXT)))
		printf("It is running, and shows " FIRST_TEXT ". Try: seglcd %s%s%sshow 56.78\n",
		       *name ? "-d " : "", name, *name ? " " : "");
	else
		printf("It is running. 'seglcd test' lights every segment.\n");
	free(message);
}

bool start_display(const struct board *board, const struct boot_entry *entry, const char *old)
{
	const char *name = boot_display_name(entry->overlay);

	if (*board->root || !board->type->has_dtoverlay || !has_program("dtoverlay"))
		return false;

	if (old)
		unload_overlay(old);
	if (display_is_described(name) || !load_overlay(board, entry))
		return false;

	greet(name);
	return true;
}
