/* SPDX-License-Identifier: GPL-2.0-only */
/* What a user calls a segment, in a table's cell or in an answer: 1A, DP2, BATTERY. */
#ifndef SEGLCD_LABEL_H
#define SEGLCD_LABEL_H

#include "panel.h"

#define ICON_PREFIX	"icon:"
#define SYMBOL_PREFIX	"symbol:"
#define POINTER_PREFIX	"pointer:"
#define LETTERS		"abcdefghijklmnopqrstuvwxyz"
#define FIGURES		"0123456789"
#define MAX_LABEL	127
#define SEGMENT_PARTS	(BIT(NUM_SEGMENT_PARTS) - 1)

enum label_kind { LABEL_NOTHING, LABEL_DIGIT, LABEL_ICON, LABEL_SYMBOL, LABEL_POINTER };

struct label {
	enum label_kind kind;
	/* LABEL_DIGIT: the digit from 0, a bit for each enum part, and the A1 spelling */
	int digit;
	u32 parts;
	bool part_first;
	/* The A1 spelling that could also begin with half a bar, as A12 does */
	bool like_half_bar;
	/* The parts belong to a sign or half digit in front of @digit. */
	bool lead;
	/* The row from 1 that @digit counts in, or 0 for the whole glass */
	int row;
	/* The icon's name, or for LABEL_SYMBOL those that have this pair, joined by + */
	char name[MAX_LABEL + 1];
};

/* Tells whether @text has only Unicode's dashes and the characters of @ascii. */
bool is_dashes(const char *text, const char *ascii);
/* Tells whether @text begins with a prefix that makes it an icon's name, such as icon:. */
bool has_icon_prefix(const char *text);
/* Returns the part called @name, or -1. */
int part_by_name(const char *name, size_t len);
/* @first is the number of the leftmost digit, which is 1 for label_parse(). */
bool label_parse_from(const char *normalised, int first, struct label *label,
		      struct problem *problem);
bool label_parse(const char *normalised, struct label *label, struct problem *problem);
void label_write(const struct label *label, FILE *out);
/* Copies the next of a symbol label's names, and moves past it. Returns its whole length. */
size_t take_symbol(const char **names, char *name);

#endif
