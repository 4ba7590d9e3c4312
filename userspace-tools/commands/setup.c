// SPDX-License-Identifier: GPL-2.0-only
/*
 * setup: from a panel to a line in the boot file. Nothing is written unless the driver would
 * take the panel, the board's tree takes the overlay, and the user's settings keep their meaning.
 */

#include <libfdt.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "devicetree/check.h"
#include "devicetree/fwnode.h"
#include "display/live-tree.h"
#include "lib/shell.h"
#include "setup/apply-settings.h"
#include "setup/boards.h"
#include "setup/dtoverlay.h"
#include "setup/install.h"
#include "setup/module.h"
#include "setup/try-overlay.h"
#include "setup-choice.h"
#include "start.h"

#define VLCD_CHOICES \
	"the last SEG pin of the %s can also be VLCD, and a wrong guess can short it.\n" \
	"Look at your board, and give one of these:\n" \
	"  vlcd=segment   the pin has glass on it, or nothing\n" \
	"  vlcd=vdd       it is tied to VDD\n" \
	"  vlcd=resistor  a resistor joins it to VDD"
#define HT16C24_VLCD_CHOICES \
	"a packaged %s feeds the glass from its VLCD pin, so that must be connected.\n" \
	"Look at your board, and give one of these:\n" \
	"  vlcd=segment   it is tied to VDD or a supply, and 'contrast' is to lower that\n" \
	"  vlcd=vdd       it is tied to VDD or a supply, and the glass is to get all of it\n" \
	"  vlcd=resistor  a resistor joins it to VDD"

/* On FAT, a name that differs from the old one only in case would be the same file. */
static void name_overlay(struct boot_entry *entry, const struct setup *setup,
			 const struct choice *choice)
{
	if (*setup->name)
		snprintf(entry->overlay, sizeof(entry->overlay), NAMED_PREFIX "%s", setup->name);
	else
		snprintf(entry->overlay, sizeof(entry->overlay), OUR_PREFIX "%s%s", choice->name,
			 choice->settings.spi ? SPI_SUFFIX : "");
	if (setup->old && !strcasecmp(entry->overlay, setup->old->overlay))
		memcpy(entry->overlay, setup->old->overlay, sizeof(entry->overlay));
}

static void check_drivers_verdict(const struct settings *settings, const void *overlay)
{
	const char *chip = settings->controller->name;
	void *copy = tree_copy(overlay, 0);
	int node = node_by_label(copy, DISPLAY_LABEL);
	struct problem problem;

	settings_store(settings, copy, node, ALL_SETTINGS);
	if (settings->controller->ht16c2x && !fdt_getprop(copy, node, "holtek,vlcd", NULL))
		fail_usage(strcmp(chip, "ht16c24") ? VLCD_CHOICES : HT16C24_VLCD_CHOICES, chip);
	if (!check_display(copy, node, WHOLE_WIRING, &problem))
		fail("the driver would refuse this display: %s", problem.text);
	free(copy);
}

static void *build_overlay(const struct setup *setup, const struct choice *choice)
{
	struct overlay overlay = { setup->board.type->name, choice->path };
	const struct settings *settings = &choice->settings;
	void *fdt, *plain;

	settings_define_macros(settings, &overlay);
	if (*setup->name)
		overlay_define(&overlay, "SEGLCD_NODE=" SEGLCD_NODE_NAME "-%s", setup->name);
	fdt = overlay_build(&overlay);
	settings_check_pins(settings, fdt);
	check_drivers_verdict(settings, fdt);

	plain = tree_copy(fdt, 0);
	settings_store(settings, fdt, node_by_label(fdt, DISPLAY_LABEL), BUILT_IN_SETTINGS);
	if (settings_value(settings, "rotate"))
		overlay_rotate(fdt);
	installed_keep_panel(fdt, plain, settings);
	if (*setup->name && choice->name)
		installed_keep_name(fdt, choice->name);
	free(plain);
	return fdt;
}

