// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whether the driver would take a display's node. The driver's own code judges
 * the glass, and a test holds the rest against the driver.
 */

#include <libfdt.h>
#include <limits.h>

#include "check.h"
#include "fwnode.h"
#include "ht162x/frame.h"
#include "read-panel.h"
#include "seglcd/map.h"

static const struct range {
	unsigned int families;
	const char *property;
	u32 min, max;
} ranges[] = {
	{ BIT(FAMILY_HT162X), "clock-frequency", HT162X_MIN_HZ, HT162X_MAX_5V_HZ },
	{ BIT(FAMILY_HT162X), "spi-max-frequency", HT162X_MIN_HZ, HT162X_MAX_5V_HZ },
	{ BIT(FAMILY_HT162X), "holtek,commons", 2, 4 },
	{ BIT(FAMILY_HT162X), "holtek,bias", 2, 3 },
	{ BIT(FAMILY_HT162X), "timeout-sec", 1, UINT_MAX / 1000 },
	{ BIT(FAMILY_HT162X), "holtek,refresh-ms", 0, UINT_MAX },
	{ BIT(FAMILY_HT162X), "#pwm-cells", 3, 3 },
	{ BIT(FAMILY_BARE), "frame-rate-hz", 25, 250 },
	{ BIT(FAMILY_NXP), "nxp,bias", 2, 3 },
	{ BIT(FAMILY_NXP), "nxp,commons", 1, 4 },
	{ BIT(FAMILY_NXP), "nxp,subaddress", 0, 7 },
	{ BIT(FAMILY_ROHM), "rohm,bias", 2, 3 },
};

#define bad(dev, ...)	(!seglcd_bad_property(dev, NULL, __VA_ARGS__))

static bool check_ranges(struct device *dev, enum family family, struct seglcd_controller *size)
{
	for (const struct range *range = ranges; range < ranges + ARRAY_SIZE(ranges); range++) {
		u32 *value = strstr(range->property, "commons") ? &size->coms : &(u32){ 0 };

		if (range->families & BIT(family) &&
		    seglcd_read_ranged_property(dev, range->property, range->min, range->max,
						value))
			return false;
	}
	return true;
}

static bool check_clock(struct device *dev, const struct ht162x_chip *chip)
{
	static const char property[] = "holtek,clock-source";
	const char *name = "";

	if (!device_property_present(dev, property))
		return true;

	device_property_read_string(dev, property, &name);
	for (int clock = 0; clock < HT162X_NUM_CLOCKS; clock++)
		if (!strcmp(name, ht162x_clock_names[clock]))
			return chip->clock_command[clock] ||
			       bad(dev, property, "the %s has no \"%s\" clock", chip->name, name);
	return bad(dev, property, "must be \"rc\", \"crystal\" or \"external\"");
}

static bool check_ht162x(struct device *dev, const struct ht162x_chip *chip)
{
	static const char * const drive[] = { "holtek,commons", "holtek,bias" };

	for (size_t i = 0; i < ARRAY_SIZE(drive); i++)
		if (!chip->has_bias && device_property_present(dev, drive[i]))
			return bad(dev, drive[i], "is fixed on the %s", chip->name);
	if (device_property_present(dev, "holtek,buzzer") &&
	    device_property_present(dev, "#pwm-cells"))
		return bad(dev, "holtek,buzzer", "cannot be used with #pwm-cells");
	return check_clock(dev, chip);
}

/* Each is a controller, a line and its flags, as on every board that we know. */
static int count_lines(struct device *dev, const char *property)
{
	int cells = device_property_count_u32(dev, property);

	return cells < 0 ? 0 : cells / 3;
}

static bool check_ht162x_wiring(struct device *dev, const struct ht162x_chip *chip, bool on_spi)
{
	static const char * const of_gpios[] = {
		"cs-gpios", "wr-gpios", "data-gpios", "rd-gpios", "clock-frequency",
	};
	const size_t required = 3;

	for (size_t i = 0; i < ARRAY_SIZE(of_gpios); i++) {
		if (on_spi && device_property_present(dev, of_gpios[i]))
			return bad(dev, of_gpios[i], "is not for a chip on SPI");
		if (!on_spi && i < required && !device_property_present(dev, of_gpios[i]))
			return bad(dev, of_gpios[i], "missing");
	}
	return count_lines(dev, "cs-gpios") <= ht162x_most_chips(chip) ||
	       bad(dev, "cs-gpios", "%d lines, but a display can have only %u of the %s",
		   count_lines(dev, "cs-gpios"), ht162x_most_chips(chip), chip->name);
}

static bool take_lines(struct device *dev, const char *property, unsigned int *most)
{
	int count = count_lines(dev, property);

	if (count < 1 || count > *most)
		return bad(dev, property, "must be 1 to %u lines", *most);
	*most = count;
	return true;
}

static bool check_wiring(struct device *dev, const struct controller *controller,
			 enum wiring wiring, struct seglcd_controller *size)
{
	bool on_spi = device_property_present(dev, "reg");

	if (controller->family == FAMILY_BARE) {
		size->segs = MAX_BARE_SEGS;
		return wiring == NO_WIRING || (take_lines(dev, "common-gpios", &size->coms) &&
					       take_lines(dev, "segment-gpios", &size->segs));
	}
	if (!controller->ht162x)
		return true;

	if (wiring != WHOLE_WIRING && !on_spi)
		size->segs *= ht162x_most_chips(controller->ht162x);
	else if (count_lines(dev, "cs-gpios") > 1)
		size->segs *= count_lines(dev, "cs-gpios");
	return wiring == NO_WIRING || check_ht162x_wiring(dev, controller->ht162x, on_spi);
}

static bool check_device(struct device *dev, const struct controller *controller,
			 enum wiring wiring)
{
	struct seglcd_controller size = { controller->segs, controller->coms, controller->coms };
	struct seglcd_map map = {};
	const char *message;
	bool retain;

	if (!check_wiring(dev, controller, wiring, &size))
		return false;
	if (controller->ht162x && !check_ht162x(dev, controller->ht162x))
		return false;
	if (!check_ranges(dev, controller->family, &size))
		return false;
	if (seglcd_read_map(dev, &size, &map))
		return false;
	if (seglcd_read_retain(dev, controller->family != FAMILY_BARE, &retain))
		return false;
	return !seglcd_read_default_message(dev, map.glass.num_rows, &message);
}

/* A panel that names no chip has to suit one of these. The last one's objection is reported. */
static bool check_for_any_chip(struct device *dev)
{
	static const char * const largest[] = { "ht1621", "ht1625", "ht1627" };
	/* Only the first has a choice of these. */
	bool drives = device_property_present(dev, "holtek,bias") ||
		      device_property_present(dev, "holtek,commons");

	for (size_t i = 0; i < (drives ? 1 : ARRAY_SIZE(largest)); i++)
		if (check_device(dev, controller_find(largest[i]), NO_WIRING))
			return true;
	return false;
}

bool check_display(const void *fdt, int node, enum wiring wiring, struct problem *problem)
{
	const struct controller *controller = controller_of_node(fdt, node);
	struct device *dev = device_open(fdt, node, problem);
	bool ok;

	if (controller)
		ok = check_device(dev, controller, wiring);
	else if (wiring == NO_WIRING && !device_property_present(dev, "compatible"))
		ok = check_for_any_chip(dev);
	else
		ok = bad(dev, "compatible", "no driver knows \"%s\"",
			 fdt_stringlist_get(fdt, node, "compatible", 0, NULL) ?: "");
	device_close(dev);
	return ok;
}
