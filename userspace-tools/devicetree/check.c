// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whether the driver would take a display's node. The drivers' own code judges the
 * glass and the chips, and a test holds the rest against the drivers.
 */

#include <libfdt.h>

#include "check.h"
#include "fwnode.h"
#include "ht162x/properties.h"
#include "lines.h"
#include "pcf8576/chip.h"
#include "read-panel.h"
#include "seglcd-gpio/glass-limits.h"
#include "seglcd/map.h"

/* As in the drivers, these functions return 0 or an error, and *@size is the display's. */

static int device_count_lines(const struct device *dev, const char *property)
{
	return count_lines(device_tree(dev), device_offset(dev), property);
}

static int check_ht162x_lines(struct device *dev, const struct ht162x_chip *chip,
			      enum wiring wiring, unsigned int *num_chips)
{
	static const char * const required[] = { "cs-gpios", "wr-gpios", "data-gpios" };
	int selects = device_count_lines(dev, "cs-gpios"), ret;
	u32 hz;

	ret = ht162x_read_gpio_properties(dev, chip, selects, &hz);
	if (ret)
		return ret;

	for (size_t i = 0; i < ARRAY_SIZE(required) && wiring != NO_WIRING; i++)
		if (!device_property_present(dev, required[i]))
			return seglcd_bad_property(dev, NULL, required[i], "missing");

	*num_chips = wiring == WHOLE_WIRING ? selects ?: 1 : ht162x_most_chips(chip);
	return 0;
}

static int check_ht162x(struct device *dev, const struct ht162x_chip *chip, enum wiring wiring,
			struct seglcd_controller *size)
{
	struct ht162x_properties properties;
	unsigned int num_chips = 1;
	int ret;
	u32 hz;

	if (device_property_present(dev, "reg"))
		ret = ht162x_read_spi_properties(dev, &hz);
	else
		ret = check_ht162x_lines(dev, chip, wiring, &num_chips);
	if (ret)
		return ret;

	ret = ht162x_read_properties(dev, chip, &properties);
	*size = ht162x_geometry(&properties.setup, num_chips);
	return ret;
}

/* Lowers *@most to the number of lines that @property has. */
static int take_lines(struct device *dev, const char *property, unsigned int *most)
{
	int count = device_count_lines(dev, property);

	if (count < 1 || count > *most)
		return seglcd_bad_property(dev, NULL, property, "must be 1 to %u lines", *most);
	*most = count;
	return 0;
}

static int check_bare_glass(struct device *dev, enum wiring wiring, struct seglcd_controller *size)
{
	int ret;
	u32 hz;

	size->segs = SEGLCD_GPIO_MAX_SEGS;
	ret = seglcd_read_ranged_property(dev, "frame-rate-hz", SEGLCD_GPIO_MIN_HZ,
					  SEGLCD_GPIO_MAX_HZ, &hz);
	if (ret || wiring == NO_WIRING)
		return ret;

	ret = take_lines(dev, "common-gpios", &size->coms);
	if (ret)
		return ret;

	return take_lines(dev, "segment-gpios", &size->segs);
}

static int check_i2c_chip(struct device *dev, enum family family, struct seglcd_controller *size)
{
	struct pcf8576_setup setup;
	int ret = pcf8576_read_setup(dev, family == FAMILY_NXP, &setup);

	size->coms = setup.coms;
	return ret;
}

/* A panel, or an overlay for the Pi, may leave VLCD to a parameter. */
static int check_ht16c2x(struct device *dev, const struct ht16c2x_chip *chip, enum wiring wiring,
			 struct seglcd_controller *size)
{
	struct ht16c2x_setup setup;
	int ret;

	ret = ht16c2x_read_drive(dev, chip, &setup);
	if (!ret && (wiring == WHOLE_WIRING || device_property_present(dev, "holtek,vlcd")))
		ret = ht16c2x_read_vlcd(dev, &setup);
	*size = ht16c2x_geometry(&setup);
	return ret;
}

static int check_device(struct device *dev, const struct controller *controller, enum wiring wiring)
{
	struct seglcd_controller size = { controller->segs, controller->coms, controller->stride };
	struct seglcd_map map = {};
	const char *message;
	bool retain;
	int ret;

	if (controller->family == FAMILY_HT162X)
		ret = check_ht162x(dev, controller->ht162x, wiring, &size);
	else if (controller->family == FAMILY_HT16C2X)
		ret = check_ht16c2x(dev, controller->ht16c2x, wiring, &size);
	else if (controller->family == FAMILY_BARE)
		ret = check_bare_glass(dev, wiring, &size);
	else
		ret = check_i2c_chip(dev, controller->family, &size);
	if (ret)
		return ret;

	if (controller->family != FAMILY_HT162X && controller->family != FAMILY_BARE) {
		ret = seglcd_read_ranged_property(dev, "refresh-ms", 0, U32_MAX, &size.refresh_ms);
		if (ret)
			return ret;
	}

	ret = seglcd_read_map(dev, &size, &map);
	if (ret)
		return ret;

	ret = seglcd_read_retain(dev, controller->family != FAMILY_BARE, &retain);
	if (ret)
		return ret;

	return seglcd_read_default_message(dev, map.glass.num_rows, &message);
}

/* A panel that names no chip has to suit some HT162x. */
static int check_for_any_chip(struct device *dev)
{
	bool chooses_drive = device_property_present(dev, "holtek,bias") ||
			     device_property_present(dev, "holtek,commons");

	for (int model = 0; model < HT162X_NUM_MODELS; model++)
		if (!check_device(dev, controller_find(ht162x_chips[model].name), NO_WIRING))
			return 0;

	/* The user is told the objection of the largest chip that the panel can be meant for. */
	return check_device(dev,
			    controller_find(ht162x_chips[chooses_drive ? HT1621 : HT1627].name),
			    NO_WIRING);
}

bool check_display(const void *fdt, int node, enum wiring wiring, struct problem *problem)
{
	const struct controller *controller = controller_of_node(fdt, node);
	const char *name = fdt_stringlist_get(fdt, node, "compatible", 0, NULL) ?: "";
	struct device *dev = device_open(fdt, node, problem);
	int ret;

	if (controller)
		ret = check_device(dev, controller, wiring);
	else if (wiring == NO_WIRING && !device_property_present(dev, "compatible"))
		ret = check_for_any_chip(dev);
	else
		ret = seglcd_bad_property(dev, NULL, "compatible", "no driver knows \"%s\"", name);
	device_close(dev);
	return !ret;
}