static bool is_this_display(const struct setup *setup, const struct boot_entry *entry)
{
	return !strcmp(boot_display_name(entry->overlay), setup->name);
}

static void check_other_displays(const struct setup *setup, const struct settings *settings)
{
	for (const struct boot_entry *entry = setup->entries;
	     entry < setup->entries + setup->num_entries; entry++) {
		struct settings theirs;
		struct problem problem;
		struct installed other;

		if (is_this_display(setup, entry))
			continue;

		installed_from_card(&other, &setup->board, entry);
		if (!settings_parse(&theirs, settings->board, NULL,
				    (const char *const *)other.words, other.count, &problem))
			fail("line %d of %s: %s", entry->line, entry->file, problem.text);
		if (!settings_coexist(settings, &theirs, &problem))
			fail("%s is taken by the display of %s", problem.text, entry->overlay);
		installed_free(&other);
	}
}

/* Lines that the user wrote outside setup's reach would undo or double its work. */
static void check_users_lines(const struct setup *setup)
{
	const struct board *board = &setup->board;
	char *expanded = board_expand(board, board->text);
	struct boot_entry all[MAX_BOOT_ENTRIES];

	if (boot_entries(expanded, all) > setup->num_entries)
		fail("a file that %s includes loads an overlay of seglcd too; take that out",
		     board->boot_file);
	free(expanded);

	for (int i = 0; i < setup->num_entries; i++)
		if (setup->entries[i].continued_by)
			fail("line %d of %s sets a parameter of %s; give that to setup instead",
			     setup->entries[i].continued_by, setup->entries[i].file,
			     setup->entries[i].overlay);
}

/* Adds the other displays' lines to @install, and returns the place for this one's. */
static int keep_others(const struct setup *setup, struct install *install)
{
	int place = -1;

	for (int i = 0; i < setup->num_entries; i++) {
		if (setup->entries[i].managed && is_this_display(setup, &setup->entries[i]))
			place = install->count;
		else if (setup->entries[i].managed)
			install->wanted[install->count++] = setup->entries[i];
	}
	return place < 0 ? install->count : place;
}

static void insert_line(const struct setup *setup, struct install *install,
			const struct boot_entry *entry)
{
	int place = keep_others(setup, install);

	if (setup->num_entries == MAX_BOOT_ENTRIES)
		fail("there can be at most %d displays", MAX_BOOT_ENTRIES - 1);
	memmove(&install->wanted[place + 1], &install->wanted[place],
		(install->count++ - place) * sizeof(*entry));
	install->wanted[place] = *entry;
	install->changed = &install->wanted[place];
}

static void tell_what_is_dropped(const struct setup *setup, const struct install *install,
				 bool keeps_all)
{
	bool could_stay = false;
	char *dropped = NULL;
	struct installed now;

	installed_read(&now, setup->board.type, install->changed, install->overlay);
	for (char * const *old = setup->installed.words; *old; old++) {
		bool stays = false;

		for (int i = 0; i < now.count; i++)
			stays |= parameter_find(now.words[i], ON_ANY) ==
				 parameter_find(*old, ON_ANY);
		if (!stays)
			append_word(&dropped, *old);
		could_stay |= !stays && !keeps_all && !parameter_is_wiring(*old);
	}
	if (dropped)
		warn_user("these no longer apply:%s%s", dropped,
			  could_stay ? "\nTo keep those of the glass, add --keep." : "");
	free(dropped);
	installed_free(&now);
}

static void tell_of_surroundings(const struct setup *setup, const struct settings *settings)
{
	if (settings_value(settings, "timeout") && !settings_value(settings, "irq_pin"))
		warn_user("timeout: there is no watchdog without irq_pin");
	if (setup->old && !setup->old->managed)
		warn_user("the line for %s is commented out, until --remove", setup->old->overlay);
	if (strcasestr(setup->board.text, "automatically generated") && !setup->board.lasting_file)
		warn_user("a kernel update will rewrite %s; run setup on the board as well",
			  setup->board.boot_file);
}

