// SPDX-License-Identifier: GPL-2.0-only
/* Saying what was made of a table, and how to settle each doubt. */

#include <ctype.h>
#include <string.h>

#include "importer.h"
#include "text.h"

/* How one cell, and several, are described, and what --as would say of them */
static const struct {
	const char *one, *many, *cure;
} wordings[NUM_DOUBTS] = {
	[DOUBT_LIKE_A_PART] = {
		"became an icon, but looks like a segment or a mark",
		"became icons, but look like segments or marks",
		"write icon: before the name of a true icon; otherwise check the digit, and give",
	},
	[DOUBT_ODD_LABEL] = {
		"became an icon, as the segments have their digit first",
		"became icons, as the segments have their digit first",
		"if that is right, you can say so with",
	},
	[DOUBT_FAR_MARK] = {
		"lies far from its digit's pins, so its number may not be its digit's",
		"may be numbered in order, as some lie far from their digits' pins",
		"check the digit against the glass, and give",
	},
	[DOUBT_STRAY_LETTER] = {
		"is ambiguous: its digit has too few inner strokes",
		"are ambiguous: their digits have too few inner strokes",
		"for a segment put the digit first, as in 1K; for an icon give",
	},
	[DOUBT_HALF_BAR] = {
		"is ambiguous on glass with split bars", "are ambiguous on glass with split bars",
		"put the digit first, perhaps with",
	},
	[DOUBT_AFTER_GAP] = {
		"is ambiguous: no cell names digit", "are ambiguous: no cell names digit",
		"for an icon give",
	},
	[DOUBT_UNNUMBERED] = {
		"stands at several pairs", "each stand at several pairs",
		"check the digits against the glass, or let 'map --table' ask; perhaps",
	},
	[DOUBT_NO_DIGIT] = {
		"looks like a segment, but the table yields no digit",
		"look like segments, but the table yields no digit",
		"write labels as 1A, or give",
	},
};

static void write_upper(const char *text, FILE *out)
{
	bool is_name = starts_with(text, ICON_PREFIX);

	for (; *text; text++)
		if (*text == '\'')
			fputs("'\\''", out);
		else
			fputc(is_name ? *text : toupper((unsigned char)*text), out);
}

static void write_rename(const struct reading *reading, int pair, const char *to, FILE *out)
{
	static const char plain[] = LETTERS FIGURES "_.,:+/-";
	const char *from = reading->table.cells[pair].text;
	bool by_pair = reading->table.cells[pair].renamed || strchr(from, '=') ||
		       table_has_twin(&reading->table, pair);
	const char *quote = from[strspn(from, plain)] || to[strspn(to, plain)] ? "'" : "";

	fprintf(out, " --as %s", quote);
	if (by_pair)
		fprintf(out, "%d,%d", SEG_OF(pair), COM_OF(pair));
	else
		write_upper(from, out);
	fputc('=', out);
	write_upper(to, out);
	fputs(quote, out);
}

/* Names the cells that have @doubt after the place of the first, and returns how many. */
static int list_cells(const struct reading *reading, enum doubt doubt, FILE *out)
{
	int count = 0;

	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		const struct table_cell *cell = &reading->table.cells[pair];

		if (reading->meanings[pair].doubt != doubt)
			continue;
		if (count++)
			fputs(", ", out);
		else
			fprintf(out, "row %d, column %d: ", cell->place.row, cell->place.column);
		fprintf(out, "'%s'", cell->text);
	}
	return count;
}

/* If two cells are guessed to be the same part, one guess is wrong. */
static bool cures_differ(const struct reading *reading, enum doubt doubt)
{
	const struct meaning *end = reading->meanings + ARRAY_SIZE(reading->meanings);

	for (const struct meaning *one = reading->meanings; one < end; one++)
		for (const struct meaning *other = one + 1; one->doubt == doubt && other < end;
		     other++)
			if (other->doubt == doubt && !strcmp(one->remark, other->remark))
				return false;
	return true;
}

static void report_kind(const struct reading *reading, enum doubt doubt, FILE *out)
{
	int count = list_cells(reading, doubt, out);

	if (!count)
		return;

	fprintf(out, " %s", count == 1 ? wordings[doubt].one : wordings[doubt].many);
	if (doubt == DOUBT_AFTER_GAP)
		fprintf(out, " %d", reading->gap + reading->first);
	if (!cures_differ(reading, doubt)) {
		fputs("; 'map --table' can ask the glass\n", out);
		return;
	}

	fprintf(out, "; %s", wordings[doubt].cure);
	for (int pair = 0; pair < MAX_PAIRS; pair++)
		if (reading->meanings[pair].doubt == doubt)
			write_rename(reading, pair, reading->meanings[pair].remark, out);
	fputc('\n', out);
}

