// SPDX-License-Identifier: GPL-2.0-only
/* doctor: whether a display that the driver has can be used, and shows what it was given. */

#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <libfdt.h>
#include <pwd.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "devicetree/fwnode.h"
#include "devicetree/read-panel.h"
#include "display/live-tree.h"
#include "doctor.h"
#include "lib/interrupts.h"

#define GROUP		"seglcd"
#define GROUP_MAY_WRITE	0020
/* Text may scroll or blink between the reads of the image and of the chip. */
#define READINGS	5
#define READING_GAP_MS	30

static bool is_member(const struct passwd *user, const struct group *group)
{
	for (char * const *member = group->gr_mem; *member; member++)
		if (!strcmp(*member, user->pw_name))
			return true;
	return user->pw_gid == group->gr_gid;
}

/* Under sudo it checks the permissions of the user who called sudo. */
static enum verdict check_permissions(const struct display *display)
{
	const char *sudoer = getuid() ? NULL : getenv("SUDO_USER");
	const struct passwd *user = sudoer ? getpwnam(sudoer) : getpwuid(getuid());
	const struct group *group = getgrnam(GROUP);
	const char *ram = display_path(display, "ram");
	struct stat status;

	if (!user || !user->pw_uid || (!sudoer && !access(ram, W_OK)))
		return NO_FAULT;

	if (!group)
		return wrong("there is no group " GROUP ".\n  sudo groupadd --system " GROUP);
	if (stat(ram, &status) || status.st_gid != group->gr_gid ||
	    !(status.st_mode & GROUP_MAY_WRITE))
		return wrong("udev has not given %s to the group " GROUP ".\n  " RUN_UDEV,
			     display->name);
	if (!is_member(user, group))
		return wrong("%s is not in the group " GROUP ".\n  sudo adduser %s " GROUP,
			     user->pw_name, user->pw_name);
	if (!sudoer)
		return wrong("this login began before %s joined the group " GROUP ".\n"
			     "  Log in again.",
			     user->pw_name);
	return NO_FAULT;
}

static enum verdict check_contents(const struct display *display)
{
	struct image image = display_read_image(display, NULL);
	const struct image blank = {};

	if (!display_read_number(display, "enable"))
		return wrong("%s is switched off.\n  echo 1 | sudo tee %s", display->name,
			     display_path(display, "enable"));
	if (!memcmp(image.ram, blank.ram, sizeof(blank.ram)))
		return wrong("%s has been given nothing to show.\n  sudo seglcd -d %s %s",
			     display->name, display->name,
			     display_read_number(display, "num_chars") ?
				     "show 12.34" : "map -o panel.dtsi    (it has no map)");
	passed("%s is on, and has something to show", display->name);
	display_print_shown(display);
	return NO_FAULT;
}

static enum verdict check_bus(const struct display *display)
{
	char *path = allocate_text("/dev/%s", display->name);
	int fd = open(path, O_WRONLY | O_CLOEXEC);
	enum verdict verdict = NO_FAULT;

	if (fd < 0)
		not_checked("whether updates reach the chip, as %s: %m", path);
	else if (fsync(fd))
		verdict = wrong("updates do not reach the chip of %s: %m.\n"
				"  Mend its wires or its supply. The driver tries again by itself.",
				display->name);
	if (fd >= 0)
		close(fd);
	free(path);
	return verdict;
}

/* Returns false if the image changed meanwhile. */
static bool compare_chip(const struct display *display, bool *same)
{
	struct image before = display_read_image(display, NULL), after;
	size_t size = 0;
	char *chip = read_file(display_path(display, "chip_ram"), sizeof(before.ram), &size);

	*same = chip && size == image_size(&before) && !memcmp(chip, before.ram, size);
	free(chip);
	after = display_read_image(display, NULL);
	return !memcmp(before.ram, after.ram, sizeof(before.ram));
}

/* Chips on I2C share their addresses, and acknowledge each other's commands. */
static void tell_of_lookalikes(int node)
{
	const struct controller *ours = controller_of_node(live_tree(), node), *other;
	int address = node_number(live_tree(), node, "reg");
	char *names = NULL;

	for (int n = 0; ours->address && (other = controller_nth(n)); n++)
		if (other != ours && other->address && controller_can_be_at(other, address))
			append_text(&names, " %s", other->name);
	if (names)
		not_checked("that the chip at %#x is a %s, as these answer there too:%s", address,
			    ours->name, names);
	free(names);
}

static enum verdict check_chip(const struct display *display, int node)
{
	int differences = 0;
	bool same = false;

	if (access(display_path(display, "chip_ram"), R_OK)) {
		not_checked("whether the chip holds the image, as %s",
			    errno == ENOENT ? "it is not wired to be read" : "that needs sudo");
		tell_of_lookalikes(node);
		return NO_FAULT;
	}

	for (int i = 0; i < READINGS && !same && pause_ms(i * READING_GAP_MS); i++)
		differences += compare_chip(display, &same) && !same;
	if (same)
		return passed("the chip holds the image");

	tell_of_lookalikes(node);
	if (differences <= READINGS / 2)
		return not_checked("whether the chip holds the image, as that changes too fast");
	return wrong("the chip of %s does not hold its image.\n"
		     "  A refresh mends a chip that has lost power. If this stays, check its wires.",
		     display->name);
}

static enum verdict check_irq_wire(const struct display *display)
{
	char *state = display_read(display, "irq_wire");
	enum verdict verdict = NO_FAULT;

	if (!state && errno != ENOENT)
		not_checked("the IRQ wire, as %s",
			    errno == EBUSY ? "the watchdog or the time base is using it" :
					     "that needs sudo");
	else if (state && strcmp(state, "good") != 0)
		verdict = wrong("the IRQ wire of %s %s, so its watchdog cannot start.\n"
				"  Mend that wire or its pull-up. The driver notices by itself.",
				display->name, state);
	else if (state)
		passed("the IRQ wire follows the chip");
	free(state);
	return verdict;
}

/* Another display has the number if it was loaded first, while the system ran. */
static enum verdict check_number(const struct display *display, int node)
{
	const char *name = fdt_get_name(live_tree(), node, NULL);

	if (take_word(&name, SEGLCD_NODE_NAME) && strchr("@", *name) &&
	    strcmp(display->name, "seglcd0") != 0)
		return wrong("programs that write to seglcd0 do not reach this display.\n"
			     "  sudo reboot");
	return NO_FAULT;
}

enum verdict check_display_works(const struct display *display, int node)
{
	return check_number(display, node) ?: check_permissions(display) ?: check_bus(display) ?:
	       check_chip(display, node) ?: check_irq_wire(display) ?: check_contents(display);
}
