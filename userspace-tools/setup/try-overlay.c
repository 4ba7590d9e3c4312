// SPDX-License-Identifier: GPL-2.0-only

#include <glob.h>
#include <libfdt.h>
#include <stdlib.h>

#include "apply-settings.h"
#include "boards.h"
#include "card.h"
#include "check-card.h"
#include "conflicts.h"
#include "devicetree/fwnode.h"
#include "devicetree/read-panel.h"
#include "display/live-tree.h"
#include "try-overlay.h"

static bool has_labels(const void *tree, const void *overlay, struct problem *problem)
{
	int offset;

	if (fdt_path_offset(tree, "/__symbols__") < 0)
		return refuse(problem,
			      "its devicetree has no labels, so no overlay can use its pins; Debian's has them from Linux 6.12 on");

	fdt_for_each_property_offset(offset, overlay, fdt_path_offset(overlay, "/__fixups__")) {
		const char *label;

		fdt_getprop_by_offset(overlay, offset, &label, NULL);
		if (node_by_label(tree, label) < 0)
			return refuse(problem, "its devicetree has no %s, which this wiring needs",
				      label);
	}
	return true;
}

static bool is_ours(const void *tree, int node)
{
	return node >= 0 && starts_with(fdt_get_name(tree, node, NULL), SEGLCD_NODE_NAME);
}

/* Tells whether @bus has a device other than a display, or the spidev that is always there. */
static bool has_other_devices(const void *tree, int bus)
{
	int child;

	fdt_for_each_subnode(child, tree, bus)
		if (node_is_enabled(tree, child) && !is_ours(tree, child) &&
		    fdt_node_check_compatible(tree, child, "spidev") &&
		    fdt_node_check_compatible(tree, child, "rohm,dh2228fv"))
			return true;
	return false;
}

/* Takes back what an earlier overlay of ours did to its bus, unless the user wants that bus. */
static void forget_bus(void *tree, int bus, const char *boot_text)
{
	const char *kind = starts_with(fdt_get_name(tree, bus, NULL), "spi") ? "spi" : "i2c";

	if (is_ours(tree, fdt_node_offset_by_phandle(tree, node_number(tree, bus, "pinctrl-0"))))
		fdt_delprop(tree, bus, "pinctrl-0");
	if (!has_other_devices(tree, bus) && !boot_user_mentions(boot_text, kind))
		fdt_setprop_string(tree, bus, "status", "disabled");
}

/*
 * The running tree may have displays from an earlier setup, which the boot file
 * has the last word on.
 */
static void forget_displays(void *tree, const char *boot_text)
{
	for (int node = 0; node >= 0; node = fdt_next_node(tree, node, NULL)) {
		int parent;
		bool on_bus;

		if (!is_ours(tree, node) || !controller_of_node(tree, node))
			continue;

		parent = fdt_parent_offset(tree, node);
		on_bus = node_cells(tree, node, "reg").count;
		if (fdt_del_node(tree, node))
			return;
		if (on_bus)
			forget_bus(tree, parent, boot_text);
		node = 0;
	}
}

/* It works on copies, as libfdt spoils both trees when it fails. */
void *tree_with_overlay(const struct board *board, const void *base, const void *overlay,
			const struct settings *settings, struct problem *problem)
{
	void *tree = tree_copy(base, 2UL * fdt_totalsize(overlay)), *used = tree_copy(overlay, 0);
	bool ok = has_labels(tree, overlay, problem);
	char *boot_text = board_expand(board, board->text);
	int error = 0;

	forget_displays(tree, boot_text);
	free(boot_text);
	if (ok)
		error = fdt_overlay_apply(tree, used);
	if (error)
		ok = refuse(problem, "the overlay does not apply to its devicetree: %s",
			    fdt_strerror(error));
	free(used);
	if (!ok) {
		free(tree);
		return NULL;
	}

	settings_store(settings, tree, node_by_label(tree, DISPLAY_LABEL), ALL_SETTINGS);
	return tree;
}

/* Another overlay may have moved the bus, or taken a chip select away. */
static bool check_bus_pins(const void *tree, int bus, const struct settings *settings,
			   struct problem *problem)
{
	for (int i = 0; i < num_parameters; i++) {
		const struct header_pin *pin = settings_pin(settings, i);

		if (pin && pin->controller && parameters[i].kind == BUS_PIN &&
		    parameters[i].target &&
		    !bus_reaches(tree, bus, node_by_label(tree, pin->controller), pin->line,
				 !strcmp(parameters[i].target, "CS")))
			return refuse(problem, "another overlay has moved %s away from %s%s",
				      parameters[i].name, settings->board->pin_prefix, pin->name);
	}
	return true;
}

static bool check_bus(const void *tree, int node, const struct settings *settings,
		      struct problem *problem)
{
	int bus = fdt_parent_offset(tree, node), hz = node_number(tree, bus, "clock-frequency");

