// SPDX-License-Identifier: GPL-2.0-only

#include <libfdt.h>
#include <sys/param.h>

#include "names.h"

#define LONGEST_NAME	64

/* selftests/ci/devicetree compares these lists with the schemas. */
static const char * const display_names[] = {
	"#pwm-cells", "backlight-gpios", "clock-frequency", "common-gpios", "compatible",
	"cs-gpios", "data-gpios", "default-message", "display-row-chars", "divider-gpios",
	"frame-rate-hz", "holtek,bias", "holtek,buzzer", "holtek,clock-source", "holtek,commons",
	"holtek,irq-resets-system", "holtek,refresh-ms", "holtek,vlcd", "irq-gpios", "label",
	"nxp,bias", "nxp,commons", "nxp,subaddress", "rd-gpios", "refresh-ms", "reg",
	"retain-state-shutdown", "rohm,bias", "segment-gpios", "spi-max-frequency", "timeout-sec",
	"vdd-supply", "vlcd-supply", "wr-gpios", NULL
};

static const char * const digits_names[] = {
	"#address-cells", "#size-cells", "glyphs", NULL
};

static const char * const digit_names[] = {
	"colon-segments", "comma-segments", "dot-segments", "glyphs", "reg", "segments", NULL
};

static const char * const leds_names[] = {
	"#address-cells", "#size-cells", NULL
};

static const char * const led_names[] = {
	"color", "default-state", "function", "function-enumerator", "label", "led-pattern",
	"linux,default-trigger", "pointer", "reg", "status", "symbol", "trigger-sources", NULL
};

/* How many letters have to be added, left out or changed to make @word of @name */
static int distance(const char *name, const char *word)
{
	int costs[LONGEST_NAME + 1] = {}, len = (int)strlen(word);

	for (int j = 0; j <= len; j++)
		costs[j] = j;
	for (; *name; name++) {
		int diagonal = costs[0]++;

		for (int j = 1; j <= len; j++) {
			int changed = diagonal + (*name != word[j - 1]);

			diagonal = costs[j];
			costs[j] = MIN(changed, MIN(costs[j], costs[j - 1]) + 1);
		}
	}
	return costs[len];
}

static bool check_name(const char *name, const char * const *list, struct problem *problem)
{
	const char *nearest = *list;

	for (; *list; list++)
		if (distance(name, *list) < distance(name, nearest))
			nearest = *list;
	return !strcmp(name, nearest) ||
	       refuse(problem, "no binding has '%.64s' there; the nearest is '%s'", name, nearest);
}

/* What any node may have, and any device on SPI */
static bool is_common(const char *name)
{
	return !strcmp(name, "phandle") || !strcmp(name, "status") ||
	       starts_with(name, "pinctrl-") ||
	       (starts_with(name, "spi-") && ends_with(name, "-ns")) ||
	       is_among(name, "spi-cs-high spi-cpha spi-cpol");
}

static bool check_properties(const void *fdt, int node, const char * const *list,
			     struct problem *problem)
{
	const char *name;
	int offset;

	fdt_for_each_property_offset(offset, fdt, node) {
		fdt_getprop_by_offset(fdt, offset, &name, NULL);
		if (!is_common(name) && !check_name(name, list, problem))
			return refuse(problem, "%s: %s", fdt_get_name(fdt, node, NULL),
				      problem->text);
	}
	return true;
}

bool check_names(const void *fdt, int node, struct problem *problem)
{
	static const char * const children[] = { "digits", "leds", NULL };
	int list, item;

	if (!check_properties(fdt, node, display_names, problem))
		return false;

	fdt_for_each_subnode(list, fdt, node) {
		const char *name = fdt_get_name(fdt, list, NULL);
		bool digits = !strcmp(name, "digits");

		if (!check_name(name, children, problem) ||
		    !check_properties(fdt, list, digits ? digits_names : leds_names, problem))
			return false;
		fdt_for_each_subnode(item, fdt, list) {
			if (!check_properties(fdt, item, digits ? digit_names : led_names, problem))
				return false;
			if (fdt_first_subnode(fdt, item) >= 0)
				return refuse(problem, "%s: it holds a node; is a '};' missing?",
					      fdt_get_name(fdt, item, NULL));
		}
	}
	return true;
}
