// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include "devicetree/panel-file.h"
#include "open.h"

static enum ht162x_clock find_clock(const struct ht162x_chip *chip, const char *name)
{
	for (int clock = 0; clock < HT162X_NUM_CLOCKS; clock++)
		if (!strcasecmp(name, ht162x_clock_names[clock]) && chip->clock_command[clock])
			return clock;
	fail_usage("the %s has no '%s' clock", chip->name, name);
}

static struct ht162x_setup panel_setup(const struct panel *panel, const struct ht162x_chip *chip)
{
	const char *own = panel && panel->controller ? panel->controller->name : NULL;
	struct ht162x_setup setup;

	setup = ht162x_default_setup(own || !chip ? read_chip_name(own ?: DEFAULT_CONTROLLER) :
						    chip);
	if (chip && chip != setup.chip)
		fail_usage("--chip %s: this panel is for the %s", chip->name, own);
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
	struct ht162x_setup setup;

	if (!args->pins.cs || !args->pins.wr || !args->pins.data || args->display)
		fail_usage("give all of --cs, --wr and --data, and no --display");

	setup = panel_setup(panel, args->chip);
	if ((args->commons || args->bias) && !setup.chip->has_bias)
		fail_usage("the %s has fixed commons and bias", setup.chip->name);
	if (args->commons)
		setup.commons = args->commons;
	if (args->bias)
		setup.bias = args->bias;
	if (args->clock)
		setup.clock = find_clock(setup.chip, args->clock);
	return target_open_pins(setup, &args->pins);
}

struct target open_target(const struct arguments *args)
{
	if (args->given & PIN_OPTIONS)
		return open_pins(args, NULL);
	return target_open_display(args->display);
}

struct panel *open_panel(const char *name, bool rotate)
{
	char *path = panel_find(name);
	struct panel *panel = panel_read(path);

	panel_check_not_empty(panel, path);
	if (rotate)
		panel_rotate_or_fail(panel);
	free(path);
	return panel;
}

struct stand_in *open_stand_in(const struct panel *panel, const struct arguments *args)
{
	struct stand_in *glass = stand_in_new(panel, args->style);

	if (args->row >= glass->text->num_rows)
		fail_usage("--row %d: the panel has %d rows, counted from 0", args->row,
			   glass->text->num_rows);
	for (int y = 0; y < glass->text->num_rows; y++)
		glass->times[y].expire_after = args->expire_ms;

	for (const struct icon_option *icon = args->icons; icon < args->icons + args->num_icons;
	     icon++) {
		int index = stand_in_find_icon(glass, icon->name);

		/* A preview is of the glass alone, and any board may have a backlight. */
		if (index < 0 && !(args->given & PIN_OPTIONS) &&
		    !strcasecmp(icon->name, "backlight"))
			continue;
		if (index < 0)
			fail("the panel has no icon '%s'; 'seglcd draw --panel' shows those it has",
			     icon->name);
		stand_in_set_icon(glass, index,
				  read_level(icon->level, icon_levels(&panel->icons[index])));
	}
	return glass;
}
