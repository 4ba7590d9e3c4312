// SPDX-License-Identifier: GPL-2.0-only
/* import: from a pin table to a panel. */

#include <stdlib.h>

#include "commands.h"
#include "tables.h"

static void show_result(const struct panel *panel)
{
	struct image image = panel_image(panel, true);

	if (panel->num_digits)
		panel_draw(panel, &image, stderr);
	fprintf(stderr, "%s: ", program_name);
	panel_describe(panel, stderr);
	fputc('\n', stderr);
}

void cmd_import(const struct arguments *args)
{
	struct table *table = open_table(args->operand[0] ?: "-", args);
	struct panel *panel;

	if (table_is_fatal(table)) {
		tell_doubts(table);
		fail_with_table(table, "no panel was written");
	}

	/* The reports number the digits as the table does, before signs are put in. */
	panel = allocate(1, sizeof(*panel));
	*panel = table->panel;
	output_panel(panel, args);
	show_result(panel);
	tell_user(report_contents, table);
	tell_doubts(table);
	free(panel);
	free(table);
}
