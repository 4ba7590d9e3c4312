// SPDX-License-Identifier: GPL-2.0-only

#include <assert.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "header.h"
#include "ht162x/chip.h"
#include "parameters.h"

/* The wirings that have a parameter */
#define ON_WIRES	BIT(FAMILY_HT162X)
#define ON_GLASS	BIT(FAMILY_BARE)
#define ON_NXP		BIT(FAMILY_NXP)
#define ON_ROHM		BIT(FAMILY_ROHM)
#define ON_I2C		(ON_NXP | ON_ROHM)
#define ON_SPI		BIT(NUM_FAMILIES)
#define ON_HT162X	(ON_WIRES | ON_SPI)
#define ON_ANY		(~0U)

/* A BUS_PIN cannot be moved. */
enum kind { CHIP, BUS, BUS_PIN, PIN, EXTRA_PIN, FLAG, NUMBER, ADDRESS, CLOCK, TEXT };

static const struct parameter {
	const char *name;
	enum kind kind;
	unsigned int wirings;
	/* A pin's name on the module, or else the property */
	const char *target;
	/* A pin's defaults, by enum board_kind */
	const char *pins[2];
	int min, max;
} parameters[] = {
	{ "chip", CHIP, ON_ANY },
	{ "spi", BUS, ON_HT162X },
	{ "SPI0's CS0", BUS_PIN, ON_SPI, "CS", { "8", "P9_17" } },
	{ "SPI0's clock", BUS_PIN, ON_SPI, "WR", { "11", "P9_22" } },
	{ "SPI0's output", BUS_PIN, ON_SPI, "DATA", { "10", "P9_18" } },
	{ "SPI0's input", BUS_PIN, ON_SPI, NULL, { "9", "P9_21" } },
	{ "SPI0's CS1", BUS_PIN, ON_SPI, NULL, { "7", "" } },
	{ "I2C's data", BUS_PIN, ON_I2C, "SDA", { "2", "P9_20" } },
	{ "I2C's clock", BUS_PIN, ON_I2C, "SCL", { "3", "P9_19" } },
	{ "cs_pin", PIN, ON_WIRES, "CS", { "22", "P8_11" } },
	{ "cs2_pin", EXTRA_PIN, ON_WIRES, "CS2", { "12", "P8_17" } },
	{ "cs3_pin", EXTRA_PIN, ON_WIRES, "CS3", { "13", "P8_18" } },
	{ "cs4_pin", EXTRA_PIN, ON_WIRES, "CS4", { "16", "P8_19" } },
	{ "wr_pin", PIN, ON_WIRES, "WR", { "23", "P8_12" } },
	{ "data_pin", PIN, ON_WIRES, "DATA", { "24", "P8_15" } },
	{ "rd_pin", EXTRA_PIN, ON_WIRES, "RD", { "25", "P8_16" } },
	{ "irq_pin", EXTRA_PIN, ON_HT162X, "IRQ", { "27", "P8_26" } },
	{ "backlight_pin", EXTRA_PIN, ~ON_GLASS, "BACKLIGHT", { "26", "P8_14" } },
	{ "com0_pin", PIN, ON_GLASS, "COM0", { "5" } },
	{ "com1_pin", PIN, ON_GLASS, "COM1", { "6" } },
	{ "com2_pin", PIN, ON_GLASS, "COM2", { "12" } },
	{ "com3_pin", PIN, ON_GLASS, "COM3", { "13" } },
	{ "seg0_pin", PIN, ON_GLASS, "SEG0", { "22" } },
	{ "seg1_pin", PIN, ON_GLASS, "SEG1", { "23" } },
	{ "seg2_pin", PIN, ON_GLASS, "SEG2", { "24" } },
	{ "seg3_pin", PIN, ON_GLASS, "SEG3", { "25" } },
	{ "seg4_pin", PIN, ON_GLASS, "SEG4", { "26" } },
	{ "seg5_pin", PIN, ON_GLASS, "SEG5", { "27" } },
	{ "seg6_pin", PIN, ON_GLASS, "SEG6", { "4" } },
	{ "seg7_pin", PIN, ON_GLASS, "SEG7", { "16" } },
	{ "divider_pin", EXTRA_PIN, ON_GLASS, "DIVIDER", { "17" } },
	{ "rate", NUMBER, ON_GLASS, "frame-rate-hz", .min = 25, .max = 250 },
	{ "buzzer", FLAG, ON_HT162X, "holtek,buzzer" },
	{ "timeout", NUMBER, ON_HT162X, "timeout-sec", .min = 1, .max = 4294967 },
	{ "refresh", NUMBER, ON_HT162X, "holtek,refresh-ms", .max = 86400000 },
	{ "speed", NUMBER, ON_WIRES, "clock-frequency", .min = 4000, .max = 300000 },
	{ "speed", NUMBER, ON_SPI, "spi-max-frequency", .min = 4000, .max = 300000 },
	{ "clock", CLOCK, ON_HT162X, "holtek,clock-source" },
	{ "bias", NUMBER, ON_HT162X, "holtek,bias", .min = 2, .max = 3 },
	{ "commons", NUMBER, ON_HT162X, "holtek,commons", .min = 2, .max = 4 },
	{ "addr", ADDRESS, ON_NXP, "reg" },
	{ "subaddress", NUMBER, ON_NXP, "nxp,subaddress", .max = 7 },
	{ "commons", NUMBER, ON_NXP, "nxp,commons", .min = 1, .max = 4 },
	{ "bias", NUMBER, ON_NXP, "nxp,bias", .min = 2, .max = 3 },
	{ "bias", NUMBER, ON_ROHM, "rohm,bias", .min = 2, .max = 3 },
	{ "message", TEXT, ON_ANY, "default-message" },
	{ "retain", FLAG, ~ON_GLASS, "retain-state-shutdown" },
};

