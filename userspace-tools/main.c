// SPDX-License-Identifier: GPL-2.0-only
/* seglcd: use, test and map segment LCDs. This file reads the command line. */

#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "usage.h"

static struct option options[NUM_OPTIONS + 3] = {
	[NUM_OPTIONS] = { "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
};

static bool wants_help;

/* An option as it stands on the command line. Its value is read once the command is known. */
struct given_option {
	enum option_id id;
	const char *value;
};

static noreturn void finish(void)
{
	if (fflush(stdout) || ferror(stdout))
		fail("cannot write to standard output: %m");
	exit(EXIT_SUCCESS);
}

/* -1.5 and ---- are text to show. */
static bool is_option(const char *word)
{
	size_t dashes = strspn(word, "-");
	char letter = (char)(word[dashes] | 0x20);

	return (dashes == 1 || dashes == 2) && letter >= 'a' && letter <= 'z';
}

/* Returns false for an option that is for no command, such as --help. */
static bool read_option(int argc, char **argv, struct given_option *given)
{
	const char *word = argv[optind];
	int index = 0;

	switch (getopt_long(argc, argv, "+:d:o:hV", options, &index)) {
	case 'h':
		wants_help = true;
		return false;
	case 'V':
		puts("seglcd " VERSION);
		finish();
	case ':':
		fail_usage("%s needs a value", word);
	case '?':
		fail_usage("unknown option %s", word);
	case 'd':
		index = OPT_DISPLAY;
		break;
	case 'o':
		index = OPT_OUTPUT;
		break;
	}
	*given = (struct given_option){ index, optarg };
	return true;
}

static void check_option(const struct command *command, struct given_option given)
{
	const char *name = known_options[given.id].name;

	if (command->options & OPTION(given.id))
		return;
	if (command->run == cmd_setup && OPTION(given.id) & PIN_OPTIONS)
		fail_usage("setup takes %s%s=%s, not --%s", name, given.id <= OPT_RD ? "_pin" : "",
			   given.value, name);
	fail_usage("%s does not take --%s", command->name, name);
}

int main(int argc, char **argv)
{
	struct given_option *given = allocate(argc, sizeof(*given));
	const struct command *command = NULL;
	int operands = 0, num_given = 0;
	bool options_ended = false;
	struct arguments args;

	arguments_init(&args);
	args.words = argv + 1;
	for (int i = 0; i < NUM_OPTIONS; i++)
		options[i] = (struct option){ known_options[i].name, !!known_options[i].value };

	while (optind < argc) {
		if (!options_ended && is_option(argv[optind])) {
			num_given += read_option(argc, argv, &given[num_given]);
			continue;
		}

		if (!options_ended && !strcmp(argv[optind], "--"))
			options_ended = true;
		else if (!command)
			command = find_command(argv[optind]);
		else if (operands++ < MAX_OPERANDS)
			args.operand[operands - 1] = argv[optind];
		optind++;
	}

	if (wants_help) {
		print_help(command);
		finish();
	}
	if (!command)
		fail_usage("no command given");

	if (operands < command->min_operands || operands > command->max_operands)
		fail_usage("%s takes %s", command->name,
			   *command->operands ? command->operands : "no arguments");
	for (int i = 0; i < num_given; i++) {
		check_option(command, given[i]);
		arguments_take(&args, given[i].id, given[i].value);
	}
	free(given);

	command->run(&args);
	finish();
}
