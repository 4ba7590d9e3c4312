// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "controller.h"
#include "util.h"

static const struct controller controllers[] = {
	{ "ht1620", "holtek,ht1620", FAMILY_HT162X },
	{ "ht1621", "holtek,ht1621", FAMILY_HT162X },
	{ "ht1622", "holtek,ht1622", FAMILY_HT162X },
	{ "ht16220", "holtek,ht16220", FAMILY_HT162X },
	{ "ht1623", "holtek,ht1623", FAMILY_HT162X },
	{ "ht1625", "holtek,ht1625", FAMILY_HT162X },
	{ "ht1626", "holtek,ht1626", FAMILY_HT162X },
	{ "ht1627", "holtek,ht1627", FAMILY_HT162X },
	{ "ht16270", "holtek,ht16270", FAMILY_HT162X },
	{ "gpio", "gpio-segment-lcd", FAMILY_BARE },
};

const struct controller *controller_find(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(controllers); i++)
		if (!strcasecmp(name, controllers[i].name) ||
		    !strcmp(name, controllers[i].compatible))
			return &controllers[i];
	return NULL;
}
