// SPDX-License-Identifier: GPL-2.0-only
/* map: from a glass, and perhaps a pin table, to a panel. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "commands.h"
#include "lib/interrupts.h"
#include "lib/replace.h"
#include "map-dialogue.h"
#include "open.h"
#include "panel/text.h"
#include "tables.h"

#define MAX_PROGRESS_SIZE	(4 << 20)

static void load_progress(struct mapper *mapper, const char *path)
{
	struct problem problem;
	size_t size;
	char *bytes;

	check_replaceable(path);
	bytes = read_file(path, MAX_PROGRESS_SIZE, &size);
	if (!bytes && errno == ENOENT)
		return;
	if (!bytes)
		fail("%s: %s", path, why_unread(MAX_PROGRESS_SIZE));
	if (!progress_read(mapper, bytes, size, &problem))
		fail("%s: %s", path, problem.text);

	warn_user("resuming after the %d answers in %s; delete it to start again",
		  mapper->num_facts, path);
	free(bytes);
}

static void report_gaps(const struct mapper *mapper)
{
	for (int pair = 0; pair < MAX_PAIRS; pair++)
		if (mapper->state[pair] == PAIR_SKIPPED)
			warn_user("SEG %d COM %d was skipped", SEG_OF(pair), COM_OF(pair));
	for (int i = 0; i < mapper->panel.num_digits; i++) {
		const struct digit *digit = &mapper->panel.digits[i];

		if (!digit_is_full(&mapper->panel, digit))
			warn_user("digit %d %s", i + 1, digit_is_empty(digit) ? "has no segments" :
									       "cannot show every figure");
	}
	if (!mapper_count(mapper, PAIR_MAPPED))
		fail("nothing appeared: check the wiring with 'seglcd test'");
}

static void write_comment(const struct mapper *mapper)
{
	printf("/*\n * A panel that 'seglcd map' made, on a chip of %d SEGs and %d COMs.\n",
	       mapper->segs, mapper->coms);
	puts(" * To use it: sudo seglcd setup FILE\n"
	     " *\n"
	     " * Each pair is <SEG COM>, and <0xff 0xff> is a segment that the glass lacks.\n"
	     " * Digits count from 0 at the left. Seven segments are in the order a b c d e f g.\n"
	     " * An icon's name is its function, and its pairs are its bars from the first.");
	for (int pair = 0; pair < MAX_PAIRS; pair++)
		if (mapper->state[pair] == PAIR_SKIPPED)
			printf(" * <%d %d> was skipped.\n", SEG_OF(pair), COM_OF(pair));
	puts(" */\n");
}

/* The file that standard output goes to, to be freed, or NULL */
static char *output_file(void)
{
	struct stat status;

	if (fstat(STDOUT_FILENO, &status) || !S_ISREG(status.st_mode))
		return NULL;
	return realpath("/proc/self/fd/1", NULL);
}

static void tell_next_step(const struct target *target, const struct panel *panel,
			   const struct arguments *args)
{
	char *name = target->pins ? NULL : display_own_name(&target->display);
	char *file = output_file(), *parameters = NULL;
	const char *quote = file && strchr(file, ' ') ? "'" : "";

	if (args->chip)
		append_text(&parameters, " chip=%s", args->chip->name);
	if (args->commons)
		append_text(&parameters, " commons=%d", args->commons);
	if (args->bias)
		append_text(&parameters, " bias=%d", args->bias);
	if (args->clock)
		append_text(&parameters, " clock=%s", args->clock);

	if (!panel->num_rows && panel->num_digits > 1)
		warn_user("if the digits are in several rows, run this again with --rows");
	if (!file)
		warn_user("to keep the panel, run this again with > panel.dtsi");
	warn_user("next: sudo seglcd setup%s%s%s %s%s%s%s", name && *name ? " --name " : "",
		  name ?: "", target->pins ? "" : " --keep", quote, file ?: "panel.dtsi", quote,
		  parameters ?: "");
	if (target->pins)
		warn_user("add cs_pin=, wr_pin= and data_pin= unless the wiring is the usual one");
	free(parameters);
	free(file);
	free(name);
}

static struct table *start_from_table(const struct arguments *args, const struct image *chip)
{
	const char *path = args->table_file;
	struct table *table;

	if (!path && args->given & TABLE_OPTIONS)
		fail_usage("--encoding, --segs, --coms, --first and --as go with --table");
	if (!path)
		return NULL;
	if (!strcmp(path, "-"))
		fail_usage("--table needs a file, as the answers come from standard input");

	table = open_table(path, args);
	tell_reading(table);
	for (int pair = 0; pair < MAX_PAIRS; pair++)
		if (table->cells[pair].place.row &&
		    (SEG_OF(pair) >= chip->segs || COM_OF(pair) >= chip->coms))
			fail("%s: SEG%d COM%d is not on this chip; see --segs and --coms", path,
			     SEG_OF(pair), COM_OF(pair));
	return table;
}

void cmd_map(const struct arguments *args)
{
	const char *path = args->progress_file;
	struct target target = open_target(args);
	struct table *table = start_from_table(args, &target.image);
	struct mapper *mapper = mapper_new(target.image.segs, target.image.coms);
	struct problem problem;
	bool finished;

	mapper->table = table;
	load_progress(mapper, path);
	catch_interrupts();
	finished = map_converse(&target, mapper, path);
	fputc('\n', stderr);

	image_clear(&target.image);
	target_show(&target, &target.image);
	if (!finished)
		fail("not finished; the answers are in %s, and the same command resumes", path);

	if (!mapper_finish(mapper, &problem))
		fail("an answer in %s contradicts the table: %s", path, problem.text);

	report_gaps(mapper);
	finish_panel(&mapper->panel, args);
	write_comment(mapper);
	output_panel(&mapper->panel);
	tell_next_step(&target, &mapper->panel, args);
	mapper_free(mapper);
	close_table(table);
}
