// SPDX-License-Identifier: GPL-2.0-only
/* list: the displays, for people or as JSON. */

#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "display/sysfs.h"
#include "lib/encoding.h"

/* Devicetree strings are any bytes, but JSON has to be UTF-8. */
static void print_json_string(const char *bytes)
{
	struct problem none;
	char *text = decode_text(bytes, strlen(bytes), &none);

	putchar('"');
	for (const char *c = text; *c; c++)
		if ((unsigned char)*c < ' ' || *c == '"' || *c == '\\')
			printf("\\u%04x", *c);
		else
			putchar(*c);
	putchar('"');
	free(text);
}

static void print_display(const struct display *display, bool json)
{
	char *compatible = display_read(display, "device/of_node/compatible");
	int segs = display_read_number(display, "num_segs");
	int coms = display_read_number(display, "num_coms");
	int digits = display_read_number(display, "num_chars");
	char *alias = display_own_name(display);
	glob_t leds = display_glob(display, "seglcd*:*");

	if (json) {
		printf("{\"name\": \"%s\", ", display->name);
		if (*alias)
			printf("\"alias\": \"%s\", ", alias);
		fputs("\"compatible\": ", stdout);
		print_json_string(compatible ?: "");
		printf(", \"segs\": %d, \"coms\": %d, \"digits\": %d, \"icons\": [", segs, coms,
		       digits);
	} else {
		printf(*alias ? "%s (%s)" : "%s%s", display->name, alias);
		printf(": %s, %d SEG x %d COM, %d digits", compatible ?: "unknown", segs, coms,
		       digits);
	}

	for (size_t i = 0; i < leds.gl_pathc; i++) {
		fputs(i ? ", " : json ? "" : "; icons: ", stdout);
		if (json)
			print_json_string(display_icon_name(leds.gl_pathv[i]));
		else
			fputs(display_icon_name(leds.gl_pathv[i]), stdout);
	}
	fputs(json ? "]}" : "\n", stdout);
	globfree(&leds);
	free(alias);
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
		print_display(&displays[i], json);
	}
	if (json)
		puts(count ? "\n]" : "[]");
}
