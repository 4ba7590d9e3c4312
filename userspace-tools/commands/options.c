// SPDX-License-Identifier: GPL-2.0-only
/* The options that name a display, or a chip on pins. */

#include <string.h>

#include "commands.h"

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

static struct ht162x_setup read_setup(const char * const *option)
{
	struct ht162x_setup setup = ht162x_default_setup(find_chip(option[OPT_CHIP] ?: "ht1621"));

	if ((option[OPT_COMMONS] || option[OPT_BIAS]) && !setup.chip->has_bias)
		fail_usage("the %s has fixed commons and bias", setup.chip->name);
	if (option[OPT_COMMONS])
		setup.commons = number_argument("--commons", option[OPT_COMMONS], 2, 4);
	if (option[OPT_BIAS])
		setup.bias = number_argument("--bias", option[OPT_BIAS], 2, 3);
	if (option[OPT_CLOCK])
		setup.clock = find_clock(setup.chip, option[OPT_CLOCK]);
	return setup;
}

struct target open_target(const struct arguments *args)
{
	const char * const *option = args->option;
	const struct pin_names names = {
		option[OPT_CS], option[OPT_WR], option[OPT_DATA], option[OPT_RD],
	};
	bool on_pins = false;

	for (int i = OPT_CS; i < NUM_OPTIONS; i++)
		on_pins |= !!option[i];
	if (!on_pins)
		return target_open_display(option[OPT_DISPLAY]);

	if (!names.cs || !names.wr || !names.data || option[OPT_DISPLAY])
		fail_usage("give all of --cs, --wr and --data, and no --display");
	return target_open_pins(read_setup(option), &names);
}
