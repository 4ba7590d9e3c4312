// SPDX-License-Identifier: GPL-2.0-only
/* Saying what was made of a table, and how to settle each doubt. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "table.h"
#include "panel/apply-label.h"
#include "panel/text.h"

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

static void write_rename(const struct table *table, const struct table_cell *cell, FILE *out)
{
	static const char plain[] = LETTERS FIGURES "_.,:+/-";
	const char *from = cell->text, *to = cell->remark;
	const char *quote = from[strspn(from, plain)] || to[strspn(to, plain)] ? "'" : "";

	fprintf(out, " --as %s", quote);
	if (cell->renamed || strchr(from, '=') || table_has_twin(table, cell))
		fprintf(out, "%d,%d", SEG_OF(cell->pair), COM_OF(cell->pair));
	else
		write_upper(from, out);
	fputc('=', out);
	write_upper(to, out);
	fputs(quote, out);
}

/* Names the cells that have @doubt after the place of the first, and returns how many. */
static int list_cells(const struct table *table, enum doubt doubt, FILE *out)
{
	int count = 0;

	for_each_cell(cell, table) {
		if (cell->doubt != doubt)
			continue;
		if (count++)
			fputs(", ", out);
		else
			fprintf(out, "row %d, column %d: ", cell->place.row, cell->place.column);
		fprintf(out, "'%s'", cell->text);
	}
	return count;
}

/* Adds to @panel what @cell would be if its advice were taken. Tells whether there was room. */
static bool apply_cure(const struct table *table, const struct table_cell *cell,
		       struct panel *panel)
{
	struct problem ignored;
	struct label cure;

	if (!wordings[cell->doubt].cure ||
	    !label_parse_from(cell->remark, table->first, &cure, &ignored))
		cure = cell->label;
	return label_apply(&cure, cell->pair, false, panel, &ignored);
}

/* Tries all the advice on a panel, and tells whether that for @doubt makes no duplicate. */
static bool cures_fit(const struct table *table, enum doubt doubt)
{
	struct panel *panel = allocate(1, sizeof(*panel));
	bool fit = true;

	/* The other cells go in first, so that a clash shows at a cell with @doubt. */
	for_each_cell(cell, table)
		if (cell->doubt != doubt)
			apply_cure(table, cell, panel);
	for_each_cell(cell, table)
		if (cell->doubt == doubt)
			fit &= apply_cure(table, cell, panel);
	free(panel);
	return fit;
}

static void report_kind(const struct table *table, enum doubt doubt, FILE *out)
{
	int count = list_cells(table, doubt, out);

	if (!count)
		return;

	fprintf(out, " %s", count == 1 ? wordings[doubt].one : wordings[doubt].many);
	if (doubt == DOUBT_AFTER_GAP)
		fprintf(out, " %d", table->gap + table->first);
	if (!cures_fit(table, doubt)) {
		fputs("; 'map --table' can ask the glass\n", out);
		return;
	}

	fprintf(out, "; %s", wordings[doubt].cure);
	for_each_cell(cell, table)
		if (cell->doubt == doubt)
			write_rename(table, cell, out);
	fputc('\n', out);
}

/* Finds the letters from G on that follow a digit's number, but for P, which may be the point. */
static void find_letters(const struct table *table, char *letters)
{
	for (const char *letter = "ghijklmnoq"; *letter; letter++) {
		for_each_cell(cell, table) {
			const char *text = cell->text;

			if (take_number(&text) >= 0 && text[0] == *letter && !text[1])
				*letters = *letter;
		}
		letters += !!*letters;
	}
}

static void report_lettering(const struct table *table, FILE *out)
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

	if (!list_cells(table, DOUBT_LETTERING, out))
		return;

	find_letters(table, letters);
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

static void report_partial_digit(const struct table *table, int index, FILE *out)
{
	const struct digit *digit = &table->panel.digits[index];
	int count = digit_num_segments(digit);
	const char *missing = NULL;

	if (digit_is_empty(digit) || digit_is_full(&table->panel, digit))
		return;

	fprintf(out, "digit %d cannot show every figure", index + table->first);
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

void report_doubts(const struct table *table, FILE *out)
{
	for (int i = 0; i < table->panel.num_digits; i++)
		report_partial_digit(table, i, out);
	report_lettering(table, out);

	for (int doubt = 0; doubt < NUM_DOUBTS; doubt++)
		if (wordings[doubt].one)
			report_kind(table, doubt, out);

	for_each_cell(cell, table)
		if (cell->doubt == DOUBT_REFUSED)
			fprintf(out,
				"row %d, column %d: %s; --as can give the pair %d,%d another label\n",
				cell->place.row, cell->place.column, cell->remark,
				SEG_OF(cell->pair), COM_OF(cell->pair));
}

void report_contents(const struct table *table, FILE *out)
{
	static const char * const names[SEGLCD_NUM_MARKS] = { "point", "comma", "colon" };
	const struct panel *panel = &table->panel;

	for_each_cell(cell, table) {
		int digit = cell->label.digit + table->first;

		if (cell->label.lead)
			fprintf(out, "'%s' is part of a sign or half digit before digit %d\n",
				cell->text, digit);
		for (int mark = 0; mark < SEGLCD_NUM_MARKS && !cell->label.lead; mark++)
			if (cell->label.parts & BIT(PART_DOT + mark))
				fprintf(out, "'%s' on SEG%d COM%d is the %s after digit %d\n",
					cell->text, SEG_OF(cell->pair), COM_OF(cell->pair),
					names[mark], digit);
	}

	for (int i = 0; i < panel->num_icons; i++)
		fprintf(out, "%s%s%s", i ? ", " : "icons: ", panel->icons[i].name,
			i == panel->num_icons - 1 ? "\n" : "");
}
