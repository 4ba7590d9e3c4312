// SPDX-License-Identifier: GPL-2.0-only
/* Saying what was made of a table, and how to settle each doubt. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "steps.h"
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

static void append_cell_rename(char **text, const struct table *table,
			       const struct table_cell *cell, const char *to)
{
	char *pair = allocate_text("%d,%d", SEG_OF(cell->pair), COM_OF(cell->pair));
	bool by_pair = cell->renamed || strchr(cell->text, '=') || table_has_twin(table, cell);

	append_rename(text, by_pair ? pair : cell->text, to);
	free(pair);
}

/* Adds the --as that says that @cell is what it was taken for. */
static void append_consent(char **text, const struct table *table, const struct table_cell *cell)
{
	char *same = allocate_text("%s%s", cell->label.kind == LABEL_ICON ? ICON_PREFIX : "",
				   cell->text);

	append_cell_rename(text, table, cell, same);
	free(same);
}

/* Names the cells that have @doubt after the place of the first, and returns how many. */
static int list_cells(const struct table *table, enum doubt doubt, char **text)
{
	int count = 0;

	for_each_cell(cell, table) {
		if (cell->doubt != doubt)
			continue;
		if (count++)
			append_text(text, ", ");
		else
			append_text(text, "row %d, column %d: ", cell->place.row,
				    cell->place.column);
		append_text(text, "'%s'", cell->text);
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

static char *advise(const struct table *table, enum doubt doubt)
{
	bool fit = cures_fit(table, doubt);
	char *cure = allocate_text("%s", fit ? wordings[doubt].cure :
					       "'map --table' can ask the glass");

	if (!fit && doubt >= DOUBT_FIRST_FATAL)
		return cure;

	append_text(&cure, "%s", fit ? "" : "; " IF_RIGHT);
	for_each_cell(cell, table) {
		if (cell->doubt == doubt && fit)
			append_cell_rename(&cure, table, cell, cell->remark);
		else if (cell->doubt == doubt)
			append_consent(&cure, table, cell);
	}
	return cure;
}

static void state_kind(struct table *table, enum doubt doubt)
{
	char *text = NULL, *cure;
	int count = list_cells(table, doubt, &text);

	if (!count)
		return;

	append_text(&text, " %s", count == 1 ? wordings[doubt].one : wordings[doubt].many);
	if (doubt == DOUBT_AFTER_GAP)
		append_text(&text, " %d", table->gap + table->first);

	cure = advise(table, doubt);
	if (doubt < DOUBT_FIRST_FATAL) {
		table_guess(table, cure, "%s", text);
	} else {
		append_text(&table->faults, "%s; %s\n", text, cure);
		free(cure);
	}
	free(text);
}

/* Finds the letters from G on that follow a digit's number, except P, which may be the point. */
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

static void state_lettering(struct table *table)
{
	/* Other ways to letter a digit of fourteen segments, and how each becomes ours */
	static const char * const letterings[][3] = {
		{ "hjklmn", "A to N with no I", "J=I --as K=J --as L=K --as M=L --as N=M" },
		{ "ghijklmn", "A to N",
		  "G=G1 --as H=G2 --as I=H --as J=I --as K=J --as L=K --as M=L --as N=M" },
		{ "ghjkmnq", "as ST does it",
		  "G=G1 --as J=I --as K=J --as M=G2 --as N=M --as P=L --as Q=K" },
	};
	char letters[sizeof(LETTERS)] = "", *inner, *cells = NULL, *cure;
	const char * const *known = NULL;

	if (!list_cells(table, DOUBT_LETTERING, &cells))
		return;

	find_letters(table, letters);
	inner = letters + (*letters == 'g');
	for (size_t i = 0; i < ARRAY_SIZE(letterings); i++)
		known = strcmp(letters, letterings[i][0]) ? known : letterings[i];

	if (strlen(inner) == 1) {
		cure = allocate_text("if that letter is the point, give --as %c=DP",
				     toupper(*inner));
		table_guess(table, cure, "%s: a digit with one inner stroke is unusual", cells);
	} else {
		cure = allocate_text("compare the drawings, and %s%s",
				     known ? "if they agree give --as " :
					     "rename each letter that differs with --as",
				     known ? known[2] : "");
		table_guess(table, cure,
			    "%s: the digit is lettered %s, and ours A to M with G1 and G2", cells,
			    known ? known[1] : "in its own way");
	}
	free(cells);
}

/* An --as that leaves one of its labels as it is says that the digit is meant so. */
static void state_partial_digit(struct table *table, int index)
{
	const struct digit *digit = &table->panel.digits[index];
	const struct table_cell *first = NULL;
	int count = digit_num_segments(digit);
	char *missing = NULL, *cure;

	for_each_cell(cell, table) {
		if (cell->label.kind != LABEL_DIGIT || cell->label.digit != index ||
		    cell->label.lead || cell->doubt >= DOUBT_FIRST_FATAL)
			continue;
		if (cell->confirmed)
			return;
		first = first ?: cell;
	}
	if (!first || digit_is_empty(digit) || digit_is_full(&table->panel, digit))
		return;

	for (int i = 0; i < count; i++)
		if (digit_pair(digit, segment_order(count)[i]) == NO_PAIR)
			append_text(&missing, " %s", part_names[segment_order(count)[i]]);

	cure = allocate_text("look for a misspelt label, or if it is a sign or half digit, give");
	append_consent(&cure, table, first);
	table_guess(table, cure, "digit %d cannot show every figure: %s%s", index + table->first,
		    missing ? "it lacks" : "segments are tied", missing ?: "");
	free(missing);
}

void state_doubts(struct table *table)
{
	for (int i = 0; i < table->panel.num_digits; i++)
		state_partial_digit(table, i);
	state_lettering(table);

	for (int doubt = 0; doubt < NUM_DOUBTS; doubt++)
		if (wordings[doubt].one)
			state_kind(table, doubt);

	for_each_cell(cell, table)
		if (cell->doubt == DOUBT_REFUSED)
			append_text(&table->faults,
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
