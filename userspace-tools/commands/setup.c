// SPDX-License-Identifier: GPL-2.0-only
/*
 * setup: from a panel to a line in the boot file. Nothing is written unless the driver would
 * take the panel, the board's tree takes the overlay, and the user's settings keep their meaning.
 */

#include <ctype.h>
#include <libfdt.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "commands.h"
#include "devicetree/check.h"
#include "devicetree/fwnode.h"
#include "devicetree/panel-file.h"
#include "display/live-tree.h"
#include "setup/apply-settings.h"
#include "setup/boards.h"
#include "setup/dtoverlay.h"
#include "setup/install.h"
#include "setup/installed.h"
#include "setup/module.h"
#include "setup/try-overlay.h"
#include "start.h"

#define MAX_PANEL_NAME		40
#define SPI_SUFFIX		"-spi"
#define VLCD_CHOICES \
	"the last SEG pin of the %s can also be VLCD, and a wrong guess can short it.\n" \
	"Look at your board, and give one of these:\n" \
	"  vlcd=segment   the pin has glass on it, or nothing\n" \
	"  vlcd=vdd       it is tied to VDD\n" \
	"  vlcd=resistor  a resistor joins it to VDD"

struct setup {
	struct board board;
	/* The display's name, which is empty for the first */
	const char *name;
	bool dry_run;
	/* The display keeps the parameters that it has. */
	bool keep;
	struct boot_entry entries[MAX_BOOT_ENTRIES];
	int num_entries;
	/* The line that the display has now, or NULL; and how that sets it up */
	const struct boot_entry *old;
	struct installed installed;
};

/* The panel to set up */
struct choice {
	/* NULL for none */
	char *path;
	char *name;
	struct panel *panel;
};

static char kept_panel[32] = "/tmp/seglcd-panel-XXXXXX";

static void remove_kept_panel(void)
{
	unlink(kept_panel);
}

/* The panel that the display has now, whose own file may be long gone */
static struct choice keep_panel(const struct setup *setup)
{
	const char *text = setup->installed.panel;
	struct choice choice = {};
	int fd;

	if (!setup->old)
		fail_usage("setup takes a PANEL: a name from 'seglcd panels', a file, or bare");
	if (!text)
		fail("the panel cannot be read from %s.dtbo; give it and every parameter again",
		     setup->old->overlay);

	choice.name = allocate_text("%s", setup->old->overlay + strlen(OUR_PREFIX));
	if (ends_with(choice.name, SPI_SUFFIX))
		choice.name[strlen(choice.name) - strlen(SPI_SUFFIX)] = '\0';
	if (!*text)
		return choice;

	fd = mkstemp(kept_panel);
	if (fd < 0 || atexit(remove_kept_panel) || dprintf(fd, "%s", text) < 0 || close(fd))
		fail("cannot write %s: %m", kept_panel);
	choice.path = allocate_text("%s", kept_panel);
	choice.panel = panel_read(choice.path);
	return choice;
}

static struct choice choose_panel(const char *name)
{
	struct choice choice = { .name = panel_name(name) };

	if (!strcmp(name, "bare"))
		return choice;

	choice.path = panel_find(name);
	choice.panel = panel_read(choice.path);
	if (!choice.panel->num_digits && !choice.panel->num_icons)
		fail("%s has no digits and no icons; 'bare' is the display with no map",
		     choice.path);
	return choice;
}

/* Names the overlay's file, in characters that the firmware's parser and FAT are sure to take. */
static void name_overlay(struct boot_entry *entry, const char *display, const char *panel, bool spi)
{
	char *first = entry->overlay + strlen(OUR_PREFIX);

	if (*display) {
		snprintf(entry->overlay, sizeof(entry->overlay), NAMED_PREFIX "%s", display);
		return;
	}

	snprintf(entry->overlay, sizeof(entry->overlay), OUR_PREFIX "%.*s%s", MAX_PANEL_NAME, panel,
		 spi ? SPI_SUFFIX : "");
	for (char *c = first; *c; c++)
		if (!isalnum((unsigned char)*c) && *c != '_')
			*c = c == first ? '_' : '-';
}

static void check_drivers_verdict(const struct settings *settings, const void *overlay)
{
	void *copy = tree_copy(overlay, 0);
	int node = node_by_label(copy, DISPLAY_LABEL);
	struct problem problem;

	settings_store(settings, copy, node);
	if (settings->controller->ht16c2x && !fdt_getprop(copy, node, "holtek,vlcd", NULL))
		fail_usage(VLCD_CHOICES, settings->controller->name);
	if (!check_display(copy, node, WHOLE_WIRING, &problem))
		fail("the driver would refuse this display: %s", problem.text);
	free(copy);
}

