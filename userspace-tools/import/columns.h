/* SPDX-License-Identifier: GPL-2.0-only */
/* The columns that a table's labels stand in, and how a line of text is laid on them. */
#ifndef SEGLCD_COLUMNS_H
#define SEGLCD_COLUMNS_H

#include "words.h"

/* A glass has pins for its commons too, and some that are not connected. */
#define MAX_TABLE_PINS	(2 * MAX_SEGS)

struct columns {
	const struct page *page;
	/* The line that shows where the columns are: a header, or else the fullest row */
	const struct text_line *guide;
	/* How the header names them */
	struct name kind;
	/* The word of @guide that stands for each column */
	struct word *heads[MAX_TABLE_PINS];
	int count;
};

/* @row is the table's first. Fails if there are no columns, or too many. */
bool columns_find(struct columns *columns, const struct page *page, const struct text_line *row);
bool is_header(const struct columns *columns, const struct text_line *line);
/* Takes the columns from another header, and fails as columns_find() does. */
bool columns_use(struct columns *columns, const struct text_line *guide);
/*
 * Gives each word of @line its slot, by its place or else by its order. @has_name says that
 * the row should have a name. If a word has no place, it returns that and gives none a slot.
 */
const struct word *columns_fit(const struct columns *columns, const struct text_line *line,
			       bool has_name);
bool in_line(const struct word *a, const struct word *b);

#endif
