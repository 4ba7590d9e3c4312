// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <string.h>

#include "label.h"

/* Returns the length of the first of @choices that @text starts with, or 0. */
static size_t match_any(const char *text, const char * const *choices)
{
	for (; *choices; choices++)
		if (!strncmp(text, *choices, strlen(*choices)))
			return strlen(*choices);
	return 0;
}

void label_normalise(char *text)
{
	static const char * const blanks[] = {
		" ", "\t", "\r", "\n", "\u00a0", "\u2007", "\u202f", "\u3000", NULL
	};
	static const char * const invisible[] = { "\u200b", "\u200e", "\ufeff", NULL };
	bool space_due = false;
	char *out = text;

	for (const char *in = text; *in;) {
		size_t blank = match_any(in, blanks), skip = blank ?: match_any(in, invisible);
		unsigned char c = *in;

		space_due |= blank && out > text;
		in += skip ?: 1;
		if (skip)
			continue;

		if (space_due)
			*out++ = ' ';
		space_due = false;
		/* Latin-1's capitals, but for the multiplication sign among them */
		if (out > text && out[-1] == '\xc3' && c >= 0x80 && c <= 0x9e && c != 0x97)
			c += 0x20;
		*out++ = (char)tolower(c);
	}
	*out = '\0';
}

static bool is_dashes(const char *text)
{
	static const char * const dashes[] = { "-", "\u2013", "\u2014", "\u2212", NULL };

	while (match_any(text, dashes))
		text += match_any(text, dashes);
	return !*text;
}

static int find_part(const char *name, size_t len)
{
	if (len == 1 && *name == 'p')
		return PART_DOT;
	for (int part = 0; part < NUM_PARTS; part++)
		if (strlen(part_names[part]) == len && !strncmp(name, part_names[part], len))
			return part;
	return -1;
}

/* Reads one 1A or A1 at *@text, and returns its digit's number, or -1. */
static int take_part(const char **text, struct label *label)
{
	int number = take_number(text), part;
	const char *name;

	*text += **text == ' ';
	name = *text;
	*text += strspn(name, number < 0 ? "abcdefghijklmop" : "abcdefghijklmop12");
	part = find_part(name, *text - name);
	*text += **text == ' ';
	if (part < 0)
		return -1;

	if (number < 0) {
		label->part_first = true;
		label->like_half_bar |= strchr("adg", name[0]) && name[1] &&
					strchr("12", name[1]) && name[2] != '0';
		number = take_number(text);
		*text += **text == ' ';
	}
	label->parts |= BIT(part);
	return number;
}

/* One pair may light several parts of a digit: 1B+1C. */
static int take_parts(const char *text, struct label *label)
{
	int number = take_part(&text, label);

	while (number >= 0 && *text == '+') {
		text += 1 + (text[1] == ' ');
		if (take_part(&text, label) != number)
			return -1;
	}
	return *text ? -1 : number;
}

bool label_parse(const char *text, struct label *label, struct problem *problem)
{
	int number;

	*label = (struct label){ .kind = LABEL_NOTHING };
	if (is_dashes(text))
		return true;

	number = take_parts(text, label);
	if (!number || number > SEGLCD_MAX_DIGITS)
		return refuse(problem,
			      "'%.60s': digits count from 1 to %d; for an icon write %s%.60s",
			      text, SEGLCD_MAX_DIGITS, ICON_PREFIX, text);
	if (number > 0) {
		label->kind = LABEL_DIGIT;
		label->digit = number - 1;
		return true;
	}

	if (!strncmp(text, ICON_PREFIX, strlen(ICON_PREFIX)))
		text += strlen(ICON_PREFIX) + (text[strlen(ICON_PREFIX)] == ' ');
	if (!*text || strlen(text) > MAX_ICON_NAME)
		return refuse(problem, "an icon's name must have 1 to %d bytes", MAX_ICON_NAME);

	*label = (struct label){ .kind = LABEL_ICON };
	memcpy(label->name, text, strlen(text));
	return true;
}

void label_write(const struct label *label, FILE *out)
{
	const char *separator = "";

	if (label->kind == LABEL_ICON)
		fprintf(out, ICON_PREFIX "%s", label->name);

	for (int part = 0; part < NUM_PARTS && label->kind == LABEL_DIGIT; part++) {
		if (label->parts & BIT(part)) {
			fprintf(out, "%s%d%s", separator, label->digit + 1, part_names[part]);
			separator = "+";
		}
	}
}

static bool add_icon(const char *name, int pair, bool repeats, struct panel *panel,
		     struct problem *problem)
{
	struct icon *icon = panel_find_icon(panel, name);

	if (icon && (!repeats || icon->count == SEGLCD_MAX_ICON_PAIRS))
		return refuse(problem, "duplicate: icon '%s' is already SEG%d COM%d", name,
			      SEG_OF(icon->pairs[0]), COM_OF(icon->pairs[0]));
	if (!icon && panel->num_icons == SEGLCD_MAX_ICONS)
		return refuse(problem, "a glass can have at most %d icons", SEGLCD_MAX_ICONS);

	if (!icon) {
		icon = &panel->icons[panel->num_icons++];
		memcpy(icon->name, name, sizeof(icon->name));
	}
	icon->pairs[icon->count++] = (short)pair;
	return true;
}

/* Returns a part of @digit that leaves no room for @part, or -1. */
static int find_clash(const struct digit *digit, int part, bool repeats)
{
	if (part >= NUM_SEGMENT_PARTS && repeats)
		return digit->count[part] == SEGLCD_MAX_MARK_PAIRS ? part : -1;

	for (int other = 0; other < NUM_PARTS; other++)
		if (digit->count[other] && (other == part || undivided_part(other) == part ||
					    undivided_part(part) == other))
			return other;
	return -1;
}

bool label_apply(const struct label *label, int pair, bool repeats, struct panel *panel,
		 struct problem *problem)
{
	struct digit digit = panel->digits[label->digit];

	if (label->kind != LABEL_DIGIT)
		return label->kind == LABEL_NOTHING ||
		       add_icon(label->name, pair, repeats, panel, problem);

	for (int part = 0; part < NUM_PARTS; part++) {
		int clash;

		if (!(label->parts & BIT(part)))
			continue;

		clash = find_clash(&digit, part, repeats);
		if (clash >= 0)
			return refuse(problem, "duplicate: %d%s is already SEG%d COM%d",
				      label->digit + 1, part_names[clash],
				      SEG_OF(digit.pairs[clash][0]), COM_OF(digit.pairs[clash][0]));
		digit_add(&digit, part, pair);
	}

	panel->digits[label->digit] = digit;
	if (panel->num_digits <= label->digit)
		panel->num_digits = label->digit + 1;
	return true;
}
