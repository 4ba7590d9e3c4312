// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "pin-names.h"

static const struct {
	const char *words;
	enum rank rank;
	enum axis axis;
} prefixes[] = {
	{ "seg segment", FULL_NAME, SEG },
	{ "com common", FULL_NAME, COM },
	{ "s sg fp", SHORT_NAME, SEG },
	{ "c cm bp bit b d", SHORT_NAME, COM },
	{ "pin", GLASS_PIN, EITHER },
};

/* Copies the run of @kind at *@text, if it is short, and moves past it. */
static void take_run(const char **text, const char *kind, char run[16])
{
	size_t len = strspn(*text, kind);

	snprintf(run, 16, "%.*s", len < 16 ? (int)len : 0, *text);
	*text += len;
}

static bool ends_a_name(const char *text)
{
	return !text[strspn(text, "*:.)]= ")] || !strcmp(text, ".0");
}

/* SEG3 and COM3 count wherever they stand in the text. The others must be all of it. */
struct name name_parse(const char *text)
{
	const char *at = text + strspn(text, "#([");
	char word[16], *end;
	int number;

	if (starts_with(at, "0x") && isxdigit((unsigned char)at[2])) {
		number = (int)(strtoul(at, &end, 16) & 0xffff);
		if (ends_a_name(end))
			return (struct name){ SHORT_NAME, EITHER, number };
	}
	number = take_number(&at);
	if (number >= 0 && ends_a_name(at))
		return (struct name){ GLASS_PIN, EITHER, number };

	for (at = text; *(at += strcspn(at, LETTERS));) {
		bool first = at == text, is_index;

		take_run(&at, LETTERS, word);
		is_index = *at == '[';
		at += *at && strchr(" _-[.#", *at);
		number = take_number(&at);
		for (size_t i = 0; i < ARRAY_SIZE(prefixes) && number >= 0; i++)
			if (is_among(word, prefixes[i].words) && !isalpha((unsigned char)*at) &&
			    (prefixes[i].rank == FULL_NAME || (first && ends_a_name(at))))
				return (struct name){ prefixes[i].rank, prefixes[i].axis, number };
		if (is_index && number >= 0 && ends_a_name(at))
			return (struct name){ GLASS_PIN, EITHER, number };
	}
	return (struct name){};
}

bool names_a_common(struct name name)
{
	return name.rank == FULL_NAME && name.axis == COM;
}

struct name name_of_title(const char *text)
{
	bool seg = strstr(text, "seg"), com = strstr(text, "com") && !strstr(text, "comment");

	if ((seg || com) && (!strstr(text, "pin") || strpbrk(text, "/\\")))
		return (struct name){ FULL_NAME, seg && com ? EITHER : com };
	return (struct name){ strstr(text, "addr") ? SHORT_NAME : GLASS_PIN, EITHER };
}

bool is_filler(const char *text, bool weakly)
{
	if (weakly)
		return is_among(text, "x 0 00 * ? no \u00d7 \uff58 \uff38 \u00b7 \u2022");
	return is_dashes(text, "-_/\\[]() ") ||
	       is_among(text, "na n/a nc n/c n.c. n.c xx xxx none null nil unused .. ...") ||
	       is_among(text, "\uff0f \uff3c \uff0d \uff3f \u2010 \u2015 \u2026") ||
	       is_among(text, NONE_IN_EAST_ASIA);
}

/* Finds one number among words, of which the last is a part, or else the last before the number. */
static bool split_decorated(const char *text, int *number, char part[16])
{
	char before[16] = "";

	*number = -1;
	*part = '\0';
	if (has_icon_prefix(text))
		return false;

	while (*(text += strspn(text, "_-.:()[] "))) {
		if (isdigit((unsigned char)*text) && *number < 0) {
			*number = take_number(&text);
			memcpy(before, part, sizeof(before));
			*part = '\0';
		} else if (isalpha((unsigned char)*text)) {
			take_run(&text, *number < 0 ? LETTERS : LETTERS "12", part);
		} else {
			return false;
		}
	}
	if (!*part)
		memcpy(part, before, sizeof(before));
	return *number >= 0 && part_by_name(part, strlen(part)) >= 0;
}

void segment_respell(char *text)
{
	char part[16];
	int number;

	if (split_decorated(text, &number, part))
		snprintf(text, strlen(text) + 1, "%d%s", number, part);
}

enum spelling segment_parse(const char *text, struct label *label)
{
	struct problem ignored;
	char part[16];

	if (!strpbrk(text, FIGURES))
		return NO_SEGMENT;
	if (label_parse_from(text, 0, label, &ignored) && label->kind == LABEL_DIGIT) {
		/* Of the marks, P1 may be a port and "1." a row's number, but 1DP is plain. */
		if (!(label->parts & SEGMENT_PARTS) &&
		    (label->part_first || !strpbrk(text, LETTERS)))
			return NO_SEGMENT;
		return label->part_first ? PART_FIRST : DIGIT_FIRST;
	}

	*label = (struct label){ LABEL_DIGIT };
	if (!split_decorated(text, &label->digit, part) || label->digit >= SEGLCD_MAX_DIGITS)
		return NO_SEGMENT;
	label->parts = BIT(part_by_name(part, strlen(part)));
	return label->parts & SEGMENT_PARTS ? DECORATED : NO_SEGMENT;
}
