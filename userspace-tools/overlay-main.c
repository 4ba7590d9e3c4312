// SPDX-License-Identifier: GPL-2.0-only
/* seglcd-overlay: joins a board's wiring and a panel into an overlay. It needs no libgpiod. */

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "devicetree/check.h"
#include "devicetree/fwnode.h"
#include "devicetree/overlay.h"
#include "devicetree/panel-file.h"
#include "lib/replace.h"

static const char help[] =
"Usage: seglcd-overlay BOARD PANEL OUTPUT.dtbo [CHIP]\n"
"Build a devicetree overlay for a segment LCD. 'seglcd setup' also installs one.\n"
"\n"
"  BOARD   rpi, beaglebone, rpi-spi, beaglebone-spi, or a .dtso file of your own\n"
"  PANEL   a file as 'seglcd map' writes it, a name from 'seglcd panels', or\n"
"          bare for no map\n"
"  CHIP    for a panel that names none (" DEFAULT_CONTROLLER "):\n"
"          " CONTROLLER_NAMES "\n"
"\n"
"For the BeagleBone, WITH in the environment adds any of rd, irq, backlight and buzzer.\n";

static void take_extras(struct overlay *overlay, char *words)
{
	static const char * const extras[] = { "rd", "irq", "backlight", "buzzer" };

	for (const char *word = strtok(words, " \t\n"); word; word = strtok(NULL, " \t\n")) {
		size_t i = 0;

		while (i < ARRAY_SIZE(extras) && strcmp(word, extras[i]) != 0)
			i++;
		if (i == ARRAY_SIZE(extras) || strncmp(overlay->board, "beaglebone", 10) != 0)
			fail_usage("WITH takes rd, irq, backlight and buzzer, for beaglebone only");
		overlay_define(overlay, "WITH_%s", word);
	}
}

/* Returns false if the panel cannot be read without the wiring. */
static bool take_panel(struct overlay *overlay, const char *path, bool chip_given)
{
	/* A wiring of the user's own may have macros that the panel needs. */
	struct panel *panel = strstr(overlay->board, ".dtso") ? panel_try_read(path) :
								panel_read(path);

	overlay->panel = path;
	if (!panel)
		return false;

	panel_check_not_empty(panel, path);
	if (panel->controller && panel->controller != overlay->controller && chip_given)
		warn_user("%s is ignored, as %s is for the %s", overlay->controller->name, path,
			  panel->controller->name);
	overlay->controller = panel->controller ?: overlay->controller;
	free(panel);
	return true;
}

/* A wiring of the user's own may call its node something else, and is then not checked. */
static void check(const void *fdt, const char *board)
{
	int node = node_by_label(fdt, DISPLAY_LABEL);
	struct problem problem;

	if (node < 0)
		warn_user("no node has the label " DISPLAY_LABEL ", so nothing was checked");
	else if (!check_display(fdt, node, strcmp(board, "rpi") ? WHOLE_WIRING : OPEN_WIRING,
				&problem))
		fail("the driver would refuse this display: %s", problem.text);
}

static void write_overlay(void *fdt, const char *path, const char *panel)
{
	const char *ending = strrchr(path, '.') ?: "";
	FILE *stream = strcmp(path, "-") ? NULL : stdout;
	size_t size = overlay_pack(fdt);
	struct stat status;

	if ((panel && is_same_file(path, panel)) ||
	    (is_among(ending, ".dts .dtsi .dtso .h") && !access(path, F_OK)))
		fail("%s is a source file, and the overlay would replace it", path);
	if (!stat(path, &status) && (S_ISCHR(status.st_mode) || S_ISFIFO(status.st_mode)))
		stream = fopen(path, "we");
	if (!stream)
		replace_file(path, fdt, size);
	else if (fwrite(fdt, 1, size, stream) != size || fclose(stream))
		fail("cannot write %s: %m", path);
}

int main(int argc, char **argv)
{
	struct overlay overlay = {};
	char *path = NULL;
	bool is_checked;
	void *fdt;

	program_name = "seglcd-overlay";
	for (int i = 1; i < argc; i++)
		if (!strcmp(argv[i], "--help") || !strcmp(argv[i], "-h"))
			return fputs(help, stdout) < 0;
	if (argc != 4 && argc != 5)
		fail_usage("takes rpi|beaglebone PANEL.dtsi|bare OUTPUT.dtbo [CHIP]");

	overlay.board = argv[1];
	overlay.controller = controller_find(argv[4] ?: DEFAULT_CONTROLLER);
	if (!overlay.controller)
		fail_usage("unknown chip '%s'; it is " CONTROLLER_NAMES, argv[4]);
	take_extras(&overlay, getenv("WITH") ?: (char[]){ "" });
	if (strcmp(argv[2], "bare") != 0)
		path = panel_find(argv[2]);
	is_checked = !path || take_panel(&overlay, path, argv[4]);

	fdt = overlay_build(&overlay);
	if (!is_checked && node_by_label(fdt, DISPLAY_LABEL) >= 0)
		panel_check_names(fdt, node_by_label(fdt, DISPLAY_LABEL), path);
	check(fdt, overlay.board);
	write_overlay(fdt, argv[3], path);
	free(fdt);
	free(path);
	return EXIT_SUCCESS;
}
