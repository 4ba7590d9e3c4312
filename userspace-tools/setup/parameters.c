// SPDX-License-Identifier: GPL-2.0-only

#include <assert.h>
#include <string.h>

#include "lib/util.h"
#include "parameters.h"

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
	{ "rate", NUMBER, ON_GLASS, "frame-rate-hz", .min = 25, .max = 250 },
	{ "buzzer", FLAG, ON_HT162X, "holtek,buzzer" },
	{ "timeout", NUMBER, ON_HT162X, "timeout-sec", .min = 1, .max = 4294967 },
	{ "refresh", NUMBER, ON_HT162X, "holtek,refresh-ms", .max = 86400000 },
	{ "speed", NUMBER, ON_WIRES, "clock-frequency", .min = 4000, .max = 300000 },
	{ "speed", NUMBER, ON_SPI, "spi-max-frequency", .min = 4000, .max = 300000 },
	{ "clock", CLOCK, ON_HT162X, "holtek,clock-source" },
	{ "bias", NUMBER, ON_HT162X, "holtek,bias", .min = 2, .max = 3 },
	{ "commons", NUMBER, ON_HT162X, "holtek,commons", .min = 2, .max = 4 },
	{ "addr", ADDRESS, ON_NXP, "reg" },
	{ "subaddress", NUMBER, ON_NXP, "nxp,subaddress", .max = 7 },
	{ "commons", NUMBER, ON_NXP, "nxp,commons", .min = 1, .max = 4 },
	{ "bias", NUMBER, ON_NXP, "nxp,bias", .min = 2, .max = 3 },
	{ "bias", NUMBER, ON_ROHM, "rohm,bias", .min = 2, .max = 3 },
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

bool parameter_is_firmwares(const char *text)
{
	const struct parameter *parameter = parameter_find(text, ON_ANY);

	return parameter && (parameter->target || parameter->kind == CHIP);
}
