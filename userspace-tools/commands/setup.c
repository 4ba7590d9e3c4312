// SPDX-License-Identifier: GPL-2.0-only
/* setup: from a panel to a line in the boot file. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "device/bootfile.h"
#include "device/changes.h"
#include "device/module.h"
#include "device/node.h"
#include "device/parameters.h"
#include "interrupts.h"
#include "program.h"

#define BACKUP		".seglcd-bak"
#define MAX_NAME	40
#define FIRST_TEXT	"12.34"
#define PROBE_WAIT_MS	5000
#define LOOK_EVERY_MS	100

struct setup {
	struct board board;
	struct changes changes;
	/* The overlay that an earlier setup installed, or empty */
	struct boot_entry old;
	/* The boot file as it would be had setup never run */
	char *pristine;
	bool dry_run, on_this_system;
};

/* What the firmware's parser and FAT are sure to take */
static char *overlay_name(const char *panel, bool spi)
{
	char *base = panel_name(panel);
	char *name = allocate_text("seglcd-%.*s%s", MAX_NAME, base, spi ? "-spi" : "");

	for (char *c = name; *c; c++)
		*c = (char)(isalnum((unsigned char)*c) || *c == '_' ? *c : '-');
	free(base);
	return name;
}

/* Writes the overlay, or with no @fdt takes it away. A file that was there before comes back. */
static void place_overlay(struct setup *setup, const char *name, const void *fdt, size_t size)
{
	for (int i = 0; i < setup->board.num_folders; i++) {
		char *path = allocate_text("%s%s.dtbo", setup->board.folders[i], name);
		char *backup = allocate_text("%s" BACKUP, path);

		if (fdt && strcmp(name, setup->old.overlay) != 0)
			changes_copy(&setup->changes, path, backup);

		if (fdt)
			changes_write(&setup->changes, path, fdt, size);
		else if (changes_copy(&setup->changes, backup, path))
			changes_delete(&setup->changes, backup);
		else
			changes_delete(&setup->changes, path);
		free(backup);
		free(path);
	}
}

static bool display_is_described(void)
{
	char *node = node_find_display(0, NULL);
	bool found = node;

	free(node);
	return found;
}

/* Only takes off what dtoverlay put on; one from the boot stays. */
static void unload_old_overlay(const struct setup *setup)
{
	const char * const argv[] = { "dtoverlay", "-r", setup->old.overlay, NULL };
	size_t size;

	if (*setup->old.overlay)
		free(run_program(argv, "", &size, true));
}

static bool load_overlay(const struct setup *setup, const char *name, const char * const *words)
{
	const char *argv[MAX_PARAMETERS + 5] = { "dtoverlay", "-d", setup->board.folders[0], name };
	char *output;
	size_t size;

	if (!setup->on_this_system || setup->board.kind != BOARD_RPI || !has_program("dtoverlay"))
		return false;

	unload_old_overlay(setup);
	if (display_is_described())
		return false;

	for (int i = 0; words[i]; i++)
		argv[4 + i] = words[i];
	output = run_program(argv, "", &size, false);
	if (!output)
		return false;
	free(output);
	return true;
}

static void greet(void)
{
	struct display displays[MAX_DISPLAYS];
	char *message;

	for (int waited = 0; !display_list(displays); waited += LOOK_EVERY_MS)
		if (waited >= PROBE_WAIT_MS || !pause_ms(LOOK_EVERY_MS))
			fail("the overlay gave no display; 'sudo seglcd doctor' says why");

	message = display_read(&displays[0], "message");
	if (message && !*message &&
	    display_write(&displays[0], "message", FIRST_TEXT, strlen(FIRST_TEXT)))
		printf("It is running, and shows " FIRST_TEXT ". Now try: seglcd show 56.78\n");
	else
		printf("It is running. 'seglcd test' lights every segment.\n");
	free(message);
}

static void warn_of_surroundings(const struct setup *setup)
{
	struct boot_entry by_hand = bootfile_entry(setup->pristine, false);

	if (*by_hand.overlay && !*setup->old.overlay)
		warn_user("the line for %s is commented out, until --remove", by_hand.overlay);
	if (strstr(setup->pristine, "automatically generated"))
		warn_user("%s says that it is generated, so an update may drop these lines",
			  setup->board.boot_file);
}

static void refuse_included_overlay(const struct board *board)
{
	char *file = board_included_overlay(board);

	if (file)
		fail("%s loads an overlay of seglcd too; take that line out first", file);
}

