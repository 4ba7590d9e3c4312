// SPDX-License-Identifier: GPL-2.0-only

#include <linux/string.h>
#include <stdlib.h>
#include <sys/param.h>

#include "stand-in.h"

/* The driver's default, both for a step of scrolling and for a period of blinking */
#define STEP_MS	500

struct stand_in *stand_in_new(const struct panel *panel, struct seglcd_style style)
{
	struct stand_in *glass = allocate(1, sizeof(*glass));

	glass->text = panel_text_new(panel, style);
	glass->next_blink = NEVER;
	for (int y = 0; y < glass->text->num_rows; y++)
		glass->times[y].next_step = NEVER;
	for (int i = 0; i < panel->num_icons; i++)
		glass->icons[i].level = panel->icons[i].lit ? icon_levels(&panel->icons[i]) : 0;
	return glass;
}

void stand_in_free(struct stand_in *glass)
{
	free(glass->text);
	free(glass);
}

bool stand_in_write(struct stand_in *glass, int y, const char *bytes, size_t len,
		    struct problem *problem)
{
	if (!panel_text_set(glass->text, y, bytes, len, problem))
		return false;

	for_each_row(row, glass->text, y) {
		struct row_times *times = &glass->times[row - glass->text->rows];

		times->written = now_ms();
		if (row->glass.stale)
			times->next_step = NEVER;
	}
	return true;
}

int stand_in_find_icon(const struct stand_in *glass, const char *name)
{
	const struct panel *panel = glass->text->panel;

	for (int i = 0; i < panel->num_icons; i++)
		if (!strcasecmp(panel->icons[i].name, name))
			return i;
	return -1;
}

void stand_in_set_icon(struct stand_in *glass, int index, int level)
{
	struct icon_state *icon = &glass->icons[index];

	icon->blinks = level == BLINKING;
	if (!icon->blinks)
		icon->level = level;
	else if (!icon->level)
		icon->level = icon_levels(&glass->text->panel->icons[index]);
}

static void draw_period(const struct stand_in *glass, bool dark, struct image *image)
{
	const struct panel *panel = glass->text->panel;

	if (glass->disabled)
		return;

	panel_text_draw(glass->text, dark, image);
	for (int i = 0; i < panel->num_icons; i++)
		if (!(dark && glass->icons[i].blinks))
			icon_set(&panel->icons[i], glass->icons[i].level, image);
}

void stand_in_draw(const struct stand_in *glass, struct image *image)
{
	draw_period(glass, glass->dark, image);
}

static int64_t expiry_of(const struct text_row *row, const struct row_times *times)
{
	return times->expire_after && memchr_inv(row->glyphs, ' ', row->line.len) ?
		       times->written + times->expire_after : NEVER;
}

/* Returns when the row next changes. A scroll keeps its pace, however often it is written. */
static int64_t advance_row(struct text_row *row, struct row_times *times, int64_t now)
{
	int64_t expiry = expiry_of(row, times);

	row->glass.stale = now >= expiry;
	if (row->glass.stale)
		return NEVER;

	if (!row->line.scrolls) {
		times->next_step = NEVER;
	} else if (now >= times->next_step) {
		seglcd_scroll_line(&row->glass, &row->line);
		times->next_step = now + STEP_MS;
	} else {
		times->next_step = MIN(times->next_step, now + STEP_MS);
	}
	return MIN(expiry, times->next_step);
}

static bool anything_blinks(const struct stand_in *glass)
{
	struct image lit = panel_image(glass->text->panel, false), dark = lit;

	draw_period(glass, false, &lit);
	draw_period(glass, true, &dark);
	return memcmp(lit.ram, dark.ram, sizeof(lit.ram));
}

int stand_in_advance(struct stand_in *glass)
{
	int64_t now = now_ms(), next = NEVER;

	for (int y = 0; y < glass->text->num_rows; y++) {
		int64_t due = advance_row(&glass->text->rows[y], &glass->times[y], now);

		next = MIN(next, due);
	}

	if (!anything_blinks(glass)) {
		glass->dark = false;
		glass->next_blink = NEVER;
	} else if (now >= glass->next_blink || glass->next_blink == NEVER) {
		glass->dark ^= glass->next_blink != NEVER;
		glass->next_blink = now + STEP_MS;
	}
	next = MIN(next, glass->next_blink);

	/* poll() does not count time in suspend, so no wait is longer than a step. */
	return next == NEVER ? -1 : (int)MIN(next - now, STEP_MS);
}

void stand_in_leave(struct stand_in *glass)
{
	glass->dark = false;
	for (int y = 0; y < glass->text->num_rows; y++)
		glass->text->rows[y].glass.stale =
			expiry_of(&glass->text->rows[y], &glass->times[y]) != NEVER;
}
