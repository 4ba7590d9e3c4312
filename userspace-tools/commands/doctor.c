// SPDX-License-Identifier: GPL-2.0-only
/* doctor: for each display, walks from its boot line to its permissions, and stops at a fault. */

#include <errno.h>
#include <grp.h>
#include <libfdt.h>
#include <pwd.h>
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/utsname.h>
#include <sys/wait.h>
#include <unistd.h>

#include "commands.h"
#include "devicetree/fwnode.h"
#include "display/live-tree.h"
#include "display/sysfs.h"
#include "setup/boards.h"
#include "setup/conflicts.h"
#include "setup/kmsg.h"
#include "setup/module.h"
#include "start.h"

#define GROUP		"seglcd"
#define GROUP_MAY_WRITE	0020
#define RUN_SETUP	"sudo seglcd setup PANEL    ('seglcd panels' lists them)"

static PRINTF(1, 2) void passed(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	fputs("ok: ", stdout);
	vprintf(fmt, args);
	putchar('\n');
	va_end(args);
}

/* @fmt says what is wrong, and on its second line what mends it. */
static PRINTF(1, 2) noreturn void fail_check(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	fputs("WRONG: ", stdout);
	vprintf(fmt, args);
	putchar('\n');
	va_end(args);
	exit(EXIT_FAILURE);
}

/* The start of a command that changes one display, and keeps its other settings */
static char *setup_command(const char *name)
{
	return allocate_text("sudo seglcd setup%s%s", *name ? " --name " : "", name);
}

/* With its overlay gone, the panel has to be named again. */
static noreturn void explain_missing_overlay(const char *path, const struct boot_entry *entry)
{
	const char *name = boot_display_name(entry->overlay);
	char *panel = allocate_text("%s", *name ? "PANEL" : entry->overlay + strlen(OUR_PREFIX));
	char *words = allocate_text("%s", entry->parameters);

	if (ends_with(panel, "-spi"))
		*strrchr(panel, '-') = ' ';
	for (const char *word; (word = strsep(&words, ",")) && *word;)
		append_text(&panel, strchr(word, ' ') ? " '%s'" : " %s", word);
	fail_check("%s is missing.\n  %s %s", path, setup_command(name), panel);
}

static void check_boot_line(const struct board *board, const struct boot_entry *entry)
{
	const char *name = boot_display_name(entry->overlay), *file = board->boot_file;
	char *path = allocate_text("%s/%s.dtbo", board->folders[0], entry->overlay);
	const struct boot_loader *loader = board->type->loader;
	char *setup = setup_command(name);
	bool running = display_is_described(name);

	if (entry->overridden_by)
		fail_check("line %d of %s takes the slot of line %d, so %s is not loaded.\n  %s",
			   entry->overridden_by, file, entry->line, entry->overlay, setup);
	if (entry->too_long)
		fail_check("line %d of %s is so long that the firmware cuts it.\n  %s", entry->line,
			   file, setup);
	if (loader->overlay_switch && !boot_is_switched_on(board->text, loader->overlay_switch))
		fail_check("%s lacks %s=1.\n  %s", file, loader->overlay_switch, setup);
	if (access(path, F_OK))
		explain_missing_overlay(path, entry);
	if (*entry->filter && !running)
		fail_check("line %d of %s stands under %s, which may not be this board.\n  %s",
			   entry->line, file, entry->filter, setup);

	passed("%s loads %s", file, entry->overlay);
	if (!running)
		fail_check("the running devicetree does not have that display yet.\n"
		      "  sudo reboot\n"
		      "If you have, the boot loader refused the overlay: %s",
		      loader->where_errors_go);
	free(setup);
	free(path);
}

/* Our line may stand later than a cape's in the same slot, and then the cape is not loaded. */
static void check_hidden_slot(const struct board *board, const struct boot_entry *entry)
{
	struct boot_line ours = { .next = board->text }, line = ours;

	while (ours.number < entry->line && boot_next_line(&ours))
		;
	while (boot_next_line(&line) && line.number < entry->line)
		if (boot_fills_slot(&line) && !boot_loads_ours(&line) &&
		    !strncmp(line.text, ours.text, strcspn(ours.text, "=") + 1))
			fail_check("line %d of %s takes the slot of line %d from its overlay.\n"
				   "  %s",
				   entry->line, board->boot_file, line.number,
				   setup_command(boot_display_name(entry->overlay)));
}

/* The name of a pin that no node of the running tree has, or NULL */
static const char *find_free_pin(const void *tree, const struct board_type *type)
{
	for (const struct header_pin *pin = type->pins + type->first_spare_pin; pin->name; pin++) {
		int controller = pin->controller ? node_by_label(tree, pin->controller) : -1;

		if (controller >= 0 && line_is_free(tree, controller, pin->line))
			return pin->name;
	}
	return NULL;
}