static_assert(ARRAY_SIZE(parameters) < MAX_PARAMETERS, "struct settings must hold them all");

/* Finds the one whose name @text begins with, among those of @wirings. */
static const struct parameter *find(const char *text, unsigned int wirings)
{
	size_t len = strcspn(text, "=,");

	for (size_t i = 0; i < ARRAY_SIZE(parameters); i++)
		if (strlen(parameters[i].name) == len && !strncmp(text, parameters[i].name, len) &&
		    parameters[i].wirings & wirings && parameters[i].kind != BUS_PIN)
			return &parameters[i];
	return NULL;
}

bool parameter_exists(const char *text)
{
	return find(text, ON_ANY);
}

static unsigned int wiring_of(const struct settings *settings)
{
	return settings->spi ? ON_SPI : BIT(settings->controller->family);
}

static const char *value_of(const struct settings *settings, const char *name)
{
	const struct parameter *parameter = find(name, wiring_of(settings));

	return parameter ? settings->values[parameter - parameters] : NULL;
}

/* NULL for a pin that is not in use */
static const struct header_pin *pin_of(const struct settings *settings, size_t i)
{
	const struct parameter *parameter = &parameters[i];

	if (!(parameter->wirings & wiring_of(settings)) ||
	    !(parameter->kind == PIN || parameter->kind == BUS_PIN ||
	      (parameter->kind == EXTRA_PIN && settings->values[i])))
		return NULL;
	return header_find(settings->board,
			   settings->values[i] ?: parameter->pins[settings->board]);
}

static bool is_among(const char *word, const char *list)
{
	size_t len = strlen(word);

	for (; *list; list += strcspn(list, " "), list += *list == ' ')
		if (strcspn(list, " ") == len && !strncasecmp(list, word, len))
			return true;
	return false;
}

static bool is_valid_text(const struct settings *settings, const char *text)
{
	for (const char *c = text; settings->board == BOARD_RPI && *c; c++)
		if (iscntrl((unsigned char)*c) || strchr(",#", *c) || (*c == ' ' && !c[1]))
			return false;
	return *text;
}

