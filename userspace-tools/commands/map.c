// SPDX-License-Identifier: GPL-2.0-only
/* map: from a glass, and perhaps a pin table, to a panel. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "lib/encoding.h"
#include "lib/interrupts.h"
#include "lib/replace.h"
#include "lib/shell.h"
#include "map-dialogue.h"
#include "open.h"
#include "panel/text.h"
#include "tables.h"

#define MAX_PROGRESS_SIZE	(4 << 20)
#define COMMENT \
	"A panel that 'seglcd map' made, on a chip of %d SEGs and %d COMs.\n" \
	"To use it: sudo seglcd setup FILE\n" \
	"\n" \
	"Each pair is <SEG COM>, and <0xff 0xff> is a segment that the glass lacks.\n" \
	"Digits count from 0 at the left. Seven segments are in the order a b c d e f g.\n" \
	"An icon's name is its function, and its pairs are its bars from the first.\n"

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

static char *make_comment(const struct mapper *mapper)
{
	char *text = allocate_text(COMMENT, mapper->segs, mapper->coms);

	for (int pair = 0; pair < MAX_PAIRS; pair++)
		if (mapper->state[pair] == PAIR_SKIPPED)
			append_text(&text, "<%d %d> was skipped.\n", SEG_OF(pair), COM_OF(pair));
	return text;
}

static void note_chip(struct panel *panel, const struct arguments *args)
{
	panel->controller = args->chip ? controller_find(args->chip->name) : NULL;
	panel->commons = args->commons;
	panel->bias = args->bias;
	snprintf(panel->clock, sizeof(panel->clock), "%s", args->clock ?: "");
	text_normalise(panel->clock);
}

/* Adds cs_pin, cs2_pin and so on for a list of @lines, each a name or CHIP:NUMBER. */
static void append_pins(char **parameters, const char *wire, const char *lines)
{
	for (int count = 1; lines && *lines; count++) {
		int len = (int)strcspn(lines, ",");
		const char *colon = memchr(lines, ':', len), *pin = colon ? colon + 1 : lines;
		/* A precision of 0 prints nothing for 0. */
		char *word = allocate_text("%s%.0d_pin=%.*s", wire, count > 1 ? count : 0,
					   (int)(lines + len - pin), pin);

		append_word(parameters, word);
		free(word);
		lines += len + !!lines[len];
	}
}

static void tell_how_to_set_up(const struct target *target, const struct panel *panel,
			       const struct arguments *args)
{
	char *name = target->pins ? NULL : display_own_name(&target->display);
	char *options = NULL, *parameters = NULL;

	if (name && *name) {
		append_word(&options, "--name");
		append_word(&options, name);
	}
	if (!target->pins)
		append_word(&options, "--keep");

	if (panel->controller)
		append_text(&parameters, " chip=%s", panel->controller->name);
	if (panel->commons)
		append_text(&parameters, " commons=%d", panel->commons);
	if (panel->bias)
		append_text(&parameters, " bias=%d", panel->bias);
	if (*panel->clock)
		append_text(&parameters, " clock=%s", panel->clock);
	append_pins(&parameters, "cs", args->pins.cs);
	append_pins(&parameters, "wr", args->pins.wr);
	append_pins(&parameters, "data", args->pins.data);
	append_pins(&parameters, "rd", args->pins.rd);

	if (!panel->num_rows && panel->num_digits > 1)
		warn_user("if the digits are in several rows, run this again with --rows");
	tell_next_step(args, options ?: "", parameters ?: "");
	free(parameters);
	free(options);
	free(name);
}

/* The finished answers may be another glass's, so they are kept under a free name. */
static void set_aside(const char *path)
{
	char *other = NULL;

	for (int n = 1; !other || !access(other, F_OK); n++)
		replace_text(&other, allocate_text("%s.%d", path, n));
	put_in_place(path, other);
	warn_user("those answers are kept in %s", other);
	free(other);
}

static struct mapper *open_mapper(const struct target *target, struct table *table,
				  const struct arguments *args)
{
	struct mapper *mapper = mapper_new(target->image.segs, target->image.coms);
	struct question next = {};

	mapper->table = table;
	load_progress(mapper, args->progress_file);
	if (!mapper->num_facts || args->given & OPTION(OPT_PROGRESS))
		return mapper;

	mapper_ask(mapper, &next);
	if (next.kind != ASK_NOTHING || map_wants_finished(args->progress_file))
		return mapper;

	set_aside(args->progress_file);
	mapper_free(mapper);
	mapper = mapper_new(target->image.segs, target->image.coms);
	mapper->table = table;
	return mapper;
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
	struct problem problem;
	struct mapper *mapper;
	char *comment;
	bool finished;

	check_output(args, path);
	mapper = open_mapper(&target, table, args);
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
	note_chip(&mapper->panel, args);
	comment = make_comment(mapper);
	output_panel(&mapper->panel, comment, args);
	fflush(stdout);
	tell_panel(&mapper->panel);
	tell_how_to_set_up(&target, &mapper->panel, args);
	free(comment);
	mapper_free(mapper);
	close_table(table);
}