	if (!check_bus_pins(tree, bus, settings, problem))
		return false;
	if (settings->controller->max_hz && hz > settings->controller->max_hz)
		return refuse(problem,
			      "%s runs at %d Hz, and a %s takes at most %d; lower i2c_arm_baudrate or the bus's clock-frequency",
			      fdt_get_name(tree, bus, NULL), hz, settings->controller->name,
			      settings->controller->max_hz);
	return true;
}

static bool check_merged(const void *tree, const struct settings *settings, struct problem *problem)
{
	int node = node_by_label(tree, DISPLAY_LABEL);
	struct conflict conflict;
	char *text;

	if (!check_bus(tree, node, settings, problem))
		return false;
	if (!conflict_find(tree, node, &conflict))
		return true;

	text = conflict_describe(tree, &conflict);
	refuse(problem, "%s", text);
	free(text);
	return false;
}

static bool tree_takes(const struct board *board, const void *base, const void *overlay,
		       const struct settings *settings, struct problem *problem)
{
	void *tree = tree_with_overlay(board, base, overlay, settings, problem);
	bool ok = tree && check_merged(tree, settings, problem);

	free(tree);
	return ok;
}

static void find_trees(const char *root, const char *folder, int depth, glob_t *found)
{
	char *pattern = card_path(root, "%s", folder);

	while (depth--) {
		char *files = allocate_text("%s/*.dtb", pattern);

		glob(files, found->gl_pathc ? GLOB_APPEND : 0, NULL, found);
		append_text(&pattern, "/*");
		free(files);
	}
	free(pattern);
}

static glob_t card_trees(const struct board *board)
{
	char *text = board_expand(board, board->text);
	const struct board_type *type = board->type;
	char *system = boot_value(text, type->tree_setting);
	char *own = allocate_text("%s/%s%s", board->boot_folder, type->tree_folder, system ?: "");
	glob_t found = {};

	find_trees(board->root, own, 1 + type->tree_depth, &found);
	if (!found.gl_pathc)
		find_trees(board->root, board->boot_folder,
			   1 + type->tree_depth + !!*type->tree_folder, &found);
	free(own);
	free(system);
	free(text);
	return found;
}

/* Lines of text about a card's boards, or NULL while there are none */
struct findings {
	char *taking, *refusing, *foreign;
};

static void note(char **list, const char *model, const char *remark)
{
	char *line = allocate_text("  %s%s%s\n", model, *remark ? ": " : "", remark);

	if (!*list || !strstr(*list, line))
		append_text(list, "%s", line);
	free(line);
}

static void try_file(const struct board *board, const char *file, const void *overlay,
		     const struct settings *settings, struct findings *findings)
{
	char *path = card_resolve(board->root, file);
	size_t size = 0;
	char *tree = read_file(path, MAX_TREE, &size);
	const char *names = NULL, *model;
	struct problem problem;
	int len;

	if (tree && size >= sizeof(struct fdt_header) && !fdt_check_full(tree, size) &&
	    fdt_stringlist_count(tree, 0, "compatible") > 0)
		names = fdt_getprop(tree, 0, "compatible", &len);

	if (names) {
		model = fdt_stringlist_get(tree, 0, "model", 0, NULL) ?: names;
		if (board_type_of(names, len) != board->type)
			replace_text(&findings->foreign, allocate_text("%s", model));
		else if (tree_takes(board, tree, overlay, settings, &problem))
			note(&findings->taking, model, "");
		else
			note(&findings->refusing, model, problem.text);
	}
	free(tree);
	free(path);
}

static void check_card(const struct board *board, const struct settings *settings,
		       const void *overlay)
{
	glob_t files = card_trees(board);
	struct findings findings = {};

	for (size_t i = 0; i < files.gl_pathc; i++)
		try_file(board, files.gl_pathv[i], overlay, settings, &findings);

	if (findings.refusing)
		findings.refusing[strlen(findings.refusing) - 1] = '\0';

	if (findings.taking)
		printf("By the card's devicetrees, it works on these boards and no other:\n%s",
		       findings.taking);
	else if (findings.refusing)
		fail("no board that this card boots takes the overlay, so nothing was changed:\n%s",
		     findings.refusing);
	else if (findings.foreign)
		fail("setup has no wiring for the boards of this card, such as %s. " OTHER_BOARDS,
		     findings.foreign);
	else
		warn_user("the card has no devicetrees, so nothing was checked against its board");
	if (findings.refusing)
		warn_user("it does not work on these:\n%s", findings.refusing);

	free(findings.taking);
	free(findings.refusing);
	free(findings.foreign);
	globfree(&files);
}

void try_overlay(const struct board *board, const struct settings *settings, const void *overlay)
{
	struct problem problem;

	if (*board->root) {
		check_cards_kernel(board);
		check_cards_overlays(board, settings);
		check_card(board, settings, overlay);
		return;
	}

	if (!tree_takes(board, live_tree(), overlay, settings, &problem))
		fail("it cannot work on this board, so nothing was changed: %s", problem.text);
}
