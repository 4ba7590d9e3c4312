/* SPDX-License-Identifier: GPL-2.0-only */
/* A text as lines of words, each with its place, and with the segment labels found. */
#ifndef SEGLCD_WORDS_H
#define SEGLCD_WORDS_H

#include "pin-names.h"

#define NO_SLOT	(-1)

/* One guess at how a table's cells are set apart */
struct layout {
	/* As in CSV, or 0 for blanks */
	char delimiter;
	/* One blank parts two names even among wider gaps. */
	bool tight;
	/* For blanks: the width of a tab, or 0 if only the order of the words counts */
	int tab;
	/* What else stands between two words */
	const char *separators;
	/* Of two layouts that find the same labels and names, the one with less is believed. */
	int guesswork;
};

struct word {
	char *text;
	struct place place;
	/* The columns of a terminal that it covers, from @start to before @end */
	int start, end;
	/* The column of the table that it was laid on, or NO_SLOT */
	int slot;
	struct name name;
	/* A segment label has a spelling, its digit's number and its parts. */
	enum spelling spelling;
	int digit;
	u32 parts;
	/* A comment begins here, in the middle of the line. */
	bool opens_comment;
};

struct text_line {
	/* From @words to before @end */
	struct word *words, *end;
	/* The first and last of its segment labels, or NULL */
	struct word *first_label, *last_label;
	bool is_sentence;
};

/* It leaves out the lines that only draw a box, and a blank line has no words. */
struct page {
	struct layout layout;
	struct text_line *lines, *end;
	char *storage;
	struct word *words;
};

#define for_each_word(each, line) \
	for (struct word *(each) = (line)->words; (each) < (line)->end; (each)++)

void page_open(struct page *page, const char *text, struct layout layout);
void page_close(struct page *page);

#endif
