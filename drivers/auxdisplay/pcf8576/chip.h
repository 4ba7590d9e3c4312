/* SPDX-License-Identifier: GPL-2.0-only */
/* The limits and the properties of the PCF8576 and its like. No kernel state. */
#ifndef _PCF8576_CHIP_H
#define _PCF8576_CHIP_H

#include "../seglcd.h"

#define PCF8576_MAX_SEGS	40
#define PCF8562_SEGS		32
#define PCF8566_SEGS		24
#define BU9796_SEGS		20
#define PCF8576_MIN_COMS	1
#define PCF8576_MAX_COMS	4
#define PCF8576_MIN_BIAS	2
#define PCF8576_MAX_BIAS	3
#define PCF8576_MAX_SUBADDRESS	7

struct pcf8576_setup {
	u32 coms, bias, subaddress;
};

int pcf8576_read_setup(struct device *dev, bool is_nxp, struct pcf8576_setup *setup);

#endif