/* Says how to move the wire that @property of @node names. @property may be NULL. */
static char *advise_moving(const char *node, const char *property)
{
	const struct board_type *type;
	const char *names, *pin;
	int size = 0;
	void *tree;

	if (!property || !ends_with(property, "-gpios"))
		return allocate_text("Switch that off, or give the display other wires.");

	tree = live_tree_flatten(DEVICETREE);
	names = fdt_getprop(tree, 0, "compatible", &size);
	type = names ? board_type_of(names, size) : NULL;
	pin = type ? find_free_pin(tree, type) : NULL;
	free(tree);
	return allocate_text("Move that wire to %s%s, and: %s %.*s_pin=%s",
			     pin ? type->pin_prefix : "", pin ?: "PIN",
			     setup_command(live_display_name(node)),
			     (int)(strlen(property) - strlen("-gpios")), property, pin ?: "PIN");
}

/* Of two nodes with one pin the first to probe gets it, so the display may work only today. */
static void check_conflicts(const char *node)
{
	void *tree = live_tree_flatten(DEVICETREE);
	struct conflict conflict;

	if (conflict_find(tree, fdt_path_offset(tree, node + strlen(DEVICETREE)), &conflict))
		fail_check("%s.\n  %s", conflict_describe(tree, &conflict),
			   advise_moving(node,
					 conflict.kind == ON_LINE ? conflict.property : NULL));
	free(tree);
}

static void check_module(const char *module)
{
	struct utsname system;

	uname(&system);
	if (!module_is_installed(module)) {
		char *reason = module_kernel_problem();

		fail_check("there is no kernel module %s for the running kernel, %s.\n"
		      "  %s",
		      module, system.release,
		      reason ?: "sudo dkms autoinstall    (or 'sudo make install' in the sources)");
	}
	if (!module_is_loaded(module))
		fail_check("the kernel module %s is not loaded.\n  sudo modprobe %s", module,
			   module);
	passed("the kernel module %s is loaded", module);
}

static void check_line_holder(const char *node, const char *property, const char *again)
{
	int offset;
	char *holder = live_line_holder(node, property, &offset);

	if (holder)
		fail_check("line %d, which %s needs, is held by '%s'.\n"
			   "  Stop that, and: %s\n"
			   "  Or: %s",
			   offset, property, holder, again, advise_moving(node, property));
}

static noreturn void explain_failed_probe(const char *node, const char *device)
{
	const char *name = strrchr(device, '/') + 1;
	char *again = allocate_text("echo %s | sudo tee %.*s/drivers_probe", name,
				    (int)(strstr(device, "/devices/") - device), device);
	struct probe_error error;

	if (!kmsg_probe_error(name, &error))
		fail_check("the driver did not take %s, and the kernel's log says why.\n"
			   "  sudo seglcd doctor",
			   name);
	if (error.kind == LINE_BUSY || error.kind == LINE_REFUSED)
		check_line_holder(node, error.property, again);

	switch (error.kind) {
	case NOTHING_LOGGED:
		fail_check("the driver has not taken %s: %s.\n  %s", name,
			   "it is unbound, or waits for GPIOs or power", again);
	case LINE_BUSY:
		fail_check("a line of %s was busy at the probe, or is given twice.\n  %s",
			   error.property, again);
	case NO_CHIP_ANSWERS:
		fail_check("%s\n  Mend the wires, and: %s", error.text, again);
	case PIN_TAKEN:
		fail_check("%s\n  %s", error.text, advise_moving(node, NULL));
	default:
		fail_check("%s\n  Mend that in the panel's file, and give that to: %s", error.text,
			   setup_command(live_display_name(node)));
	}
}

static struct display check_probe(const char *node)
{
	char *device = live_device(node), *pattern;
	struct display display;
	glob_t displays = {};

	if (!device)
		fail_check("the kernel made no device of %s: its bus is off, or lacks a driver.\n"
		      "  " RUN_SETUP,
		      node);

	pattern = allocate_text("%s/seglcd/seglcd*", device);
	if (glob(pattern, 0, NULL, &displays))
		explain_failed_probe(node, device);

	display = display_find(strrchr(displays.gl_pathv[0], '/') + 1);
	passed("the driver has it as %s", display.name);
	globfree(&displays);
	free(pattern);
	free(device);
	return display;
}

static bool is_member(const struct passwd *user, const struct group *group)
{
	for (char * const *member = group->gr_mem; *member; member++)
		if (!strcmp(*member, user->pw_name))
			return true;
	return user->pw_gid == group->gr_gid;
}

