// SPDX-License-Identifier: GPL-2.0-only
/* map: from a glass, and perhaps a pin table, to a panel. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "lib/interrupts.h"
#include "map-dialogue.h"
#include "open.h"
#include "tables.h"

#define MAX_PROGRESS_SIZE	(4 << 20)

static void load_progress(struct mapper *mapper, const char *path)
{
	struct problem problem;
	size_t size;
	char *bytes = read_file(path, MAX_PROGRESS_SIZE, &size);

	if (!bytes && errno == ENOENT)
		return;
	if (!bytes)
		fail("%s: %m", path);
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
	for (int i = 0; i < mapper->panel.num_digits; i++)
		if (digit_is_empty(&mapper->panel.digits[i]))
			warn_user("digit %d has no segments", i + 1);
	if (!mapper_count(mapper, PAIR_MAPPED))
		fail("nothing appeared: check the wiring with 'seglcd test'");
	if (mapper->scripted)
		warn_user("the answers were not typed, so no digit or bar graph was checked");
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
	output_panel(&mapper->panel, args);
	mapper_free(mapper);
	close_table(table);
}
