// SPDX-License-Identifier: GPL-2.0-only
/* show: text on the glass, through the driver. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "display/icons.h"
#include "texts.h"

struct icon_change {
	struct led led;
	int level;
};

static noreturn void refuse_lines(const struct display *display, const struct arguments *args)
{
	if (args->operand[0] && args->operand[1])
		fail_usage("%s has too few rows; if the text has spaces, put it in quotes",
			   args->row == ALL_ROWS ? display->name : "--row");
	if (args->row != ALL_ROWS)
		fail("the text has more lines than one row");
	fail("the text has more lines than %s has rows", display->name);
}

/* Checks every option against the display, so that a wrong one changes nothing. */
static void check_options(const struct display *display, const struct arguments *args,
			  struct icon_change *icons)
{
	int rows = display_count_rows(display);

	if (!display_read_number(display, "num_chars"))
		fail("%s has no digits in its devicetree; 'seglcd map' finds them", display->name);
	if (args->row >= rows)
		fail_usage("--row %d: %s has the rows 0 to %d", args->row, display->name, rows - 1);

	for (int i = 0; i < args->num_icons; i++) {
		led_find(display, args->icons[i].name, &icons[i].led);
		icons[i].level = read_level(args->icons[i].level, icons[i].led.max_level);
	}
}

static void check_text(const struct display *display, const struct arguments *args,
		       const struct texts *texts)
{
	int room = args->row == ALL_ROWS ? display_count_rows(display) : 1;

	if (seglcd_split_lines(texts->bytes, texts->len, NULL, NULL, 0) > room)
		refuse_lines(display, args);
}

static void apply_options(const struct display *display, const struct arguments *args,
			  const char *folder, const struct icon_change *icons)
{
	if (args->given & OPTION(OPT_ALIGN))
		display_set(display, folder, "align", "%s", seglcd_align_names[args->style.align]);
	if (args->given & OPTION(OPT_OVERFLOW))
		display_set(display, folder, "overflow", "%s",
			    seglcd_overflow_names[args->style.overflow]);
	if (args->given & OPTION(OPT_EXPIRE))
		display_set(display, folder, "expire_ms", "%d", args->expire_ms);
	for (int i = 0; i < args->num_icons; i++)
		led_set(display, &icons[i].led, icons[i].level);
}

static void write_text(const struct display *display, const struct arguments *args,
		       const char *folder, const struct texts *texts)
{
	char *file = allocate_text("%s%smessage", folder, *folder ? "/" : "");

	/* The driver would take an empty write for none. */
	if (!display_write(display, file, texts->len ? texts->bytes : "\n", texts->len ?: 1)) {
		if (errno == EINVAL)
			refuse_lines(display, args);
		fail("%s: %m", display_path(display, file));
	}
	free(file);
}

static void show_with_driver(const struct arguments *args)
{
	struct icon_change *icons = allocate(args->num_icons, sizeof(*icons));
	struct display display = display_find(args->display);
	struct texts texts = { args->operand };
	char folder[16] = "";
	bool has_text;

	if (args->row != ALL_ROWS)
		snprintf(folder, sizeof(folder), "row%d", args->row);
	check_options(&display, args, icons);

	/* Operands are checked first. For standard input, the old text must expire meanwhile. */
	has_text = texts_are_operands(&texts) && texts_next(&texts);
	if (has_text)
		check_text(&display, args, &texts);
	apply_options(&display, args, folder, icons);

	for (has_text = has_text || texts_next(&texts); has_text; has_text = texts_next(&texts))
		write_text(&display, args, folder, &texts);
	display_sync(&display);
	free(icons);
}

void cmd_show(const struct arguments *args)
{
	need_panel_for(args, OPTION(OPT_ROTATE) | PIN_OPTIONS);
	if (args->panel)
		show_with_no_driver(args);
	else
		show_with_driver(args);
}
