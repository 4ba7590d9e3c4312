// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "card.h"
#include "check-card.h"

#define OLDEST_KERNEL	"6.1"
#define USUAL_SELECT	8

/* uEnv.txt names its kernel. Otherwise the newest on the card counts. */
void check_cards_kernel(const struct board *board)
{
	char *pattern = card_path(board->root, "lib/modules");
	char *release = boot_value(board->text, "uname_r");
	bool is_named = release;
	glob_t found = {};

	append_text(&pattern, "/[0-9]*");
	glob(pattern, 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc && !is_named; i++) {
		const char *name = strrchr(found.gl_pathv[i], '/') + 1;

		if (!release || strverscmp(name, release) > 0)
			replace_text(&release, allocate_text("%s", name));
	}
	if (release && isdigit((unsigned char)*release) && strverscmp(release, OLDEST_KERNEL) < 0)
		fail("seglcd needs Linux %s or later, and the card has %s, so nothing was changed",
		     OLDEST_KERNEL, release);
	globfree(&found);
	free(release);
	free(pattern);
}

/* Only the firmware could apply a card's other overlays, so those of a Pi are known by name. */
void check_cards_overlays(const struct board *board, const struct settings *settings)
{
	char *text = board_expand(board, board->text);
	const char *bus = settings->spi ? "spi0-" : "i2c1";
	bool is_for_bus = false;

	for (struct boot_line line = { .next = text }; boot_next_line(&line);) {
		const char *name = line.text, *select = strstr(line.text, "cs0_pin=");
		const char *pins = strstr(line.text, "pins_");

		if (take_word(&name, "dtoverlay="))
			is_for_bus = settings_wiring(settings) & (ON_SPI | ON_I2C) &&
				     starts_with(name, bus);
		if (is_for_bus && *line.text != '#' &&
		    (starts_with(name, "spi0-0cs") || (pins && !starts_with(pins, "pins_2_3")) ||
		     (select && strtol(select + strlen("cs0_pin="), NULL, 0) != USUAL_SELECT)))
			fail("'%s' moves the bus away from its usual pins, so nothing was changed",
			     line.text);
	}
	free(text);
}
