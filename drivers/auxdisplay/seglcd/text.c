// SPDX-License-Identifier: GPL-2.0-only
/* The text on a display: its lock, its timers, and each change as a loop over rows. */

#include <linux/jiffies.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "internal.h"

/* As in line-display, and in charlcd */
#define SEGLCD_DEFAULT_SCROLL_MS	500
#define SEGLCD_FLASH_MS			4000

static struct seglcd_text_row *seglcd_rows_end(struct seglcd *lcd)
{
	return lcd->text.rows + lcd->map.glass.num_rows;
}

static unsigned long seglcd_next_step(const struct seglcd_text *text)
{
	return jiffies + msecs_to_jiffies(text->scroll_step_ms);
}

/* Starts the wait for the next scrolling step of any row, if there is to be one. */
static void seglcd_time_scroll(struct seglcd *lcd)
{
	struct seglcd_text *text = &lcd->text;
	unsigned long now = jiffies;
	long wait = LONG_MAX;

	for (struct seglcd_text_row *row = text->rows; row < seglcd_rows_end(lcd); row++)
		if (text->scroll_step_ms && seglcd_row_scrolls(row))
			wait = min(wait, (long)(row->next_step - now));

	if (wait == LONG_MAX)
		cancel_delayed_work(&text->scroll);
	else
		mod_delayed_work(seglcd_workqueue, &text->scroll, max(wait, 0L));
}

/* Finds the rows that are stale, and starts the wait for the next that will be. */
static void seglcd_time_expiry(struct seglcd *lcd)
{
	ktime_t now = ktime_get_boottime(), next = KTIME_MAX;

	for (struct seglcd_text_row *row = lcd->text.rows; row < seglcd_rows_end(lcd); row++)
		next = min(next, seglcd_row_check_age(row, now));

	if (next == KTIME_MAX)
		hrtimer_try_to_cancel(&lcd->text.expiry);
	else
		hrtimer_start(&lcd->text.expiry, next, HRTIMER_MODE_ABS);
}

/* Every change to the text ends here. */
static void seglcd_draw(struct seglcd *lcd)
{
	struct seglcd_text *text = &lcd->text;
	struct seglcd_terminal *terminal = &text->terminal;
	struct seglcd_patch blinking = {};

	lockdep_assert_held(&text->lock);

	if (seglcd_bit(terminal->patch.value, SEGLCD_BIT_FLASH))
		mod_delayed_work(seglcd_workqueue, &text->flash, msecs_to_jiffies(SEGLCD_FLASH_MS));
	seglcd_time_expiry(lcd);
	seglcd_time_scroll(lcd);

	seglcd_terminal_draw(terminal, &text->fonts, text->scratch, &blinking);
	seglcd_image_apply_blinking(lcd, &terminal->patch, SEGLCD_TEXT_BLINKS, &blinking);
	memset(&terminal->patch, 0, sizeof(terminal->patch));
}

static void seglcd_drop_messages(struct seglcd *lcd)
{
	for (struct seglcd_text_row *row = lcd->text.rows; row < seglcd_rows_end(lcd); row++)
		seglcd_row_set_message(row, NULL);
}

static void seglcd_place_rows(struct seglcd *lcd, struct seglcd_rows rows)
{
	unsigned long next_step = seglcd_next_step(&lcd->text);

	for (unsigned int y = rows.first; y < rows.end; y++)
		seglcd_row_place(&lcd->text.rows[y], next_step);
	seglcd_draw(lcd);
}

static void seglcd_scroll_work(struct work_struct *work)
{
	struct seglcd *lcd = container_of(work, struct seglcd, text.scroll.work);
	struct seglcd_text *text = &lcd->text;
	unsigned long now, next_step;

	mutex_lock(&text->lock);
	now = jiffies;
	next_step = seglcd_next_step(text);
	for (struct seglcd_text_row *row = text->rows; row < seglcd_rows_end(lcd); row++)
		if (text->scroll_step_ms && seglcd_row_scrolls(row) &&
		    time_after_eq(now, row->next_step))
			seglcd_row_step(row, next_step);
	if (!text->stopped)
		seglcd_draw(lcd);
	mutex_unlock(&text->lock);
}

