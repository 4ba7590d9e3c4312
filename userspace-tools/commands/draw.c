// SPDX-License-Identifier: GPL-2.0-only
/* draw: the glass in the terminal. */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "device/display.h"
#include "device/node.h"

#define LOOK_EVERY_MS	50

#define CLEAR_SCREEN	"\033[2J"
#define HOME		"\033[H"
#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"
#define SCROLL_ALL	"\033[r"

static char *draw(const struct display *display, const struct panel *panel, const char *ram_path)
{
	struct image image = display_read_image(display, ram_path);
	char *picture;
	size_t size;
	FILE *out;

	if (!ram_path && !display_read_number(display, "enable"))
		image_clear(&image);

	out = open_memstream(&picture, &size);
	if (!out)
		fail("out of memory");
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

void cmd_draw(const struct arguments *args)
{
	struct display display = display_find(args->option[OPT_DISPLAY]);
	struct panel *panel = node_read_panel(display_path(&display, "device/of_node"));

	if (args->option[OPT_LIVE]) {
		/* Also if the display goes away meanwhile */
		if (isatty(STDOUT_FILENO))
			atexit(restore_scrolling);
		setvbuf(stdout, NULL, _IOFBF, 0);
		draw_live(&display, panel, args->option[OPT_RAM]);
	} else {
		char *picture = draw(&display, panel, args->option[OPT_RAM]);

		fputs(picture, stdout);
		free(picture);
	}
	free(panel);
}
