// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "usage.h"

#define DISPLAY_OPTION	OPTION(OPT_DISPLAY)
#define MAPPING_OPTIONS	(TABLE_OPTIONS | OPTIONS(OPT_ROWS, OPT_OUTPUT))
#define PANEL_OPTIONS	OPTIONS(OPT_PANEL, OPT_ICON)
#define TARGET_OPTIONS	(DISPLAY_OPTION | PIN_OPTIONS)

static const char setup_details[] =
"PANEL is a name from 'seglcd panels', a file, or 'bare' for no map. setup changes\n"
"the parameters that you give, and keeps the rest. Another panel keeps only the\n"
"wiring: chip, bus, address, pins, buzzer, timeout, speed and refresh.\n"
"\n"
"Parameters, as NAME=VALUE. A pin with no value is the usual one, and NAME= takes\n"
"a parameter away:\n"
"  cs_pin, wr_pin, data_pin  the three wires, as 17 or P9_12\n"
"  cs2_pin to cs4_pin        CS of more chips on the same wires\n"
"  rd_pin                    RD, to read the chip back\n"
"  irq_pin                   IRQ, for the watchdog and the time base\n"
"  backlight_pin             the backlight's switch\n"
"  spi                       the chip is on SPI0\n"
"  chip                      the chip, if the panel names none\n"
"  bias, commons, clock      how the chip drives the glass\n"
"  speed                     the highest clock rate, in Hz\n"
"  buzzer                    a buzzer is fitted\n"
"  timeout                   the watchdog's timeout, in seconds\n"
"  refresh                   send everything again at this period, in ms (10000)\n"
"  message                   the text to show at boot\n"
"  retain                    keep the last text after a shutdown\n"
"  rotate                    the glass is upside down\n"
"  vlcd                      on an HT16C2x: segment, vdd or resistor\n"
"  addr, subaddress          where a chip on I2C is\n"
"  com0_pin to com3_pin, seg0_pin to seg7_pin, divider_pin, rate\n"
"                            for glass with no chip\n";

static void cmd_help(const struct arguments *args)
{
	print_help(args->operand[0] ? find_command(args->operand[0]) : NULL);
}