/* The workqueue is frozen in a suspend, so a row that expires then changes at the resume. */
static enum hrtimer_restart seglcd_expiry_due(struct hrtimer *timer)
{
	queue_work(seglcd_workqueue, &container_of(timer, struct seglcd_text, expiry)->expire);
	return HRTIMER_NORESTART;
}

static void seglcd_expire_work(struct work_struct *work)
{
	seglcd_text_commit(container_of(work, struct seglcd, text.expire), NULL);
}

static void seglcd_flash_work(struct work_struct *work)
{
	struct seglcd *lcd = container_of(work, struct seglcd, text.flash.work);

	mutex_lock(&lcd->text.lock);
	if (!delayed_work_pending(&lcd->text.flash))
		seglcd_image_assign(lcd, SEGLCD_BIT_FLASH, false);
	mutex_unlock(&lcd->text.lock);
}

static int seglcd_check_message(struct seglcd *lcd, struct seglcd_rows rows, const char *buf,
				size_t len)
{
	unsigned int num_lines, room = rows.end - rows.first;

	if (len > SEGLCD_MAX_MESSAGE) {
		seglcd_complain(lcd, "message", "longer than %d bytes", SEGLCD_MAX_MESSAGE);
		return rows.all ? -EMSGSIZE : -EINVAL;
	}
	if (memchr(buf, '\0', len)) {
		seglcd_complain(lcd, "message", "has a NUL byte; is it UTF-16, not UTF-8?");
		return -EINVAL;
	}

	num_lines = seglcd_split_lines(buf, len, NULL, NULL, 0);
	if (num_lines > room) {
		seglcd_complain(lcd, "message", "has %u lines, but %s only %u", num_lines,
				rows.all ? "the glass" : "a row", room);
		return -EINVAL;
	}
	return 0;
}

/* Returns an array of @count messages, one for each line of the text, or NULL. */
static struct seglcd_message **seglcd_split_message(const char *buf, size_t len, unsigned int count)
{
	struct seglcd_message **messages = kcalloc(count, sizeof(*messages), GFP_KERNEL);
	const char *end = buf + seglcd_trim_line_ends(buf, len);

	for (unsigned int i = 0; messages && i < count; i++) {
		const char *line_end = memchr(buf, '\n', end - buf) ?: end;

		messages[i] = seglcd_message_new(buf, line_end - buf);
		if (!messages[i]) {
			while (i--)
				kfree(messages[i]);
			kfree(messages);
			return NULL;
		}
		buf = line_end < end ? line_end + 1 : end;
	}
	return messages;
}

/* Gives each of @rows a line of the text, or an empty one, or else changes nothing. */
int seglcd_text_set_message(struct seglcd *lcd, struct seglcd_rows rows, const char *buf,
			    size_t len)
{
	struct seglcd_text *text = &lcd->text;
	struct seglcd_message **messages;
	int ret;

	ret = seglcd_check_message(lcd, rows, buf, len);
	if (ret)
		return ret;

	messages = seglcd_split_message(buf, len, rows.end - rows.first);
	if (!messages)
		return -ENOMEM;

	mutex_lock(&text->lock);
	if (rows.all)
		seglcd_terminal_move(&text->terminal, 0, 0);
	for (unsigned int y = rows.first; y < rows.end; y++) {
		seglcd_terminal_take_row(&text->terminal, y);
		seglcd_row_set_message(&text->rows[y], messages[y - rows.first]);
		lcd->map.glass.rows[y].written = true;
	}
	seglcd_place_rows(lcd, rows);
	mutex_unlock(&text->lock);

	kfree(messages);
	return 0;
}

/* Several rows together may be more than a sysfs file can have, and are then cut. */
ssize_t seglcd_text_emit_message(struct seglcd *lcd, struct seglcd_rows rows, char *buf)
{
	size_t len = 0;

	mutex_lock(&lcd->text.lock);
	for (unsigned int y = rows.first; y < rows.end; y++)
		len += sysfs_emit_at(buf, len, "%s\n", seglcd_row_message(&lcd->text.rows[y]));
	mutex_unlock(&lcd->text.lock);

	len = seglcd_trim_line_ends(buf, len);
	return len + sysfs_emit_at(buf, len, "\n");
}

