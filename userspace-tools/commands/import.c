// SPDX-License-Identifier: GPL-2.0-only
/* import: from a pin table to a panel. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "lib/shell.h"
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

static bool user_accepts(void)
{
	char answer[16] = "";

	if (!isatty(STDIN_FILENO) || !isatty(STDERR_FILENO))
		return false;

	fputs("Are the table and each guess right? (y/n) ", stderr);
	return fgets(answer, sizeof(answer), stdin) &&
	       is_among(strtok(answer, " \r\n") ?: "", "y yes");
}

static noreturn void refuse_guesses(const struct table *table, const struct arguments *args)
{
	char *command = allocate_text("%s", program_name);
	bool added = false;

	for (char **word = args->words; *word; word++) {
		if (!added && !strcmp(*word, "--")) {
			append_word(&command, "--accept");
			added = true;
		}
		if (added || strcmp(*word, "--strict") != 0)
			append_word(&command, *word);
	}
	fail("no panel was written, as it would rest on %d %s. To accept %s:\n  %s%s",
	     table->num_guesses, table->num_guesses == 1 ? "guess" : "guesses",
	     table->num_guesses == 1 ? "it" : "them", command, added ? "" : " --accept");
}

static void tell_how_to_set_up(const struct panel *panel, const struct arguments *args)
{
	const struct controller *usual = controller_find(DEFAULT_CONTROLLER);
	struct image needed = panel_image(panel, false);

	tell_next_step(args, "", "");
	if (needed.segs > usual->segs || needed.coms > usual->coms)
		warn_user("one %s is too small for this glass, so add your chip, as in chip=ht1622",
			  usual->name);
}

/* The guesses come last, so that they are on the screen when the user is asked. */
void cmd_import(const struct arguments *args)
{
	struct table *table;
	struct panel *panel;
	char *comment = NULL;

	if (args->accept && args->strict)
		fail_usage("--accept and --strict do not go together");
	table = open_table(args->operand[0] ?: "-", args);
	if (table_is_fatal(table)) {
		tell_reading(table);
		fail("no panel was written");
	}

	/* The reports number the digits as the table does, before signs are put in. */
	panel = allocate(1, sizeof(*panel));
	*panel = table->panel;
	finish_panel(panel, args);
	tell_panel(panel);
	tell_contents(table);
	tell_reading(table);
	if (table->num_guesses && !args->accept && (args->strict || !user_accepts()))
		refuse_guesses(table, args);

	if (table->num_guesses)
		comment = allocate_text("'seglcd import' made this on accepted guesses:\n\n%s",
					table->guesses);
	output_panel(panel, comment, args);
	if (args->output)
		tell_how_to_set_up(panel, args);
	free(comment);
	free(panel);
	close_table(table);
}
