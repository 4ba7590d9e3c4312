// SPDX-License-Identifier: GPL-2.0-only
/* The options that several commands share. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"

static const struct ht162x_chip *find_chip(const char *name)
{
	const struct controller *controller = controller_find(name);

	if (!controller || !controller->ht162x)
		fail_usage("unknown chip '%s'", name);
	return controller->ht162x;
}

static enum ht162x_clock find_clock(const struct ht162x_chip *chip, const char *name)
{
	for (int clock = 0; clock < HT162X_NUM_CLOCKS; clock++)
		if (!strcasecmp(name, ht162x_clock_names[clock]) && chip->clock_command[clock])
			return clock;
	fail_usage("the %s has no '%s' clock", chip->name, name);
}

static struct ht162x_setup read_setup(const char * const *option)
{
	struct ht162x_setup setup = ht162x_default_setup(find_chip(option[OPT_CHIP] ?: "ht1621"));

	if ((option[OPT_COMMONS] || option[OPT_BIAS]) && !setup.chip->has_bias)
		fail_usage("the %s has fixed commons and bias", setup.chip->name);
	if (option[OPT_COMMONS])
		setup.commons = number_argument("--commons", option[OPT_COMMONS], 2, 4);
	if (option[OPT_BIAS])
		setup.bias = number_argument("--bias", option[OPT_BIAS], 2, 3);
	if (option[OPT_CLOCK])
		setup.clock = find_clock(setup.chip, option[OPT_CLOCK]);
	return setup;
}

struct target open_target(const struct arguments *args)
{
	const char * const *option = args->option;
	const struct pin_names names = {
		option[OPT_CS], option[OPT_WR], option[OPT_DATA], option[OPT_RD],
	};
	bool on_pins = false;

	for (int i = OPT_CS; i < NUM_OPTIONS; i++)
		on_pins |= !!option[i];
	if (!on_pins)
		return target_open_display(option[OPT_DISPLAY]);

	if (!names.cs || !names.wr || !names.data || option[OPT_DISPLAY])
		fail_usage("give all of --cs, --wr and --data, and no --display");
	return target_open_pins(read_setup(option), &names);
}

static void print_lines(char *text)
{
	for (const char *line; (line = strsep(&text, "\n"));)
		if (*line)
			warn_user("%s", line);
}

void tell_user(void (*report)(const struct reading *, FILE *), const struct reading *reading)
{
	size_t size;
	char *text;
	FILE *out = open_memory(&text, &size);

	report(reading, out);
	fclose(out);
	print_lines(text);
	free(text);
}

static void report_notes(const struct reading *reading, FILE *out)
{
	fputs(reading->table.notes, out);
}

void tell_doubts(const struct reading *reading)
{
	tell_user(report_notes, reading);
	tell_user(report_doubts, reading);
}

struct reading *open_table(const char *path, const struct arguments *args)
{
	const struct import_options options = {
		{ args->option[OPT_SEGS], args->option[OPT_COMS] },
		args->renames, args->num_renames,
	};
	struct reading *reading = allocate(1, sizeof(*reading));
	struct problem problem;
	size_t size;
	char *bytes;

	path = strcmp(path, "-") ? path : "/dev/stdin";
	bytes = read_file(path, MAX_TABLE_SIZE, &size);
	if (!bytes && errno == EFBIG)
		fail("%s: larger than 1 MiB, so not a pin table", path);
	if (!bytes)
		fail("%s: %m", path);
	if (!reading_import(bytes, size, &options, reading, &problem))
		fail("%s: %s", path, problem.text);

	free(bytes);
	return reading;
}

void output_panel(struct panel *panel, const struct arguments *args)
{
	struct problem problem;

	if (!panel_insert_leads(panel, &problem))
		fail("%s", problem.text);
	if (args->option[OPT_ROWS] && !panel_set_rows(panel, args->option[OPT_ROWS], &problem))
		fail_usage("%s", problem.text);
	panel_write_dts(panel, stdout);
	fflush(stdout);
}
