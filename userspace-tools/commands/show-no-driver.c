// SPDX-License-Identifier: GPL-2.0-only
/* show with no driver: the command stands in for it, on pins or on the terminal. */

#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "display/screen.h"
#include "lib/interrupts.h"
#include "open.h"
#include "texts.h"

/* Static, as leave_chip() has to find it however the command ends. */
static struct {
	struct stand_in *glass;
	/* It has no pins in a preview. Its image is what the glass is drawn over. */
	struct target target;
	struct image sent;
} shown;

static void draw(void)
{
	struct image image = shown.target.image;

	stand_in_draw(shown.glass, &image);
	if (!shown.target.pins)
		screen_draw(shown.glass->text->panel, &image);
	else
		target_show(&shown.target, &image);
	shown.sent = image;
}

static void draw_changes(void)
{
	struct image image = shown.target.image;

	stand_in_draw(shown.glass, &image);
	if (shown.sent.segs && memcmp(image.ram, shown.sent.ram, sizeof(image.ram)) != 0)
		draw();
}

/* Scrolls, blinks and expires until @fd can be read, or with -1 until nothing is left to change. */
static void stand_in(int fd)
{
	struct pollfd input = { fd, POLLIN };
	int wait_ms;

	do {
		wait_ms = stand_in_advance(shown.glass);
		draw_changes();
	} while (!interrupted() && (fd >= 0 || wait_ms >= 0) && !poll(&input, 1, wait_ms));
}

static bool wait_for_input(void)
{
	stand_in(STDIN_FILENO);
	return !interrupted();
}

static void show_texts(const struct arguments *args)
{
	int rows = args->row == ALL_ROWS ? shown.glass->text->num_rows : 1;
	struct texts texts = { args->operand, rows, wait_for_input };
	struct problem problem;

	/* poll() cannot see what is in a buffer. */
	setvbuf(stdin, NULL, _IONBF, 0);
	/* An interrupt must not cut a frame short. */
	catch_interrupts();

	while (texts_next(&texts)) {
		if (!stand_in_write(shown.glass, args->row, texts.bytes, texts.len, &problem))
			fail("%s", problem.text);
		stand_in_advance(shown.glass);
		draw();
		texts_tell_misfit(&texts, shown.glass->text);
		fflush(stderr);
	}
	/* The icons show even if there was no line. */
	draw();
}

static void leave_chip(void)
{
	stand_in_leave(shown.glass);
	draw_changes();
}

void show_with_no_driver(const struct arguments *args)
{
	const struct panel *panel = open_panel(args->panel, args->rotate);
	struct image needed = panel_image(panel, false), *chip = &shown.target.image;

	shown.glass = open_stand_in(panel, args);
	shown.target = open_pins(args, panel);
	if (needed.segs > chip->segs || needed.coms > chip->coms)
		fail("the panel needs %d SEGs and %d COMs, but these pins lead to %d and %d",
		     needed.segs, needed.coms, chip->segs, chip->coms);
	if (args->row == ALL_ROWS)
		image_clear(chip);
	else
		panel_text_keep_other_rows(shown.glass->text, args->row, chip);

	atexit(leave_chip);
	show_texts(args);
	stand_in(-1);
}

/* It ends when its input does, as it would with the driver. */
void show_as_preview(const struct arguments *args, const char *panel_name)
{
	const struct panel *panel = open_panel(panel_name, false);
	const struct texts texts = { args->operand };

	shown.glass = open_stand_in(panel, args);
	shown.target.image = panel_image(panel, false);
	screen_open(stderr, isatty(STDERR_FILENO) && !texts_are_operands(&texts));
	show_texts(args);
}