/* Finds the letters from G on that follow a digit's number, but for P, which may be the point. */
static void find_letters(const struct reading *reading, char *letters)
{
	for (const char *letter = "ghijklmnoq"; *letter; letter++) {
		for (int pair = 0; pair < MAX_PAIRS; pair++) {
			const char *text = reading->table.cells[pair].text;

			if (take_number(&text) >= 0 && text[0] == *letter && !text[1]) {
				*letters++ = *letter;
				break;
			}
		}
	}
}

static void report_lettering(const struct reading *reading, FILE *out)
{
	/* Other ways to letter a digit of fourteen segments, and how each becomes ours */
	static const char * const letterings[][3] = {
		{ "hjklmn", "A to N with no I", "J=I --as K=J --as L=K --as M=L --as N=M" },
		{ "ghijklmn", "A to N",
		  "G=G1 --as H=G2 --as I=H --as J=I --as K=J --as L=K --as M=L --as N=M" },
		{ "ghjkmnq", "as ST does it",
		  "G=G1 --as J=I --as K=J --as M=G2 --as N=M --as P=L --as Q=K" },
	};
	char letters[sizeof(LETTERS)] = "", *inner;
	const char * const *known = NULL;

	if (!list_cells(reading, DOUBT_LETTERING, out))
		return;

	find_letters(reading, letters);
	inner = letters + (*letters == 'g');
	for (size_t i = 0; i < ARRAY_SIZE(letterings); i++)
		known = strcmp(letters, letterings[i][0]) ? known : letterings[i];

	if (strlen(inner) == 1)
		fprintf(out,
			": a digit with one inner stroke is unusual; if that letter is the point, give --as %c=DP\n",
			toupper(*inner));
	else
		fprintf(out,
			": the digit is lettered %s, and ours A to M with G1 and G2; compare the drawings, and %s%s\n",
			known ? known[1] : "in its own way",
			known ? "if they agree give --as " : "rename each letter that differs",
			known ? known[2] : "");
}

static void report_partial_digit(const struct reading *reading, int index, FILE *out)
{
	const struct digit *digit = &reading->panel.digits[index];
	int count = digit_num_segments(digit);
	const char *missing = NULL;

	if (digit_is_empty(digit) || digit_is_full(&reading->panel, digit))
		return;

	fprintf(out, "digit %d cannot show every figure", index + reading->first);
	for (int i = 0; i < count; i++) {
		if (digit_pair(digit, segment_order(count)[i]) == NO_PAIR) {
			fprintf(out, "%s %s", missing ? "" : ": it lacks",
				part_names[segment_order(count)[i]]);
			missing = missing ?: part_names[segment_order(count)[i]];
		}
	}
	fprintf(out,
		"%s; that is right for a sign or half digit, and otherwise a label is misspelt\n",
		missing ? "" : ": segments are tied");
}

void report_doubts(const struct reading *reading, FILE *out)
{
	for (int i = 0; i < reading->panel.num_digits; i++)
		report_partial_digit(reading, i, out);
	report_lettering(reading, out);

	for (int doubt = 0; doubt < NUM_DOUBTS; doubt++)
		if (wordings[doubt].one)
			report_kind(reading, doubt, out);

	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		const struct table_cell *cell = &reading->table.cells[pair];

		if (reading->meanings[pair].doubt == DOUBT_REFUSED)
			fprintf(out,
				"row %d, column %d: %s; --as can give the pair %d,%d another label\n",
				cell->place.row, cell->place.column, reading->meanings[pair].remark,
				SEG_OF(pair), COM_OF(pair));
	}
}

static void report_marks(const struct reading *reading, FILE *out)
{
	static const char * const names[SEGLCD_NUM_MARKS] = { "point", "comma", "colon" };

	for (int pair = 0; pair < MAX_PAIRS; pair++) {
		const struct label *label = &reading->meanings[pair].label;
		const char *text = reading->table.cells[pair].text;

		if (label->lead)
			fprintf(out, "'%s' is part of a sign or half digit before digit %d\n", text,
				label->digit + reading->first);
		for (int mark = 0; mark < SEGLCD_NUM_MARKS && !label->lead; mark++)
			if (label->parts & BIT(PART_DOT + mark))
				fprintf(out, "'%s' on SEG%d COM%d is the %s after digit %d\n", text,
					SEG_OF(pair), COM_OF(pair), names[mark],
					label->digit + reading->first);
	}
}

void report_contents(const struct reading *reading, FILE *out)
{
	const struct panel *panel = &reading->panel;

	report_marks(reading, out);
	for (int i = 0; i < panel->num_icons; i++)
		fprintf(out, "%s%s%s", i ? ", " : "icons: ", panel->icons[i].name,
			i == panel->num_icons - 1 ? "\n" : "");
}
