// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "devicetree/write-panel.h"
#include "lib/replace.h"
#include "lib/shell.h"
#include "tables.h"

void tell_lines(const char *text)
{
	while (text && *text) {
		int len = (int)strcspn(text, "\n");

		warn_user("%.*s", len, text);
		text += len + !!text[len];
	}
}

void tell_reading(const struct table *table)
{
	if (table->as_read) {
		warn_user("the table was read like this:");
		fputs(table->as_read, stderr);
	}
	tell_lines(table->guesses);
	tell_lines(table->faults);
}

static void check_options(const struct import_options *options)
{
	struct problem problem;

	for (int axis = 0; axis < NUM_AXES; axis++)
		if (options->pins[axis] && !check_pin_list(axis, options->pins[axis], &problem))
			fail_usage("%s", problem.text);
	for (int i = 0; i < options->num_renames; i++)
		if (!check_rename(options->renames[i], &problem))
			fail_usage("%s", problem.text);
}

struct table *open_table(const char *path, const struct arguments *args)
{
	const struct import_options options = {
		{ args->segs, args->coms },
		args->renames, args->num_renames,
		.has_first = args->given & OPTION(OPT_FIRST), args->first_digit,
		.encoding = args->encoding, .has_rows = args->rows,
	};
	struct table *table = allocate(1, sizeof(*table));
	struct problem problem;
	size_t size;
	char *bytes;

	check_options(&options);
	path = strcmp(path, "-") ? path : "/dev/stdin";
	check_output(args, path);
	bytes = read_file(path, MAX_TABLE_SIZE, &size);
	if (!bytes)
		fail("%s: %s", path, why_unread(MAX_TABLE_SIZE));
	if (!import_table(bytes, size, &options, table, &problem)) {
		tell_reading(table);
		fail("%s: %s", path, problem.text);
	}

	free(bytes);
	return table;
}

void close_table(struct table *table)
{
	if (table)
		table_clear(table);
	free(table);
}

void finish_panel(struct panel *panel, const struct arguments *args)
{
	struct problem problem;

	if (!panel_insert_leads(panel, &problem))
		fail("%s", problem.text);
	if (args->rows && !panel_set_rows(panel, args->rows, &problem))
		fail_usage("%s", problem.text);
}

void check_output(const struct arguments *args, const char *input)
{
	if (!args->output)
		return;
	if (input && (!strcmp(args->output, input) || is_same_file(args->output, input)))
		fail("the panel would replace %s, which it is made from", input);
	check_replaceable(args->output);
}

void tell_panel(const struct panel *panel)
{
	struct image image = panel_image(panel, true);

	if (panel->num_digits)
		panel_draw(panel, &image, stderr);
	fprintf(stderr, "%s: ", program_name);
	panel_describe(panel, stderr);
	fputc('\n', stderr);
}

void output_panel(const struct panel *panel, const char *comment, const struct arguments *args)
{
	size_t size;
	char *text;
	FILE *out = open_memory(&text, &size);

	if (comment)
		panel_write_comment(comment, out);
	panel_write_dts(panel, out);
	fclose(out);

	if (args->output)
		replace_file(args->output, text, size);
	else
		fputs(text, stdout);
	free(text);
}

void tell_next_step(const struct arguments *args, const char *options, const char *parameters)
{
	char *command = allocate_text("sudo seglcd setup%s", options), *file = NULL;
	struct stat status;

	if (!fstat(STDOUT_FILENO, &status) && S_ISREG(status.st_mode))
		file = realpath("/proc/self/fd/1", NULL);
	if (!args->output && !file)
		warn_user("to keep the panel, run this again with -o panel.dtsi");
	append_path(&command, args->output ?: file ?: "panel.dtsi");
	warn_user("next: %s%s", command, parameters);
	free(command);
	free(file);
}
