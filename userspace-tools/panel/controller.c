// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "controller.h"
#include "lib/util.h"
#include "pcf8576/chip.h"
#include "seglcd-gpio/glass-limits.h"

/* The segment lines that our overlay for bare glass has */
#define WIRED_BARE_SEGS	8

#define STANDARD_HZ	100000
#define NUM_HOLTEK	(HT162X_NUM_MODELS + HT16C2X_NUM_MODELS)

#define NXP(chip, lines, ...) {								\
	#chip, "nxp," #chip, "pcf8576", FAMILY_NXP, lines, PCF8576_MAX_COMS,		\
	PCF8576_MAX_COMS, __VA_ARGS__							\
}

static struct controller controllers[] = {
	[NUM_HOLTEK] = { "gpio", "gpio-segment-lcd", "seglcd-gpio", FAMILY_BARE, WIRED_BARE_SEGS,
			 SEGLCD_GPIO_MAX_COMS, SEGLCD_GPIO_MAX_COMS },
	NXP(pcf8562, PCF8562_SEGS, .address = 0x38),
	NXP(pcf8566, PCF8566_SEGS, .address = 0x3e, .max_hz = STANDARD_HZ),
	NXP(pcf8576, PCF8576_MAX_SEGS, .address = 0x38, .max_hz = STANDARD_HZ),
	NXP(pcf85176, PCF8576_MAX_SEGS, .address = 0x38),
	{ "bu9796", "rohm,bu9796", "pcf8576", FAMILY_ROHM,
	  BU9796_SEGS, PCF8576_MAX_COMS, PCF8576_MAX_COMS, .address = 0x3e },
};

static const char * const clones[][2] = {
	{ "ht1621", "ht1621b ht1621d ht1621g tm1621 tm1621b tm1621d vk1621 vk1621b cs1621 et1621" },
	{ "ht1622", "tm1622" },
	{ "ht16c21", "vk2c21" },
	{ "ht16c22", "vk2c22 aip16c22" },
	{ "ht16c23", "vk2c23" },
	{ "pcf8576", "pcf8576c pcf8576d" },
};

/* Holtek's chips come from the drivers' tables. */
static void add_holteks(void)
{
	static char compatibles[NUM_HOLTEK][32];

	for (int i = 0; i < HT162X_NUM_MODELS; i++) {
		const struct ht162x_chip *chip = &ht162x_chips[i];

		controllers[i] = (struct controller){
			chip->name, NULL, "ht162x", FAMILY_HT162X, chip->segs, chip->coms,
			chip->coms, chip
		};
	}
	for (int i = 0; i < HT16C2X_NUM_MODELS; i++) {
		const struct ht16c2x_chip *chip = &ht16c2x_chips[i];

		controllers[HT162X_NUM_MODELS + i] = (struct controller){
			chip->name, NULL, "ht16c2x", FAMILY_HT16C2X, chip->segs, chip->max_coms,
			HT16C2X_MIN_COMS, .ht16c2x = chip, .address = chip->address
		};
	}
	for (int i = 0; i < NUM_HOLTEK; i++) {
		snprintf(compatibles[i], sizeof(compatibles[i]), "holtek,%s", controllers[i].name);
		controllers[i].compatible = compatibles[i];
	}
}

const struct controller *controller_nth(int n)
{
	if (!controllers[0].name)
		add_holteks();
	return n < ARRAY_SIZE(controllers) ? &controllers[n] : NULL;
}

const struct controller *controller_find(const char *name)
{
	const struct controller *controller;

	for (size_t i = 0; i < ARRAY_SIZE(clones); i++)
		if (is_among(name, clones[i][1]))
			name = clones[i][0];

	for (int n = 0; (controller = controller_nth(n)); n++)
		if (!strcasecmp(name, controller->name) || !strcmp(name, controller->compatible))
			break;
	return controller;
}

/* NXP's chips have a pin for the lowest bit. */
bool controller_can_be_at(const struct controller *controller, int address)
{
	return controller->address == (controller->family == FAMILY_NXP ? address & ~1 : address);
}
