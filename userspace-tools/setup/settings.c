// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include "settings.h"

/* As a Pi's firmware reads them */
#define WORDS_FOR_ON	"on yes y true"
#define WORDS_FOR_OFF	"off no n false"

unsigned int settings_wiring(const struct settings *settings)
{
	return settings->spi ? ON_SPI : BIT(settings->controller->family);
}

const char *settings_value(const struct settings *settings, const char *name)
{
	const struct parameter *parameter = parameter_find(name, settings_wiring(settings));

	return parameter ? settings->values[parameter - parameters] : NULL;
}

/* With no @name, the parameter's usual pin */
static const struct header_pin *find_pin(const struct settings *settings,
					 const struct parameter *parameter, const char *name)
{
	return board_find_pin(settings->board,
			      name ?: board_usual_pin(settings->board, parameter->name));
}

const struct header_pin *settings_pin(const struct settings *settings, int index)
{
	const struct parameter *parameter = &parameters[index];

	if (!(parameter->wirings & settings_wiring(settings)) ||
	    !(parameter->kind == PIN || parameter->kind == BUS_PIN ||
	      (parameter->kind == EXTRA_PIN && settings->values[index])))
		return NULL;
	return find_pin(settings, parameter, settings->values[index]);
}

/* Checks and stores the value of @parameter. @value is NULL for a bare name. */
static bool parse_value(struct settings *settings, const struct parameter *parameter,
			const char *value, struct problem *problem)
{
	const char **slot = &settings->values[parameter - parameters], *end = value ?: "";
	const struct header_pin *pin;
	int number;

	/* An empty value takes a parameter away. */
	*slot = value && *value ? value : NULL;
	if (value && !*value)
		return true;

	switch (parameter->kind) {
	case PIN:
	case EXTRA_PIN:
		if (is_among(end, WORDS_FOR_OFF)) {
			*slot = NULL;
			return true;
		}
		pin = find_pin(settings, parameter, is_among(end, WORDS_FOR_ON) ? NULL : value);
		if (!pin || !pin->controller)
			return refuse(problem, "must be %s", settings->board->pin_choices);
		*slot = pin->name;
		return true;
	case BUS:
	case FLAG:
		*slot = !value || is_among(value, WORDS_FOR_ON " 1") ? "" : NULL;
		if (!*slot && !is_among(value, WORDS_FOR_OFF " 0"))
			return refuse(problem, "must be on or off");
		return true;
	case NUMBER:
		number = take_number(&end);
		if (*end || number < parameter->min || number > parameter->max)
			return refuse(problem, "must be a number from %d to %d", parameter->min,
				      parameter->max);
		/* The firmware would read 060 as octal. */
		while (value && (*slot)[0] == '0' && (*slot)[1])
			(*slot)++;
		return true;
	case ADDRESS:
		number = settings->controller->address;
		if (strlen(end) != strlen("0x38") || strncasecmp(end, "0x", 2) != 0 ||
		    !controller_can_be_at(settings->controller, (int)strtol(end, NULL, 16)))
			return refuse(problem, "must be %#x or %#x", number, number + 1);
		return true;
	case VLCD:
		for (int vlcd = 0; vlcd < HT16C2X_NUM_VLCDS; vlcd++)
			if (!strcmp(end, ht16c2x_vlcd_names[vlcd]))
				return true;
		return refuse(problem, "must be segment, vdd or resistor");
	case CLOCK:
		for (int clock = 0; clock < HT162X_NUM_CLOCKS; clock++)
			if (!strcmp(end, ht162x_clock_names[clock]) &&
			    settings->controller->ht162x->clock_command[clock])
				return true;
		return refuse(problem, "must be rc, crystal or external, and one that the %s has",
			      settings->controller->name);
	case TEXT:
		return value || refuse(problem, "must have a text");
	default:
		return true;
	}
}

/* What follows the equals sign, or NULL */
static const char *value_in(const char *word)
{
	return strchr(word, '=') ? strchr(word, '=') + 1 : NULL;
}

static bool choose_controller(struct settings *settings, const struct panel *panel,
			      const char * const *words, int inherited, struct problem *problem)
{
	const struct controller *own = panel ? panel->controller : NULL, *named;
	bool asked_for_spi = false;

	settings->controller = own ?: controller_find(DEFAULT_CONTROLLER);
	for (; *words; words++, inherited--) {
		const struct parameter *parameter = parameter_find(*words, ON_ANY);

		if (parameter && parameter->kind == BUS &&
		    parse_value(settings, parameter, value_in(*words), problem)) {
			settings->spi = settings->values[parameter - parameters];
			asked_for_spi = settings->spi && inherited <= 0;
		}
		if (!parameter || parameter->kind != CHIP || (own && inherited > 0))
			continue;

		named = controller_find(value_in(*words) ?: "");
		if (!named)
			return refuse(problem, "%.60s: must be " CONTROLLER_NAMES, *words);
		if (own && own != named)
			return refuse(problem, "%s: this panel is for the %s", *words, own->name);
		settings->controller = named;
	}

	if (asked_for_spi && !settings->controller->ht162x)
		return refuse(problem, "spi: only an HT162x can be on SPI");
	settings->spi &= !!settings->controller->ht162x;
	if (settings->controller->family == FAMILY_BARE &&
	    !board_usual_pin(settings->board, "com0_pin"))
		return refuse(problem, "only the Raspberry Pi has a wiring for bare glass");
	return true;
}

