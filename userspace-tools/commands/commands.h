/* SPDX-License-Identifier: GPL-2.0-only */
/* The command line, and the commands. Each returns only if it succeeds. */
#ifndef SEGLCD_COMMANDS_H
#define SEGLCD_COMMANDS_H

#include "display/target.h"
#include "import/import.h"
#include "panel/text.h"

enum option_id {
	OPT_DISPLAY, OPT_JSON, OPT_LIVE, OPT_RAM, OPT_DELAY, OPT_PROGRESS, OPT_ROWS,
	OPT_PANEL, OPT_ALIGN, OPT_OVERFLOW, OPT_ROTATE, OPT_ICON,
	OPT_SVG, OPT_TABLE, OPT_SEGS, OPT_COMS, OPT_AS,
	OPT_DRY_RUN, OPT_REMOVE, OPT_NAME, OPT_ROOT,
	OPT_CS, OPT_WR, OPT_DATA, OPT_RD, OPT_CHIP, OPT_COMMONS, OPT_BIAS, OPT_CLOCK,
	NUM_OPTIONS
};

#define MAX_OPERANDS	32

/* NULL for what was not given, and "" for a flag that was */
struct arguments {
	/* The name of each option, without its dashes */
	const char *name[NUM_OPTIONS];
	const char *option[NUM_OPTIONS];
	const char *operand[MAX_OPERANDS + 1];
	/* Every --as */
	const char *renames[MAX_RENAMES];
	int num_renames;
	/* Every --icon */
	const char *icons[SEGLCD_MAX_ICONS];
	int num_icons;
};

void cmd_list(const struct arguments *args);
void cmd_show(const struct arguments *args);
void cmd_icon(const struct arguments *args);
void cmd_beep(const struct arguments *args);
void cmd_draw(const struct arguments *args);
void cmd_clear(const struct arguments *args);
void cmd_segment(const struct arguments *args);
void cmd_test(const struct arguments *args);
void cmd_map(const struct arguments *args);
void cmd_import(const struct arguments *args);
void cmd_panels(const struct arguments *args);
void cmd_setup(const struct arguments *args);
void cmd_doctor(const struct arguments *args);

/* options.c */
/* The display, or the chip on the pins, that the options name */
struct target open_target(const struct arguments *args);
/* The chip on the pins, set up as @panel asks unless an option says otherwise */
struct target open_pins(const struct arguments *args, const struct panel *panel);
/* The panel that --panel names, turned if that was asked for. To be freed. */
struct panel *open_panel(const struct arguments *args);
struct seglcd_style read_style(const struct arguments *args);
/* Fails if any option from @first to @last was given without --panel. */
void need_panel_for(const struct arguments *args, enum option_id first, enum option_id last);
/* "on", "off" or a number up to @max */
int read_level(const char *level, int max);

/* tables.c */
/* Reads the pin table in @path, or for "-" on standard input. To be freed. */
struct table *open_table(const char *path, const struct arguments *args);
/* Shows the table as it was read, and fails. */
noreturn void fail_with_table(const struct table *table, const char *reason);
/* Says what had to be assumed of the table, and what is in doubt. */
void tell_doubts(const struct table *table);
/* Prints each line that @report writes as a message. */
void tell_user(void (*report)(const struct table *, FILE *), const struct table *table);
/* Writes @panel to standard output, with the rows that were asked for. */
void output_panel(struct panel *panel, const struct arguments *args);

#endif
