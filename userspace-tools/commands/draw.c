// SPDX-License-Identifier: GPL-2.0-only
/* draw: the glass in the terminal, or as a picture. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "display/live-tree.h"
#include "display/sysfs.h"
#include "lib/interrupts.h"
#include "open.h"
#include "panel/text.h"

#define LOOK_EVERY_MS	50

#define CLEAR_SCREEN	"\033[2J"
#define HOME		"\033[H"
#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"
#define SCROLL_ALL	"\033[r"

static struct image look(const struct display *display, const char *ram_path)
{
	struct image image = display_read_image(display, ram_path);

	if (!ram_path && !display_read_number(display, "enable"))
		image_clear(&image);
	return image;
}

static char *draw(const struct display *display, const struct panel *panel, const char *ram_path)
{
	struct image image = look(display, ram_path);
	char *picture;
	size_t size;
	FILE *out = open_memory(&picture, &size);

	panel_draw(panel, &image, out);
	fclose(out);
	return picture;
}

/* Only what lies below the picture scrolls, so a shell can go on working there. */
static void reserve_top_of_screen(const char *picture)
{
	int first_free_line = 2;

	for (; *picture; picture++)
		first_free_line += *picture == '\n';
	printf(CLEAR_SCREEN "\033[%dr\033[%dH", first_free_line, first_free_line);
}

static void draw_live(const struct display *display, const struct panel *panel,
		      const char *ram_path)
{
	bool terminal = isatty(STDOUT_FILENO);
	char *shown = NULL;

	catch_interrupts();
	do {
		char *picture = draw(display, panel, ram_path);

		if (!shown && terminal)
			reserve_top_of_screen(picture);
		if (!shown || strcmp(picture, shown) != 0)
			printf(terminal ? SAVE_CURSOR HOME "%s" RESTORE_CURSOR : "%s\n", picture);
		fflush(stdout);
		free(shown);
		shown = picture;
	} while (pause_ms(LOOK_EVERY_MS));
	free(shown);
}

static void restore_scrolling(void)
{
	fputs(SAVE_CURSOR SCROLL_ALL RESTORE_CURSOR, stdout);
}

static void draw_once(const struct panel *panel, const struct image *image, bool svg)
{
	if (svg && !panel->num_digits && !panel->num_icons)
		fail("there are no digits or icons to make a picture of");
	(svg ? panel_draw_svg : panel_draw)(panel, image, stdout);
}

static void draw_file(const struct arguments *args)
{
	const char *bytes = args->operand[0];
	struct panel *panel = open_panel(args);
	struct panel_text *text = panel_text_new(panel, args->style);
	struct image image = panel_image(panel, !bytes);
	struct problem problem;

	if (!panel_text_set(text, bytes ?: "", bytes ? strlen(bytes) : 0, &problem))
		fail("%s", problem.text);
	if (!text->fits)
		warn_user("the text does not fit%s",
			  text->scrolls ? "; this is the first step of its scrolling" : "");

	panel_text_draw(text, &image);
	draw_once(panel, &image, args->svg);
	free(text);
	free(panel);
}

void cmd_draw(const struct arguments *args)
{
	struct display display;
	struct panel *panel;

	need_panel_for(args, OPTIONS(OPT_ALIGN, OPT_ROTATE));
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
		/* atexit() also covers a failure, as when the display goes away. */
		if (isatty(STDOUT_FILENO))
			atexit(restore_scrolling);
		setvbuf(stdout, NULL, _IOFBF, 0);
		draw_live(&display, panel, args->ram_file);
	} else {
		struct image image = look(&display, args->ram_file);

		draw_once(panel, &image, args->svg);
	}
	free(panel);
}
