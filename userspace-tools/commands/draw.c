// SPDX-License-Identifier: GPL-2.0-only
/* draw: the glass in the terminal, or as a picture. */

#include <stdlib.h>
#include <unistd.h>

#include "commands.h"
#include "display/live-tree.h"
#include "display/screen.h"
#include "display/sysfs.h"
#include "lib/interrupts.h"
#include "open.h"
#include "texts.h"

#define LOOK_EVERY_MS	50

static struct image look(const struct display *display, const char *ram_path)
{
	struct image image = display_read_image(display, ram_path);

	if (!ram_path && !display_read_number(display, "enable"))
		image_clear(&image);
	return image;
}

static void draw_live(const struct display *display, const struct panel *panel,
		      const char *ram_path)
{
	screen_open(stdout, isatty(STDOUT_FILENO));
	catch_interrupts();
	do {
		struct image image = look(display, ram_path);

		screen_draw(panel, &image);
	} while (pause_ms(LOOK_EVERY_MS));
}

static void draw_once(const struct panel *panel, const struct image *image, bool svg)
{
	if (svg && !panel->num_digits && !panel->num_icons)
		fail("there are no digits or icons to make a picture of");
	(svg ? panel_draw_svg : panel_draw)(panel, image, stdout);
}

static void draw_file(const struct arguments *args)
{
	struct panel *panel = open_panel(args->panel, args->rotate);
	struct image image = panel_image(panel, !args->operand[0] && !args->num_icons);
	struct stand_in *glass = open_stand_in(panel, args);
	struct texts texts = { args->operand };
	struct problem problem;

	/* To draw, a lone dash is a text, and not standard input. */
	texts_join_operands(&texts);
	if (!stand_in_write(glass, ALL_ROWS, texts.bytes, texts.len, &problem))
		fail("%s", problem.text);
	if (panel_text_misfit(glass->text))
		warn_user("%s", panel_text_misfit(glass->text));

	stand_in_draw(glass, &image);
	draw_once(panel, &image, args->svg);
	free(texts.bytes);
	stand_in_free(glass);
	free(panel);
}

void cmd_draw(const struct arguments *args)
{
	struct display display;
	struct panel *panel;

	need_panel_for(args, OPTIONS(OPT_ALIGN, OPT_ICON));
	if (args->panel && (args->display || args->live || args->ram_file))
		fail_usage("--panel goes with none of --display, --live and --ram");
	if (args->panel) {
		draw_file(args);
		return;
	}
	if (args->operand[0] || (args->svg && args->live))
		fail_usage("draw takes a TEXT only with --panel, and --svg cannot be --live");

	display = display_find(args->display);
	panel = live_read_panel(display_path(&display, "device/of_node"));
	if (args->live) {
		draw_live(&display, panel, args->ram_file);
	} else {
		struct image image = look(&display, args->ram_file);

		draw_once(panel, &image, args->svg);
	}
	free(panel);
}
