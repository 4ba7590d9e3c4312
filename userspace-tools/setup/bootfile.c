// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "bootfile.h"
#include "card.h"
#include "parameters.h"

#define MAX_INCLUDE_DEPTH	5
#define MAX_BOOT_LINES		2000

bool boot_fills_slot(const struct boot_line *line)
{
	const char *equals = strchr(line->text, '=');

	return equals && equals[1] && (starts_with(line->text, "uboot_overlay_") ||
				       starts_with(line->text, "dtb_overlay="));
}

/* The name of the overlay that the line loads, and whatever follows it; or NULL */
static const char *loaded_overlay(const struct boot_line *line)
{
	const char *text = line->text;

	if (take_word(&text, "dtoverlay=") || take_word(&text, "device_tree_overlay="))
		return text;
	if (!boot_fills_slot(line))
		return NULL;
	return (strrchr(text, '/') ?: strchr(text, '=')) + 1;
}

bool boot_loads_ours(const struct boot_line *line)
{
	return loaded_overlay(line) && starts_with(loaded_overlay(line), OUR_PREFIX);
}

bool boot_others_fill_a_slot(const char *text)
{
	for (struct boot_line line = { .next = text }; boot_next_line(&line);)
		if (boot_fills_slot(&line) && !boot_loads_ours(&line))
			return true;
	return false;
}

static void follow_context(struct boot_line *line)
{
	const char *overlay = loaded_overlay(line);
	size_t used = strlen(line->filter);

	if (!strncasecmp(line->text, "[all]", strlen("[all]")))
		*line->filter = '\0';
	else if (*line->text == '[')
		snprintf(line->filter + used, sizeof(line->filter) - used, "%.255s", line->text);

	if (overlay) {
		snprintf(line->overlay, sizeof(line->overlay), "%.*s",
			 boot_loads_ours(line) ? (int)strcspn(overlay, ",:. \t") : 0, overlay);
		line->overlay_managed = line->managed;
	}
}

bool boot_next_line(struct boot_line *line)
{
	const char *start = line->next;
	size_t len;

	if (!*start)
		return false;

	if (!line->number)
		take_word(&start, "\ufeff");
	start += strspn(start, " \t");
	len = strcspn(start, "\n");
	line->managed &= !starts_with(line->text, BOOT_END);
	line->start = line->next;
	line->next = start + len + !!start[len];
	line->number++;

	while (len && strchr(" \t\r", start[len - 1]))
		len--;
	snprintf(line->text, sizeof(line->text), "%.*s", (int)len, start);
	line->managed |= starts_with(line->text, BOOT_BEGIN);
	follow_context(line);
	return true;
}

/* The parameters on a dtoverlay or dtparam line, and "" for any other line */
static const char *parameter_list(const struct boot_line *line)
{
	const char *list = line->text;

	if (take_word(&list, "dtparam=") || take_word(&list, "device_tree_param="))
		return list;
	if (!loaded_overlay(line) || boot_fills_slot(line))
		return "";

	list += strcspn(list, ",:");
	return list + !!*list;
}

static char *select_parameters(const struct boot_line *line, bool after_ours, bool ours)
{
	char *selected = allocate_text("%s", "");

	for (const char *word = parameter_list(line); *word; word += *word == ',') {
		int len = (int)strcspn(word, ",");

		if (len && (after_ours && parameter_is_firmwares(word)) == ours)
			append_text(&selected, "%s%.*s", *selected ? "," : "", len, word);
		word += len;
	}
	return selected;
}

/* What the user wrote below setup's comments is never setup's to change. */
char *boot_parameters(const struct boot_line *line, bool ours)
{
	return select_parameters(line, *line->overlay && line->managed == line->overlay_managed,
				 ours);
}

/* Reads what follows a backslash. Returns its byte, or -1. */
static int take_escape(const char **text)
{
	static const char letters[] = "abfnrtv\\'\"", bytes[] = "\a\b\f\n\r\t\v\\'\"";
	bool is_letter = **text && strchr(letters, **text);
	bool hex = take_word(text, "x");
	size_t len = MIN(strspn(*text, hex ? "0123456789abcdefABCDEF" : "01234567"), hex ? 2 : 3);
	char figures[4] = "";
	long value;

	if (is_letter)
		return bytes[strchr(letters, *(*text)++) - letters];

	value = strtol(memcpy(figures, *text, len), NULL, hex ? 16 : 8);
	*text += len;
	return len > hex && value <= UCHAR_MAX ? (int)value : -1;
}

char *boot_unescape(const char *word)
{
	char *text = allocate(strlen(word) + 1, 1);

	for (char *out = text; *word;) {
		int byte = take_word(&word, "\\") ? take_escape(&word) : (unsigned char)*word++;

		if (byte < 0) {
			free(text);
			return NULL;
		}
		*out++ = (char)byte;
	}
	return text;
}

