// SPDX-License-Identifier: GPL-2.0-only
/* show: text on the glass, through the driver or on pins. */

#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "display/sysfs.h"
#include "lib/interrupts.h"
#include "open.h"
#include "panel/text.h"

/* The time between steps with no driver, which is the driver's default */
#define SCROLL_STEP_MS	500

struct glass {
	struct target target;
	/* With no driver: the text, and the icons that are drawn with it */
	struct panel_text *text;
	struct image icons;
	/* The text came as several operands, so too many lines are a wrong command line. */
	bool several_operands;
};

static void draw_on_pins(const struct glass *glass)
{
	struct image image = glass->icons;

	panel_text_draw(glass->text, &image);
	target_show(&glass->target, &image);
}

static void write_message(const struct display *display, const char *text, size_t len,
			  bool several_operands)
{
	/* The driver would take an empty write for none. */
	if (display_write(display, "message", len ? text : "\n", len ?: 1))
		return;

	if (errno == EMSGSIZE)
		fail("the text is longer than %d bytes", SEGLCD_MAX_MESSAGE);
	if (errno == EINVAL && several_operands)
		fail_usage("%s has too few rows; if the text has spaces, put it in quotes",
			   display->name);
	if (errno == EINVAL)
		fail("the text has more lines than %s has rows", display->name);
	fail("%s: %m", display_path(display, "message"));
}

static void show_text(const struct glass *glass, const char *text, size_t len)
{
	struct problem problem;

	if (memchr(text, '\0', len))
		fail("the text has a NUL byte; if it is UTF-16, convert it to UTF-8");

	if (!glass->text)
		write_message(&glass->target.display, text, len, glass->several_operands);
	else if (panel_text_set(glass->text, text, len, &problem))
		draw_on_pins(glass);
	else
		fail("%s", problem.text);
}

/* Takes the driver's place until @fd can be read, or for -1 until the user interrupts. */
static void keep_scrolling(const struct glass *glass, int fd)
{
	struct pollfd input = { fd, POLLIN };

	while (glass->text && glass->text->scrolls && !interrupted() &&
	       !poll(&input, 1, SCROLL_STEP_MS)) {
		panel_text_scroll(glass->text);
		draw_on_pins(glass);
	}
}

static int next_byte(const struct glass *glass)
{
	keep_scrolling(glass, STDIN_FILENO);
	return interrupted() ? EOF : getchar();
}

/* Shows each line of standard input, whether it ends with LF, CR LF or CR. */
static void show_lines(const struct glass *glass)
{
	char line[SEGLCD_MAX_MESSAGE + 1];
	size_t len = 0;

	/* poll() cannot see what is in a buffer. */
	if (glass->text)
		setvbuf(stdin, NULL, _IONBF, 0);

	for (int c, previous = 0; (c = next_byte(glass)) != EOF; previous = c) {
		if (c == '\n' && previous == '\r')
			continue;
		if (c != '\n' && c != '\r' && len < sizeof(line)) {
			line[len++] = (char)c;
			continue;
		}
		show_text(glass, line, len);
		len = 0;
	}
	if (interrupted())
		return;
	if (ferror(stdin))
		fail("standard input: %m");
	if (len)
		show_text(glass, line, len);
}

static void show_operands(const struct glass *glass, const char * const *rows)
{
	char *text;
	size_t len;
	FILE *out;

	if (!rows[0] || (!strcmp(rows[0], "-") && !rows[1])) {
		show_lines(glass);
		return;
	}

	out = open_memory(&text, &len);
	for (int y = 0; rows[y]; y++)
		fprintf(out, "%s%s", y ? "\n" : "", rows[y]);
	fclose(out);
	show_text(glass, text, len);
	free(text);
}

static void take_icon(const struct panel *panel, struct icon_option option, int *levels)
{
	for (int i = 0; i < panel->num_icons; i++) {
		if (!strcasecmp(panel->icons[i].name, option.name)) {
			levels[i] = read_level(option.level, icon_levels(&panel->icons[i]));
			return;
		}
	}
	fail("the panel has no icon '%s'; 'seglcd draw --panel' shows those it has", option.name);
}

static void show_on_pins(const struct arguments *args)
{
	struct panel *panel = open_panel(args);
	struct image needed = panel_image(panel, false);
	struct glass glass = { .text = panel_text_new(panel, args->style) };
	int levels[SEGLCD_MAX_ICONS];

	for (int i = 0; i < panel->num_icons; i++)
		levels[i] = panel->icons[i].lit ? icon_levels(&panel->icons[i]) : 0;
	for (int i = 0; i < args->num_icons; i++)
		take_icon(panel, args->icons[i], levels);

	glass.target = open_pins(args, panel);
	glass.icons = glass.target.image;
	image_clear(&glass.icons);
	if (needed.segs > glass.icons.segs || needed.coms > glass.icons.coms)
		fail("the panel needs %d SEGs and %d COMs, but these pins lead to %d and %d",
		     needed.segs, needed.coms, glass.icons.segs, glass.icons.coms);
	for (int i = 0; i < panel->num_icons; i++)
		icon_set(&panel->icons[i], levels[i], &glass.icons);

	/* An interrupt must not cut a frame short. */
	catch_interrupts();
	show_operands(&glass, args->operand);
	/* The icons show even if there was no line. */
	draw_on_pins(&glass);
	keep_scrolling(&glass, -1);
	free(glass.text);
	free(panel);
}

void cmd_show(const struct arguments *args)
{
	struct glass glass = { .several_operands = args->operand[0] && args->operand[1] };
	struct display *display = &glass.target.display;

	need_panel_for(args, OPTIONS(OPT_ALIGN, OPT_ICON) | PIN_OPTIONS);
	if (args->panel) {
		show_on_pins(args);
		return;
	}

	*display = display_find(args->display);
	if (!display_read_number(display, "num_chars"))
		fail("%s has no digits in its devicetree; 'seglcd map' finds them", display->name);

	show_operands(&glass, args->operand);
	display_sync(display);
}
