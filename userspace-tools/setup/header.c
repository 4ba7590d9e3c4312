// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "header.h"

static const struct header_pin rpi_pins[] = {
	{ "0", 27 }, { "1", 28 }, { "2", 3 }, { "3", 5 }, { "4", 7 }, { "5", 29 },
	{ "6", 31 }, { "7", 26 }, { "8", 24 }, { "9", 21 }, { "10", 19 }, { "11", 23 },
	{ "12", 32 }, { "13", 33 }, { "14", 8 }, { "15", 10 }, { "16", 36 }, { "17", 11 },
	{ "18", 12 }, { "19", 35 }, { "20", 38 }, { "21", 40 }, { "22", 15 }, { "23", 16 },
	{ "24", 18 }, { "25", 22 }, { "26", 37 }, { "27", 13 },
	{ }
};

/* Those that are no eMMC, HDMI or boot pin */
static const struct header_pin beaglebone_pins[] = {
	{ "P8_07", 0, 2, 2, 0x90 }, { "P8_08", 0, 2, 3, 0x94 },
	{ "P8_09", 0, 2, 5, 0x9c }, { "P8_10", 0, 2, 4, 0x98 },
	{ "P8_11", 0, 1, 13, 0x34 }, { "P8_12", 0, 1, 12, 0x30 },
	{ "P8_13", 0, 0, 23, 0x24 }, { "P8_14", 0, 0, 26, 0x28 },
	{ "P8_15", 0, 1, 15, 0x3c }, { "P8_16", 0, 1, 14, 0x38 },
	{ "P8_17", 0, 0, 27, 0x2c }, { "P8_18", 0, 2, 1, 0x8c },
	{ "P8_19", 0, 0, 22, 0x20 }, { "P8_26", 0, 1, 29, 0x7c },
	{ "P9_11", 0, 0, 30, 0x70 }, { "P9_12", 0, 1, 28, 0x78 },
	{ "P9_13", 0, 0, 31, 0x74 }, { "P9_14", 0, 1, 18, 0x48 },
	{ "P9_15", 0, 1, 16, 0x40 }, { "P9_16", 0, 1, 19, 0x4c },
	{ "P9_23", 0, 1, 17, 0x44 }, { "P9_24", 0, 0, 15, 0x184 },
	{ "P9_26", 0, 0, 14, 0x180 }, { "P9_27", 0, 3, 19, 0x1a4 },
	{ "P9_17", .bus_only = true }, { "P9_18", .bus_only = true },
	{ "P9_19", .bus_only = true }, { "P9_20", .bus_only = true },
	{ "P9_21", .bus_only = true }, { "P9_22", .bus_only = true },
	{ }
};

const struct header_pin *header_find(enum board_kind kind, const char *name)
{
	char plain[32] = "";
	int side = 0, number;

	if (kind == BOARD_RPI) {
		name += strncasecmp(name, "gpio", 4) ? 0 : 4;
	} else if ((name[0] | 0x20) == 'p' && name[1] && name[2] && strchr("_.", name[2])) {
		side = name[1] - '0';
		name += 3;
	}

	number = take_number(&name);
	if (!*name && side)
		snprintf(plain, sizeof(plain), "P%d_%02d", side, number);
	else if (!*name)
		snprintf(plain, sizeof(plain), "%d", number);

	for (const struct header_pin *pin = kind == BOARD_RPI ? rpi_pins : beaglebone_pins;
	     pin->name; pin++)
		if (!strcmp(pin->name, plain))
			return pin;
	return NULL;
}

const struct header_pin *header_nth(enum board_kind kind, int n)
{
	const struct header_pin *pin = (kind == BOARD_RPI ? rpi_pins : beaglebone_pins) + n;

	return pin->name && !pin->bus_only ? pin : NULL;
}

char *header_gpio(enum board_kind kind, const struct header_pin *pin, int *line)
{
	*line = kind == BOARD_RPI ? take_number(&(const char *){ pin->name }) : pin->line;
	return kind == BOARD_RPI ? allocate_text("gpio") : allocate_text("gpio%d", pin->bank);
}

const char *header_choices(enum board_kind kind)
{
	return kind == BOARD_RPI ? "a GPIO from 0 to 27" :
	       "P8_07 to P8_19, P8_26, P9_11 to P9_16, P9_23, P9_24, P9_26 or P9_27";
}
