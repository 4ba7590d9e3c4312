// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "controller.h"
#include "lib/util.h"
#include "pcf8576.h"
#include "seglcd-gpio/glass-limits.h"

/* The segment lines that our overlay for bare glass has */
#define WIRED_BARE_SEGS	8

static struct controller controllers[] = {
	[HT162X_NUM_MODELS] = { "gpio", "gpio-segment-lcd", "seglcd-gpio", FAMILY_BARE,
				WIRED_BARE_SEGS, SEGLCD_GPIO_MAX_COMS, SEGLCD_GPIO_MAX_COMS },
	{ "pcf8576", "nxp,pcf8576", "pcf8576", FAMILY_NXP,
	  PCF8576_MAX_SEGS, PCF8576_MAX_COMS, PCF8576_MAX_COMS },
	{ "pcf85176", "nxp,pcf85176", "pcf8576", FAMILY_NXP,
	  PCF8576_MAX_SEGS, PCF8576_MAX_COMS, PCF8576_MAX_COMS },
	{ "bu9796", "rohm,bu9796", "pcf8576", FAMILY_ROHM,
	  BU9796_SEGS, PCF8576_MAX_COMS, PCF8576_MAX_COMS },
};

static const char * const clones[][2] = {
	{ "tm1621", "ht1621" }, { "tm1622", "ht1622" },
	{ "ht1621b", "ht1621" }, { "ht1621d", "ht1621" }, { "ht1621g", "ht1621" },
};

/* The HT162x come from the driver's table. */
static void add_ht162x(void)
{
	static char compatibles[HT162X_NUM_MODELS][32];

	for (int i = 0; i < HT162X_NUM_MODELS; i++) {
		const struct ht162x_chip *chip = &ht162x_chips[i];

		snprintf(compatibles[i], sizeof(compatibles[i]), "holtek,%s", chip->name);
		controllers[i] = (struct controller){
			chip->name, compatibles[i], "ht162x", FAMILY_HT162X, chip->segs,
			chip->coms, chip->coms, chip
		};
	}
}

const struct controller *controller_find(const char *name)
{
	if (!controllers[0].name)
		add_ht162x();

	for (size_t i = 0; i < ARRAY_SIZE(clones); i++)
		if (!strcasecmp(name, clones[i][0]))
			name = clones[i][1];

	for (size_t i = 0; i < ARRAY_SIZE(controllers); i++)
		if (!strcasecmp(name, controllers[i].name) ||
		    !strcmp(name, controllers[i].compatible))
			return &controllers[i];
	return NULL;
}
