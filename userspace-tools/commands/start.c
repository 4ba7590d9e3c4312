// SPDX-License-Identifier: GPL-2.0-only
/* What setup does on the running board, once the files are in place. */

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display/live-tree.h"
#include "display/sysfs.h"
#include "lib/interrupts.h"
#include "setup/dtoverlay.h"
#include "setup/running.h"
#include "start.h"

#define PROBE_WAIT_MS	5000
#define LOOK_EVERY_MS	100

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

/* The last probe may have failed over a wire that has been mended since. */
static void probe_again(const char *name)
{
	char *device = live_device(live_find_named(name));

	if (device) {
		char *file = live_probe_file(device);
		int fd = open_device_file(file, O_WRONLY);

		dprintf(fd, "%s", strrchr(device, '/') + 1);
		close(fd);
		free(file);
	}
	free(device);
}

bool start_display(const struct board *board, const struct boot_entry *entry, bool changed)
{
	const char *name = boot_display_name(entry->overlay);
	struct problem difference;
	struct display display;
	enum running running;

	if (*board->root)
		return false;

	running = running_compare(board, entry, &difference);
	if (running == RUNS_AS_ASKED || (running == CANNOT_COMPARE && !changed)) {
		if (display_find_named(name, &display)) {
			puts("If the glass is blank, 'sudo seglcd doctor' says why.");
			return true;
		}
		probe_again(name);
	} else if (!dtoverlay_is_there(board) ||
		   (running != NOT_RUNNING && !dtoverlay_unload(name)) || live_has_display(name) ||
		   !dtoverlay_load(board, entry)) {
		return false;
	}

	greet(name);
	return true;
}
