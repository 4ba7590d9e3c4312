// SPDX-License-Identifier: GPL-2.0-only
/* import: from a pin table to a panel. */

#include <stdlib.h>

#include "commands.h"
#include "tables.h"

static void tell_contents(const struct table *table)
{
	size_t size;
	char *text;
	FILE *out = open_memory(&text, &size);

	report_contents(table, out);
	fclose(out);
	tell_lines(text);
	free(text);
}

/* The guesses come last, so that they are what stays on the screen. */
void cmd_import(const struct arguments *args)
{
	struct table *table = open_table(args->operand[0] ?: "-", args);
	const char *guesses = table->num_guesses == 1 ? "guess" : "guesses";
	struct panel *panel;

	if (table_is_fatal(table)) {
		tell_reading(table);
		fail("no panel was written");
	}
	if (args->strict && table->num_guesses) {
		tell_reading(table);
		fail("no panel was written, as it would rest on %d %s", table->num_guesses,
		     guesses);
	}

	/* The reports number the digits as the table does, before signs are put in. */
	panel = allocate(1, sizeof(*panel));
	*panel = table->panel;
	finish_panel(panel, args);
	output_panel(panel);
	tell_contents(table);
	tell_reading(table);
	if (table->num_guesses)
		warn_user("THE PANEL MAY BE WRONG: it rests on the %d %s above", table->num_guesses,
			  guesses);
	free(panel);
	close_table(table);
}
