// SPDX-License-Identifier: GPL-2.0-only
/* doctor: whether the driver has taken a display's node, and if not, why. */

#include <libfdt.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

#include "devicetree/lines.h"
#include "devicetree/read-panel.h"
#include "display/live-tree.h"
#include "doctor.h"
#include "kmsg.h"
#include "setup/boards.h"
#include "setup/conflicts.h"
#include "setup/module.h"
#include "setup/parameters.h"

#define OTHER_WIRES	"Switch that off, or give the display other wires."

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

/* The parameter of setup that moves the line @number of @property, or NULL */
static const char *parameter_for(int node, const char *property, unsigned int number)
{
	struct gpio_line line;

	for (const struct parameter *pin = parameters; pin < parameters + num_parameters; pin++)
		if (pin->lines && !strcmp(pin->lines, property) &&
		    nth_line(live_tree(), node, property, pin->index, &line) &&
		    line.number == number)
			return pin->name;
	return NULL;
}

/* Says how to move the wire that @property of @node has on the line @number. To be freed. */
static char *advise_moving(int node, const char *property, unsigned int number)
{
	const char *parameter = parameter_for(node, property, number);
	const struct board_type *type = running_board_type();
	const char *pin = type && parameter ? find_free_pin(live_tree(), type) : NULL;

	if (!pin)
		return allocate_text(OTHER_WIRES);
	return allocate_text("Move that wire to %s%s, and: %s %s=%s", type->pin_prefix, pin,
			     setup_command_for(node), parameter, pin);
}

/* Of two nodes with one pin the first to probe gets it, so the display may work only today. */
static enum verdict check_conflicts(int node)
{
	struct conflict conflict;
	char *held, *advice;

	if (!conflict_find(live_tree(), node, &conflict))
		return NO_FAULT;

	held = conflict_describe(live_tree(), &conflict);
	advice = conflict.kind == ON_LINE ?
			 advise_moving(node, conflict.property, conflict.number) : NULL;
	wrong("%s.\n  %s", held, advice ?: OTHER_WIRES);
	free(advice);
	free(held);
	return FAULT;
}

/* The first path that matches @pattern below the device of @node, to be freed, or NULL */
static char *find_below(int node, const char *pattern)
{
	char *path = live_device(node);
	glob_t found = {};

	if (!path)
		return NULL;

	append_text(&path, "/%s", pattern);
	replace_text(&path, glob(path, 0, NULL, &found) ? NULL : strdup(found.gl_pathv[0]));
	globfree(&found);
	return path;
}

/* A board with inverters has one on each of these lines, as a rule. Only RD can prove it right. */
static enum verdict check_polarity(int node)
{
	static const char * const properties[] = { "cs-gpios", "wr-gpios", "rd-gpios" };
	char *names = NULL, *chip_ram = find_below(node, "seglcd/*/chip_ram");
	enum verdict verdict = NO_FAULT;
	int lines = 0, high = 0;

	for (size_t i = 0; i < ARRAY_SIZE(properties); i++) {
		struct gpio_line line = {};
		int before = high;

		for (; next_line(live_tree(), node, properties[i], &line); lines++)
			high += !line.active_low;
		if (high > before)
			append_text(&names, "%s%s", names ? ", " : "", properties[i]);
	}

	if (high && chip_ram)
		passed("active high, and the chip answers so: %s", names);
	else if (high && high == lines)
		not_checked("active high, which is right only behind an inverter: %s", names);
	else if (high)
		verdict = wrong("active high, which is right only behind an inverter: %s.\n"
				"  With no inverter, end the line with GPIO_ACTIVE_LOW, which is 1.",
				names);
	free(chip_ram);
	free(names);
	return verdict;
}

static enum verdict check_module(const char *module)
{
	struct utsname system;
	char *reason;

	if (module_is_loaded(module))
		return passed("the kernel has the driver %s", module);
	if (module_is_installed(module))
		return wrong("the kernel module %s is not loaded.\n  sudo modprobe %s", module,
			     module);

	uname(&system);
	reason = module_kernel_problem();
	wrong("there is no kernel module %s for the running kernel, %s.\n  %s", module,
	      system.release,
	      reason ?: "sudo dkms autoinstall    (or 'sudo make install' in the sources)");
	free(reason);
	return FAULT;
}

static enum verdict check_line_holder(int node, const char *property, const char *again)
{
	unsigned int number;
	char *holder = live_line_holder(node, property, &number), *advice;

	if (!holder)
		return NO_FAULT;

	advice = advise_moving(node, property, number);
	wrong("line %u, which %s needs, is held by '%s'.\n  Stop that, and: %s\n  Or: %s", number,
	      property, holder, again, advice);
	free(advice);
	free(holder);
	return FAULT;
}

/* @again is the command that probes the device called @name again. */
static enum verdict explain_probe(int node, const char *name, const char *again)
{
	struct probe_error error;

	if (!kmsg_probe_error(name, &error))
		return wrong("the driver did not take %s, and the kernel's log says why.\n"
			     "  sudo seglcd doctor",
			     name);
	if ((error.kind == LINE_BUSY || error.kind == LINE_REFUSED) &&
	    check_line_holder(node, error.property, again))
		return FAULT;

	switch (error.kind) {
	case NOTHING_LOGGED:
		return wrong("the driver has not taken %s: %s.\n  %s", name,
			     "it is unbound, or waits for GPIOs or power", again);
	case LINE_BUSY:
		return wrong("a line of %s was busy at the probe, or is given twice.\n  %s",
			     error.property, again);
	case NO_CHIP_ANSWERS:
		return wrong("%s\n  Mend the wires, and: %s", error.text, again);
	case PIN_TAKEN:
		return wrong("%s\n  " OTHER_WIRES, error.text);
	default:
		return wrong("%s\n  Mend that in the panel's file, and: %s FILE", error.text,
			     setup_command_for(node));
	}
}

static enum verdict explain_missing_display(int node)
{
	char *device = live_device(node), *file, *again;

	if (!device)
		return wrong("the kernel made no device of %s: its bus is off, or lacks a driver.\n"
			     "  " RUN_SETUP,
			     fdt_get_name(live_tree(), node, NULL));

	file = live_probe_file(device);
	again = allocate_text("echo %s | sudo tee %s", strrchr(device, '/') + 1, file);
	explain_probe(node, strrchr(device, '/') + 1, again);
	free(again);
	free(file);
	free(device);
	return FAULT;
}

static enum verdict check_probe(int node, struct display *display)
{
	char *folder = find_below(node, "seglcd/seglcd*");

	if (!folder)
		return explain_missing_display(node);

	*display = display_find(strrchr(folder, '/') + 1);
	free(folder);
	return passed("the driver has it as %s", display->name);
}

enum verdict check_driver(int node, struct display *display)
{
	const struct controller *controller = controller_of_node(live_tree(), node);

	passed("the devicetree has %s, for the %s", fdt_get_name(live_tree(), node, NULL),
	       controller->name);
	return check_module(controller->module) ?: check_conflicts(node) ?: check_polarity(node) ?:
	       check_probe(node, display);
}
