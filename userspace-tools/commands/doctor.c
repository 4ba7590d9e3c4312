// SPDX-License-Identifier: GPL-2.0-only
/* doctor: walks from the boot line to the permissions, and stops at the first fault. */

#include <errno.h>
#include <grp.h>
#include <pwd.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "commands.h"
#include "device/bootfile.h"
#include "device/log.h"
#include "device/module.h"
#include "device/node.h"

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
static PRINTF(1, 2) noreturn void found(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	fputs("WRONG: ", stdout);
	vprintf(fmt, args);
	putchar('\n');
	va_end(args);
	exit(EXIT_FAILURE);
}

static void check_overlay_file(const struct board *board, const char *overlay)
{
	char *path = allocate_text("%s%s.dtbo", board->folders[0], overlay);

	if (access(path, F_OK))
		found("%s is missing.\n  " RUN_SETUP, path);
	free(path);
}

/* There is no display in the devicetree, so something before it is at fault. */
static noreturn void explain_missing_node(void)
{
	struct boot_entry entry;
	struct problem problem;
	struct board board;
	char *enabled;

	if (!board_find("", &board, &problem))
		found("the devicetree has no display, and %s.\n"
		      "  seglcd-overlay --help",
		      problem.text);

	entry = bootfile_entry(board.text, false);
	if (!entry.line && board_included_overlay(&board))
		found("a file that %s includes has the line, but it has not taken effect.\n"
		      "  sudo reboot",
		      board.boot_file);
	if (!entry.line)
		found("%s loads no overlay of seglcd.\n  " RUN_SETUP, board.boot_file);
	if (entry.too_long)
		found("line %d of %s is so long that the firmware cuts it.\n"
		      "  " RUN_SETUP,
		      entry.line, board.boot_file);

	enabled = bootfile_value(board.text, "enable_uboot_overlays");
	if (board.kind == BOARD_BEAGLEBONE && (!enabled || strcmp(enabled, "1") != 0))
		found("%s lacks enable_uboot_overlays=1.\n  " RUN_SETUP, board.boot_file);

	check_overlay_file(&board, entry.overlay);
	if (*entry.filter)
		found("line %d of %s stands under %s, which may not be this board.\n  " RUN_SETUP,
		      entry.line, board.boot_file, entry.filter);

	passed("%s loads %s", board.boot_file, entry.overlay);
	found("the running devicetree has no display yet.\n"
	      "  sudo reboot\n"
	      "If you have, the boot loader refused the overlay: %s",
	      board.kind == BOARD_RPI ? "see 'sudo vclog --msg'." :
					"see its console; an old one on the eMMC loads none.");
}

static void check_module(const char *module)
{
	struct utsname system;

	uname(&system);
	if (!module_is_installed(module)) {
		char *reason = module_kernel_problem();

		found("there is no module %s for the running kernel, %s.\n"
		      "  %s",
		      module, system.release,
		      reason ?: "sudo dkms autoinstall    (or 'sudo make install' in the sources)");
	}
	if (!module_is_loaded(module))
		found("the module %s is not loaded.\n  sudo modprobe %s", module, module);
	passed("the module %s is loaded", module);
}

static void check_busy_line(const char *node, const char *error, const char *again)
{
	const char *end = strstr(error, "-gpios: cannot get"), *start = end;
	char *property, *holder;
	int offset;

	if (!end)
		return;

	while (start > error && start[-1] != ' ')
		start--;
	property = allocate_text("%.*s-gpios", (int)(end - start), start);
	holder = node_line_holder(node, property, &offset);
	if (holder)
		found("line %d, which %s needs, is held by '%s'.\n"
		      "  Stop that, and: %s\n"
		      "  Or move the pin: sudo seglcd setup PANEL %.*s_pin=PIN",
		      offset, property, holder, again, (int)(end - start), start);
	/* A kernel may be built without the names of errors. */
	if (strstr(error, "error -EBUSY:") || strstr(error, "error -16:"))
		found("a line of %s was busy at the probe, or is given twice.\n"
		      "  %s",
		      property, again);
	free(property);
}

static noreturn void explain_failed_probe(const char *node, const char *device)
{
	const char *name = strrchr(device, '/') + 1;
	char *again = allocate_text("echo %s | sudo tee %.*s/drivers_probe", name,
				    (int)(strstr(device, "/devices/") - device), device);
	char *error = log_probe_error(name);

	if (!error && errno)
		found("the driver did not take %s, and the kernel's log says why.\n"
		      "  sudo seglcd doctor",
		      name);
	if (!error)
		found("the driver has not taken %s: it is unbound, or waits for GPIOs or power.\n"
		      "  %s",
		      name, again);

	check_busy_line(node, error, again);
	if (strstr(error, "no chip answers"))
		found("%s\n  Mend the wires, and: %s", error, again);
	if (strstr(error, "already requested"))
		found("%s\n"
		      "  Switch that function off, or move the pin: sudo seglcd setup PANEL NAME_pin=PIN",
		      error);
	found("%s\n  Mend that in the panel's file or its parameters, and: sudo seglcd setup PANEL",
	      error);
}

static struct display check_probe(const char *node)
{
	char *device = node_device(node), *pattern;
	struct display display;
	glob_t displays = {};

	if (!device)
		found("the kernel made no device of %s: its bus is off, or lacks a driver.\n"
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

/* Under sudo it is the caller's that matter. */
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
		found("there is no group " GROUP ".\n  sudo make install    (in the sources)");
	if (stat(ram, &status) || status.st_gid != group->gr_gid ||
	    !(status.st_mode & GROUP_MAY_WRITE))
		found("udev has not given %s to the group " GROUP ".\n"
		      "  sudo udevadm trigger --action=add -s seglcd -s leds -s input",
		      display->name);
	if (!is_member(user, group))
		found("%s is not in the group " GROUP ".\n  sudo adduser %s " GROUP, user->pw_name,
		      user->pw_name);
	if (!sudoer)
		found("this login began before %s joined the group " GROUP ".\n"
		      "  Log in again, or: newgrp " GROUP,
		      user->pw_name);
}

static void check_contents(const struct display *display)
{
	struct image image = display_read_image(display, NULL);
	const struct image blank = {};

	if (!display_read_number(display, "enable"))
		found("%s is switched off.\n"
		      "  echo 1 > %s",
		      display->name, display_path(display, "enable"));
	if (!memcmp(image.ram, blank.ram, sizeof(blank.ram)))
		found("%s has been given nothing to show.\n"
		      "  seglcd -d %s %s",
		      display->name, display->name,
		      display_read_number(display, "num_chars") ?
		      "show 12.34" : "map > panel.dtsi    (it has no map)");
	passed("%s is on, and has something to show", display->name);
}

void cmd_doctor(const struct arguments *args)
{
	const struct controller *controller;
	char *node;
	int n;

	(void)args;
	for (n = 0; (node = node_find_display(n, &controller)); n++) {
		struct display display;

		passed("the devicetree has %s, for the %s", strrchr(node, '/') + 1,
		       controller->name);
		check_module(controller->module);
		display = check_probe(node);
		check_permissions(&display);
		check_contents(&display);
		free(node);
	}
	if (!n)
		explain_missing_node();

	puts("Nothing is wrong that software can see. If after 'seglcd test':\n"
	     "  nothing shows, check the wires, and that the module's VLCD is connected;\n"
	     "  all is faint or shadowed, try bias=2 or other commons with 'seglcd setup';\n"
	     "  segments show but text is scrambled, the map is another panel's: 'seglcd map'.");
}