/* @value is NULL if none was given. */
static bool parse_value(struct settings *settings, const struct parameter *parameter,
			const char *value, struct problem *problem)
{
	const char **slot = &settings->values[parameter - parameters], *end = value ?: "";
	const struct header_pin *pin;
	int number;

	*slot = value;
	switch (parameter->kind) {
	case PIN:
	case EXTRA_PIN:
		pin = header_find(settings->board, value ?: parameter->pins[settings->board]);
		*slot = pin ? pin->name : NULL;
		return (pin && !pin->bus_only) ||
		       refuse(problem, "must be %s", header_choices(settings->board));
	case BUS:
		return !value || refuse(problem, "takes no value");
	case FLAG:
		*slot = !value || is_among(value, "on yes true 1") ? "" : NULL;
		return *slot || is_among(value, "off no false 0") ||
		       refuse(problem, "must be on or off");
	case NUMBER:
		number = take_number(&end);
		/* The firmware would read 060 as octal. */
		while (value && (*slot)[0] == '0' && (*slot)[1])
			(*slot)++;
		return (!*end && number >= parameter->min && number <= parameter->max) ||
		       refuse(problem, "must be a number from %d to %d", parameter->min,
			      parameter->max);
	case ADDRESS:
		return is_among(end, "0x38 0x39") || refuse(problem, "must be 0x38 or 0x39");
	case CLOCK:
		for (int clock = 0; clock < HT162X_NUM_CLOCKS; clock++)
			if (!strcmp(end, ht162x_clock_names[clock]) &&
			    settings->controller->ht162x->clock_command[clock])
				return true;
		return refuse(problem, "must be rc, crystal or external, and one that the %s has",
			      settings->controller->name);
	case TEXT:
		return is_valid_text(settings, end) ||
		       refuse(problem,
			      "must be a text, and in config.txt one line with no comma or #; a panel file's default-message can be any");
	default:
		return true;
	}
}

static bool choose_controller(struct settings *settings, const struct panel *panel,
			      const char * const *words, struct problem *problem)
{
	const struct controller *own = panel ? panel->controller : NULL, *named;

	settings->controller = own ?: controller_find(DEFAULT_CONTROLLER);
	for (; *words; words++) {
		settings->spi |= !strcmp(*words, "spi");
		if (find(*words, ON_ANY) != &parameters[0])
			continue;

		named = strchr(*words, '=') ? controller_find(strchr(*words, '=') + 1) : NULL;
		if (!named)
			return refuse(problem, "%.60s: must be " CONTROLLER_NAMES, *words);
		if (own && own != named)
			return refuse(problem, "%s: this panel is for the %s", *words, own->name);
		settings->controller = named;
	}

	if (settings->spi && !settings->controller->ht162x)
		return refuse(problem, "spi: only an HT162x can be on SPI");
	if (settings->controller->family == FAMILY_BARE && settings->board != BOARD_RPI)
		return refuse(problem, "only the Raspberry Pi has a wiring for bare glass");
	return true;
}

static bool check_pins(const struct settings *settings, struct problem *problem)
{
	for (size_t i = 0; i < ARRAY_SIZE(parameters); i++)
		for (size_t j = 0; j < i && pin_of(settings, i); j++)
			if (pin_of(settings, i) == pin_of(settings, j))
				return refuse(problem, "%s and %s are both on %s",
					      parameters[j].name, parameters[i].name,
					      pin_of(settings, i)->name);
	return true;
}

/* Returns 0 if one is left out. */
static int count_chips(const struct settings *settings)
{
	static const char * const selects[] = { "cs2_pin", "cs3_pin", "cs4_pin" };
	int chips = 1;

	for (int i = 0; i < ARRAY_SIZE(selects); i++)
		if (value_of(settings, selects[i]) && chips++ != i + 1)
			return 0;
	return chips;
}

/* What the driver would refuse, after the reboot */
static bool check_fit(const struct settings *settings, const struct panel *panel,
		      struct problem *problem)
{
	const struct controller *controller = settings->controller;
	const char *commons = value_of(settings, "commons");
	const char *message = value_of(settings, "message");
	struct image needed = panel ? panel_image(panel, false) : (struct image){};
	int chips = count_chips(settings), segs = chips * controller->segs, coms = controller->coms;

	if (!chips)
		return refuse(problem, "cs2_pin, cs3_pin and cs4_pin must be used in that order");
	if (controller->ht162x && chips > ht162x_most_chips(controller->ht162x))
		return refuse(problem, "a display can have only %u of the %s",
			      ht162x_most_chips(controller->ht162x), controller->name);
	if ((commons || value_of(settings, "bias")) && controller->ht162x &&
	    !controller->ht162x->has_bias)
		return refuse(problem, "the %s has fixed commons and bias", controller->name);
	if (value_of(settings, "timeout") && !value_of(settings, "irq_pin"))
		warn_user("timeout: there is no watchdog without irq_pin");