/* Under sudo it checks the permissions of the user who called sudo. */
static void check_permissions(const struct display *display)
{
	const char *sudoer = getuid() ? NULL : getenv("SUDO_USER");
	const struct passwd *user = sudoer ? getpwnam(sudoer) : getpwuid(getuid());
	const struct group *group = getgrnam(GROUP);
	const char *ram = display_path(display, "ram");
	struct stat status;

	if (!user || !user->pw_uid || (!sudoer && !access(ram, W_OK)))
		return;

	if (!group)
		fail_check("there is no group " GROUP ".\n  sudo make install    (in the sources)");
	if (stat(ram, &status) || status.st_gid != group->gr_gid ||
	    !(status.st_mode & GROUP_MAY_WRITE))
		fail_check("udev has not given %s to the group " GROUP ".\n"
		      "  sudo udevadm trigger --action=add -s seglcd -s leds -s input",
		      display->name);
	if (!is_member(user, group))
		fail_check("%s is not in the group " GROUP ".\n  sudo adduser %s " GROUP,
			   user->pw_name, user->pw_name);
	if (!sudoer)
		fail_check("this login began before %s joined the group " GROUP ".\n"
		      "  Log in again, or: newgrp " GROUP,
		      user->pw_name);
}

static void check_contents(const struct display *display)
{
	struct image image = display_read_image(display, NULL);
	const struct image blank = {};

	if (!display_read_number(display, "enable"))
		fail_check("%s is switched off.\n"
		      "  echo 1 > %s",
		      display->name, display_path(display, "enable"));
	if (!memcmp(image.ram, blank.ram, sizeof(blank.ram)))
		fail_check("%s has been given nothing to show.\n"
		      "  seglcd -d %s %s",
		      display->name, display->name,
		      display_read_number(display, "num_chars") ?
		      "show 12.34" : "map > panel.dtsi    (it has no map)");
	passed("%s is on, and has something to show", display->name);
}

/*
 * A part of the checks exits at its first fault, so each runs in a process of its own.
 * Returns true in that process, and false once it has ended.
 */
static bool in_next_part(int *faults)
{
	int status = -1;
	pid_t child;

	fflush(stdout);
	signal(SIGCHLD, SIG_DFL);
	child = fork();
	if (child < 0)
		fail("cannot start a process: %m");
	if (child && (waitpid(child, &status, 0) < 0 || status))
		++*faults;
	return !child;
}

static void check_node(const char *node, const struct controller *controller)
{
	struct display display;

	passed("the devicetree has %s, for the %s", strrchr(node, '/') + 1, controller->name);
	check_module(controller->module);
	check_conflicts(node);
	display = check_probe(node);
	check_permissions(&display);
	check_contents(&display);
}

/* Returns the number of faults. With @needed, a boot file that loads nothing is one. */
static int check_boot_file(bool needed)
{
	struct boot_entry entries[MAX_BOOT_ENTRIES];
	struct problem problem;
	struct board board;
	int count, faults = 0;

	if (!board_find("", &board, &problem)) {
		if (needed)
			fail_check("the devicetree has no display, and %s", problem.text);
		return 0;
	}

	count = boot_entries(board.text, entries);
	if (needed && !count &&
	    boot_entries(boot_expand("", board.boot_folder, board.text), entries))
		fail_check("a file that %s includes has the line, but it has not taken effect.\n"
		      "  sudo reboot",
		      board.boot_file);
	if (needed && !count)
		fail_check("%s loads no overlay of seglcd.\n  " RUN_SETUP, board.boot_file);

	for (int i = 0; i < count; i++) {
		if (in_next_part(&faults)) {
			check_hidden_slot(&board, &entries[i]);
			check_boot_line(&board, &entries[i]);
			exit(EXIT_SUCCESS);
		}
	}
	board_free(&board);
	return faults;
}

void cmd_doctor(const struct arguments *args)
{
	int faults = check_boot_file(!display_is_described(NULL));
	const struct controller *controller;
	char *node;

	(void)args;
	for (int n = 0; (node = live_find_display(n, &controller)); n++) {
		if (in_next_part(&faults)) {
			check_node(node, controller);
			exit(EXIT_SUCCESS);
		}
		free(node);
	}
	if (faults)
		exit(EXIT_FAILURE);

	puts("Nothing is wrong that software can see. Run 'seglcd test', and look at the glass.\n"
	     "  If nothing shows, check the wires, and that the display's VLCD pin is connected.\n"
	     "  If all is faint or has shadows, try: sudo seglcd setup bias=2\n"
	     "  If segments show but text is scrambled, the map is another panel's: seglcd map");
}
