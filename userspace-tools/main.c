// SPDX-License-Identifier: GPL-2.0-only
/* seglcd: use, test and map segment LCDs. This file reads the command line. */

#include <getopt.h>
#include <linux/bits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands/commands.h"
#include "util.h"

#define PIN_OPTIONS	GENMASK(OPT_CLOCK, OPT_CS)
#define DISPLAY_OPTION	BIT(OPT_DISPLAY)
#define TABLE_OPTIONS	(GENMASK(OPT_AS, OPT_SEGS) | BIT(OPT_ROWS))
#define TARGET_OPTIONS	(DISPLAY_OPTION | PIN_OPTIONS)

static const char help[] =
"Usage: seglcd [OPTION]... COMMAND [ARGUMENT]...\n"
"Use, test and map segment LCDs.\n"
"\n"
"On a Raspberry Pi or BeagleBone:\n"
"  setup PANEL [NAME=VALUE]... [--dry-run] [--root DIR]\n"
"                           build, install and enable the overlay for a shipped\n"
"                           panel, a file, or 'bare'; --root is a mounted card\n"
"  setup --remove           undo that\n"
"  doctor                   say why the glass is blank, and what mends it\n"
"\n"
"With the driver loaded:\n"
"  list [--json]            list the displays\n"
"  show [TEXT]              show TEXT, or each line of standard input in turn\n"
"  icon NAME LEVEL          set an icon, bar graph or 'backlight': on, off or a number\n"
"  beep [HZ [MS]]           sound the buzzer (2000 Hz for 200 ms)\n"
"  draw [--live] [--ram FILE] [--svg]\n"
"                           draw the glass, once or as it changes; --ram takes\n"
"                           the bits from FILE\n"
"\n"
"With the driver, or without it on the pins below:\n"
"  clear                    switch every segment off\n"
"  segment SEG COM on|off   switch one segment\n"
"  test [--delay MS]        light all segments, then each for MS (300)\n"
"  map [--table FILE] [--progress FILE] [--rows N,N...]\n"
"                           light segments, ask what appeared, and print the\n"
"                           panel's devicetree; a pin table saves most questions;\n"
"                           answers are kept in seglcd-map.progress, and resumed\n"
"\n"
"With neither:\n"
"  panels                   list the shipped panels\n"
"  draw --panel NAME|FILE [--svg] [TEXT]\n"
"                           draw a panel that shows TEXT, or everything\n"
"  import [FILE] [--rows N,N...]\n"
"                           print the devicetree for a pin table, and say what is\n"
"                           in doubt; --rows gives the digits in each row\n"
"\n"
"For a pin table:\n"
"      --segs LIST, --coms LIST\n"
"                           the chip's pins that its segment pins, or commons, are\n"
"                           wired to, in its order: 2-23, 31-8 or 0-5,13-19\n"
"      --as OLD=NEW         read a label, a pair, or a letter of every digit as\n"
"                           another: COL=2COL, 4,0=3DP, N=M; may be repeated\n"
"\n"
"Options:\n"
"  -d, --display NAME       seglcdN or N (the first)\n"
"  -h, --help               print this help\n"
"  -V, --version            print the version\n"
"\n"
"Pins, to drive an HT162x with no driver. LINE is a name such as GPIO17, or a\n"
"chip and an offset such as gpiochip0:17:\n"
"      --cs LINE, --wr LINE, --data LINE\n"
"                           --cs takes up to four, with commas, for several chips\n"
"      --rd LINE            optional; tells whether a chip answers\n"
"      --chip NAME          ht1620, ht1621 (default), ht1622, ht16220, ht1623,\n"
"                           ht1625, ht1626, ht1627 or ht16270\n"
"      --commons 2|3|4      ht1620 and ht1621 only (4)\n"
"      --bias 2|3           ht1620 and ht1621 only (3)\n"
"      --clock rc|crystal|external\n"
"                           the chip's clock source (rc where it has one)\n"
"\n"
"Exit status: 0 on success, 1 on failure, 2 for a wrong command line.\n";