ssize_t seglcd_text_emit_shown(struct seglcd *lcd, struct seglcd_rows rows, char *buf)
{
	size_t len = 0;

	BUILD_BUG_ON(SEGLCD_MAX_SPELT >= PAGE_SIZE);
	mutex_lock(&lcd->text.lock);
	for (unsigned int y = rows.first; y < rows.end; y++)
		len += seglcd_terminal_spell(&lcd->text.terminal, y, lcd->text.scratch, buf + len);
	mutex_unlock(&lcd->text.lock);
	return len;
}

u32 seglcd_text_get(struct seglcd *lcd, unsigned int y, enum seglcd_row_setting setting)
{
	const struct seglcd_text_row *row = &lcd->text.rows[y];
	u32 value;

	mutex_lock(&lcd->text.lock);
	if (setting == SEGLCD_ALIGN)
		value = row->glass_row->style.align;
	else if (setting == SEGLCD_OVERFLOW)
		value = row->glass_row->style.overflow;
	else
		value = row->expire_ms;
	mutex_unlock(&lcd->text.lock);
	return value;
}

void seglcd_text_set(struct seglcd *lcd, struct seglcd_rows rows, enum seglcd_row_setting setting,
		     u32 value)
{
	mutex_lock(&lcd->text.lock);
	for (unsigned int y = rows.first; y < rows.end; y++) {
		struct seglcd_text_row *row = &lcd->text.rows[y];

		if (setting == SEGLCD_ALIGN)
			row->glass_row->style.align = value;
		else if (setting == SEGLCD_OVERFLOW)
			row->glass_row->style.overflow = value;
		else
			row->expire_ms = value;
	}

	if (setting == SEGLCD_EXPIRE_MS)
		seglcd_draw(lcd);
	else
		seglcd_place_rows(lcd, rows);
	mutex_unlock(&lcd->text.lock);
}

void seglcd_text_set_fold_marks(struct seglcd *lcd, bool fold)
{
	mutex_lock(&lcd->text.lock);
	WRITE_ONCE(lcd->text.terminal.marks_take_columns, !fold);
	mutex_unlock(&lcd->text.lock);
}

void seglcd_text_set_scroll_step(struct seglcd *lcd, unsigned int ms)
{
	unsigned long next_step;

	mutex_lock(&lcd->text.lock);
	WRITE_ONCE(lcd->text.scroll_step_ms, ms);
	next_step = seglcd_next_step(&lcd->text);
	for (struct seglcd_text_row *row = lcd->text.rows; row < seglcd_rows_end(lcd); row++)
		row->next_step = next_step;
	seglcd_time_scroll(lcd);
	mutex_unlock(&lcd->text.lock);
}

/* Adds to @digits those whose @parts blink. */
void seglcd_text_get_blinking(struct seglcd *lcd, u8 parts, unsigned long *digits)
{
	mutex_lock(&lcd->text.lock);
	for (unsigned int i = 0; i < lcd->map.glass.num_digits; i++)
		__assign_bit(i, digits, lcd->map.glass.digits[i].blinks & parts);
	mutex_unlock(&lcd->text.lock);
}

void seglcd_text_set_blinking(struct seglcd *lcd, u8 parts, const unsigned long *digits)
{
	mutex_lock(&lcd->text.lock);
	for (unsigned int i = 0; i < lcd->map.glass.num_digits; i++) {
		lcd->map.glass.digits[i].blinks &= ~parts;
		lcd->map.glass.digits[i].blinks |= test_bit(i, digits) ? parts : 0;
	}
	seglcd_draw(lcd);
	mutex_unlock(&lcd->text.lock);
}

void seglcd_text_get_font(struct seglcd *lcd, const void *font, char *buf, size_t size)
{
	mutex_lock(&lcd->text.lock);
	memcpy(buf, font, size);
	mutex_unlock(&lcd->text.lock);
}