static const struct command commands[] = {
	{ "setup", cmd_setup, OPTIONS(OPT_DRY_RUN, OPT_ROOT), 0, MAX_OPERANDS,
	  "[PANEL] [PARAMETER]...", "Set up a display on a Raspberry Pi or a BeagleBone.",
	  setup_details, "setup pdc-6x1 backlight_pin cs_pin=17" },
	{ "doctor", cmd_doctor, 0, 0, 0, "", "Check that what runs is what you asked for.", NULL,
	  "doctor" },
	{ "list", cmd_list, OPTION(OPT_JSON), 0, 0, "", "List the displays, and what they show.",
	  NULL, "list --json" },
	{ "show", cmd_show, TARGET_OPTIONS | OPTIONS(OPT_PANEL, OPT_EXPIRE), 0, MAX_OPERANDS,
	  "[TEXT]...", "Show a text on each row.",
	  "With no TEXT, show each line of standard input as it arrives. A tab there begins\n"
	  "the next row. The display keeps --align, --overflow, --expire and the icons until\n"
	  "they are set again, and their defaults are in brackets. If SEGLCD_PANEL names a\n"
	  "panel, that is drawn on the terminal instead.\n",
	  "show 12.34" },
	{ "icon", cmd_icon, DISPLAY_OPTION, 2, 2, "NAME LEVEL", "Set an icon or the backlight.",
	  "LEVEL is on, off, a number of bars, a share of them such as 60%, or blink.\n",
	  "icon battery 2" },
	{ "beep", cmd_beep, DISPLAY_OPTION, 0, 2, "[HZ [MS]]", "Sound the buzzer.",
	  "The defaults are 2000 Hz and 200 ms.\n", "beep 4000 500" },
	{ "draw", cmd_draw,
	  DISPLAY_OPTION | OPTION(OPT_LIVE) | OPTION(OPT_RAM) | PANEL_OPTIONS | OPTION(OPT_SVG), 0,
	  MAX_OPERANDS, "[TEXT]...", "Draw the glass on the terminal.",
	  "A panel shows a TEXT on each row, and the icons that are given, or else everything.\n",
	  "draw --panel pdc-6x1 12.34" },
	{ "clear", cmd_clear, TARGET_OPTIONS, 0, 0, "",
	  "Switch every segment off, and end blinking and a tone.", NULL, "clear" },
	{ "segment", cmd_segment, TARGET_OPTIONS, 3, 3, "SEG COM on|off", "Switch one segment.",
	  NULL, "segment 4 0 on" },
	{ "test", cmd_test, TARGET_OPTIONS | OPTIONS(OPT_DELAY, OPT_HOLD), 0, 0, "",
	  "Light all segments, and then each in turn.",
	  "--once is for a production line. Its status is 1 if the chip's RAM differs.\n",
	  "test --cs GPIO22 --wr GPIO23 --data GPIO24" },
	{ "map", cmd_map,
	  TARGET_OPTIONS | MAPPING_OPTIONS | OPTION(OPT_PROGRESS) | OPTION(OPT_TABLE),
	  0, 0, "", "Make a panel file by asking what lights up.",
	  "After Ctrl-C, the same command goes on where you stopped.\n", "map -o panel.dtsi" },
	{ "import", cmd_import, MAPPING_OPTIONS | OPTIONS(OPT_ACCEPT, OPT_STRICT), 0, 1, "[FILE]",
	  "Make a panel file from a pin table.",
	  "With no FILE, read standard input. The table is shown as it was read, and then\n"
	  "each guess. With a guess, there is a panel only if you accept it. To mend a\n"
	  "hard table, save the one that is shown, and edit that.\n",
	  "import table.txt -o panel.dtsi" },
	{ "panels", cmd_panels, 0, 0, 0, "", "List the shipped panels.", NULL, "panels" },
	{ "help", cmd_help, 0, 0, 1, "[COMMAND]", "Explain a command and its options.", NULL,
	  "help setup" },
	/* With no summary it is not listed. Only the Python module runs it. */
	{ "serve-preview", cmd_serve_preview, 0, 1, 2, "PANEL [draw]", NULL, NULL,
	  "serve-preview pdc-6x1" },
};

const struct command *find_command(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];
	fail_usage("unknown command '%s'", name);
}

static void print_commands(void)
{
	puts("Usage: seglcd COMMAND [OPTION]... [ARGUMENT]...\n"
	     "Use, test and map segment LCDs.\n\nCommands:");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (commands[i].summary)
			printf("  %-9s%s\n", commands[i].name, commands[i].summary);
	puts("\nOptions:\n"
	     "  --help     print this, or after a command its own help; also -h\n"
	     "  --version  print the version; also -V\n\n"
	     "The exit status is 0 on success, 1 on failure, and 2 for a wrong command line.");
}

static void print_options(const char *title, u64 options)
{
	if (options)
		printf("\n%s:\n", title);
	for (int i = 0; i < NUM_OPTIONS; i++) {
		const struct known_option *option = &known_options[i];

		if (options & OPTION(i))
			printf("  --%s %-*s%s\n", option->name, 18 - (int)strlen(option->name),
			       option->value ?: "", option->help);
	}
}

void print_help(const struct command *command)
{
	u64 apart = PIN_OPTIONS;

	if (!command) {
		print_commands();
		return;
	}
	if (command->run == cmd_show)
		apart |= OPTION(OPT_PANEL) | OPTION(OPT_ROTATE);

	printf("Usage: seglcd %s%s%s%s\n%s\n%s", command->name,
	       command->options ? " [OPTION]..." : "", *command->operands ? " " : "",
	       command->operands, command->summary ?: "", command->details ?: "");
	print_options("Options", command->options & ~apart);
	print_options("Only with no driver", command->options & apart);
	printf("\nExample:\n  seglcd %s\n", command->example);
}
