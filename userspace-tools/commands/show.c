// SPDX-License-Identifier: GPL-2.0-only
/* show: text on the glass, through the driver. */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "display/icons.h"
#include "display/live-tree.h"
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
	if (seglcd_split_lines(texts->bytes, texts->len, NULL, NULL, 0) > texts->rows)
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
		display_set(display, folder, "expire_ms", "%u", args->expire_ms);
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

/* The display's own glass and settings, to tell whether a text fits. To be freed. */
static struct panel_text *copy_glass(const struct display *display, const struct panel *panel)
{
	struct panel_text *text = panel_text_new(panel, (struct seglcd_style){});

	for (int y = 0; y < text->num_rows; y++) {
		char *overflow = display_read_row(display, y, "overflow");

		for (int how = 0; how < SEGLCD_NUM_OVERFLOWS; how++)
			if (!strcmp(overflow, seglcd_overflow_names[how]))
				text->rows[y].glass.style.overflow = how;
		free(overflow);
	}
	return text;
}

static void show_with_driver(const struct arguments *args)
{
	struct icon_change *icons = allocate(args->num_icons, sizeof(*icons));
	struct display display = display_find(args->display);
	struct texts texts = { args->operand,
			       args->row == ALL_ROWS ? display_count_rows(&display) : 1 };
	struct panel *panel = live_read_panel(display_path(&display, "device/of_node"));
	struct panel_text *copy;
	struct problem ignored;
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

	copy = copy_glass(&display, panel);
	for (has_text = has_text || texts_next(&texts); has_text; has_text = texts_next(&texts)) {
		write_text(&display, args, folder, &texts);
		if (!texts.told_misfit && args->row < copy->num_rows &&
		    panel_text_set(copy, args->row, texts.bytes, texts.len, &ignored))
			texts_tell_misfit(&texts, copy);
	}
	display_sync(&display);
	free(copy);
	free(panel);
	free(icons);
}

void cmd_show(const struct arguments *args)
{
	const char *previewed = getenv("SEGLCD_PANEL");

	need_panel_for(args, OPTION(OPT_ROTATE) | PIN_OPTIONS);
	if (args->panel)
		show_with_no_driver(args);
	else if (previewed && *previewed)
		show_as_preview(args, previewed);
	else
		show_with_driver(args);
}
