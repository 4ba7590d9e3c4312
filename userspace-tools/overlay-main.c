// SPDX-License-Identifier: GPL-2.0-only
/* seglcd-overlay: joins a board's wiring and a panel into an overlay. It needs no libgpiod. */

#include <stdlib.h>
#include <string.h>

#include "panel/overlay.h"

static const char usage[] = "usage: seglcd-overlay rpi|beaglebone PANEL.dtsi|bare OUTPUT.dtbo [CHIP]";

static void take_extras(struct overlay *overlay, char *words)
{
	static const char * const extras[] = {
		"-DWITH_rd", "-DWITH_irq", "-DWITH_backlight", "-DWITH_buzzer",
	};

	for (const char *word = strtok(words, " \t\n"); word; word = strtok(NULL, " \t\n")) {
		size_t i = 0;

		while (i < ARRAY_SIZE(extras) && strcmp(word, extras[i] + strlen("-DWITH_")) != 0)
			i++;
		if (i == ARRAY_SIZE(extras) || strcmp(overlay->board, "beaglebone") != 0)
			fail_usage("WITH takes rd, irq, backlight and buzzer, for beaglebone; a Pi has parameters");
		if (overlay->num_defines < MAX_DEFINES)
			overlay->defines[overlay->num_defines++] = extras[i];
	}
}

static void take_panel(struct overlay *overlay, const char *path)
{
	/* A wiring of the user's own may have macros that the panel needs. */
	struct panel *panel = strstr(overlay->board, ".dtso") ? panel_try_read(path, true) :
								panel_read(path);

	overlay->panel = path;
	if (panel && panel->controller)
		overlay->controller = panel->controller;
	free(panel);
}

int main(int argc, char **argv)
{
	struct overlay overlay = {};
	size_t size;
	FILE *out;
	void *fdt;

	program_name = "seglcd-overlay";
	if (argc != 4 && argc != 5)
		fail_usage("%s", usage);

	overlay.board = argv[1];
	overlay.controller = controller_find(argv[4] ?: DEFAULT_CONTROLLER);
	if (!overlay.controller)
		fail_usage("unknown chip '%s'; it is " CONTROLLER_NAMES, argv[4]);
	take_extras(&overlay, getenv("WITH") ?: (char[]){ "" });
	if (strcmp(argv[2], "bare") != 0)
		take_panel(&overlay, argv[2]);

	fdt = overlay_build(&overlay, &size);
	out = strcmp(argv[3], "-") ? fopen(argv[3], "we") : stdout;
	if (!out || fwrite(fdt, 1, size, out) != size || fclose(out))
		fail("cannot write %s: %m", argv[3]);
	free(fdt);
	return EXIT_SUCCESS;
}
