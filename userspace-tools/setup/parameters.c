// SPDX-License-Identifier: GPL-2.0-only

#include <assert.h>
#include <string.h>

#include "ht162x/frame.h"
#include "ht162x/properties.h"
#include "lib/util.h"
#include "panel/panel.h"
#include "parameters.h"
#include "pcf8576/chip.h"
#include "seglcd-gpio/glass-limits.h"

/* A day; the driver would take more. */
#define MAX_REFRESH_MS	86400000

const struct parameter parameters[] = {
	{ "chip", CHIP, ON_ANY },
	{ "spi", BUS, ON_HT162X },
	{ "SPI0's CS0", BUS_PIN, ON_SPI, "CS" },
	{ "SPI0's clock", BUS_PIN, ON_SPI, "WR" },
	{ "SPI0's output", BUS_PIN, ON_SPI, "DATA" },
	{ "SPI0's input", BUS_PIN, ON_SPI, NULL },
	{ "SPI0's CS1", BUS_PIN, ON_SPI, NULL },
	{ "I2C's data", BUS_PIN, ON_I2C, "SDA" },
	{ "I2C's clock", BUS_PIN, ON_I2C, "SCL" },
	{ "cs_pin", PIN, ON_WIRES, "CS", "cs-gpios" },
	{ "cs2_pin", EXTRA_PIN, ON_WIRES, "CS2", "cs-gpios", 1 },
	{ "cs3_pin", EXTRA_PIN, ON_WIRES, "CS3", "cs-gpios", 2 },
	{ "cs4_pin", EXTRA_PIN, ON_WIRES, "CS4", "cs-gpios", 3 },
	{ "wr_pin", PIN, ON_WIRES, "WR", "wr-gpios" },
	{ "data_pin", PIN, ON_WIRES, "DATA", "data-gpios" },
	{ "rd_pin", EXTRA_PIN, ON_WIRES, "RD", "rd-gpios" },
	{ "irq_pin", EXTRA_PIN, ON_HT162X, "IRQ", "irq-gpios" },
	{ "backlight_pin", EXTRA_PIN, ~ON_GLASS, "BACKLIGHT", "backlight-gpios" },
	{ "com0_pin", PIN, ON_GLASS, "COM0", "common-gpios" },
	{ "com1_pin", PIN, ON_GLASS, "COM1", "common-gpios", 1 },
	{ "com2_pin", PIN, ON_GLASS, "COM2", "common-gpios", 2 },
	{ "com3_pin", PIN, ON_GLASS, "COM3", "common-gpios", 3 },
	{ "seg0_pin", PIN, ON_GLASS, "SEG0", "segment-gpios" },
	{ "seg1_pin", PIN, ON_GLASS, "SEG1", "segment-gpios", 1 },
	{ "seg2_pin", PIN, ON_GLASS, "SEG2", "segment-gpios", 2 },
	{ "seg3_pin", PIN, ON_GLASS, "SEG3", "segment-gpios", 3 },
	{ "seg4_pin", PIN, ON_GLASS, "SEG4", "segment-gpios", 4 },
	{ "seg5_pin", PIN, ON_GLASS, "SEG5", "segment-gpios", 5 },
	{ "seg6_pin", PIN, ON_GLASS, "SEG6", "segment-gpios", 6 },
	{ "seg7_pin", PIN, ON_GLASS, "SEG7", "segment-gpios", 7 },
	{ "divider_pin", EXTRA_PIN, ON_GLASS, "DIVIDER", "divider-gpios" },
	{ "rate", NUMBER, ON_GLASS, "frame-rate-hz",
	  .min = SEGLCD_GPIO_MIN_HZ, SEGLCD_GPIO_MAX_HZ },
	{ "buzzer", FLAG, ON_HT162X, "holtek,buzzer" },
	{ "timeout", NUMBER, ON_HT162X, "timeout-sec", .min = 1, HT162X_MAX_TIMEOUT },
	{ "refresh", NUMBER, ON_HT162X, "holtek,refresh-ms", .max = MAX_REFRESH_MS },
	{ "refresh", NUMBER, ON_I2C, "refresh-ms", .max = MAX_REFRESH_MS },
	{ "speed", NUMBER, ON_WIRES, "clock-frequency", .min = HT162X_MIN_HZ, HT162X_MAX_5V_HZ },
	{ "speed", NUMBER, ON_SPI, "spi-max-frequency", .min = HT162X_MIN_HZ, HT162X_MAX_5V_HZ },
	{ "clock", CLOCK, ON_HT162X, "holtek,clock-source" },
	{ "bias", NUMBER, ON_HT162X, "holtek,bias", .min = HT162X_MIN_BIAS, HT162X_MAX_BIAS },
	{ "commons", NUMBER, ON_HT162X, "holtek,commons",
	  .min = HT162X_MIN_COMMONS, HT162X_MAX_COMMONS },
	{ "addr", ADDRESS, ON_NXP, "reg" },
	{ "subaddress", NUMBER, ON_NXP, "nxp,subaddress", .max = PCF8576_MAX_SUBADDRESS },
	{ "commons", NUMBER, ON_NXP, "nxp,commons", .min = PCF8576_MIN_COMS, PCF8576_MAX_COMS },
	{ "bias", NUMBER, ON_NXP, "nxp,bias", .min = PCF8576_MIN_BIAS, PCF8576_MAX_BIAS },
	{ "bias", NUMBER, ON_ROHM, "rohm,bias", .min = PCF8576_MIN_BIAS, PCF8576_MAX_BIAS },
	{ "vlcd", VLCD, ON_HT16C2X, "holtek,vlcd" },
	/* The driver's own code says which of these the chip has. */
	{ "commons", NUMBER, ON_HT16C2X, "holtek,commons", .min = HT16C2X_MIN_COMS, MAX_COMS },
	{ "bias", NUMBER, ON_HT16C2X, "holtek,bias", .min = HT16C2X_MIN_BIAS, HT16C2X_MAX_BIAS },
	{ "message", TEXT, ON_ANY, "default-message" },
	{ "retain", FLAG, ~ON_GLASS, "retain-state-shutdown" },
	{ "rotate", FLAG, ON_ANY },
};

const int num_parameters = ARRAY_SIZE(parameters);

static_assert(ARRAY_SIZE(parameters) < MAX_PARAMETERS, "struct settings must hold them all");

const struct parameter *parameter_find(const char *text, unsigned int wirings)
{
	size_t len = strcspn(text, "=,");

	for (size_t i = 0; i < ARRAY_SIZE(parameters); i++)
		if (strlen(parameters[i].name) == len && !strncmp(text, parameters[i].name, len) &&
		    parameters[i].wirings & wirings && parameters[i].kind != BUS_PIN)
			return &parameters[i];
	return NULL;
}

bool parameter_is_wiring(const char *text)
{
	const struct parameter *parameter = parameter_find(text, ON_ANY);

	return parameter &&
	       (parameter->lines ||
		is_among(parameter->name, "chip spi addr subaddress buzzer timeout speed refresh"));
}

bool parameter_is_firmwares(const char *text)
{
	const struct parameter *parameter = parameter_find(text, ON_ANY);

	return parameter && (parameter->target || parameter->kind == CHIP);
}
