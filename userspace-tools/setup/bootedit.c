// SPDX-License-Identifier: GPL-2.0-only
/*
 * A line of ours may have become a part of what the user's lines mean, as their
 * filter or as the end of an overlay. So each is taken out by itself, and leaves
 * the least in its place with which the meaning is kept.
 */

#include <stdlib.h>
#include <string.h>

#include "boot-compare.h"
#include "bootedit.h"

#define AFTER_OPEN_LINE	" (the line above had no end)"
#define SET_ASIDE	"#seglcd# "
#define ADDED		"# seglcd setup: added "

struct edit {
	const struct board *board;
	char *text;
	const char *line_end;
	struct problem *problem;
};

static struct boot_line line_at(const struct edit *edit, int number)
{
	struct boot_line line = { .next = edit->text };

	while (line.number < number && boot_next_line(&line))
		;
	return line;
}

/*
 * Makes @changed the text if the user's settings mean the same in it, and frees it if not.
 * With @may_gain, or if our line can have hidden one, it may have more of them.
 */
static bool try_text(struct edit *edit, char *changed, bool may_gain)
{
	bool kept = boot_means_the_same(edit->board, edit->text, changed,
				    may_gain || edit->board->type->loader->last_line_wins);

	if (kept)
		replace_text(&edit->text, changed);
	else
		free(changed);
	return kept;
}

static bool try_in_place(struct edit *edit, const struct boot_line *line, const char *lines)
{
	const char *start = line->start;

	/* A byte-order mark stays at the start of the file. */
	take_word(&start, "\ufeff");
	return try_text(edit,
			allocate_text("%.*s%s%s", (int)(start - edit->text), edit->text, lines,
				      line->next),
			false);
}

static void add_line(const struct edit *edit, char **lines, bool marked, const char *key,
		     const char *value)
{
	if (**lines && !ends_with(*lines, "\n"))
		append_text(lines, "%s", edit->line_end);
	if (marked)
		append_text(lines, ADDED "%s%s%s", key, value, edit->line_end);
	append_text(lines, "%s%s%s", key, value, edit->line_end);
}

/* Takes the last line end off @text if @model has none. */
static void end_like(const struct edit *edit, char *text, const char *model)
{
	if (!ends_with(model, "\n") && ends_with(text, edit->line_end))
		text[strlen(text) - strlen(edit->line_end)] = '\0';
}

/* Takes away a line that loads our overlay or sets its parameters, or with @comment hides it. */
static bool take_out(struct edit *edit, const struct boot_line *line, bool comment)
{
	char *others = boot_parameters(line, false);
	const char *start = line->start;
	bool done = false;

	take_word(&start, "\ufeff");
	for (int end_overlay = 0; end_overlay <= 1 && !done; end_overlay++) {
		char *lines = allocate_text("%s%.*s", comment ? SET_ASIDE : "",
					    comment ? (int)(line->next - start) : 0, start);

		if (end_overlay)
			add_line(edit, &lines, comment, "dtoverlay=", "");
		if (*others)
			add_line(edit, &lines, comment, "dtparam=", others);
		if (!*line->next)
			end_like(edit, lines, start);
		done = try_in_place(edit, line, lines);
		free(lines);
	}
	free(others);
	if (!done)
		return refuse(edit->problem,
			      "changing line %d would change what another line means; take it out by hand",
			      line->number);
	return true;
}

static bool is_for_our_overlay(const struct boot_line *line)
{
	char *ours = boot_parameters(line, true);
	bool is = *ours || boot_loads_ours(line);

	free(ours);
	return is;
}

/* Takes away the first comment, and the line after it if that is setup's and no other needs it. */
static void take_out_beginning(struct edit *edit, int number)
{
	struct boot_line line = line_at(edit, number + 1);
	size_t len;

	if (!strcmp(line.text, "[all]") ||
	    (!strcmp(line.text, UBOOT_ENABLE "=1") && !boot_others_fill_a_slot(line.next)))
		try_in_place(edit, &line, "");

	line = line_at(edit, number);
	len = line.start - edit->text;
	if (*line.next || !len || !strstr(line.text, AFTER_OPEN_LINE)) {
		try_in_place(edit, &line, "");
		return;
	}

	edit->text[len - 1] = '\0';
	if (ends_with(edit->text, "\r") && *edit->line_end == '\r')
		edit->text[len - 2] = '\0';
}

/* The number of the last line before line @end that @matches, or 0 */
static int last_line(const struct edit *edit, int end, bool (*matches)(const struct boot_line *))
{
	struct boot_line line = { .next = edit->text };
	int found = 0;

	while (boot_next_line(&line) && line.number < end)
		found = matches(&line) ? line.number : found;
	return found;
}

