/* SPDX-License-Identifier: GPL-2.0-only */
/* The columns that a table's labels stand in, and how a line of text is laid on them. */
#ifndef SEGLCD_LATTICE_H
#define SEGLCD_LATTICE_H

#include "words.h"

/* A glass has pins for its commons too, and some that are not connected. */
#define MAX_LINES	(2 * MAX_SEGS)

struct lattice {
	/* The line that shows where the columns are: a header, or else the fullest row */
	const struct text_line *guide;
	struct word *columns[MAX_LINES];
	int count;
};

/* How many pins of the @kind's axis and rank head columns in @line; 0 if it is no header */
int count_headings(const struct text_line *line, struct name kind);
/* The columns are the headings of @kind, or with no kind the cells. Fails if there are too many. */
bool lattice_from_line(struct lattice *lattice, const struct text_line *line, struct name kind);

/*
 * These give each word of @line its slot. The first goes by the words' places, and returns a
 * word that has to be in a column and is not, or NULL. It sets *@crowded if a word reaches
 * into a column that is not its own, as places then say little.
 */
struct word *lay_by_place(const struct lattice *lattice, const struct text_line *line,
			  bool *crowded);
bool lay_in_order(const struct lattice *lattice, const struct text_line *line);
/* How far two words are from being in line on the left, on the right or in the middle */
int misalignment(const struct word *a, const struct word *b);
bool in_line(const struct word *a, const struct word *b);

#endif
