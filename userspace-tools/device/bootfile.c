// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include "bootfile.h"
#include "parameters.h"

#define BEGIN		"# seglcd setup: begin"
#define AFTER_OPEN_LINE	" (the line above had no end)"
#define END		"# seglcd setup: end"
#define SET_ASIDE	"#seglcd# "
#define OUR_PREFIX	"seglcd-"

/* Walks through a text. Starts zeroed but for @next. */
struct line {
	const char *next;
	const char *start;
	int number;
	/* Without the blanks around it */
	char text[256];
	/* The filter that it stands under, or empty */
	char filter[64];
};

static bool starts(const char *text, const char *prefix)
{
	return take_word(&text, prefix);
}

static bool next_line(struct line *line)
{
	const char *start = line->next + strspn(line->next, line->number ? " \t" : " \t\ufeff");
	size_t len = strcspn(start, "\n");

	if (!*line->next)
		return false;

	line->start = line->next;
	line->next = start + len + !!start[len];
	line->number++;
	while (len && strchr(" \t\r", start[len - 1]))
		len--;
	snprintf(line->text, sizeof(line->text), "%.*s", (int)len, start);

	if (line->text[0] == '[')
		snprintf(line->filter, sizeof(line->filter), "%.63s",
			 strncasecmp(line->text, "[all]", 5) ? line->text : "");
	return true;
}

static void copy_line(const struct line *line, FILE *out)
{
	fwrite(line->start, 1, line->next - line->start, out);
}

/* The name of the overlay that the line loads, with whatever follows it, if it is ours */
static const char *our_overlay(const char *text)
{
	const char *name = strchr(text, '=');

	if (!name || !(starts(text, "dtoverlay=") || starts(text, "uboot_overlay_addr") ||
		       starts(text, "dtb_overlay=")))
		return NULL;
	if (!starts(text, "dtoverlay=") && strrchr(name, '/'))
		name = strrchr(name, '/');
	return starts(name + 1, OUR_PREFIX) ? name + 1 : NULL;
}

struct boot_entry bootfile_entry(const char *text, bool only_managed)
{
	struct boot_entry entry = {};
	bool managed = false;

	for (struct line line = { text }; next_line(&line);) {
		const char *name = our_overlay(line.text);

		managed = starts(line.text, BEGIN) || (managed && !starts(line.text, END));
		if (!name || (only_managed && !managed))
			continue;

		entry = (struct boot_entry){
			.line = line.number,
			.too_long = starts(line.text, "dtoverlay=") &&
				    strlen(line.text) > LONGEST_BOOT_LINE,
		};
		snprintf(entry.overlay, sizeof(entry.overlay), "%.*s", (int)strcspn(name, ",:. "),
			 name);
		memcpy(entry.filter, line.filter, sizeof(entry.filter));
	}
	return entry;
}

char *bootfile_include(const char *text, int n)
{
	for (struct line line = { text }; next_line(&line);) {
		const char *name = line.text + strlen("include");

		if (starts(line.text, "include ") && !n--)
			return allocate_text("%s", name + strspn(name, " \t"));
	}
	return NULL;
}

char *bootfile_value(const char *text, const char *key)
{
	char *value = NULL;

	for (struct line line = { text }; next_line(&line);) {
		if (!*line.filter && starts(line.text, key) && line.text[strlen(key)] == '=') {
			free(value);
			value = allocate_text("%s", line.text + strlen(key) + 1);
		}
	}
	return value;
}

/* Tells whether a setting comes in @text before any filter does. */
static bool has_leading_setting(const char *text)
{
	for (struct line line = { text }; next_line(&line);)
		if (*line.text && *line.text != '#')
			return *line.text != '[';
	return false;
}

/* Moves @line from the first of our lines to the last. */
static bool drop_ours(struct line *line, FILE *out, struct problem *problem)
{
	bool after_open_line = strstr(line->text, AFTER_OPEN_LINE);
	int begin = line->number;
	struct line all = {};

	while (strcmp(line->text, END) != 0) {
		if (!next_line(line))
			return refuse(problem,
				      "line %d begins a part that never ends with '%s'; mend or delete it",
				      begin, END);
		if (!strcmp(line->text, "[all]"))
			all = *line;
	}

	/* Settings that were added after ours have come to rely on our filter. */
	if (all.start && has_leading_setting(line->next))
		copy_line(&all, out);
	if (after_open_line && !*line->next && ftell(out))
		fseek(out,
		      line->next[-1] == '\n' && line->next[-2] == '\r' && ftell(out) > 1 ? -2 : -1,
		      SEEK_CUR);
	return true;
}

