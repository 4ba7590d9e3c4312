/* SPDX-License-Identifier: GPL-2.0-only */
/* What the driver does to a glass as time passes, for when there is no driver. */
#ifndef SEGLCD_STAND_IN_H
#define SEGLCD_STAND_IN_H

#include <stdint.h>

#include "text.h"

#define NEVER	INT64_MAX

/* Times are in milliseconds. Whoever changes a member calls stand_in_advance() afterwards. */
struct stand_in {
	struct panel_text *text;
	bool disabled;
	struct icon_state {
		int level;
		bool blinks;
	} icons[SEGLCD_MAX_ICONS];
	struct row_times {
		int64_t expire_after, written, next_step;
	} times[SEGLCD_MAX_DIGITS];
	/* It is the period in which what blinks is off. */
	bool dark;
	int64_t next_blink;
};

/* The panel as the probe leaves it, except for its first text. To be freed. */
struct stand_in *stand_in_new(const struct panel *panel, struct seglcd_style style);
void stand_in_free(struct stand_in *glass);

/* As panel_text_set() */
bool stand_in_write(struct stand_in *glass, int y, const char *bytes, size_t len,
		    struct problem *problem);
/* The index of the icon of that name, in any case, or -1 */
int stand_in_find_icon(const struct stand_in *glass, const char *name);
/* @level may be BLINKING. */
void stand_in_set_icon(struct stand_in *glass, int index, int level);

/* Scrolls, blinks and expires what is due. Returns how long poll() may wait, or -1 for ever. */
int stand_in_advance(struct stand_in *glass);
/* Nothing will be left to expire a text or to end a dark period, so this does that now. */
void stand_in_leave(struct stand_in *glass);
/* Lights what shows in @image, and leaves the rest as it is. */
void stand_in_draw(const struct stand_in *glass, struct image *image);

#endif
