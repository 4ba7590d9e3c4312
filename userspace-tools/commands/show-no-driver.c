// SPDX-License-Identifier: GPL-2.0-only
/* show --panel: the command stands in for the driver, and stays while anything has to change. */

#include <poll.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <time.h>
#include <unistd.h>

#include "commands.h"
#include "lib/interrupts.h"
#include "open.h"
#include "texts.h"

/* The driver's default, both for a step of scrolling and for a period of blinking */
#define STEP_MS	500
#define NEVER	INT64_MAX

struct glass {
	struct target target;
	struct panel_text *text;
	/* What the text is drawn over, in a lit period of blinking and in a dark one */
	struct image ground[2];
	bool dark;
	/* Times in milliseconds, or NEVER */
	int64_t next_scroll, next_blink, expiry;
};

static int64_t now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_BOOTTIME, &now);
	return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void draw(const struct glass *glass)
{
	struct image image = glass->ground[glass->dark];

	panel_text_draw(glass->text, &image);
	target_show(&glass->target, &image);
}

static void expire(struct glass *glass)
{
	panel_text_expire(glass->text);
	glass->next_scroll = NEVER;
	glass->expiry = NEVER;
}

static void make_due_changes(struct glass *glass)
{
	int64_t now = now_ms();

	if (now >= glass->expiry)
		expire(glass);
	if (now >= glass->next_scroll) {
		panel_text_scroll(glass->text);
		glass->next_scroll = now + STEP_MS;
	}
	if (now >= glass->next_blink) {
		glass->dark = !glass->dark;
		glass->next_blink = now + STEP_MS;
	}
	draw(glass);
}

/* Scrolls, blinks and expires until @fd can be read or nothing is left to change. */
static void stand_in(struct glass *glass, int fd)
{
	struct pollfd input = { fd, POLLIN };

	while (!interrupted()) {
		int64_t next = MIN(MIN(glass->next_scroll, glass->next_blink), glass->expiry);
		int64_t wait = next - now_ms();

		if (wait <= 0)
			make_due_changes(glass);
		/* poll() does not count time in suspend, so no wait is longer than a step. */
		else if (next == NEVER || poll(&input, 1, (int)MIN(wait, STEP_MS)))
			return;
	}
}

static bool wait_for_input(void *glass)
{
	struct pollfd input = { STDIN_FILENO, POLLIN };

	stand_in(glass, STDIN_FILENO);
	if (!interrupted())
		poll(&input, 1, -1);
	return !interrupted();
}

static int find_icon(const struct panel *panel, const char *name)
{
	for (int i = 0; i < panel->num_icons; i++)
		if (!strcasecmp(panel->icons[i].name, name))
			return i;
	fail("the panel has no icon '%s'; 'seglcd draw --panel' shows those it has", name);
}

struct icon_state {
	int level;
	bool blinks;
};

static void read_icons(const struct panel *panel, const struct arguments *args,
		       struct icon_state *states)
{
	for (int i = 0; i < panel->num_icons; i++)
		states[i].level = panel->icons[i].lit ? icon_levels(&panel->icons[i]) : 0;

	for (int i = 0; i < args->num_icons; i++) {
		int index = find_icon(panel, args->icons[i].name);
		int max = icon_levels(&panel->icons[index]);
		int level = read_level(args->icons[i].level, max);

		states[index].blinks = level == BLINKING;
		states[index].level = level == BLINKING ? states[index].level ?: max : level;
	}
}

static void open_glass(struct glass *glass, const struct panel *panel, const struct arguments *args)
{
	struct image needed = panel_image(panel, false), *chip = &glass->target.image;
	struct icon_state states[SEGLCD_MAX_ICONS] = {};

	*glass = (struct glass){ .next_scroll = NEVER, .next_blink = NEVER, .expiry = NEVER };
	glass->text = panel_text_new(panel, args->style);
	if (args->row >= glass->text->num_rows)
		fail_usage("--row %d: the panel has %d rows, counted from 0", args->row,
			   glass->text->num_rows);
	glass->text->only_row = args->row;
	read_icons(panel, args, states);

	glass->target = open_pins(args, panel);
	if (needed.segs > chip->segs || needed.coms > chip->coms)
		fail("the panel needs %d SEGs and %d COMs, but these pins lead to %d and %d",
		     needed.segs, needed.coms, chip->segs, chip->coms);

	for (int dark = 0; dark <= 1; dark++) {
		glass->ground[dark] = *chip;
		if (args->row == ALL_ROWS)
			image_clear(&glass->ground[dark]);
		else
			panel_text_keep_other_rows(glass->text, &glass->ground[dark]);
		for (int i = 0; i < panel->num_icons; i++)
			if (!(dark && states[i].blinks))
				icon_set(&panel->icons[i], states[i].level, &glass->ground[dark]);
	}
	if (memcmp(glass->ground[0].ram, glass->ground[1].ram, sizeof(chip->ram)) != 0)
		glass->next_blink = now_ms() + STEP_MS;
}

static void show_text(struct glass *glass, const struct texts *texts, int expire_ms)
{
	struct problem problem;

	if (!panel_text_set(glass->text, texts->bytes, texts->len, &problem))
		fail("%s", problem.text);

	/* A scroll keeps its pace, however often it is written. */
	glass->next_scroll =
		glass->text->scrolls ? MIN(glass->next_scroll, now_ms() + STEP_MS) : NEVER;
	glass->expiry = expire_ms ? now_ms() + expire_ms : NEVER;
	draw(glass);
}

/* Static, as leave_glass() has to find it however the command ends. */
static struct glass the_glass;

/* Nothing would be left to expire the text or to end a dark period, so that is done now. */
static void leave_glass(void)
{
	if (the_glass.expiry == NEVER && !the_glass.dark)
		return;

	if (the_glass.expiry != NEVER)
		expire(&the_glass);
	the_glass.dark = false;
	draw(&the_glass);
}

void show_with_no_driver(const struct arguments *args)
{
	struct texts texts = { args->operand, wait_for_input, &the_glass };

	open_glass(&the_glass, open_panel(args), args);
	atexit(leave_glass);
	/* poll() cannot see what is in a buffer. */
	setvbuf(stdin, NULL, _IONBF, 0);
	/* An interrupt must not cut a frame short. */
	catch_interrupts();

	while (texts_next(&texts))
		show_text(&the_glass, &texts, args->expire_ms);
	/* The icons show even if there was no line. */
	draw(&the_glass);
	stand_in(&the_glass, -1);
}