void seglcd_text_set_font(struct seglcd *lcd, void *font, const char *buf, size_t size)
{
	mutex_lock(&lcd->text.lock);
	memcpy(font, buf, size);
	seglcd_glass_survey(&lcd->map.glass, &lcd->text.fonts);
	seglcd_place_rows(lcd, seglcd_all_rows(lcd));
	mutex_unlock(&lcd->text.lock);
}

/* Applies raw bits. A digit that has any of them is not drawn over until it gets new text. */
void seglcd_text_overwrite(struct seglcd *lcd, const struct seglcd_patch *patch)
{
	mutex_lock(&lcd->text.lock);
	for (unsigned int y = 0; y < lcd->map.glass.num_rows; y++)
		if (seglcd_terminal_leave_raw(&lcd->text.terminal, y, lcd->text.scratch, patch))
			seglcd_row_set_message(&lcd->text.rows[y], NULL);
	seglcd_image_apply(lcd, patch);
	/* What blinks at the cursor was worked out from the old text. */
	if (lcd->text.terminal.blink)
		seglcd_draw(lcd);
	mutex_unlock(&lcd->text.lock);
}

/* Runs a part of a write to the device node; seglcd_text_commit() shows it. */
int seglcd_text_parse(struct seglcd *lcd, struct seglcd_parser *parser, const u8 *bytes,
		      size_t len)
{
	struct seglcd_text *text = &lcd->text;
	int ret = -ENODEV;

	mutex_lock(&text->lock);
	if (!text->stopped) {
		seglcd_drop_messages(lcd);
		seglcd_parse(parser, &text->terminal, bytes, len);
		ret = 0;
	}
	mutex_unlock(&text->lock);
	return ret;
}

/* @ended, if given, is the parser of a writer that will send no more. */
void seglcd_text_commit(struct seglcd *lcd, struct seglcd_parser *ended)
{
	struct seglcd_text *text = &lcd->text;

	mutex_lock(&text->lock);
	if (!text->stopped) {
		if (ended)
			seglcd_parse_end(ended, &text->terminal);
		seglcd_draw(lcd);
	}
	mutex_unlock(&text->lock);
}

int seglcd_text_init(struct seglcd *lcd)
{
	struct seglcd_text *text = &lcd->text;

	text->scratch = devm_kcalloc(lcd->dev.parent, lcd->map.glass.num_digits,
				     sizeof(*text->scratch), GFP_KERNEL);
	text->rows = devm_kcalloc(lcd->dev.parent, lcd->map.glass.num_rows, sizeof(*text->rows),
				  GFP_KERNEL);
	if (!text->scratch || !text->rows)
		return -ENOMEM;

	for (unsigned int y = 0; y < lcd->map.glass.num_rows; y++)
		text->rows[y].glass_row = &lcd->map.glass.rows[y];

	mutex_init(&text->lock);
	INIT_DELAYED_WORK(&text->scroll, seglcd_scroll_work);
	INIT_DELAYED_WORK(&text->flash, seglcd_flash_work);
	INIT_WORK(&text->expire, seglcd_expire_work);
	compat_hrtimer_setup(&text->expiry, seglcd_expiry_due, CLOCK_BOOTTIME, HRTIMER_MODE_ABS);
	seglcd_fonts_init(&text->fonts);
	seglcd_glass_survey(&lcd->map.glass, &text->fonts);
	text->scroll_step_ms = SEGLCD_DEFAULT_SCROLL_MS;
	text->terminal.glass = &lcd->map.glass;
	seglcd_terminal_clear(&text->terminal);
	return 0;
}

void seglcd_text_stop(struct seglcd *lcd)
{
	struct seglcd_text *text = &lcd->text;

	mutex_lock(&text->lock);
	text->stopped = true;
	seglcd_drop_messages(lcd);
	mutex_unlock(&text->lock);

	hrtimer_cancel(&text->expiry);
	cancel_work_sync(&text->expire);
	cancel_delayed_work_sync(&text->scroll);
	cancel_delayed_work_sync(&text->flash);
}