static void *build_overlay(const struct setup *setup, const struct settings *settings,
			   const char *panel)
{
	struct overlay overlay = { setup->board.type->name, panel };
	void *fdt, *plain;

	settings_define_macros(settings, &overlay);
	if (*setup->name)
		overlay_define(&overlay, "SEGLCD_NODE=" SEGLCD_NODE_NAME "-%s", setup->name);
	fdt = overlay_build(&overlay);
	check_drivers_verdict(settings, fdt);

	plain = tree_copy(fdt, 0);
	if (!settings->board->loader->applies_parameters)
		settings_store(settings, fdt, node_by_label(fdt, DISPLAY_LABEL));
	if (settings_value(settings, "rotate"))
		overlay_rotate(fdt);
	installed_keep_panel(fdt, plain, settings);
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
			fail("line %d of %s: %s", entry->line, setup->board.boot_file,
			     problem.text);
		if (!settings_coexist(settings, &theirs, &problem))
			fail("%s is taken by the display of %s", problem.text, entry->overlay);
		installed_free(&other);
	}
}

/* Lines that the user wrote outside setup's reach would undo or double its work. */
static void check_users_lines(const struct setup *setup)
{
	const struct board *board = &setup->board;
	char *expanded = boot_expand(board->root, board->boot_folder, board->text);
	struct boot_entry all[MAX_BOOT_ENTRIES];

	if (boot_entries(expanded, all) > setup->num_entries)
		fail("a file that %s includes loads an overlay of seglcd too; take that out",
		     board->boot_file);
	free(expanded);

	for (int i = 0; i < setup->num_entries; i++)
		if (setup->entries[i].continued_by)
			fail("line %d of %s sets a parameter of %s; give that to setup instead",
			     setup->entries[i].continued_by, board->boot_file,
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

static void tell_what_is_dropped(const struct setup *setup, const struct install *install)
{
	char *dropped = NULL;
	struct installed now;

	installed_read(&now, setup->board.type, install->changed, install->overlay);
	for (char * const *old = setup->installed.words; *old; old++) {
		bool stays = false;

		for (int i = 0; i < now.count; i++)
			stays |= parameter_find(now.words[i], ON_ANY) ==
				 parameter_find(*old, ON_ANY);
		if (!stays)
			append_text(&dropped, " %s", *old);
	}
	if (dropped)
		warn_user("these no longer apply:%s%s", dropped,
			  setup->keep ? "" : "\nWith --keep, the new panel keeps them.");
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

static bool names_panel(const char *operand)
{
	struct stat status;

	if (!operand)
		return false;
	if (!stat(operand, &status) && !S_ISDIR(status.st_mode))
		return true;
	return !strchr(operand, '=') && !parameter_find(operand, ON_ANY);
}

static struct choice read_operands(const struct setup *setup, const char * const *operands,
				   struct settings *settings)
{
	const char *words[ARRAY_SIZE(setup->installed.words) + MAX_OPERANDS] = {};
	struct choice choice = names_panel(*operands) ? choose_panel(*operands++) :
							keep_panel(setup);
	int inherited = setup->keep ? setup->installed.count : 0;
	struct problem problem;

	if (setup->keep && boot_depends_on_model(setup->board.text, setup->name))
		fail("%s sets this display up under several filters, which setup would merge.\n"
		     "Edit those lines by hand, or give the panel and every parameter.",
		     setup->board.boot_file);

	memcpy(words, setup->installed.words, inherited * sizeof(*words));
	for (int i = 0; operands[i]; i++)
		words[inherited + i] = operands[i];
	if (!settings_parse(settings, setup->board.type, choice.panel, words, inherited, &problem))
		fail_usage("%s", problem.text);
	if (settings_value(settings, "message") && !(choice.panel && choice.panel->num_digits))
		fail_usage("message: a display with no digits cannot show one");
	return choice;
}

static void set_up(const struct setup *setup, const char * const *operands)
{
	struct settings settings;
	struct choice choice = read_operands(setup, operands, &settings);
	char *words = settings_for_boot_line(&settings);
	void *overlay = build_overlay(setup, &settings, choice.path);
	struct install install = { .overlay = overlay };
	struct boot_entry entry = {};
	bool changed;

	check_users_lines(setup);
	check_other_displays(setup, &settings);
	try_overlay(&setup->board, &settings, overlay);

	name_overlay(&entry, setup->name, choice.name, settings.spi);
	snprintf(entry.parameters, sizeof(entry.parameters), "%s", words);
	insert_line(setup, &install, &entry);
	install.size = overlay_pack(overlay);
	changed = install_apply(&setup->board, &install, setup->dry_run);

	if (!changed)
		puts("It is set up like that already.");
	tell_what_is_dropped(setup, &install);
	tell_of_surroundings(setup, &settings);
	settings_print_wiring(&settings);
	finish_setup(setup, &entry, changed, choice.panel && choice.panel->num_digits);

	free(overlay);
	free(words);
	free(choice.panel);
	free(choice.name);
	free(choice.path);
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

	setup.keep = args->keep || !names_panel(args->operand[0]);
	setup.num_entries = boot_entries(setup.board.text, setup.entries);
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
		set_up(&setup, args->operand);
	else
		fail("there is no driver for the running kernel, so nothing was changed\n%s",
		     module_kernel_problem() ?:
			     "Run 'sudo make install', or 'sudo dkms autoinstall'.");

	installed_free(&setup.installed);
	board_free(&setup.board);
}