static bool is_written_by_setup(const struct boot_line *line)
{
	return starts_with(line->text, BOOT_BEGIN) ||
	       (line->managed && (starts_with(line->text, BOOT_END) || is_for_our_overlay(line)));
}

static bool take_out_setups_lines(struct edit *edit)
{
	struct boot_line line = line_at(edit, MAX_BOOT_FILE);

	if (line.managed && !starts_with(line.text, BOOT_END))
		return refuse(edit->problem,
			      "a part begins with '" BOOT_BEGIN "' and never ends with '" BOOT_END
			      "'; mend or delete it");

	/*
	 * From the end, so that a parameter goes before its overlay, and both
	 * before the comments
	 */
	for (int number = line.number + 1;
	     (number = last_line(edit, number, is_written_by_setup));) {
		line = line_at(edit, number);
		if (is_for_our_overlay(&line) && !take_out(edit, &line, false))
			return false;
	}
	for (int number; (number = last_line(edit, MAX_BOOT_FILE, is_written_by_setup));) {
		line = line_at(edit, number);
		if (starts_with(line.text, BOOT_BEGIN))
			take_out_beginning(edit, number);
		else if (!try_in_place(edit, &line, ""))
			return refuse(edit->problem, "line %d cannot be taken out", number);
	}
	return true;
}

/* Brings back the user's lines that setup commented out, unless that would now do harm. */
static void restore_users_lines(struct edit *edit)
{
	char *restored, *added = NULL;
	size_t size;
	FILE *out = open_memory(&restored, &size);

	for (struct boot_line line = { .next = edit->text }; boot_next_line(&line);) {
		const char *start = line.start;

		if (starts_with(line.text, ADDED)) {
			replace_text(&added, allocate_text("%s", line.text + strlen(ADDED)));
			continue;
		}
		if (added && !strcmp(line.text, added)) {
			replace_text(&added, NULL);
			continue;
		}
		if (take_word(&start, "\ufeff"))
			fputs("\ufeff", out);
		take_word(&start, SET_ASIDE);
		fwrite(start, 1, line.next - start, out);
	}
	fclose(out);
	free(added);
	end_like(edit, restored, edit->text);
	try_text(edit, restored, true);
}

static bool is_wanted(const char *name, const struct boot_entry *wanted, int count)
{
	while (count--)
		if (!strcmp(boot_display_name(wanted[count].overlay), name))
			return true;
	return false;
}

/* Two overlays for one display would merge into one node. */
static bool set_aside_users_lines(struct edit *edit, const struct boot_entry *wanted, int count)
{
	for (int number = MAX_BOOT_FILE; (number = last_line(edit, number, is_for_our_overlay));) {
		struct boot_line line = line_at(edit, number);

		if (is_wanted(boot_display_name(line.overlay), wanted, count) &&
		    !take_out(edit, &line, true))
			return false;
	}
	return true;
}

static bool add_setups_lines(struct edit *edit, const struct boot_entry *wanted, int count)
{
	bool open_line = *edit->text && !ends_with(edit->text, "\n");
	char *text = allocate_text("%s%s" BOOT_BEGIN "%s%s", edit->text,
				   open_line ? edit->line_end : "",
				   open_line ? AFTER_OPEN_LINE : "", edit->line_end);

	/* What stands before the line that includes this file may end under a filter. */
	if (edit->board->outer_file)
		add_line(edit, &text, false, "[all]", "");
	if (!edit->board->type->loader->add_lines(&text, edit->line_end, wanted, count,
						  edit->problem)) {
		free(text);
		return false;
	}

	add_line(edit, &text, false, BOOT_END, "");
	if (!try_text(edit, text, false))
		return refuse(edit->problem, "the new lines would change what another line means");
	return true;
}

char *boot_rewrite(const struct board *board, const char *text, const struct boot_entry *wanted,
		   int count, bool adds_lines, struct problem *problem)
{
	const char *newline = strchr(text, '\n');
	struct edit edit = {
		board, allocate_text("%s", text),
		newline && newline > text && newline[-1] == '\r' ? "\r\n" : "\n", problem,
	};
	bool ok = take_out_setups_lines(&edit);

	if (ok && !is_wanted("", wanted, count))
		restore_users_lines(&edit);
	if (ok && count)
		ok = set_aside_users_lines(&edit, wanted, count);
	if (ok && count && adds_lines)
		ok = add_setups_lines(&edit, wanted, count);
	if (!ok)
		replace_text(&edit.text, NULL);
	return edit.text;
}
