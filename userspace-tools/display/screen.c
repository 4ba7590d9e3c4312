// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include "screen.h"

#define CLEAR_SCREEN	"\033[2J"
#define HOME		"\033[H"
#define SAVE_CURSOR	"\0337"
#define RESTORE_CURSOR	"\0338"
#define SCROLL_ALL	"\033[r"

static struct {
	FILE *out;
	bool in_place;
	char *picture;
	char buffer[1 << 16];
} screen;

static void restore_scrolling(void)
{
	fputs(SAVE_CURSOR SCROLL_ALL RESTORE_CURSOR, screen.out);
}

/* Only what lies below the picture scrolls, so a shell or a program can go on printing there. */
static void reserve_top(const char *picture)
{
	int first_free_line = 2;

	for (; *picture; picture++)
		first_free_line += *picture == '\n';
	fprintf(screen.out, CLEAR_SCREEN "\033[%dr\033[%dH", first_free_line, first_free_line);
	atexit(restore_scrolling);
}

void screen_open(FILE *out, bool in_place)
{
	screen.out = out;
	screen.in_place = in_place;
	/* A picture goes out in one write, so that nothing else is printed into it. */
	setvbuf(out, screen.buffer, _IOFBF, sizeof(screen.buffer));
}

void screen_draw(const struct panel *panel, const struct image *image)
{
	char *picture;
	size_t size;
	FILE *out = open_memory(&picture, &size);

	panel_draw(panel, image, out);
	fclose(out);

	if (!screen.picture && screen.in_place)
		reserve_top(picture);
	if (!screen.picture || strcmp(picture, screen.picture) != 0)
		fprintf(screen.out, screen.in_place ? SAVE_CURSOR HOME "%s" RESTORE_CURSOR : "%s\n",
			picture);
	fflush(screen.out);
	replace_text(&screen.picture, picture);
}
