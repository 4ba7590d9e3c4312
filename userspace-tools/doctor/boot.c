// SPDX-License-Identifier: GPL-2.0-only
/* doctor: whether the boot file loads each display, and whether that is what runs. */

#include <errno.h>
#include <libfdt.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "display/live-tree.h"
#include "doctor.h"
#include "lib/shell.h"
#include "setup/boards.h"
#include "setup/installed.h"
#include "setup/running.h"

/* Only what is on the line is still known. What was built into the overlay is gone with it. */
static enum verdict check_overlay(const struct board *board, const struct boot_entry *entry)
{
	char *path = allocate_text("%s/%s.dtbo", board->folders[0], entry->overlay);
	char *command = allocate_text("%s", setup_command(boot_display_name(entry->overlay)));
	enum verdict verdict = NO_FAULT;
	struct installed installed;

	installed_read(&installed, board->type, entry, NULL);
	append_word(&command, installed.panel_name ?: "PANEL");
	for (char * const *word = installed.words; *word; word++)
		append_word(&command, *word);
	if (access(path, F_OK) && errno == ENOENT)
		verdict = wrong("%s is missing.\n  %s\n"
				"Give a panel of your own as its file. Only the overlay knew %s, so add what you had.",
				path, command,
				board->type->loader->applies_parameters ?
					"rotate, and any other parameter that is not there" :
					"the pins and every other parameter");
	else if (installed.has_bad_escape)
		verdict = wrong("the firmware refuses the backslash on line %d of %s.\n  %s",
				entry->line, entry->file,
				setup_command(boot_display_name(entry->overlay)));
	installed_free(&installed);
	free(command);
	free(path);
	return verdict;
}

static enum verdict check_boot_line(const struct board *board, const struct boot_entry *entry)
{
	const char *name = boot_display_name(entry->overlay), *file = entry->file;
	const struct boot_loader *loader = board->type->loader;

	if (entry->overridden_by)
		return wrong("line %d of %s takes the slot of line %d, so %s is not loaded.\n  %s",
			     entry->overridden_by, file, entry->line, entry->overlay,
			     setup_command(name));
	if (entry->too_long)
		return wrong("line %d of %s is so long that the firmware cuts it.\n  %s",
			     entry->line, file, setup_command(name));
	if (loader->overlay_switch && !boot_is_switched_on(board->text, loader->overlay_switch))
		return wrong("%s lacks %s=1.\n  %s", file, loader->overlay_switch,
			     setup_command(name));
	if (check_overlay(board, entry))
		return FAULT;
	if (*entry->filter && !live_has_display(name))
		return wrong("line %d of %s stands under %s, which may not be this board.\n  %s",
			     entry->line, file, entry->filter, setup_command(name));
	return passed("%s loads %s", file, entry->overlay);
}

static enum verdict check_running(const struct board *board, const struct boot_entry *entry)
{
	const char *errors = board->type->loader->where_errors_go;
	struct problem difference;

	switch (running_compare(board, entry, &difference)) {
	case NOT_RUNNING:
		return wrong("the running devicetree does not have that display yet.\n"
			     "  sudo reboot\n"
			     "If you have, the boot loader refused the overlay: %s",
			     errors);
	case RUNS_OTHERWISE:
		return wrong("the display still runs as it was set up before: %s differs.\n"
			     "  sudo reboot\n"
			     "If you have, another overlay changes it, or a parameter was refused: %s",
			     difference.text, errors);
	case CANNOT_COMPARE:
		return not_checked("whether that is what runs, as setup cannot read %s back",
				   entry->overlay);
	default:
		return passed("that is what runs");
	}
}

/* Our line may stand later than a cape's in the same slot, and then the cape is not loaded. */
static enum verdict check_hidden_slot(const struct board *board, const struct boot_entry *entry)
{
	struct boot_line ours = { .next = board->text }, line = ours;

	while (ours.number < entry->line && boot_next_line(&ours))
		;
	while (boot_next_line(&line) && line.number < entry->line)
		if (boot_fills_slot(&line) && !boot_loads_ours(&line) &&
		    !strncmp(line.text, ours.text, strcspn(ours.text, "=") + 1))
			return wrong("line %d of %s takes the slot of line %d from its overlay.\n"
				     "  %s",
				     entry->line, board->boot_file, line.number,
				     setup_command(boot_display_name(entry->overlay)));
	return NO_FAULT;
}

static enum verdict check_entry(const struct board *board, const struct boot_entry *entry)
{
	if (board_depends_on_model(board, boot_display_name(entry->overlay)))
		return not_checked("line %d of %s, as the display differs from filter to filter",
				   entry->line, entry->file);

	return check_hidden_slot(board, entry) ?: check_boot_line(board, entry) ?:
	       check_running(board, entry);
}

static void tell_of_displays_with_no_line(const struct board *board,
					  const struct boot_entry *entries, int count)
{
	for (int node = 0; (node = live_next_display(node)) >= 0;) {
		char *name = live_display_name(node);
		bool has_line = false;

		for (int i = 0; i < count; i++)
			has_line |= !strcmp(boot_display_name(entries[i].overlay), name);
		if (!has_line)
			not_checked("whether %s outlasts a reboot, as %s has no line for it",
				    fdt_get_name(live_tree(), node, NULL), board->boot_file);
		free(name);
	}
}

static enum verdict explain_missing_line(const struct board *board)
{
	char *expanded = board_expand(board, board->text);
	struct boot_entry entries[MAX_BOOT_ENTRIES];
	bool included = boot_entries(expanded, entries);

	free(expanded);
	if (included)
		return wrong("a file that %s includes has the line, but it has not taken effect.\n"
			     "  sudo reboot",
			     board->boot_file);
	return wrong("%s loads no overlay of seglcd.\n  " RUN_SETUP, board->boot_file);
}

enum verdict check_boot_file(void)
{
	bool needed = !live_has_display(NULL);
	struct boot_entry entries[MAX_BOOT_ENTRIES];
	enum verdict verdict = NO_FAULT;
	struct problem problem;
	struct board board;
	int count;

	if (!board_find("", &board, &problem))
		return needed ? wrong("the devicetree has no display, and %s", problem.text) :
			not_checked("the boot file, as %s", running_board_type() ? problem.text :
				    "this board has none that setup knows");

	count = board_entries(&board, entries);
	if (needed && !count)
		verdict = explain_missing_line(&board);
	for (int i = 0; i < count; i++)
		verdict = check_entry(&board, &entries[i]) ?: verdict;
	tell_of_displays_with_no_line(&board, entries, count);
	board_free(&board);
	return verdict;
}
