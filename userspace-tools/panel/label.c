// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <string.h>

#include "label.h"

bool is_dashes(const char *text, const char *ascii)
{
	do
		text += strspn(text, ascii);
	while (take_word(&text, "\u2013") || take_word(&text, "\u2014") ||
	       take_word(&text, "\u2212"));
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

/* The parts that one of words[] stands for, or letters such as the ADEG of 1ADEG; or 0 */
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

	if (number >= 0 && (!strcmp(*text, ".") || !strcmp(*text, ":"))) {
		label->parts = BIT(*(*text)++ == '.' ? PART_DOT : PART_COLON);
		return number;
	}

	*text += **text == ' ';
	name = *text;
	*text += strspn(name, number < 0 ? LETTERS : LETTERS "12");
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
		bool is_joined = strchr("+,/&", *text);
		struct label next = {};
		int other;

		text += is_joined ? 1 + (text[1] == ' ') : 0;
		other = take_part(&text, &next);
		/* D1A is not two parts, 1D and 1A: its D stands for "digit". */
		if (label->part_first && label->parts == BIT(PART_D) && !is_joined && other < 0)
			return -1;
		if (!next.parts || next.lead != label->lead ||
		    (other >= 0 && (other != number || next.row != label->row)))
			return -1;
		label->parts |= next.parts;
		label->like_half_bar |= next.like_half_bar;
	}
	return label->parts ? number : -1;
}

static const char *const prefixes[] = {
	[LABEL_ICON] = ICON_PREFIX,
	[LABEL_SYMBOL] = SYMBOL_PREFIX,
	[LABEL_POINTER] = POINTER_PREFIX,
};

/* Moves past the prefix that *@text has, if any, and returns the kind of icon that it names. */
static enum label_kind take_prefix(const char **text)
{
	for (enum label_kind kind = LABEL_ICON; kind < ARRAY_SIZE(prefixes); kind++) {
		if (take_word(text, prefixes[kind])) {
			*text += **text == ' ';
			return kind;
		}
	}
	return LABEL_ICON;
}

bool has_icon_prefix(const char *text)
{
	const char *name = text;

	take_prefix(&name);
	return name != text;
}

size_t take_symbol(const char **names, char *name)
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
	enum label_kind kind = take_prefix(&text);
	bool symbol = kind == LABEL_SYMBOL;
	bool good = *text && strlen(text) <= (symbol ? MAX_LABEL : MAX_ICON_NAME);

	for (const char *names = text; symbol && good && names;) {
		char name[MAX_ICON_NAME + 1];
		size_t len = take_symbol(&names, name);

		good = len && len <= MAX_ICON_NAME;
	}
	if (!good)
		return refuse(problem, "an icon's name must have 1 to %d bytes", MAX_ICON_NAME);

	*label = (struct label){ .kind = kind };
	memcpy(label->name, text, strlen(text));
	return true;
}

bool label_parse_from(const char *text, int first, struct label *label, struct problem *problem)
{
	int number, last = first + SEGLCD_MAX_DIGITS - 1;

	*label = (struct label){ .kind = LABEL_NOTHING };
	if (is_dashes(text, "-"))
		return true;

	number = take_parts(text, label);
	if (number < 0 || (label->row && (!number || number > last || label->row > last)))
		return parse_name(text, label, problem);
	if (number < first || number > last)
		return refuse(problem,
			      "'%.60s': digits count from %d to %d; for an icon write %s%.60s",
			      text, first, last, ICON_PREFIX, text);

	label->kind = LABEL_DIGIT;
	label->digit = number - first;
	return true;
}

bool label_parse(const char *text, struct label *label, struct problem *problem)
{
	return label_parse_from(text, 1, label, problem);
}

void label_write(const struct label *label, FILE *out)
{
	const char *separator = "";

	if (prefixes[label->kind])
		fprintf(out, "%s%s", prefixes[label->kind], label->name);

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
