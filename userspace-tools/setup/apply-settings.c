// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <libfdt.h>
#include <stdlib.h>
#include <string.h>

#include "apply-settings.h"
#include "bootfile.h"
#include "devicetree/lines.h"

void settings_define_macros(const struct settings *settings, struct overlay *overlay)
{
	overlay->controller = settings->controller;
	overlay->spi = settings->spi;

	for (int i = 0; i < num_parameters && settings->board->define_pin; i++) {
		const struct header_pin *pin = settings_pin(settings, i);

		if (pin && settings->values[i])
			settings->board->define_pin(overlay, parameters[i].target, pin);
	}
}

const struct header_pin *overlay_pin(const void *overlay, const struct board_type *board,
				     const struct parameter *parameter)
{
	struct gpio_line line;

	if (!nth_line(overlay, node_by_label(overlay, DISPLAY_LABEL), parameter->lines,
		      parameter->index, &line) || !line.label)
		return NULL;

	for (const struct header_pin *pin = board->pins; pin->name; pin++)
		if (pin->controller && pin->line == line.number &&
		    !strcmp(pin->controller, line.label))
			return pin;
	return NULL;
}

void settings_check_pins(const struct settings *settings, const void *overlay)
{
	int node = node_by_label(overlay, DISPLAY_LABEL);

	for (int i = 0; i < num_parameters; i++) {
		const struct parameter *parameter = &parameters[i];
		const struct header_pin *pin = settings_pin(settings, i), *built;

		if (!pin || !parameter->lines ||
		    count_lines(overlay, node, parameter->lines) <= parameter->index)
			continue;

		built = overlay_pin(overlay, settings->board, parameter);
		/* A Pi's firmware puts the parameter's pin in place of the usual one. */
		if (built == pin ||
		    (built && settings->board->loader->applies_parameters &&
		     parameter->kind == PIN &&
		     !strcmp(built->name, board_usual_pin(settings->board, parameter->name))))
			continue;
		fail("%s is %s, but the panel's own %s has another line.\n"
		     "Take that out of the panel, and give the pin as a parameter.",
		     parameter->name, pin->name, parameter->lines);
	}
}

/* A line that the node lacks is appended, as the pins of a property come in their order. */
static int store_line(void *fdt, int node, const struct parameter *parameter,
		      const struct header_pin *pin)
{
	struct gpio_line line;
	fdt32_t *cells;

	/* The node's pin group still names the old lines, and would pass for a claim on them. */
	fdt_delprop(fdt, node, "pinctrl-0");
	if (!nth_line(fdt, node, parameter->lines, parameter->index, &line)) {
		u32 controller = fdt_get_phandle(fdt, node_by_label(fdt, pin->controller));
		/* Only a Pi takes its pins here. Its lines have a number and flags. */
		const fdt32_t added[] = { cpu_to_fdt32(controller ?: UNRESOLVED),
					  cpu_to_fdt32(pin->line), 0 };

		return fdt_appendprop(fdt, node, parameter->lines, added, sizeof(added));
	}

	cells = fdt_getprop_w(fdt, node, parameter->lines, NULL);
	cells[line.start + 1] = cpu_to_fdt32(pin->line);
	return 0;
}

static int store(const struct settings *settings, int index, void *fdt, int node)
{
	const struct parameter *parameter = &parameters[index];
	const char *value = settings->values[index];

	switch (parameter->kind) {
	case PIN:
	case EXTRA_PIN:
		if (settings->board->define_pin)
			return 0;
		return store_line(fdt, node, parameter, settings_pin(settings, index));
	case NUMBER:
	case ADDRESS:
		return fdt_setprop_u32(fdt, node, parameter->target, strtoul(value, NULL, 0));
	case FLAG:
		return fdt_setprop_empty(fdt, node, parameter->target);
	default:
		return fdt_setprop_string(fdt, node, parameter->target, value);
	}
}

static bool fits_a_boot_line(const char *text)
{
	for (const char *c = text; *c; c++)
		if (iscntrl((unsigned char)*c) || strchr(",#\\", *c) || (*c == ' ' && !c[1]))
			return false;
	return strlen("dtparam=message=") + strlen(text) <= MAX_BOOT_LINE;
}

bool settings_builds_in(const struct settings *settings, int index)
{
	const char *value = settings->values[index];

	return value && parameters[index].target &&
	       (!settings->board->loader->applies_parameters ||
		(parameters[index].kind == TEXT && !fits_a_boot_line(value)));
}

void settings_store(const struct settings *settings, void *fdt, int node, enum stored which)
{
	for (int i = 0; i < num_parameters; i++)
		if (settings->values[i] && parameters[i].target &&
		    (which == ALL_SETTINGS || settings_builds_in(settings, i)) &&
		    store(settings, i, fdt, node))
			fail("%s: there is no room for it in the overlay", parameters[i].name);
}

/* The firmware would replace an extra line of the panel's own, and lose its flags. */
static bool is_for_firmware(const struct settings *settings, int index, const void *overlay)
{
	const struct parameter *parameter = &parameters[index];

	return settings->values[index] && parameter->target &&
	       !settings_builds_in(settings, index) &&
	       !(parameter->kind == EXTRA_PIN && overlay_pin(overlay, settings->board, parameter));
}

char *settings_for_boot_line(const struct settings *settings, const void *overlay)
{
	char *words = allocate_text("%s", "");

	for (int i = 0; i < num_parameters; i++)
		if (is_for_firmware(settings, i, overlay))
			append_text(&words, "%s%s%s%s", *words ? "," : "", parameters[i].name,
				    *settings->values[i] ? "=" : "", settings->values[i]);
	return words;
}

void settings_print_wiring(const struct settings *settings)
{
	const struct board_type *board = settings->board;

	puts("\nWire it so, with the power off:");
	if (settings->controller->family != FAMILY_BARE)
		printf("  %-10s %s, which is 3.3 V; never 5 V\n", "VCC", board->vcc_pin);
	printf("  %-10s %s\n", "GND", board->ground_pin);

	for (int i = 0; i < num_parameters; i++) {
		const struct header_pin *pin = parameters[i].target ? settings_pin(settings, i) :
								      NULL;

		if (pin && pin->position)
			printf("  %-10s pin %d (%s%s)\n", parameters[i].target, pin->position,
			       board->pin_prefix, pin->name);
		else if (pin)
			printf("  %-10s %s\n", parameters[i].target, pin->name);
	}
	if (settings->controller->family == FAMILY_BARE)
		puts("Each common also needs its two resistors: see docs/no-controller.md.");
	putchar('\n');
}
