// SPDX-License-Identifier: GPL-2.0-only
/* A file's meaning is a line for each setting, with its filter and the overlay that it goes to. */

#include <stdlib.h>
#include <string.h>

#include "boot-compare.h"
#include "bootfile.h"

/* A dtoverlay or dtparam line so far */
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
	char *list = allocate_text("%s", "");
	size_t len = 0;

	for (; step; step = step->before) {
		if (!step->overlay)
			continue;
		append_text(&list, "%s%s;", step->filter, step->overlay);
		/* The base tree is also what is left when none of them applies. */
		if (*step->overlay)
			len = strlen(list);
		if (surely_precedes(step, line))
			break;
	}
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
	struct step *step = allocate(1, sizeof(*step));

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

static void write_config(const char *text, FILE *out)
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

/* Of the lines for one name, U-Boot keeps the last. */
static void write_environment(const char *text, FILE *out)
{
	for (struct boot_line line = { .next = text }; boot_next_line(&line);) {
		char *key = allocate_text("%.*s", (int)strcspn(line.text, "="), line.text), *later;

		later = *key == '#' ? NULL : boot_value(line.next, key);
		if (*key && *key != '#' && !later && !boot_loads_ours(&line) &&
		    strcmp(key, UBOOT_ENABLE) != 0)
			fprintf(out, "%s\n", line.text);
		free(later);
		free(key);
	}
}

static char *meaning(const struct board *board, const char *text)
{
	char *expanded = boot_expand(board->root, board->boot_folder, text), *settings;
	size_t size;
	FILE *out = open_memory(&settings, &size);

	(board->kind == BOARD_RPI ? write_config : write_environment)(expanded, out);
	fclose(out);
	free(expanded);
	return settings;
}

bool boot_means_the_same(const struct board *board, const char *before, const char *after,
			 bool may_gain)
{
	char *old = meaning(board, before), *new = meaning(board, after);
	const char *left = old;
	bool kept;

	for (const char *line = new; *line; line += strcspn(line, "\n") + 1)
		if (!strncmp(left, line, strcspn(line, "\n") + 1))
			left += strcspn(line, "\n") + 1;

	kept = !*left && (may_gain || !strcmp(old, new));
	free(old);
	free(new);
	return kept;
}
