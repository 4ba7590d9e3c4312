// SPDX-License-Identifier: GPL-2.0-only
/* A Raspberry Pi's firmware, and its config.txt. */

#include <stdlib.h>
#include <string.h>

#include "boot-loader.h"

/* One of the dtoverlay and dtparam lines that have been read, in a list from the last */
struct step {
	struct step *before;
	char *filter;
	/* What takes the parameters after it: NULL for no change, and "" for the base tree */
	char *overlay;
};

static bool surely_precedes(const struct step *step, const struct boot_line *line)
{
	return !*step->filter || !strcmp(step->filter, line->filter);
}

/* The overlays that a dtparam may go to, as that depends on which filters a board matches */
static char *receivers(const struct step *step, const struct boot_line *line)
{
	size_t len = 0, size;
	char *list;
	FILE *out = open_memory(&list, &size);

	for (; step; step = step->before) {
		if (!step->overlay)
			continue;
		fprintf(out, "%s%s;", step->filter, step->overlay);
		/* The base tree is also what is left when none of them applies. */
		if (*step->overlay)
			len = ftell(out);
		if (surely_precedes(step, line))
			break;
	}
	fclose(out);
	list[len] = '\0';
	return list;
}

static bool may_come_first(const struct step *step, const struct boot_line *line)
{
	while (step && !surely_precedes(step, line))
		step = step->before;
	return !step;
}

static void add_step(struct step **last, const struct boot_line *line, const char *overlay)
{
	struct step *step;

	/* A further dtparam under the same filter adds nothing that a later line depends on. */
	if (!overlay && *last && !strcmp((*last)->filter, line->filter))
		return;

	step = allocate(1, sizeof(*step));
	*step = (struct step){ *last, allocate_text("%s", line->filter),
			       overlay ? allocate_text("%s", overlay) : NULL };
	*last = step;
}

static void write_parameters(const struct step *last, const struct boot_line *line, FILE *out)
{
	char *list = boot_parameters(line, false), *rest = list, *to = receivers(last, line);

	for (const char *word; (word = strsep(&rest, ","));)
		if (*word)
			fprintf(out, "%s\t%s\tdtparam=%s\n", line->filter, to, word);
	free(to);
	free(list);
}

/* A setting means the same if it has the same filter, and goes to the same overlay. */
static void write_meaning(const char *text, FILE *out)
{
	struct step *last = NULL;

	for (struct boot_line line = { .next = text }; boot_next_line(&line);) {
		const char *value = line.text;

		if (!*line.text || strchr("#[", *line.text))
			continue;

		if (take_word(&value, "dtparam=") || take_word(&value, "device_tree_param=")) {
			add_step(&last, &line, NULL);
			write_parameters(last, &line, out);
		} else if (boot_loads_ours(&line)) {
			/* A parameter that our overlay lacks goes to the base tree. */
			add_step(&last, &line, "");
			write_parameters(last, &line, out);
		} else if (take_word(&value, "dtoverlay=") ||
			   take_word(&value, "device_tree_overlay=")) {
			/*
			 * An empty one ends an overlay, but before all others it
			 * keeps a HAT's away.
			 */
			if (*value || may_come_first(last, &line))
				fprintf(out, "%s\t%s\n", line.filter, line.text);
			add_step(&last, &line, value);
		} else {
			fprintf(out, "%s\t%s\n", line.filter, line.text);
		}
	}

	for (struct step *before; last; last = before) {
		before = last->before;
		free(last->filter);
		free(last->overlay);
		free(last);
	}
}

static void add_entry(char **text, const char *line_end, const struct boot_entry *entry)
{
	size_t len = strlen("dtoverlay=") + strlen(entry->overlay);

	append_text(text, "dtoverlay=%s", entry->overlay);
	for (const char *word = entry->parameters; *word; word += *word == ',') {
		int size = (int)strcspn(word, ",");

		if (len + 1 + size <= MAX_BOOT_LINE) {
			append_text(text, ",%.*s", size, word);
			len += 1 + size;
		} else {
			append_text(text, "%sdtparam=%.*s", line_end, size, word);
			len = strlen("dtparam=") + size;
		}
		word += size;
	}
	append_text(text, "%s", line_end);
}

/* An included file may end under a filter, now or after an update. */
static bool may_end_filtered(const char *text)
{
	bool filtered = false;

	for (struct boot_line line = { .next = text }; boot_next_line(&line);)
		if (*line.text == '[' || starts_with(line.text, "include "))
			filtered = *line.filter || *line.text != '[';
	return filtered;
}

static bool add_lines(char **text, const char *line_end, const struct boot_entry *wanted, int count,
		      struct problem *problem)
{
	(void)problem;
	if (may_end_filtered(*text))
		append_text(text, "[all]%s", line_end);

	for (int i = 0; i < count; i++)
		add_entry(text, line_end, &wanted[i]);
	return true;
}

const struct boot_loader pi_firmware = {
	.applies_parameters = true,
	.where_errors_go = "see 'sudo vclog --msg'.",
	.write_meaning = write_meaning,
	.add_lines = add_lines,
};
