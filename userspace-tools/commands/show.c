// SPDX-License-Identifier: GPL-2.0-only
/* show: text on the glass. */

#include <errno.h>
#include <string.h>

#include "commands.h"
#include "device/display.h"
#include "seglcd/layout.h"

static void show_text(const struct display *display, const char *text, size_t len)
{
	if (memchr(text, '\0', len))
		fail("the text has a NUL byte; if it is UTF-16, convert it to UTF-8");

	/* The driver would take an empty write for none. */
	if (display_write(display, "message", len ? text : "\n", len ?: 1))
		return;

	if (errno == EMSGSIZE)
		fail("the text is longer than %d bytes", SEGLCD_MAX_MESSAGE);
	if (errno == EINVAL)
		fail("the text has more lines than %s has rows", display->name);
	fail("%s: %m", display_path(display, "message"));
}

/* With any of the three kinds of line end, and in constant memory */
static void show_lines(const struct display *display)
{
	char line[SEGLCD_MAX_MESSAGE + 1];
	size_t len = 0;

	for (int c, previous = 0; (c = getchar()) != EOF; previous = c) {
		if (c == '\n' && previous == '\r')
			continue;
		if (c != '\n' && c != '\r' && len < sizeof(line)) {
			line[len++] = (char)c;
			continue;
		}
		show_text(display, line, len);
		len = 0;
	}
	if (ferror(stdin))
		fail("standard input: %m");
	if (len)
		show_text(display, line, len);
}

void cmd_show(const struct arguments *args)
{
	struct display display = display_find(args->option[OPT_DISPLAY]);
	const char *text = args->operand[0];

	if (!display_read_number(&display, "num_chars"))
		fail("%s has no digits in its devicetree; 'seglcd map' finds them", display.name);

	if (text && strcmp(text, "-") != 0)
		show_text(&display, text, strlen(text));
	else
		show_lines(&display);
	display_sync(&display);
}
