// SPDX-License-Identifier: GPL-2.0-only

#include "chip.h"

/* Only NXP's chips have a choice of commons, and a subaddress. */
int pcf8576_read_setup(struct device *dev, bool is_nxp, struct pcf8576_setup *setup)
{
	int ret;

	*setup = (struct pcf8576_setup){ .coms = PCF8576_MAX_COMS, .bias = PCF8576_MAX_BIAS };
	ret = seglcd_read_ranged_property(dev, is_nxp ? "nxp,bias" : "rohm,bias", PCF8576_MIN_BIAS,
					  PCF8576_MAX_BIAS, &setup->bias);
	if (ret || !is_nxp)
		return ret;

	ret = seglcd_read_ranged_property(dev, "nxp,commons", PCF8576_MIN_COMS, PCF8576_MAX_COMS,
					  &setup->coms);
	if (ret)
		return ret;

	return seglcd_read_ranged_property(dev, "nxp,subaddress", 0, PCF8576_MAX_SUBADDRESS,
					   &setup->subaddress);
}
