// SPDX-License-Identifier: GPL-2.0-only
/* The options that name a display, a chip on pins, or a panel. */

#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "devicetree/panel-file.h"

static const struct ht162x_chip *find_chip(const char *name)
{
	const struct controller *controller = controller_find(name);

	if (!controller)
		fail_usage("unknown chip '%s'", name);
	if (!controller->ht162x)
		fail_usage("only an HT162x works with no driver; try: seglcd setup bare chip=%s",
			   controller->name);
	return controller->ht162x;
}

static enum ht162x_clock find_clock(const struct ht162x_chip *chip, const char *name)
{
	for (int clock = 0; clock < HT162X_NUM_CLOCKS; clock++)
		if (!strcasecmp(name, ht162x_clock_names[clock]) && chip->clock_command[clock])
			return clock;
	fail_usage("the %s has no '%s' clock", chip->name, name);
}

static struct ht162x_setup panel_setup(const struct panel *panel, const char *chip)
{
	const char *own = panel && panel->controller ? panel->controller->name : NULL;
	struct ht162x_setup setup = ht162x_default_setup(find_chip(own ?: chip ?: "ht1621"));

	if (chip && find_chip(chip) != setup.chip)
		fail_usage("--chip %s: this panel is for the %s", chip, own);
	if (panel && panel->commons)
		setup.commons = panel->commons;
	if (panel && panel->bias)
		setup.bias = panel->bias;
	if (panel && *panel->clock)
		setup.clock = find_clock(setup.chip, panel->clock);
	return setup;
}

struct target open_pins(const struct arguments *args, const struct panel *panel)
{
	const char * const *option = args->option;
	const struct pin_names names = {
		option[OPT_CS], option[OPT_WR], option[OPT_DATA], option[OPT_RD],
	};
	struct ht162x_setup setup;

	if (!names.cs || !names.wr || !names.data || option[OPT_DISPLAY])
		fail_usage("give all of --cs, --wr and --data, and no --display");

	setup = panel_setup(panel, option[OPT_CHIP]);
	if ((option[OPT_COMMONS] || option[OPT_BIAS]) && !setup.chip->has_bias)
		fail_usage("the %s has fixed commons and bias", setup.chip->name);
	if (option[OPT_COMMONS])
		setup.commons = number_argument("--commons", option[OPT_COMMONS], 2, 4);
	if (option[OPT_BIAS])
		setup.bias = number_argument("--bias", option[OPT_BIAS], 2, 3);
	if (option[OPT_CLOCK])
		setup.clock = find_clock(setup.chip, option[OPT_CLOCK]);
	return target_open_pins(setup, &names);
}

struct target open_target(const struct arguments *args)
{
	for (int i = OPT_CS; i < NUM_OPTIONS; i++)
		if (args->option[i])
			return open_pins(args, NULL);
	return target_open_display(args->option[OPT_DISPLAY]);
}

struct panel *open_panel(const struct arguments *args)
{
	char *path = panel_find(args->option[OPT_PANEL]);
	struct panel *panel = panel_read(path);

	if (!panel->num_digits && !panel->num_icons)
		fail("%s has no digits and no icons", path);
	if (args->option[OPT_ROTATE])
		panel_rotate_or_fail(panel);
	free(path);
	return panel;
}

static u8 find_word(const char *word, const char * const *names, u8 count, const char *usage)
{
	for (u8 i = 0; i < count; i++)
		if (!word || !strcmp(word, names[i]))
			return i;
	fail_usage("%s, not '%s'", usage, word);
}

struct seglcd_style read_style(const struct arguments *args)
{
	return (struct seglcd_style){
		find_word(args->option[OPT_ALIGN], seglcd_align_names, SEGLCD_NUM_ALIGNS,
			  "--align takes left or right"),
		find_word(args->option[OPT_OVERFLOW], seglcd_overflow_names, SEGLCD_NUM_OVERFLOWS,
			  "--overflow takes scroll, dashes or round"),
	};
}

void need_panel_for(const struct arguments *args, enum option_id first, enum option_id last)
{
	for (int i = first; i <= last && !args->option[OPT_PANEL]; i++)
		if (args->option[i])
			fail_usage("--%s needs --panel", args->name[i]);
}

int read_level(const char *level, int max)
{
	if (!strcmp(level, "on"))
		return max;
	if (!strcmp(level, "off"))
		return 0;
	return number_argument("LEVEL", level, 0, max);
}