static const struct option options[] = {
	{ "display", required_argument, NULL, 'd' },
	{ "json", no_argument },
	{ "live", no_argument },
	{ "ram", required_argument },
	{ "delay", required_argument },
	{ "progress", required_argument },
	{ "rows", required_argument },
	{ "panel", required_argument },
	{ "svg", no_argument },
	{ "table", required_argument },
	{ "segs", required_argument },
	{ "coms", required_argument },
	{ "as", required_argument },
	{ "dry-run", no_argument },
	{ "remove", no_argument },
	{ "root", required_argument },
	{ "cs", required_argument },
	{ "wr", required_argument },
	{ "data", required_argument },
	{ "rd", required_argument },
	{ "chip", required_argument },
	{ "commons", required_argument },
	{ "bias", required_argument },
	{ "clock", required_argument },
	[NUM_OPTIONS] = { "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'V' },
	{ }
};

static const struct command {
	const char *name;
	void (*run)(const struct arguments *args);
	unsigned int options;
	int min_operands, max_operands;
	const char *synopsis;
} commands[] = {
	{ "list", cmd_list, BIT(OPT_JSON), 0, 0, "no arguments" },
	{ "show", cmd_show, DISPLAY_OPTION, 0, 1, "one TEXT; put it in quotes" },
	{ "icon", cmd_icon, DISPLAY_OPTION, 2, 2, "NAME LEVEL" },
	{ "beep", cmd_beep, DISPLAY_OPTION, 0, 2, "[HZ [MS]]" },
	{ "draw", cmd_draw, DISPLAY_OPTION | BIT(OPT_LIVE) | BIT(OPT_RAM) | BIT(OPT_PANEL) |
	  BIT(OPT_SVG), 0, 1, "one TEXT; put it in quotes" },
	{ "clear", cmd_clear, TARGET_OPTIONS, 0, 0, "no arguments" },
	{ "segment", cmd_segment, TARGET_OPTIONS, 3, 3, "SEG COM on|off" },
	{ "test", cmd_test, TARGET_OPTIONS | BIT(OPT_DELAY), 0, 0, "no arguments" },
	{ "map", cmd_map, TARGET_OPTIONS | TABLE_OPTIONS | BIT(OPT_PROGRESS) | BIT(OPT_TABLE), 0, 0,
	  "no arguments" },
	{ "import", cmd_import, TABLE_OPTIONS, 0, 1, "one FILE" },
	{ "panels", cmd_panels, 0, 0, 0, "no arguments" },
	{ "setup", cmd_setup, GENMASK(OPT_ROOT, OPT_DRY_RUN), 0, MAX_OPERANDS,
	  "PANEL [NAME=VALUE]..." },
	{ "doctor", cmd_doctor, 0, 0, 0, "no arguments" },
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

/* These abbreviations were unique before later options came. */
static const char * const abbreviations[][2] = {
	{ "--ro", "--rows" }, { "--co", "--commons" }, { "--com", "--commons" },
	{ "--p", "--progress" },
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
		fputs(help, stdout);
		finish();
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

	if (index == OPT_AS && args->num_renames == MAX_RENAMES)
		fail_usage("at most %d --as can be given", MAX_RENAMES);
	if (index == OPT_AS)
		args->renames[args->num_renames++] = optarg;
}

static const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];
	fail_usage("unknown command '%s'", name);
}

int main(int argc, char **argv)
{
	const struct command *command = NULL;
	struct arguments args = {};
	bool options_ended = false;
	int operands = 0;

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

	if (!command)
		fail_usage("no command given");
	if (operands < command->min_operands || operands > command->max_operands)
		fail_usage("%s takes %s", command->name, command->synopsis);
	for (int i = 0; i < NUM_OPTIONS; i++)
		if (args.option[i] && !(command->options & BIT(i)))
			fail_usage("%s does not take --%s", command->name, options[i].name);

	command->run(&args);
	finish();
}