static bool check_pins(const struct settings *settings, struct problem *problem)
{
	for (int i = 0; i < num_parameters; i++)
		for (int j = 0; j < i && settings_pin(settings, i); j++)
			if (settings_pin(settings, i) == settings_pin(settings, j))
				return refuse(problem, "%s and %s are both on %s",
					      parameters[j].name, parameters[i].name,
					      settings_pin(settings, i)->name);
	return true;
}

/* How many chips have a CS pin, or 0 if a number is left out among those pins */
static int count_chips(const struct settings *settings)
{
	static const char * const selects[] = { "cs2_pin", "cs3_pin", "cs4_pin" };
	int chips = 1;

	for (int i = 0; i < ARRAY_SIZE(selects); i++)
		if (settings_value(settings, selects[i]) && chips++ != i + 1)
			return 0;
	return chips;
}

/* What the driver would refuse too, but in the words of the parameters */
static bool check_fit(const struct settings *settings, const struct panel *panel,
		      struct problem *problem)
{
	const struct controller *controller = settings->controller;
	const char *commons = settings_value(settings, "commons");
	struct image needed = panel ? panel_image(panel, false) : (struct image){};
	int chips = count_chips(settings), segs = chips * controller->segs, coms = controller->coms;

	if (!chips)
		return refuse(problem, "cs2_pin, cs3_pin and cs4_pin must be used in that order");
	if (controller->ht162x && chips > ht162x_most_chips(controller->ht162x))
		return refuse(problem, "a display can have only %u of the %s",
			      ht162x_most_chips(controller->ht162x), controller->name);
	if ((commons || settings_value(settings, "bias")) && controller->ht162x &&
	    !controller->ht162x->has_bias)
		return refuse(problem, "the %s has fixed commons and bias", controller->name);

	coms = commons ? take_number(&commons) : coms;
	if (needed.segs > segs || needed.coms > coms)
		return refuse(problem,
			      "the panel needs %d SEGs and %d COMs, but this %s has %d and %d%s",
			      needed.segs, needed.coms, controller->name, segs, coms,
			      needed.segs > segs && controller->ht162x ? "; cs2_pin adds a chip" :
									 "");
	return true;
}

bool settings_parse(struct settings *settings, const struct board_type *board,
		    const struct panel *panel, const char *const *words, int inherited,
		    struct problem *problem)
{
	*settings = (struct settings){ board };
	if (!choose_controller(settings, panel, words, inherited, problem))
		return false;

	for (; *words; words++, inherited--) {
		const struct parameter *parameter = parameter_find(*words,
								   settings_wiring(settings));
		const char *rest = *words + strcspn(*words, "=,");

		if (!parameter && inherited > 0)
			continue;
		if (!parameter)
			return refuse(problem, "%.60s: %s; see 'seglcd setup --help'", *words,
				      parameter_find(*words, ON_ANY) ?
					      "not for this chip and wiring" :
					      "no such parameter");
		if (*rest == ',')
			return refuse(problem, "%.60s: put spaces between parameters", *words);
		if (parse_value(settings, parameter, *rest ? rest + 1 : NULL, problem))
			continue;
		/* Another chip has other addresses. */
		if (parameter->kind != ADDRESS || inherited <= 0)
			return refuse(problem, "%.60s: %s", *words, problem->text);
		settings->values[parameter - parameters] = NULL;
	}
	return check_pins(settings, problem) && check_fit(settings, panel, problem);
}

static int address_of(const struct settings *settings)
{
	const char *given = settings_value(settings, "addr");

	return given ? (int)strtol(given, NULL, 16) : settings->controller->address;
}

bool settings_coexist(const struct settings *a, const struct settings *b, struct problem *problem)
{
	bool share_i2c = settings_wiring(a) & ON_I2C && settings_wiring(b) & ON_I2C;

	if (share_i2c && address_of(a) == address_of(b))
		return refuse(problem, "address %#x", address_of(a));

	for (int i = 0; i < num_parameters; i++)
		for (int j = 0; j < num_parameters && settings_pin(a, i); j++)
			if (settings_pin(a, i) == settings_pin(b, j) &&
			    !(share_i2c && parameters[i].kind == BUS_PIN))
				return refuse(problem, "%s, on %s%s,", parameters[i].name,
					      a->board->pin_prefix,
					      settings_pin(a, i)->name);
	return true;
}
