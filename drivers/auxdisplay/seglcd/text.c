// SPDX-License-Identifier: GPL-2.0-only
/* The text on a display: its lock, its message, and what changes with time. */

#include <linux/jiffies.h>
#include <linux/overflow.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "internal.h"

/* As in line-display, and in charlcd */
#define SEGLCD_DEFAULT_SCROLL_MS	500
#define SEGLCD_FLASH_MS			4000

/* One allocation: a line for each row, then the text as written, then its glyphs */
struct seglcd_message {
	char *text;
	struct seglcd_line lines[];
};

static void seglcd_draw(struct seglcd *lcd)
{
	struct seglcd_text *text = &lcd->text;
	struct seglcd_terminal *terminal = &text->terminal;
	struct seglcd_patch blinking = {};

	lockdep_assert_held(&text->lock);

	if (seglcd_bit(terminal->patch.value, SEGLCD_BIT_FLASH))
		mod_delayed_work(seglcd_workqueue, &text->flash, msecs_to_jiffies(SEGLCD_FLASH_MS));

	seglcd_terminal_draw(terminal, &text->fonts, text->scratch, &blinking);
	seglcd_image_apply_blinking(lcd, &terminal->patch, SEGLCD_TEXT_BLINKS, &blinking);
	memset(&terminal->patch, 0, sizeof(terminal->patch));
}

/* Starts the wait for the next scrolling step, if there is to be one. */
static void seglcd_time_scroll(struct seglcd *lcd)
{
	struct seglcd_text *text = &lcd->text;
	bool scrolls = false;

	for (unsigned int y = 0; text->message && y < lcd->map.glass.num_rows; y++)
		scrolls |= text->message->lines[y].scrolls;

	if (scrolls && text->scroll_step_ms)
		mod_delayed_work(seglcd_workqueue, &text->scroll,
				 msecs_to_jiffies(text->scroll_step_ms));
	else
		cancel_delayed_work(&text->scroll);
}

static void seglcd_replace_message(struct seglcd *lcd, struct seglcd_message *message)
{
	kfree(lcd->text.message);
	lcd->text.message = message;
}

static void seglcd_drop_message(struct seglcd *lcd)
{
	seglcd_replace_message(lcd, NULL);
	seglcd_time_scroll(lcd);
}

static void seglcd_place_message(struct seglcd *lcd)
{
	struct seglcd_text *text = &lcd->text;

	for (unsigned int y = 0; y < lcd->map.glass.num_rows; y++)
		seglcd_place_line(&lcd->map.glass.rows[y], &text->message->lines[y], text->style);
	seglcd_draw(lcd);
	seglcd_time_scroll(lcd);
}

static void seglcd_scroll_work(struct work_struct *work)
{
	struct seglcd *lcd = container_of(work, struct seglcd, text.scroll.work);
	struct seglcd_text *text = &lcd->text;

	mutex_lock(&text->lock);
	/* Pending again means that a new message came while we waited for the lock. */
	if (text->message && text->scroll_step_ms && !delayed_work_pending(&text->scroll)) {
		for (unsigned int y = 0; y < lcd->map.glass.num_rows; y++)
			if (text->message->lines[y].scrolls)
				seglcd_scroll_line(&lcd->map.glass.rows[y],
						   &text->message->lines[y]);
		seglcd_draw(lcd);
		seglcd_time_scroll(lcd);
	}
	mutex_unlock(&text->lock);
}

static void seglcd_flash_work(struct work_struct *work)
{
	struct seglcd *lcd = container_of(work, struct seglcd, text.flash.work);

	mutex_lock(&lcd->text.lock);
	if (!delayed_work_pending(&lcd->text.flash))
		seglcd_image_assign(lcd, SEGLCD_BIT_FLASH, false);
	mutex_unlock(&lcd->text.lock);
}

static struct seglcd_message *seglcd_new_message(struct seglcd *lcd, const char *buf, size_t len)
{
	unsigned int num_rows = lcd->map.glass.num_rows, num_lines;
	struct seglcd_message *message;

