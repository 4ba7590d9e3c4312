// SPDX-License-Identifier: GPL-2.0-only

#include <libfdt.h>
#include <stdlib.h>

#include "apply-settings.h"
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

void settings_store(const struct settings *settings, void *fdt, int node)
{
	for (int i = 0; i < num_parameters; i++)
		if (settings->values[i] && parameters[i].target && store(settings, i, fdt, node))
			fail("%s: there is no room for it in the overlay", parameters[i].name);
}

/* The parameter at @index as a word such as rd_pin=25, to be freed */
static char *settings_word(const struct settings *settings, int index)
{
	return allocate_text("%s%s%s", parameters[index].name, *settings->values[index] ? "=" : "",
			     settings->values[index]);
}

char *settings_for_boot_line(const struct settings *settings)
{
	char *words = allocate_text("%s", "");

	for (int i = 0; i < num_parameters && settings->board->loader->applies_parameters; i++) {
		char *word = settings->values[i] && parameters[i].target ?
				     settings_word(settings, i) :
				     NULL;

		if (word)
			append_text(&words, "%s%s", *words ? "," : "", word);
		free(word);
	}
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
