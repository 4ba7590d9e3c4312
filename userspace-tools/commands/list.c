// SPDX-License-Identifier: GPL-2.0-only
/* list: the displays, for people or as JSON. */

#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "display/icons.h"
#include "lib/encoding.h"

/* Devicetree strings are any bytes, but JSON has to be UTF-8. */
static void print_json_string(const char *bytes)
{
	char *text = name_as_utf8(bytes);

	putchar('"');
	for (const char *c = text; *c; c++)
		if ((unsigned char)*c < ' ' || *c == '"' || *c == '\\')
			printf("\\u%04x", *c);
		else
			putchar(*c);
	putchar('"');
	free(text);
}

static const struct {
	const char *file, *usual;
	bool is_of_rows;
} settings[] = {
	{ "enable", "1" }, { "align", "left", true }, { "overflow", "auto", true },
	{ "expire_ms", "0", true }, { "scroll_step_ms", "500" }, { "fold_marks", "1" },
	{ "blink_digits", "" }, { "blink_marks", "" }, { "blink_ms", "500" },
	{ "contrast", "15" }, { "refresh_ms", "10000" }, { "timebase_hz", "0" },
};

/* Prints each that is not at its default, and returns how many that is. */
static int print_settings(const struct display *display,
			  void (*print)(const char *file, const char *value, int count))
{
	int rows = display_count_rows(display), count = 0;

	for (size_t i = 0; i < ARRAY_SIZE(settings); i++) {
		bool by_row = settings[i].is_of_rows && rows > 1;

		for (int y = 0; y < (by_row ? rows : 1); y++) {
			char *file = by_row ? allocate_text("row%d/%s", y, settings[i].file) :
					      allocate_text("%s", settings[i].file);
			char *value = display_read(display, file);

			if (value && strcmp(value, settings[i].usual) != 0)
				print(file, value, count++);
			free(value);
			free(file);
		}
	}
	return count;
}

static void print_json_setting(const char *file, const char *value, int count)
{
	printf("%s\"%s\": ", count ? ", " : "", file);
	print_json_string(value);
}

static void print_plain_setting(const char *file, const char *value, int count)
{
	printf("%s %s=%s", count ? "" : "  not at the default:", file, value);
}

static void print_json_icons(const struct display *display, bool with_levels)
{
	struct led led;

	for (size_t n = 0; led_get(display, n, &led); n++) {
		fputs(n ? ", " : "", stdout);
		print_json_string(led.name);
		if (with_levels)
			printf(": {\"level\": %d, \"max_level\": %d}", led.level, led.max_level);
	}
}

static void print_json(const struct display *display)
{
	char *compatible = display_read(display, "device/of_node/compatible");
	char *alias = display_own_name(display), *label = display_label(display);

	printf("{\"name\": \"%s\", ", display->name);
	if (*alias)
		printf("\"alias\": \"%s\", ", alias);
	fputs("\"compatible\": ", stdout);
	print_json_string(compatible ?: "");
	printf(", \"segs\": %d", display_read_number(display, "num_segs"));
	printf(", \"coms\": %d", display_read_number(display, "num_coms"));
	printf(", \"digits\": %d, \"icons\": [", display_read_number(display, "num_chars"));
	print_json_icons(display, false);

	fputs("], \"label\": ", stdout);
	print_json_string(label);
	printf(", \"path\": \"" CLASS_FOLDER "/%s\", \"rows\": [", display->name);
	for (int y = 0, width; (width = display_row_width(display, y)); y++)
		printf("%s%d", y ? ", " : "", width);
	fputs("], \"levels\": {", stdout);
	print_json_icons(display, true);
	fputs("}, \"shown\": [", stdout);
	for (int y = 0, rows = display_count_rows(display); y < rows; y++) {
		char *shown = display_read_row(display, y, "shown");

		fputs(y ? ", " : "", stdout);
		print_json_string(shown);
		free(shown);
	}
	fputs("], \"settings\": {", stdout);
	print_settings(display, print_json_setting);
	fputs("}}", stdout);

	free(label);
	free(alias);
	free(compatible);
}

static void print_line(const struct display *display)
{
	char *compatible = display_read(display, "device/of_node/compatible");
	int segs = display_read_number(display, "num_segs");
	int coms = display_read_number(display, "num_coms");
	int digits = display_read_number(display, "num_chars");
	char *label = display_label(display);
	struct led led;

	printf(*label ? "%s (%s)" : "%s%s", display->name, label);
	printf(": %s, %d SEG x %d COM, %d digits", compatible ?: "unknown", segs, coms, digits);
	for (size_t n = 0; led_get(display, n, &led); n++)
		printf("%s%s", n ? ", " : "; icons: ", led.name);
	putchar('\n');
	display_print_shown(display);
	if (print_settings(display, print_plain_setting))
		putchar('\n');
	free(label);
	free(compatible);
}

void cmd_list(const struct arguments *args)
{
	struct display displays[MAX_DISPLAYS];
	int count = display_list(displays);
	bool json = args->json;

	if (!count && !json)
		fail("%s", display_absence_reason());

	for (int i = 0; i < count; i++) {
		if (json)
			fputs(i ? ",\n  " : "[\n  ", stdout);
		(json ? print_json : print_line)(&displays[i]);
	}
	if (json)
		puts(count ? "\n]" : "[]");
}