static void finish_setup(const struct setup *setup, const struct boot_entry *entry, bool changed,
			 bool has_digits)
{
	const char *name = setup->name;

	if (setup->dry_run)
		puts("Nothing was changed.");
	else if (!start_display(&setup->board, entry, changed))
		printf("Reboot, and then try: seglcd %s%s%s%s\n", *name ? "-d " : "", name,
		       *name ? " " : "", has_digits ? "show " FIRST_TEXT : "test");
}

static void set_up(const struct setup *setup, const struct arguments *args)
{
	struct choice choice = choice_read(setup, args);
	const struct settings *settings = &choice.settings;
	void *overlay = build_overlay(setup, &choice);
	char *words = settings_for_boot_line(settings, overlay);
	struct install install = { .overlay = overlay };
	struct boot_entry entry = {};
	bool changed;

	check_users_lines(setup);
	check_other_displays(setup, settings);
	try_overlay(&setup->board, settings, overlay);

	name_overlay(&entry, setup, &choice);
	snprintf(entry.parameters, sizeof(entry.parameters), "%s", words);
	insert_line(setup, &install, &entry);
	install.size = overlay_pack(overlay);
	changed = install_apply(&setup->board, &install, setup->dry_run);

	if (!changed)
		puts("It is set up like that already.");
	tell_what_is_dropped(setup, &install, choice.keeps_all);
	tell_of_surroundings(setup, settings);
	settings_print_wiring(settings);
	finish_setup(setup, &entry, changed, choice.panel && choice.panel->num_digits);

	free(overlay);
	free(words);
	choice_free(&choice);
}

/* Only the last to be loaded can go, which need not be the last in the boot file. */
static bool unload_one(const struct setup *setup)
{
	for (const struct boot_entry *entry = setup->entries;
	     entry < setup->entries + setup->num_entries; entry++)
		if (entry->managed && (!*setup->name || is_this_display(setup, entry)) &&
		    dtoverlay_unload(boot_display_name(entry->overlay)))
			return true;
	return false;
}

static void take_away(const struct setup *setup)
{
	const struct board *board = &setup->board;
	struct install install = {};

	if (*setup->name && !(setup->old && setup->old->managed))
		fail("setup has made no display called %s", setup->name);
	if (*setup->name) {
		check_users_lines(setup);
		keep_others(setup, &install);
	}

	if (!install_apply(board, &install, setup->dry_run)) {
		printf("%s has no lines of seglcd setup.\n", board->boot_file);
		return;
	}
	if (setup->dry_run || *board->root)
		return;

	if (dtoverlay_is_there(board))
		while (unload_one(setup))
			;
	if (live_has_display(*setup->name ? setup->name : NULL))
		puts("The display stays until the next boot.");
}

void cmd_setup(const struct arguments *args)
{
	struct setup setup = { .name = args->name, .dry_run = args->dry_run };
	struct problem problem;

	if (args->remove && args->operand[0])
		fail_usage("--remove takes no '%s'; to remove one display, add --name NAME",
			   args->operand[0]);
	if (args->remove && args->keep)
		fail_usage("--remove and --keep do not go together");
	if (!board_find_and_lock(args->root, &setup.board, &problem))
		fail("%s", problem.text);

	setup.num_entries = board_entries(&setup.board, setup.entries);
	for (int i = 0; i < setup.num_entries; i++)
		if (is_this_display(&setup, &setup.entries[i]) &&
		    !(setup.old && setup.old->managed))
			setup.old = &setup.entries[i];
	if (setup.old)
		installed_from_card(&setup.installed, &setup.board, setup.old);
	else if (args->keep)
		fail("--keep: that display is not set up, so it has no parameters to keep");

	if (args->remove)
		take_away(&setup);
	else if (*setup.board.root || module_is_installed("seglcd"))
		set_up(&setup, args);
	else
		fail("there is no driver for the running kernel, so nothing was changed\n%s",
		     module_kernel_problem() ?:
			     "Run 'sudo make install', or 'sudo dkms autoinstall'.");

	installed_free(&setup.installed);
	board_free(&setup.board);
}
