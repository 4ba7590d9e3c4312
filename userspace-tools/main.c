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

/* These abbreviations were unique before later options came. */
static const char * const abbreviations[][2] = {
	{ "--ro", "--rows" }, { "--co", "--commons" }, { "--com", "--commons" },
	{ "--p", "--progress" }, { "--a", "--as" },
};

static void expand_abbreviation(char **word)
{
	size_t len = strcspn(*word, "=");

	for (size_t i = 0; i < ARRAY_SIZE(abbreviations); i++)
		if (strlen(abbreviations[i][0]) == len && !strncmp(*word, abbreviations[i][0], len))
			*word = allocate_text("%s%s", abbreviations[i][1], *word + len);
}

static void take_option(int argc, char **argv, struct arguments *args)
{
	const char *word = argv[optind];
	int index = 0;

	expand_abbreviation(&argv[optind]);
	switch (getopt_long(argc, argv, "+:d:hV", options, &index)) {
	case 'h':
		wants_help = true;
		return;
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
	}
	args->option[index] = optarg ?: "";
	args->name[index] = options[index].name;

	if (index == OPT_ICON && args->num_icons == SEGLCD_MAX_ICONS)
		fail_usage("at most %d --icon can be given", SEGLCD_MAX_ICONS);
	if (index == OPT_ICON)
		args->icons[args->num_icons++] = optarg;

	if (index == OPT_AS && args->num_renames == MAX_RENAMES)
		fail_usage("at most %d --as can be given", MAX_RENAMES);
	if (index == OPT_AS)
		args->renames[args->num_renames++] = optarg;
}

static void check_arguments(const struct command *command, const struct arguments *args,
			    int operands)
{
	if (operands < command->min_operands || operands > command->max_operands)
		fail_usage("%s takes %s", command->name,
			   *command->operands ? command->operands : "no arguments");

	for (int i = 0; i < NUM_OPTIONS; i++) {
		if (!args->option[i] || command->options & BIT(i))
			continue;
		if (command->run == cmd_setup && i >= OPT_CS)
			fail_usage("setup takes %s%s=%s, not --%s", args->name[i],
				   i <= OPT_RD ? "_pin" : "", args->option[i], args->name[i]);
		fail_usage("%s does not take --%s", command->name, args->name[i]);
	}
}

int main(int argc, char **argv)
{
	const struct command *command = NULL;
	struct arguments args = {};
	bool options_ended = false;
	int operands = 0;

	for (int i = 0; i < NUM_OPTIONS; i++)
		options[i] = (struct option){ known_options[i].name, !!known_options[i].value };

	while (optind < argc) {
		if (!options_ended && is_option(argv[optind])) {
			take_option(argc, argv, &args);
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

	check_arguments(command, &args, operands);
	command->run(&args);
	finish();
}