	coms = commons ? take_number(&commons) : coms;
	if (needed.segs > segs || needed.coms > coms)
		return refuse(problem,
			      "the panel needs %d SEGs and %d COMs, but this %s has %d and %d%s",
			      needed.segs, needed.coms, controller->name, segs, coms,
			      needed.segs > segs && controller->ht162x ? "; cs2_pin adds a chip" :
									 "");
	if (message && (!panel || panel_show_text(panel, message, &needed) < 0))
		return refuse(problem, "message: has more lines than the panel has rows");
	return true;
}

bool settings_parse(struct settings *settings, enum board_kind board, const struct panel *panel,
		    const char * const *words, struct problem *problem)
{
	*settings = (struct settings){ board };
	if (!choose_controller(settings, panel, words, problem))
		return false;

	for (; *words; words++) {
		const struct parameter *parameter = find(*words, wiring_of(settings));
		const char *rest = *words + strcspn(*words, "=,");

		if (!parameter)
			return refuse(problem, "%.60s: %s; see 'man seglcd'", *words,
				      parameter_exists(*words) ? "not for this chip and wiring" :
								 "no such parameter");
		if (*rest == ',')
			return refuse(problem, "%.60s: put spaces between parameters", *words);
		if (!parse_value(settings, parameter, *rest ? rest + 1 : NULL, problem))
			return refuse(problem, "%.60s: %s", *words, problem->text);
	}
	return check_pins(settings, problem) && check_fit(settings, panel, problem);
}

static void write_property(const struct parameter *parameter, const char *value, FILE *out)
{
	fputs(parameter->target, out);
	if (parameter->kind == NUMBER || parameter->kind == ADDRESS) {
		fprintf(out, " = <%s>", value);
	} else if (parameter->kind != FLAG) {
		fputs(" = ", out);
		write_dts_string(value, out);
	}
	fputs("; ", out);
}

static void build_in(const struct settings *settings, struct overlay *overlay)
{
	char *properties;
	size_t size;
	FILE *out = open_memory(&properties, &size);

	for (size_t i = 0; i < ARRAY_SIZE(parameters); i++) {
		const struct header_pin *pin = pin_of(settings, i);

		if (pin && settings->values[i])
			overlay_define(overlay, "%s_PIN(use)=use(%s_pinmux, gpio%d, %d, %#x)",
				       parameters[i].target, pin->name, pin->bank, pin->line,
				       pin->pad);
		else if (settings->values[i] && parameters[i].target)
			write_property(&parameters[i], settings->values[i], out);
	}
	fclose(out);

	overlay_define(overlay, "SETTINGS=%s", properties);
	free(properties);
}

void settings_apply(const struct settings *settings, struct overlay *overlay, char **words)
{
	overlay->controller = settings->controller;
	overlay->spi = settings->spi;
	if (settings->board == BOARD_BEAGLEBONE)
		build_in(settings, overlay);

	for (size_t i = 0; i < ARRAY_SIZE(parameters) && settings->board == BOARD_RPI; i++)
		if (settings->values[i] && parameters[i].target)
			*words++ = allocate_text("%s%s%s", parameters[i].name,
						 parameters[i].kind == FLAG ? "" : "=",
						 settings->values[i]);
	*words = NULL;
}

void settings_print_wiring(const struct settings *settings)
{
	bool rpi = settings->board == BOARD_RPI;

	puts("\nWire it so, with the power off:");
	if (settings->controller->family != FAMILY_BARE)
		printf("  %-10s %s, which is 3.3 V; never 5 V\n", "VCC", rpi ? "pin 17" : "P9_3");
	printf("  %-10s %s\n", "GND", rpi ? "pin 14" : "P8_1");

	for (size_t i = 0; i < ARRAY_SIZE(parameters); i++) {
		const struct header_pin *pin = parameters[i].target ? pin_of(settings, i) : NULL;

		if (pin && rpi)
			printf("  %-10s pin %d (GPIO%s)\n", parameters[i].target, pin->position,
			       pin->name);
		else if (pin)
			printf("  %-10s %s\n", parameters[i].target, pin->name);
	}
	if (settings->controller->family == FAMILY_BARE)
		puts("Each common also needs its two resistors: see docs/bare-glass.md.");
	putchar('\n');
}
