// SPDX-License-Identifier: GPL-2.0-only

#include <linux/limits.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../seglcd.h"
#include "chip.h"

#define HT16C2X_DEFAULT_BIAS	3

const struct ht16c2x_chip ht16c2x_chips[HT16C2X_NUM_MODELS] = {
	/*            name       address  SEGs COMs bias */
	[HT16C21] = { "ht16c21", 0x38,    20,  8,   3, 4 },
	[HT16C22] = { "ht16c22", 0x3f,    44,  4,   2, 3, .short_commands = true },
	[HT16C23] = { "ht16c23", 0x3e,    56,  8,   3, 4 },
	[HT16C24] = { "ht16c24", 0x3d,    72,  8,   3, 5 },
};

const char * const ht16c2x_vlcd_names[HT16C2X_NUM_VLCDS] = {
	[HT16C2X_SEGMENT] = "segment",
	[HT16C2X_VDD] = "vdd",
	[HT16C2X_RESISTOR] = "resistor",
};

/* Fills in @setup except for its VLCD. */
int ht16c2x_read_drive(struct device *dev, const struct ht16c2x_chip *chip,
		       struct ht16c2x_setup *setup)
{
	static const char commons[] = "holtek,commons";
	int ret;

	*setup = (struct ht16c2x_setup){ chip, HT16C2X_MIN_COMS, HT16C2X_DEFAULT_BIAS };
	ret = seglcd_read_ranged_property(dev, commons, 0, U32_MAX, &setup->coms);
	if (ret)
		return ret;

	if (setup->coms == 16)
		return seglcd_bad_property(dev, dev_fwnode(dev), commons,
					   "the driver does not support sixteen commons");
	if (setup->coms != HT16C2X_MIN_COMS && setup->coms != chip->max_coms)
		return seglcd_bad_property(dev, dev_fwnode(dev), commons,
					   "must be 4%s on the %s; leave spare commons open",
					   chip->max_coms > 4 ? " or 8" : "", chip->name);

	return seglcd_read_ranged_property(dev, "holtek,bias", chip->min_bias, chip->max_bias,
					   &setup->bias);
}

/* There is no default, as each value is harmful on some board. */
int ht16c2x_read_vlcd(struct device *dev, struct ht16c2x_setup *setup)
{
	const char *name = "";
	int vlcd;

	device_property_read_string(dev, "holtek,vlcd", &name);
	vlcd = match_string(ht16c2x_vlcd_names, HT16C2X_NUM_VLCDS, name);
	if (vlcd < 0)
		return seglcd_bad_property(dev, dev_fwnode(dev), "holtek,vlcd",
					   "must be \"segment\", \"vdd\" or \"resistor\"");
	setup->vlcd = vlcd;
	return 0;
}

struct seglcd_controller ht16c2x_geometry(const struct ht16c2x_setup *setup)
{
	return (struct seglcd_controller){
		.segs = setup->chip->segs,
		.coms = setup->coms,
		.stride = setup->coms,
		.first_seg = setup->coms - HT16C2X_MIN_COMS,
		.vlcd_seg = setup->vlcd == HT16C2X_SEGMENT ? 0 : setup->chip->segs - 1,
	};
}
