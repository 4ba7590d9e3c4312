// SPDX-License-Identifier: GPL-2.0-only
/*
 * The text of one row: its message, its scrolling and its age. The caller holds
 * the text's lock, and draws afterwards.
 */

#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "internal.h"

/* One allocation: the line, its text as written, and then its glyphs */
struct seglcd_message {
	struct seglcd_line line;
	char text[];
};

/* @text is one line. Returns NULL if there is no memory. */
struct seglcd_message *seglcd_message_new(const char *text, size_t len)
{
	struct seglcd_message *message;

	message = kzalloc(struct_size(message, text, 2 * len + 1), GFP_KERNEL);
	if (!message)
		return NULL;

	memcpy(message->text, text, len);
	seglcd_split_lines(text, len, (u8 *)message->text + len + 1, &message->line, 1);
	return message;
}

const char *seglcd_row_message(const struct seglcd_text_row *row)
{
	return row->message ? row->message->text : "";
}

/* Takes @message over. NULL leaves the cells as they are. */
void seglcd_row_set_message(struct seglcd_text_row *row, struct seglcd_message *message)
{
	if (message && row->message)
		seglcd_follow_line(&message->line, &row->message->line);
	kfree(row->message);
	row->message = message;
}

/* Lays the message out afresh, if there is one. If it begins to scroll, it steps at @next_step. */
void seglcd_row_place(struct seglcd_text_row *row, unsigned long next_step)
{
	if (!seglcd_row_scrolls(row))
		row->next_step = next_step;
	if (row->message)
		seglcd_place_line(row->glass_row, &row->message->line, row->glass_row->style);
}

bool seglcd_row_scrolls(const struct seglcd_text_row *row)
{
	return row->message && row->message->line.scrolls && !row->glass_row->stale;
}

void seglcd_row_step(struct seglcd_text_row *row, unsigned long next_step)
{
	seglcd_scroll_line(row->glass_row, &row->message->line);
	row->next_step = next_step;
}

/* A line that scrolls may be showing only its spaces at the moment. */
static bool seglcd_row_is_blank(const struct seglcd_text_row *row)
{
	const struct seglcd_row *glass_row = row->glass_row;

	if (row->message && row->message->line.scrolls)
		return !memchr_inv(row->message->line.glyphs, ' ', row->message->line.len);

	for (unsigned int x = 0; x < glass_row->width; x++)
		if (glass_row->cells[x].glyph != ' ' || glass_row->cells[x].marks)
			return false;
	return true;
}

/* Marks the row stale or not, for the boot time @now. Returns when it will expire, or KTIME_MAX. */
ktime_t seglcd_row_check_age(struct seglcd_text_row *row, ktime_t now)
{
	ktime_t expiry = KTIME_MAX;

	if (row->glass_row->written)
		row->written_at = now;
	row->glass_row->written = false;

	if (row->expire_ms && !seglcd_row_is_blank(row))
		expiry = ktime_add_ms(row->written_at, row->expire_ms);
	row->glass_row->stale = !ktime_before(now, expiry);
	return row->glass_row->stale ? KTIME_MAX : expiry;
}
