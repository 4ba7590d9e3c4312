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

int part_by_name(const char *name, size_t len)
{
	if (len == 1 && *name == 'p')
		return PART_DOT;
	for (int part = 0; part < NUM_PARTS; part++)
		if (strlen(part_names[part]) == len && !strncmp(name, part_names[part], len))
			return part;
	return -1;
}

/* Words that follow a digit's number, and would be an icon's name before it */
static const struct {
	const char *word;
	u32 parts;
	bool lead;
} words[] = {
	{ "sign", BIT(PART_G), true },
	{ "half", BIT(PART_B) | BIT(PART_C), true },
	{ "halfdp", BIT(PART_DOT), true },
	{ "dot", BIT(PART_DOT) },
	{ "colon", BIT(PART_COLON) },
};

/* Also takes the ADEG of 1ADEG. Returns 0 if @name is none of these. */
static u32 parts_by_word(const char *name, size_t len, bool *lead)
{
	u32 parts = 0;

	for (size_t i = 0; i < ARRAY_SIZE(words); i++) {
		if (strlen(words[i].word) == len && !strncmp(name, words[i].word, len)) {
			*lead = words[i].lead;
			return words[i].parts;
		}
	}

	for (size_t i = 0; i < len; i++) {
		if (name[i] < 'a' || name[i] > 'g' || parts & BIT(name[i] - 'a'))
			return 0;
		parts |= BIT(name[i] - 'a');
	}
	return parts;
}

/* Reads one 1A, 2.1A or A1 at *@text, and returns its digit's number, or -1 for a bare A. */
static int take_part(const char **text, struct label *label)
{
	int number = take_number(text), part;
	const char *name;

	if (number > 0 && **text == '.' && isdigit((unsigned char)(*text)[1])) {
		(*text)++;
		label->row = number;
		number = take_number(text);
	}

	*text += **text == ' ';
	name = *text;
	*text += strspn(name, &"12abcdefghijklmnopqrstuvwxyz"[number < 0 ? 2 : 0]);
	part = part_by_name(name, *text - name);
	if (part >= 0)
		label->parts = BIT(part);
	else if (number >= 0)
		label->parts = parts_by_word(name, *text - name, &label->lead);
	*text += **text == ' ';

	if (number < 0 && label->parts) {
		label->part_first = true;
		label->like_half_bar = strchr("adg", name[0]) && name[1] && strchr("12", name[1]) &&
				       name[2] != '0';
		number = take_number(text);
		*text += **text == ' ';
	}
	return number;
}

/* One pair may light several parts of a digit: 1B+1C, 1B,1C, 1B 1C or 1B/C. */
static int take_parts(const char *text, struct label *label)
{
	int number = take_part(&text, label);

	while (number >= 0 && label->parts && *text) {
		struct label next = {};
		int other;

		text += strchr("+,/&", *text) ? 1 + (text[1] == ' ') : 0;
		other = take_part(&text, &next);
		if (!next.parts || next.lead != label->lead ||
		    (other >= 0 && (other != number || next.row != label->row)))
			return -1;
		label->parts |= next.parts;
		label->like_half_bar |= next.like_half_bar;
	}
	return label->parts ? number : -1;
}

static bool take_prefix(const char **text, const char *prefix)
{
	if (!take_word(text, prefix))
		return false;

	*text += **text == ' ';
	return true;
}

/* Copies the next of a symbol label's names, and moves past it. Returns its whole length. */
static size_t take_symbol(const char **names, char *name)
{
	const char *start = *names + (**names == ' ');
	size_t len = strcspn(start, "+");

	*names = start[len] ? start + len + 1 : NULL;
	len -= len && start[len - 1] == ' ';
	snprintf(name, MAX_ICON_NAME + 1, "%.*s", (int)len, start);
	return len;
}

static bool parse_name(const char *text, struct label *label, struct problem *problem)
{
	bool symbol = !take_prefix(&text, ICON_PREFIX) && take_prefix(&text, SYMBOL_PREFIX);
	bool good = *text && strlen(text) <= (symbol ? MAX_LABEL : MAX_ICON_NAME);

	for (const char *names = text; symbol && good && names;) {
		char name[MAX_ICON_NAME + 1];
		size_t len = take_symbol(&names, name);

		good = len && len <= MAX_ICON_NAME;
	}
	if (!good)
		return refuse(problem, "an icon's name must have 1 to %d bytes", MAX_ICON_NAME);

	*label = (struct label){ .kind = symbol ? LABEL_SYMBOL : LABEL_ICON };
	memcpy(label->name, text, strlen(text));
	return true;
}