static void install(struct setup *setup, const char * const *operands)
{
	char *path = strcmp(operands[0], "bare") ? panel_find(operands[0]) : NULL;
	char *name, *text, *backup;
	struct panel *panel = path ? panel_read(path) : NULL;
	struct overlay overlay = { setup->board.name, path };
	const struct board *board = &setup->board;
	char *words[MAX_PARAMETERS];
	struct settings settings;
	struct problem problem;
	bool changed;
	size_t size;
	void *fdt;

	if (panel && !panel->num_digits && !panel->num_icons)
		fail("%s has no digits and no icons; 'bare' is the display with no map", path);
	if (!settings_parse(&settings, board->kind, panel, operands + 1, &problem))
		fail_usage("%s", problem.text);
	refuse_included_overlay(board);

	name = overlay_name(operands[0], settings.spi);
	settings_apply(&settings, &overlay, words);
	fdt = overlay_build(&overlay);
	size = overlay_pack(fdt);
	text = bootfile_with(board->kind, setup->pristine, name, (const char * const *)words,
			     &problem);
	if (!text)
		fail("%s: %s", board->boot_file, problem.text);

	backup = allocate_text("%s" BACKUP, board->boot_file);
	place_overlay(setup, name, fdt, size);
	if (!bootfile_same_setup(board->text, text)) {
		changes_write(&setup->changes, backup, setup->pristine, strlen(setup->pristine));
		changes_write(&setup->changes, board->boot_file, text, strlen(text));
	}
	if (*setup->old.overlay && strcmp(setup->old.overlay, name) != 0)
		place_overlay(setup, setup->old.overlay, NULL, 0);

	changed = setup->changes.count;
	changes_apply(&setup->changes, setup->dry_run);
	warn_of_surroundings(setup);
	if (setup->dry_run)
		printf("The boot file would end with:\n%s", strstr(text, "# seglcd setup: begin"));
	else if (!changed)
		puts("It is set up like that already.");
	settings_print_wiring(&settings);

	if (setup->dry_run)
		puts("Nothing was changed.");
	else if (!changed && setup->on_this_system && display_is_described())
		puts("If the glass is blank, 'sudo seglcd doctor' says why.");
	else if (load_overlay(setup, name, (const char * const *)words))
		greet();
	else
		puts("Reboot, and then try: seglcd show " FIRST_TEXT);

	for (int i = 0; words[i]; i++)
		free(words[i]);
	free(backup);
	free(text);
	free(fdt);
	free(panel);
	free(name);
	free(path);
}

static void uninstall(struct setup *setup)
{
	const struct board *board = &setup->board;
	char *backup;

	if (!strcmp(board->text, setup->pristine)) {
		printf("%s has no lines of seglcd setup.\n", board->boot_file);
		return;
	}

	backup = allocate_text("%s" BACKUP, board->boot_file);
	changes_write(&setup->changes, board->boot_file, setup->pristine, strlen(setup->pristine));
	if (*setup->old.overlay)
		place_overlay(setup, setup->old.overlay, NULL, 0);
	changes_delete(&setup->changes, backup);
	changes_apply(&setup->changes, setup->dry_run);
	free(backup);

	if (setup->dry_run)
		return;
	if (setup->on_this_system && board->kind == BOARD_RPI)
		unload_old_overlay(setup);
	if (setup->on_this_system && display_is_described())
		puts("The display stays until the next boot.");
}

void cmd_setup(const struct arguments *args)
{
	struct setup setup = {
		.dry_run = args->option[OPT_DRY_RUN],
		.on_this_system = !args->option[OPT_ROOT],
	};
	bool remove = args->option[OPT_REMOVE];
	struct problem problem;

	if (!remove && !args->operand[0])
		fail_usage("setup takes a PANEL: a name from 'seglcd panels', a file, or bare");
	if (args->option[OPT_ROOT] && !*args->option[OPT_ROOT])
		fail_usage("--root takes the folder where the card is mounted");
	if (!board_find(args->option[OPT_ROOT] ?: "", &setup.board, &problem))
		fail("%s", problem.text);

	setup.pristine = bootfile_without_ours(setup.board.text, &problem);
	if (!setup.pristine)
		fail("%s: %s", setup.board.boot_file, problem.text);
	setup.old = bootfile_entry(setup.board.text, true);

	if (!remove && setup.on_this_system && !module_is_installed("seglcd")) {
		char *reason = module_kernel_problem();

		fail("there is no driver for the running kernel, so nothing was changed\n%s",
		     reason ?: "Run 'sudo make install', or 'sudo dkms autoinstall'.");
	}

	if (remove)
		uninstall(&setup);
	else
		install(&setup, args->operand);
	free(setup.pristine);
	board_free(&setup.board);
}
