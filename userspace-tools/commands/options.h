/* SPDX-License-Identifier: GPL-2.0-only */
/* The options, and a command line once it has been read. */
#ifndef SEGLCD_OPTIONS_H
#define SEGLCD_OPTIONS_H

#include "display/no-driver.h"
#include "panel/text.h"

enum option_id {
	OPT_DISPLAY, OPT_JSON, OPT_LIVE, OPT_RAM, OPT_DELAY, OPT_ONCE, OPT_HOLD,
	OPT_PROGRESS, OPT_ROWS, OPT_OUTPUT,
	OPT_PANEL, OPT_ALIGN, OPT_OVERFLOW, OPT_ROTATE, OPT_ICON, OPT_ROW, OPT_EXPIRE,
	OPT_SVG, OPT_TABLE, OPT_ENCODING, OPT_SEGS, OPT_COMS, OPT_FIRST, OPT_AS,
	OPT_ACCEPT, OPT_STRICT,
	OPT_DRY_RUN, OPT_KEEP, OPT_REMOVE, OPT_NAME, OPT_ROOT,
	OPT_CS, OPT_WR, OPT_DATA, OPT_RD, OPT_CHIP, OPT_COMMONS, OPT_BIAS, OPT_CLOCK,
	NUM_OPTIONS
};

/* Sets of options: one, and those from @first to @last */
#define OPTION(id)		(1ULL << (id))
#define OPTIONS(first, last)	(2 * OPTION(last) - OPTION(first))
#define PIN_OPTIONS		OPTIONS(OPT_CS, OPT_CLOCK)
#define TABLE_OPTIONS		OPTIONS(OPT_ENCODING, OPT_AS)

#define MAX_OPERANDS		32
#define MAX_REPEATS		256

struct known_option {
	const char *name;
	/* NULL for a flag */
	const char *value;
	const char *help;
};

extern const struct known_option known_options[NUM_OPTIONS];

struct icon_option {
	char *name;
	/* It can be checked only against the icon. */
	const char *level;
};

/* Whatever was not given is zero, unless arguments_init() has a default for it. */
struct arguments {
	/* The set of options that were given */
	u64 given;
	/* The command line, without the program's name */
	char **words;
	const char *operand[MAX_OPERANDS + 1];

	const char *display;
	bool json, live, svg;
	const char *ram_file;
	bool once;
	int delay_ms, hold_ms;

	const char *panel;
	bool rotate;
	struct seglcd_style style;
	struct icon_option icons[MAX_REPEATS];
	int num_icons;
	/* ALL_ROWS by default */
	int row;
	u32 expire_ms;

	/* NULL for standard output */
	const char *output;
	const char *progress_file, *table_file, *encoding;
	/* Lists that can be checked only against the table */
	const char *rows, *segs, *coms;
	const char *renames[MAX_REPEATS];
	int num_renames, first_digit;
	bool accept, strict;

	bool dry_run, keep, remove;
	/* Both are empty by default. */
	const char *name, *root;

	struct pin_names pins;
	const struct ht162x_chip *chip;
	int commons, bias;
	const char *clock;
};

void arguments_init(struct arguments *args);
/* Fails if @value is wrong for the option. A flag has none. */
void arguments_take(struct arguments *args, enum option_id id, const char *value);
/* Fails if any of @options was given without --panel. */
void need_panel_for(const struct arguments *args, u64 options);
/* The chip of that name, which has to be one that works with no driver */
const struct ht162x_chip *read_chip_name(const char *name);
/* Reads on, off, a number up to @max, a share of @max such as 60%, or blink. */
int read_level(const char *level, int max);

#endif
