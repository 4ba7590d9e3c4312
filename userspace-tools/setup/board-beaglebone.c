// SPDX-License-Identifier: GPL-2.0-only
/* The BeagleBone Black, and others with its headers. */

#include <ctype.h>
#include <string.h>

#include "boards.h"
#include "card.h"

/* Those that are no eMMC, HDMI or boot pin */
static const struct header_pin pins[] = {
	{ "P8_07", "gpio2", 2, .pad = 0x90 }, { "P8_08", "gpio2", 3, .pad = 0x94 },
	{ "P8_09", "gpio2", 5, .pad = 0x9c }, { "P8_10", "gpio2", 4, .pad = 0x98 },
	{ "P8_11", "gpio1", 13, .pad = 0x34 }, { "P8_12", "gpio1", 12, .pad = 0x30 },
	{ "P8_13", "gpio0", 23, .pad = 0x24 }, { "P8_14", "gpio0", 26, .pad = 0x28 },
	{ "P8_15", "gpio1", 15, .pad = 0x3c }, { "P8_16", "gpio1", 14, .pad = 0x38 },
	{ "P8_17", "gpio0", 27, .pad = 0x2c }, { "P8_18", "gpio2", 1, .pad = 0x8c },
	{ "P8_19", "gpio0", 22, .pad = 0x20 }, { "P8_26", "gpio1", 29, .pad = 0x7c },
	{ "P9_11", "gpio0", 30, .pad = 0x70 }, { "P9_12", "gpio1", 28, .pad = 0x78 },
	{ "P9_13", "gpio0", 31, .pad = 0x74 }, { "P9_14", "gpio1", 18, .pad = 0x48 },
	{ "P9_15", "gpio1", 16, .pad = 0x40 }, { "P9_16", "gpio1", 19, .pad = 0x4c },
	{ "P9_23", "gpio1", 17, .pad = 0x44 }, { "P9_24", "gpio0", 15, .pad = 0x184 },
	{ "P9_26", "gpio0", 14, .pad = 0x180 }, { "P9_27", "gpio3", 19, .pad = 0x1a4 },
	{ "P9_17" }, { "P9_18" }, { "P9_19" }, { "P9_20" }, { "P9_21" }, { "P9_22" },
	{ }
};

static const struct usual_pin usual_pins[] = {
	{ "SPI0's CS0", "P9_17" }, { "SPI0's clock", "P9_22" },
	{ "SPI0's output", "P9_18" }, { "SPI0's input", "P9_21" },
	{ "I2C's data", "P9_20" }, { "I2C's clock", "P9_19" },
	{ "cs_pin", "P8_11" }, { "cs2_pin", "P8_17" },
	{ "cs3_pin", "P8_18" }, { "cs4_pin", "P8_19" },
	{ "wr_pin", "P8_12" }, { "data_pin", "P8_15" },
	{ "rd_pin", "P8_16" }, { "irq_pin", "P8_26" },
	{ "backlight_pin", "P8_14" },
	{ }
};

/* Also takes p8.11 and P8_7. */
static char *spell_pin(const char *name)
{
	const char *rest;
	int number;

	if (toupper((unsigned char)name[0]) != 'P' || !name[1] || !name[2] ||
	    !strchr("_.", name[2]))
		return NULL;

	rest = name + strlen("P8_");
	number = take_number(&rest);
	return *rest ? NULL : allocate_text("P%c_%02d", name[1], number);
}

static void define_pin(struct overlay *overlay, const char *wire, const struct header_pin *pin)
{
	overlay_define(overlay, "%s_PIN(use)=use(%s_pinmux, %s, %d, %#x)", wire, pin->name,
		       pin->controller, pin->line, pin->pad);
}

static bool find_files(struct board *board, struct problem *problem)
{
	(void)problem;
	board_add_folder(board, card_path(board->root, UBOOT_FOLDER));
	return true;
}

const struct board_type beaglebone = {
	.name = "beaglebone",
	.compatible = "ti,am335x-bone",
	/* It calls itself a BeagleBone too, but has other headers. */
	.lookalike = "ti,am335x-pocketbeagle",

	.loader = &u_boot,
	.boot_file = "uEnv.txt",
	.boot_folders = { "boot" },
	.tree_folder = "dtbs/",
	.tree_setting = "uname_r",
	.tree_depth = 3,

	.pins = pins,
	.usual_pins = usual_pins,
	.pin_choices = "P8_07 to P8_19, P8_26, P9_11 to P9_16, P9_23, P9_24, P9_26 or P9_27",
	.pin_prefix = "",
	.vcc_pin = "P9_3",
	.ground_pin = "P8_1",

	.find_files = find_files,
	.spell_pin = spell_pin,
	.define_pin = define_pin,
};