	if (len > SEGLCD_MAX_MESSAGE) {
		seglcd_complain(lcd, "message", "longer than %d bytes", SEGLCD_MAX_MESSAGE);
		return ERR_PTR(-EMSGSIZE);
	}
	if (memchr(buf, '\0', len)) {
		seglcd_complain(lcd, "message", "has a NUL byte; is it UTF-16, not UTF-8?");
		return ERR_PTR(-EINVAL);
	}

	len = seglcd_trim_line_ends(buf, len);
	message = kzalloc(size_add(struct_size(message, lines, num_rows), 2 * len + 1), GFP_KERNEL);
	if (!message)
		return ERR_PTR(-ENOMEM);

	message->text = (char *)&message->lines[num_rows];
	memcpy(message->text, buf, len);
	num_lines = seglcd_split_lines(buf, len, (u8 *)message->text + len + 1, message->lines,
				       num_rows);
	if (num_lines > num_rows) {
		seglcd_complain(lcd, "message", "has %u lines, but the glass only %u", num_lines,
				num_rows);
		kfree(message);
		return ERR_PTR(-EINVAL);
	}
	return message;
}

int seglcd_text_set_message(struct seglcd *lcd, const char *buf, size_t len)
{
	struct seglcd_message *message = seglcd_new_message(lcd, buf, len);
	struct seglcd_text *text = &lcd->text;

	if (IS_ERR(message))
		return PTR_ERR(message);

	mutex_lock(&text->lock);
	seglcd_terminal_clear(&text->terminal);
	text->terminal.cursor = false;
	text->terminal.blink = false;
	seglcd_replace_message(lcd, message);
	seglcd_place_message(lcd);
	mutex_unlock(&text->lock);
	return 0;
}

ssize_t seglcd_text_emit_message(struct seglcd *lcd, char *buf)
{
	struct seglcd_text *text = &lcd->text;
	ssize_t len;

	mutex_lock(&text->lock);
	len = sysfs_emit(buf, "%s\n", text->message ? text->message->text : "");
	mutex_unlock(&text->lock);
	return len;
}

/* @setting is a field of the display's style. */
void seglcd_text_set_style(struct seglcd *lcd, u8 *setting, u8 value)
{
	mutex_lock(&lcd->text.lock);
	WRITE_ONCE(*setting, value);
	if (lcd->text.message)
		seglcd_place_message(lcd);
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
	mutex_lock(&lcd->text.lock);
	WRITE_ONCE(lcd->text.scroll_step_ms, ms);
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
	if (lcd->text.message)
		seglcd_place_message(lcd);
	else
		seglcd_draw(lcd);
	mutex_unlock(&lcd->text.lock);
}

/* Hands every digit over to raw bits. Its old text goes, or a later shift would draw it. */
static void seglcd_leave_cells_raw(struct seglcd *lcd)
{
	for (unsigned int i = 0; i < lcd->map.glass.num_digits; i++)
		lcd->map.glass.cells[i] = (struct seglcd_cell){ .glyph = ' ', .raw = true };
}

/* Applies raw bits, which no digit is drawn over until it gets new text. */
void seglcd_text_overwrite(struct seglcd *lcd, const struct seglcd_patch *patch)
{
	mutex_lock(&lcd->text.lock);
	seglcd_drop_message(lcd);
	seglcd_leave_cells_raw(lcd);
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
		seglcd_drop_message(lcd);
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
	if (!text->scratch)
		return -ENOMEM;

	mutex_init(&text->lock);
	INIT_DELAYED_WORK(&text->scroll, seglcd_scroll_work);
	INIT_DELAYED_WORK(&text->flash, seglcd_flash_work);
	seglcd_fonts_init(&text->fonts);
	seglcd_glass_survey(&lcd->map.glass, &text->fonts);
	text->scroll_step_ms = SEGLCD_DEFAULT_SCROLL_MS;
	text->terminal.glass = &lcd->map.glass;
	seglcd_leave_cells_raw(lcd);
	return 0;
}

void seglcd_text_stop(struct seglcd *lcd)
{
	struct seglcd_text *text = &lcd->text;

	mutex_lock(&text->lock);
	text->stopped = true;
	seglcd_drop_message(lcd);
	mutex_unlock(&text->lock);

	cancel_delayed_work_sync(&text->scroll);
	cancel_delayed_work_sync(&text->flash);
}