bool label_parse(const char *text, struct label *label, struct problem *problem)
{
	int number;

	*label = (struct label){ .kind = LABEL_NOTHING };
	if (is_dashes(text))
		return true;

	number = take_parts(text, label);
	if (label->row && (!number || number > SEGLCD_MAX_DIGITS || label->row > SEGLCD_MAX_DIGITS))
		number = -1;
	if (!number || number > SEGLCD_MAX_DIGITS)
		return refuse(problem,
			      "'%.60s': digits count from 1 to %d; for an icon write %s%.60s",
			      text, SEGLCD_MAX_DIGITS, ICON_PREFIX, text);
	if (number > 0) {
		label->kind = LABEL_DIGIT;
		label->digit = number - 1;
		return true;
	}
	return parse_name(text, label, problem);
}

void label_write(const struct label *label, FILE *out)
{
	const char *separator = "";

	if (label->kind == LABEL_ICON || label->kind == LABEL_SYMBOL)
		fprintf(out, "%s%s", label->kind == LABEL_ICON ? ICON_PREFIX : SYMBOL_PREFIX,
			label->name);

	for (size_t i = 0; i < ARRAY_SIZE(words) && label->lead; i++) {
		if (words[i].lead && label->parts & words[i].parts) {
			fprintf(out, "%s%d%s", separator, label->digit + 1, words[i].word);
			separator = "+";
		}
	}

	for (int part = 0; part < NUM_PARTS && !label->lead; part++) {
		if (label->parts & BIT(part)) {
			fprintf(out, "%s%d%s", separator, label->digit + 1, part_names[part]);
			separator = "+";
		}
	}
}

/* Checks that @name can take another pair, and counts it in *@fresh if it is new. */
static bool icon_has_room(const char *name, bool symbol, bool repeats, struct panel *panel,
			  int *fresh, struct problem *problem)
{
	const struct icon *icon = panel_find_icon(panel, name);

	if (icon && (icon->symbol != symbol || !(repeats || symbol) ||
		     icon->count == SEGLCD_MAX_ICON_PAIRS))
		return refuse(problem, "duplicate: icon '%s' is already SEG%d COM%d", name,
			      SEG_OF(icon->pairs[0]), COM_OF(icon->pairs[0]));
	if (!icon && panel->num_icons + ++*fresh > SEGLCD_MAX_ICONS)
		return refuse(problem, "a glass can have at most %d icons", SEGLCD_MAX_ICONS);
	return true;
}

static void add_to_icon(const char *name, bool symbol, int pair, struct panel *panel)
{
	struct icon *icon = panel_find_icon(panel, name);

	if (!icon) {
		icon = &panel->icons[panel->num_icons++];
		snprintf(icon->name, sizeof(icon->name), "%.*s", MAX_ICON_NAME, name);
		icon->symbol = symbol;
	}
	if (!icon->count || icon->pairs[icon->count - 1] != pair)
		icon->pairs[icon->count++] = (short)pair;
}

static bool add_icons(const struct label *label, int pair, bool repeats, struct panel *panel,
		      struct problem *problem)
{
	char name[MAX_ICON_NAME + 1];
	int fresh = 0;

	if (label->kind == LABEL_ICON) {
		if (!icon_has_room(label->name, false, repeats, panel, &fresh, problem))
			return false;
		add_to_icon(label->name, false, pair, panel);
		return true;
	}

	for (const char *names = label->name; names && take_symbol(&names, name);)
		if (!icon_has_room(name, true, repeats, panel, &fresh, problem))
			return false;
	for (const char *names = label->name; names && take_symbol(&names, name);)
		add_to_icon(name, true, pair, panel);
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
	struct digit *place = &(label->lead ? panel->leads : panel->digits)[label->digit];
	struct digit digit = *place;

	if (label->kind != LABEL_DIGIT)
		return label->kind == LABEL_NOTHING ||
		       add_icons(label, pair, repeats, panel, problem);

	for (int part = 0; part < NUM_PARTS; part++) {
		int clash;

		if (!(label->parts & BIT(part)))
			continue;

		clash = find_clash(&digit, part, repeats);
		if (clash >= 0)
			return refuse(problem, "duplicate: %d%s is already SEG%d COM%d",
				      label->digit + 1,
				      label->lead ? "'s sign or half digit" : part_names[clash],
				      SEG_OF(digit.pairs[clash][0]), COM_OF(digit.pairs[clash][0]));
		digit_add(&digit, part, pair);
	}

	*place = digit;
	if (panel->num_digits <= label->digit)
		panel->num_digits = label->digit + 1;
	return true;
}
