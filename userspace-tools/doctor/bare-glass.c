// SPDX-License-Identifier: GPL-2.0-only
/* doctor: whether glass with no controller is safe from DC while the board is off. */

#include <stdlib.h>

#include "devicetree/lines.h"
#include "devicetree/read-panel.h"
#include "display/live-tree.h"
#include "doctor.h"
#include "setup/boards.h"
#include "setup/parameters.h"

/* After a poweroff each pin has its default pull, and the supply stays on. */
enum verdict check_bare_glass(int node)
{
	const struct board_type *type = running_board_type();
	const void *tree = live_tree();
	bool has_resistors = count_lines(tree, node, "common-gpios") > 1;
	char *moves = NULL;

	if (!type || !*type->safe_glass || controller_of_node(tree, node)->family != FAMILY_BARE)
		return NO_FAULT;

	for (const struct parameter *pin = parameters; pin < parameters + num_parameters; pin++) {
		struct gpio_line line;
		bool unsafe;

		if (pin->wirings != ON_GLASS || !pin->lines)
			continue;
		if (nth_line(tree, node, pin->lines, pin->index, &line))
			unsafe = line.controller == node_by_label(tree, type->pins->controller) &&
				 line.number < type->first_pulled_down;
		else
			unsafe = pin->kind == EXTRA_PIN && has_resistors;
		if (unsafe)
			append_text(&moves, " %s=%s", pin->name,
				    board_safe_pin(type, pin->name) ?: "PIN");
	}
	if (!moves)
		return NO_FAULT;

	wrong("after a poweroff, its wiring leaves DC on the glass, which destroys it.\n"
	      "  Hang the resistors on the divider pin, use no GPIO below %d, and: %s%s",
	      type->first_pulled_down, setup_command_for(node), moves);
	free(moves);
	return FAULT;
}
