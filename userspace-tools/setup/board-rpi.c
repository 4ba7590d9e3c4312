// SPDX-License-Identifier: GPL-2.0-only
/* The Raspberry Pi. */

#include <stdlib.h>
#include <string.h>

#include "boards.h"
#include "card.h"

static const struct header_pin pins[] = {
	{ "0", "gpio", 0, 27 }, { "1", "gpio", 1, 28 }, { "2", "gpio", 2, 3 },
	{ "3", "gpio", 3, 5 }, { "4", "gpio", 4, 7 }, { "5", "gpio", 5, 29 },
	{ "6", "gpio", 6, 31 }, { "7", "gpio", 7, 26 }, { "8", "gpio", 8, 24 },
	{ "9", "gpio", 9, 21 }, { "10", "gpio", 10, 19 }, { "11", "gpio", 11, 23 },
	{ "12", "gpio", 12, 32 }, { "13", "gpio", 13, 33 }, { "14", "gpio", 14, 8 },
	{ "15", "gpio", 15, 10 }, { "16", "gpio", 16, 36 }, { "17", "gpio", 17, 11 },
	{ "18", "gpio", 18, 12 }, { "19", "gpio", 19, 35 }, { "20", "gpio", 20, 38 },
	{ "21", "gpio", 21, 40 }, { "22", "gpio", 22, 15 }, { "23", "gpio", 23, 16 },
	{ "24", "gpio", 24, 18 }, { "25", "gpio", 25, 22 }, { "26", "gpio", 26, 37 },
	{ "27", "gpio", 27, 13 },
	{ }
};

static const struct usual_pin usual_pins[] = {
	{ "SPI0's CS0", "8" }, { "SPI0's clock", "11" }, { "SPI0's output", "10" },
	{ "SPI0's input", "9" }, { "SPI0's CS1", "7" }, { "I2C's data", "2" },
	{ "I2C's clock", "3" }, { "cs_pin", "22" }, { "cs2_pin", "12" },
	{ "cs3_pin", "13" }, { "cs4_pin", "16" }, { "wr_pin", "23" },
	{ "data_pin", "24" }, { "rd_pin", "25" }, { "irq_pin", "27" },
	{ "backlight_pin", "26" }, { "com0_pin", "5" }, { "com1_pin", "6" },
	{ "com2_pin", "12" }, { "com3_pin", "13" }, { "seg0_pin", "22" },
	{ "seg1_pin", "23" }, { "seg2_pin", "24" }, { "seg3_pin", "25" },
	{ "seg4_pin", "26" }, { "seg5_pin", "27" }, { "seg6_pin", "4" },
	{ "seg7_pin", "16" }, { "divider_pin", "17" },
	{ }
};

/* Also takes GPIO22. */
static char *spell_pin(const char *name)
{
	int number;

	if (!strncasecmp(name, "gpio", strlen("gpio")))
		name += strlen("gpio");
	number = take_number(&name);
	return *name ? NULL : allocate_text("%d", number);
}

/* The firmware takes overlays from below @prefix only if a README is among them. */
static char *overlay_folder(const struct board *board, const char *prefix, const char *overlays)
{
	if (!card_has(board->root, "%s/%s%sREADME", board->boot_folder, prefix, overlays))
		prefix = "";
	return card_path(board->root, "%s/%s%s", board->boot_folder, prefix, overlays);
}

static void find_folders(struct board *board)
{
	char *text = board_expand(board, board->text);
	char *system = boot_value(text, "os_prefix"), *named = boot_value(text, "overlay_prefix");
	const char *overlays = named ?: "overlays/";

	board_add_folder(board, overlay_folder(board, system ?: "", overlays));
	/* Some boards or boots have another os_prefix. Ubuntu's new/ is made at an update. */
	for (struct boot_line line = { .next = text }; boot_next_line(&line);) {
		const char *prefix = line.text;

		if (*line.filter && take_word(&prefix, "os_prefix=") &&
		    card_has(board->root, "%s/%s", board->boot_folder, prefix))
			board_add_folder(board, overlay_folder(board, prefix, overlays));
	}

	if (card_has(board->root, "etc/flash-kernel"))
		board_add_folder(board, card_path(board->root, "etc/flash-kernel/dtbs/overlays"));
	board->needs_hook = card_has(board->root, "etc/armbian-release");
	if (board->needs_hook)
		board_add_folder(board, card_path(board->root, KEPT_OVERLAYS));
	free(named);
	free(system);
	free(text);
}

/* The file that config.txt includes and sends the user to, as Volumio's and Alpine's do; or NULL */
static const char *users_file(const char *text)
{
	static const char * const names[] = { "userconfig.txt", "usercfg.txt" };
	const char *included = NULL;
	bool sent_away = false;

	for (struct boot_line line = { .next = text }; boot_next_line(&line);) {
		const char *rest = line.text;
		bool includes = !*line.filter && take_word(&rest, "include ");

		for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
			if (includes && !strcmp(rest + strspn(rest, " \t"), names[i]))
				included = names[i];
			sent_away |= *rest == '#' && strstr(rest, names[i]);
		}
		sent_away |= *rest == '#' &&
			     (strcasestr(rest, "not edit") || strcasestr(rest, "not modify"));
	}
	return sent_away ? included : NULL;
}

static bool find_files(struct board *board, struct problem *problem)
{
	if (strstr(board->text, "has moved to /boot/firmware"))
		return refuse(problem, "%s is only a signpost: mount /boot/firmware",
			      board->boot_file);

	find_folders(board);
	if (users_file(board->text)) {
		board->outer_file = board->boot_file;
		board->outer_text = board->text;
		board->boot_file = card_path(board->root, "%s/%s", board->boot_folder,
					     users_file(board->outer_text));
		return board_read_text(board->boot_file, &board->text, problem);
	}

	/* Debian's own images write config.txt anew at each kernel update, and add a file to it. */
	if (!strcasestr(board->text, "automatically generated") ||
	    !card_has(board->root, "etc/default/raspi-firmware"))
		return true;
	board->lasting_file = card_path(board->root, "etc/default/raspi-firmware-custom");
	return board_read_text(board->lasting_file, &board->lasting_text, problem);
}

const struct board_type raspberry_pi = {
	.name = "rpi",
	.compatible = "raspberrypi,",

	.loader = &pi_firmware,
	.boot_file = "config.txt",
	.boot_folders = { "boot/firmware", "boot", "boot/efi", "" },
	.tree_folder = "",
	.tree_setting = "os_prefix",
	.has_dtoverlay = true,

	.pins = pins,
	.usual_pins = usual_pins,
	.safe_glass = { "divider_pin=17", "com0_pin=19", "com1_pin=20", "seg6_pin=21" },
	.first_pulled_down = 9,
	/* The first four are for I2C. */
	.first_spare_pin = 4,
	.pin_choices = "a GPIO from 0 to 27",
	.pin_prefix = "GPIO",
	.vcc_pin = "pin 17",
	.ground_pin = "pin 14",

	.find_files = find_files,
	.spell_pin = spell_pin,
};
