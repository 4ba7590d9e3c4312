// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include "files.h"

/* Moves past "rowY/", and returns that row. Returns ALL_ROWS if *@name is the display's own. */
static int take_row(const struct stand_in *glass, const char **name)
{
	const char *rest = *name;
	int y = take_word(&rest, "row") ? take_number(&rest) : -1;

	if (y < 0 || y >= glass->text->num_rows || !take_word(&rest, "/"))
		return ALL_ROWS;
	*name = rest;
	return y;
}

static int icon_of(const struct stand_in *glass, const char *name)
{
	int index = take_word(&name, "icon") ? take_number(&name) : -1;

	return index < glass->text->panel->num_icons ? index : -1;
}

static u8 blinking_parts(const char *name)
{
	return !strcmp(name, "blink_digits") ? SEGLCD_BLINK_SEGMENTS :
	       !strcmp(name, "blink_marks")  ? SEGLCD_BLINK_MARKS : 0;
}

static char *read_lines(struct stand_in *glass, int y, bool as_shown)
{
	char *text = allocate_text("%s", "");

	for_each_row(row, glass->text, y) {
		struct seglcd_cell scratch[SEGLCD_MAX_DIGITS];
		struct seglcd_row view = text_row_view(row, scratch);
		char spelt[SEGLCD_MAX_SPELT];

		if (as_shown)
			append_text(&text, "%.*s", (int)seglcd_row_spell(&view, spelt), spelt);
		else
			append_text(&text, "%s\n", row->message);
	}
	text[as_shown ? strlen(text) - !!*text : seglcd_trim_line_ends(text, strlen(text))] = '\0';
	return text;
}

static char *read_list(const struct stand_in *glass, const char *name)
{
	const struct panel *panel = glass->text->panel;
	char *text = allocate_text("%s", "");

	for (int i = 0; i < panel->num_digits; i++)
		if (glass->text->digits[i].blinks & blinking_parts(name))
			append_text(&text, "%s%d", *text ? "," : "", i);
	for (int i = 0; i < panel->num_icons && !blinking_parts(name); i++)
		append_text(&text, "%d %.*s\n", icon_levels(&panel->icons[i]),
			    (int)strcspn(panel->icons[i].name, "\n"), panel->icons[i].name);
	return text;
}

char *stand_in_read_file(struct stand_in *glass, const char *name)
{
	const struct panel_text *text = glass->text;
	int y = take_row(glass, &name), first = y == ALL_ROWS ? 0 : y;

	if (blinking_parts(name) || !strcmp(name, "icons"))
		return read_list(glass, name);
	if (icon_of(glass, name) >= 0)
		return allocate_text("%d", glass->icons[icon_of(glass, name)].level);
	if (!strcmp(name, "rows"))
		return allocate_text("%d", text->num_rows);
	if (!strcmp(name, "enable"))
		return allocate_text("%d", !glass->disabled);
	if (!strcmp(name, "num_chars"))
		return allocate_text("%d", y == ALL_ROWS ? text->panel->num_digits :
							   (int)text->rows[y].glass.width);
	if (!text->num_rows)
		return NULL;

	if (is_among(name, "message shown"))
		return read_lines(glass, y, !strcmp(name, "shown"));
	if (!strcmp(name, "align"))
		return strdup(seglcd_align_names[text->rows[first].glass.style.align]);
	if (!strcmp(name, "overflow"))
		return strdup(seglcd_overflow_names[text->rows[first].glass.style.overflow]);
	if (!strcmp(name, "expire_ms"))
		return allocate_text("%lld", (long long)glass->times[first].expire_after);
	return NULL;
}

static bool choose(const char *line, const char * const *names, u8 count, u8 *choice)
{
	for (u8 i = 0; i < count; i++) {
		const char *rest = line;

		if (take_word(&rest, names[i]) && !strcmp(rest, "\n")) {
			*choice = i;
			return true;
		}
	}
	return false;
}

static bool write_row_setting(struct stand_in *glass, struct text_row *row, const char *name,
			      const char *line)
{
	struct seglcd_style *style = &row->glass.style;

	if (!strcmp(name, "expire_ms")) {
		glass->times[row - glass->text->rows].expire_after = strtoll(line, NULL, 10);
		return true;
	}
	if (!strcmp(name, "align") ?
		    !choose(line, seglcd_align_names, SEGLCD_NUM_ALIGNS, &style->align) :
		    !choose(line, seglcd_overflow_names, SEGLCD_NUM_OVERFLOWS, &style->overflow))
		return false;

	text_row_place(row);
	return true;
}

static void write_blinking(struct panel_text *text, u8 parts, const char *list)
{
	for (int i = 0; i < text->panel->num_digits; i++)
		text->digits[i].blinks &= ~parts;
	for (int i; (i = take_number(&list)) >= 0 && i < text->panel->num_digits;
	     take_word(&list, ","))
		text->digits[i].blinks |= parts;
}

/* The module has checked each number. */
bool stand_in_write_file(struct stand_in *glass, const char *name, const char *bytes, size_t len)
{
	int y = take_row(glass, &name), icon = icon_of(glass, name);
	struct problem ignored;
	bool ok = true;

	if (!strcmp(name, "message"))
		return stand_in_write(glass, y, bytes, len, &ignored);

	if (blinking_parts(name))
		write_blinking(glass->text, blinking_parts(name), bytes);
	else if (icon >= 0)
		stand_in_set_icon(glass, icon,
				  starts_with(bytes, "blink") ? BLINKING : take_number(&bytes));
	else if (!strcmp(name, "enable"))
		glass->disabled = *bytes == '0';
	else
		for_each_row(row, glass->text, y)
			ok &= write_row_setting(glass, row, name, bytes);
	return ok;
}
