// SPDX-License-Identifier: GPL-2.0-only
/* doctor: whether the driver has taken a display's node, and if not, why. */

#include <libfdt.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

#include "devicetree/fwnode.h"
#include "display/live-tree.h"
#include "doctor.h"
#include "kmsg.h"
#include "setup/boards.h"
#include "setup/conflicts.h"
#include "setup/module.h"
#include "setup/parameters.h"

#define CELLS_PER_LINE	3
#define ACTIVE_LOW	1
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

/* The parameter of setup that moves @line of @property, or NULL */
static const char *parameter_for(const void *tree, const char *node, const char *property,
				 unsigned int line)
{
	struct cells cells = node_cells(tree, fdt_path_offset(tree, node + strlen(DEVICETREE)),
					property);

	for (const struct parameter *pin = parameters; pin < parameters + num_parameters; pin++) {
		int cell = CELLS_PER_LINE * pin->index + 1;

		if (pin->lines && !strcmp(pin->lines, property) && cell < cells.count &&
		    nth_cell(cells, cell) == line)
			return pin->name;
	}
	return NULL;
}

/* Says how to move the wire that @property of @node has on @line. */
static char *advise_moving(const char *node, const char *property, unsigned int line)
{
	void *tree = live_tree_flatten(DEVICETREE);
	const char *parameter = parameter_for(tree, node, property, line);
	int size = 0;
	const char *names = fdt_getprop(tree, 0, "compatible", &size);
	const struct board_type *type = names ? board_type_of(names, size) : NULL;
	const char *pin = type && parameter ? find_free_pin(tree, type) : NULL;

	free(tree);
	if (!pin)
		return allocate_text(OTHER_WIRES);
	return allocate_text("Move that wire to %s%s, and: %s %s=%s", type->pin_prefix, pin,
			     setup_command(live_display_name(node)), parameter, pin);
}

/* Of two nodes with one pin the first to probe gets it, so the display may work only today. */
static void check_conflicts(const char *node)
{
	void *tree = live_tree_flatten(DEVICETREE);
	struct conflict conflict;

	if (conflict_find(tree, fdt_path_offset(tree, node + strlen(DEVICETREE)), &conflict))
		fail_check("%s.\n  %s", conflict_describe(tree, &conflict),
			   conflict.kind == ON_LINE ?
				   advise_moving(node, conflict.property, conflict.number) :
				   OTHER_WIRES);
	free(tree);
}

/* Counts the lines of @property, and adds those that are active high to *@high. */
static int count_lines(const void *tree, int node, const char *property, int *high)
{
	struct cells cells = node_cells(tree, node, property);
	int count = 0;

	for (int i = 0; i < cells.count; i++, count++) {
		int controller = fdt_node_offset_by_phandle(tree, nth_cell(cells, i));
		int size = controller < 0 ? 0 : node_number(tree, controller, "#gpio-cells");

		if (size < 2 || size >= cells.count - i)
			break;
		i += size;
		*high += !(nth_cell(cells, i) & ACTIVE_LOW);
	}
	return count;
}

/* A board with inverters has one on each of these lines, as a rule. Only RD can prove it right. */
static void check_polarity(const char *node)
{
	static const char * const properties[] = { "cs-gpios", "wr-gpios", "rd-gpios" };
	void *tree = live_tree_flatten(DEVICETREE);
	int offset = fdt_path_offset(tree, node + strlen(DEVICETREE)), lines = 0, high = 0;
	char *names = NULL, *chip_ram = live_device(node);
	glob_t found = {};

	for (size_t i = 0; i < ARRAY_SIZE(properties); i++) {
		int before = high;

		lines += count_lines(tree, offset, properties[i], &high);
		if (high > before)
			append_text(&names, "%s%s", names ? ", " : "", properties[i]);
	}

	append_text(&chip_ram, "/seglcd/*/chip_ram");
	if (high && !glob(chip_ram, 0, NULL, &found))
		passed("active high, and the chip answers so: %s", names);
	else if (high && high == lines)
		not_checked("active high, which is right only behind an inverter: %s", names);
	else if (high)
		fail_check("active high, which is right only behind an inverter: %s.\n"
			   "  With no inverter, end the line with GPIO_ACTIVE_LOW, which is 1.",
			   names);
	globfree(&found);
	free(chip_ram);
	free(names);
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
	passed("the kernel has the driver %s", module);
}

static void check_line_holder(const char *node, const char *property, const char *again)
{
	int offset;
	char *holder = live_line_holder(node, property, &offset);

	if (holder)
		fail_check("line %d, which %s needs, is held by '%s'.\n"
			   "  Stop that, and: %s\n"
			   "  Or: %s",
			   offset, property, holder, again, advise_moving(node, property, offset));
}

static noreturn void explain_failed_probe(const char *node, const char *device)
{
	const char *name = strrchr(device, '/') + 1;
	char *again = allocate_text("echo %s | sudo tee %s", name, live_probe_file(device));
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
		fail_check("%s\n  " OTHER_WIRES, error.text);
	default:
		fail_check("%s\n  Mend that in the panel's file, and: %s --keep FILE", error.text,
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

struct display check_driver(const char *node, const struct controller *controller)
{
	passed("the devicetree has %s, for the %s", strrchr(node, '/') + 1, controller->name);
	check_module(controller->module);
	check_conflicts(node);
	check_polarity(node);
	return check_probe(node);
}
