// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "devicetree/write-panel.h"
#include "tables.h"

static void print_lines(char *text)
{
	for (const char *line; (line = strsep(&text, "\n"));)
		if (*line)
			warn_user("%s", line);
}

void tell_user(void (*report)(const struct table *, FILE *), const struct table *table)
{
	size_t size;
	char *text;
	FILE *out = open_memory(&text, &size);

	report(table, out);
	fclose(out);
	print_lines(text);
	free(text);
}

static void report_notes(const struct table *table, FILE *out)
{
	fputs(table->notes, out);
}

void tell_doubts(const struct table *table)
{
	tell_user(report_notes, table);
	tell_user(report_doubts, table);
}

void fail_with_table(const struct table *table, const char *reason)
{
	if (*table->as_read)
		fprintf(stderr, "%s: the table was read like this:\n%s", program_name,
			table->as_read);
	fail("%s", reason);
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
	};
	struct table *table = allocate(1, sizeof(*table));
	struct problem problem;
	size_t size;
	char *bytes;

	check_options(&options);
	path = strcmp(path, "-") ? path : "/dev/stdin";
	bytes = read_file(path, MAX_TABLE_SIZE, &size);
	if (!bytes && errno == EFBIG)
		fail("%s: larger than 1 MiB, so not a pin table", path);
	if (!bytes)
		fail("%s: %m", path);
	if (!import_table(bytes, size, &options, table, &problem))
		fail_with_table(table, allocate_text("%s: %s", path, problem.text));

	free(bytes);
	return table;
}

void output_panel(struct panel *panel, const struct arguments *args)
{
	struct problem problem;

	if (!panel_insert_leads(panel, &problem))
		fail("%s", problem.text);
	if (args->rows && !panel_set_rows(panel, args->rows, &problem))
		fail_usage("%s", problem.text);
	panel_write_dts(panel, stdout);
	fflush(stdout);
}