static void add_parameters(struct boot_entry *entry, const struct boot_line *line)
{
	char *ours = select_parameters(line, true, true);
	size_t used = strlen(entry->parameters);

	if (*ours && line->managed != entry->managed)
		entry->continued_by = line->number;
	else if (*ours)
		snprintf(entry->parameters + used, sizeof(entry->parameters) - used, "%s%s",
			 used ? "," : "", ours);
	entry->too_long |= *ours && strlen(line->text) > LONGEST_BOOT_LINE;
	free(ours);
}

static int next_with_same_key(struct boot_line line)
{
	const struct boot_line first = line;

	while (boot_next_line(&line))
		if (!strncmp(line.text, first.text, strcspn(first.text, "=") + 1))
			return line.number;
	return 0;
}

int boot_entries(const char *text, struct boot_entry *entries)
{
	int count = 0;

	for (struct boot_line line = { .next = text }; boot_next_line(&line);) {
		if (boot_loads_ours(&line)) {
			if (count == MAX_BOOT_ENTRIES)
				fail("the boot file loads more than %d overlays of seglcd", count);
			entries[count] = (struct boot_entry){
				.line = line.number,
				.managed = line.managed,
				.overridden_by = boot_fills_slot(&line) ? next_with_same_key(line) :
									  0,
			};
			memcpy(entries[count].overlay, line.overlay, sizeof(line.overlay));
			memcpy(entries[count++].filter, line.filter, sizeof(line.filter));
		}
		if (*line.overlay && count)
			add_parameters(&entries[count - 1], &line);
	}
	return count;
}

const char *boot_display_name(const char *overlay)
{
	return take_word(&overlay, NAMED_PREFIX) ? overlay : "";
}

bool boot_depends_on_model(const char *text, const char *name)
{
	struct boot_line first = {};
	bool differs = false;

	for (struct boot_line line = { .next = text }; boot_next_line(&line);) {
		char *ours = boot_parameters(&line, true);

		if ((*ours || boot_loads_ours(&line)) &&
		    !strcmp(boot_display_name(line.overlay), name)) {
			first = first.number ? first : line;
			differs |= strcmp(line.filter, first.filter) != 0;
		}
		free(ours);
	}
	return differs;
}

bool boot_user_mentions(const char *text, const char *word)
{
	for (struct boot_line line = { .next = text }; boot_next_line(&line);)
		if (*line.text != '#' && !boot_loads_ours(&line) && strcasestr(line.text, word))
			return true;
	return false;
}

char *boot_value(const char *text, const char *key)
{
	char *value = NULL;

	for (struct boot_line line = { .next = text }; boot_next_line(&line);) {
		const char *rest = line.text;

		if (!*line.filter && take_word(&rest, key) && take_word(&rest, "="))
			replace_text(&value, allocate_text("%s", rest));
	}
	return value;
}

bool boot_is_switched_on(const char *text, const char *key)
{
	char *value = boot_value(text, key);
	bool on = value && !strcmp(value, "1");

	free(value);
	return on;
}

struct expansion {
	const char *root, *folder, *edited, *edited_text;
	FILE *out;
	int lines;
};

/* NOLINTNEXTLINE(misc-no-recursion): the depth is bounded. */
static void expand(struct expansion *expansion, const char *text, int depth)
{
	for (struct boot_line line = { .next = text }; boot_next_line(&line);) {
		const char *name = line.text;
		char *path, *included;
		size_t size;

		/* What setup adds must not take a file past the limit. */
		if (!line.managed && ++expansion->lines > MAX_BOOT_LINES)
			fail("the boot file and what it includes are past the limit of %d lines",
			     MAX_BOOT_LINES);
		fprintf(expansion->out, "%s\n", line.text);
		if (depth == MAX_INCLUDE_DEPTH || !take_word(&name, "include "))
			continue;

		path = card_path(expansion->root, "%s/%s", expansion->folder,
				 name + strspn(name, " \t"));
		if (expansion->edited && !strcmp(path, expansion->edited))
			included = allocate_text("%s", expansion->edited_text);
		else
			included = read_file(path, MAX_BOOT_FILE, &size);
		if (!included && errno == EFBIG)
			fail("%s: %s", path, why_unread(MAX_BOOT_FILE));
		if (included)
			expand(expansion, included, depth + 1);
		free(included);
		free(path);
	}
}

char *boot_expand(const char *root, const char *folder, const char *text, const char *edited,
		  const char *edited_text)
{
	char *expanded;
	size_t size;
	struct expansion expansion = { root, folder, edited, edited_text,
				       open_memory(&expanded, &size) };

	expand(&expansion, text, 0);
	fclose(expansion.out);
	return expanded;
}