char *bootfile_without_ours(const char *text, struct problem *problem)
{
	bool ok = true;
	char *result;
	size_t size;
	FILE *out = open_memory(&result, &size);

	for (struct line line = { text }; ok && next_line(&line);) {
		if (starts(line.text, BEGIN)) {
			ok = drop_ours(&line, out, problem);
			continue;
		}
		if (starts(line.start, SET_ASIDE))
			line.start += strlen(SET_ASIDE);
		copy_line(&line, out);
	}
	fclose(out);
	result[size] = '\0';

	if (ok)
		return result;
	free(result);
	return NULL;
}

/* Two overlays would merge into one node. Returns whether a filter may be in force at the end. */
static bool copy_and_set_aside(const char *text, FILE *out)
{
	bool after_ours = false, filtered = false;

	for (struct line line = { text }; next_line(&line);) {
		bool continues = after_ours && starts(line.text, "dtparam=") &&
				 parameter_exists(line.text + strlen("dtparam="));

		if (our_overlay(line.text) || continues)
			fputs(SET_ASIDE, out);
		if (starts(line.text, "dtoverlay="))
			after_ours = our_overlay(line.text);
		if (line.text[0] == '[' || starts(line.text, "include "))
			filtered = *line.filter || line.text[0] != '[';
		copy_line(&line, out);
	}
	return filtered;
}

static bool write_rpi_lines(const char *overlay, const char * const *parameters,
			    const char *line_end, FILE *out, struct problem *problem)
{
	int len = fprintf(out, "dtoverlay=%s", overlay);

	for (; *parameters; parameters++) {
		if (strlen("dtparam=") + strlen(*parameters) > MAX_BOOT_LINE)
			return refuse(problem,
				      "%.20s...: too long for a line of config.txt; put it in a panel file",
				      *parameters);
		if (len + 1 + strlen(*parameters) <= MAX_BOOT_LINE) {
			len += fprintf(out, ",%s", *parameters);
		} else {
			fputs(line_end, out);
			len = fprintf(out, "dtparam=%s", *parameters);
		}
	}
	fputs(line_end, out);
	return true;
}

static bool write_uboot_lines(const char *text, const char *overlay, const char *line_end,
			      FILE *out, struct problem *problem)
{
	/* The first four stand in for capes that have an EEPROM. */
	static const char * const slots[] = {
		"uboot_overlay_addr4", "uboot_overlay_addr5", "uboot_overlay_addr6",
		"uboot_overlay_addr7", "dtb_overlay",
	};
	char *enabled = bootfile_value(text, "enable_uboot_overlays");

	if (!enabled || strcmp(enabled, "1") != 0)
		fprintf(out, "enable_uboot_overlays=1%s", line_end);
	free(enabled);

	for (size_t i = 0; i < ARRAY_SIZE(slots); i++) {
		char *value = bootfile_value(text, slots[i]);
		bool taken = value && *value && !strstr(value, "/" OUR_PREFIX) &&
			     !starts(value, OUR_PREFIX);

		free(value);
		if (!taken) {
			fprintf(out, "%s=" UBOOT_FOLDER "%s.dtbo%s", slots[i], overlay, line_end);
			return true;
		}
	}
	return refuse(problem, "uboot_overlay_addr4 to 7 and dtb_overlay are all taken; free one");
}

char *bootfile_with(enum board_kind kind, const char *text, const char *overlay,
		    const char * const *parameters, struct problem *problem)
{
	const char *newline = strchr(text, '\n');
	const char *line_end = newline && newline > text && newline[-1] == '\r' ? "\r\n" : "\n";
	bool open_line = *text && text[strlen(text) - 1] != '\n', filtered, ok;
	char *result;
	size_t size;
	FILE *out = open_memory(&result, &size);

	filtered = copy_and_set_aside(text, out);
	fprintf(out, "%s" BEGIN "%s%s", open_line ? line_end : "", open_line ? AFTER_OPEN_LINE : "",
		line_end);
	if (kind == BOARD_RPI && filtered)
		fprintf(out, "[all]%s", line_end);

	ok = kind == BOARD_RPI ? write_rpi_lines(overlay, parameters, line_end, out, problem) :
				 write_uboot_lines(text, overlay, line_end, out, problem);
	fprintf(out, END "%s", line_end);
	fclose(out);

	if (ok)
		return result;
	free(result);
	return NULL;
}

/* The lines of @text that bear on our overlay, to be freed */
static char *our_settings(const char *text)
{
	bool managed = false;
	char *result;
	size_t size;
	FILE *out = open_memory(&result, &size);

	for (struct line line = { text }; next_line(&line);) {
		managed = starts(line.text, BEGIN) || (managed && !starts(line.text, END));
		if ((managed && !strchr("#[", *line.text)) || our_overlay(line.text))
			fprintf(out, "%s%s%d\n", line.filter, line.text, managed);
	}
	fclose(out);
	return result;
}

bool bootfile_same_setup(const char *a, const char *b)
{
	char *first = our_settings(a), *second = our_settings(b);
	bool same = !strcmp(first, second);

	free(first);
	free(second);
	return same;
}
