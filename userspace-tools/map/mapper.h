/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Learning a glass by questions. The state is a list of facts, from which the
 * next question is worked out afresh: going back drops a fact, and a saved list
 * stays good however the questions are chosen.
 */
#ifndef SEGLCD_MAPPER_H
#define SEGLCD_MAPPER_H

#include "import/import.h"

#define MAX_FACTS	8192
#define MAX_PREVIEW	16

enum fact_kind {
	/* Each pair is its label. */
	FACT_IS,
	/* Not every pair is its label. */
	FACT_NOT,
	FACT_UNUSED,
	/* At least one of the pairs shows something. */
	FACT_SOME,
	FACT_SKIPPED,
	/* The pairs are an icon's bars, or a pointer's places, from the first. */
	FACT_ORDER,
	/* The pairs of a digit or an icon were shown in this order, and need not be again. */
	FACT_CHECKED,
	NUM_FACT_KINDS
};

struct fact {
	enum fact_kind kind;
	int count;
	short pairs[MAX_PAIRS];
	/* For FACT_IS and FACT_NOT */
	struct label labels[SEGLCD_MAX_SEGMENTS];
};

enum pair_state { PAIR_UNKNOWN, PAIR_MAPPED, PAIR_UNUSED, PAIR_SKIPPED };

struct mapper {
	int segs, coms;
	/* A pin table to start from, or NULL */
	const struct table *table;
	struct fact *facts[MAX_FACTS];
	int num_facts;
	/* What follows from the facts */
	struct panel panel;
	u8 state[MAX_PAIRS];
};

enum question_kind {
	ASK_NOTHING,
	/* What is this one pair? */
	ASK_PAIR,
	/* Does any of these pairs show? */
	ASK_BLOCK,
	/* Does this digit show these characters? */
	ASK_DIGIT,
	/* The same of a digit whose pairs were named one by one */
	CHECK_DIGIT,
	/* Does this icon light its pairs in the right order? */
	CHECK_ORDER,
};

struct question {
	enum question_kind kind;
	/* The pairs, and for a digit their labels, ready to be given a kind and added */
	struct fact subject;
	/* For a digit: characters that between them tell all of its segments apart */
	char preview[MAX_PREVIEW + 1];
	/* For CHECK_ORDER */
	const struct icon *icon;
};

struct mapper *mapper_new(int segs, int coms);
void mapper_free(struct mapper *mapper);
/* Changes nothing if @fact contradicts what is known. */
bool mapper_add(struct mapper *mapper, const struct fact *fact, struct problem *problem);
bool mapper_undo(struct mapper *mapper);
/* Drops all that was said of the digit at @index, so that it is asked again. */
void mapper_forget_digit(struct mapper *mapper, int index);
int mapper_count(const struct mapper *mapper, enum pair_state state);
bool mapper_has_pair(const struct mapper *mapper, int pair);
/* Once the glass has borne out a digit of the table, and denied none, the rest is believed. */
bool mapper_trusts_table(const struct mapper *mapper);
/* Once nothing is left to ask, adds to the panel what the table alone says. */
bool mapper_finish(struct mapper *mapper, struct problem *problem);

/* questions.c */
/* The pairs that are still to be asked about, as far as can be told */
int mapper_count_left(const struct mapper *mapper);
void mapper_ask(const struct mapper *mapper, struct question *question);

/* preview.c */
void question_choose_preview(struct question *question);
/* What to show for @question at the @step'th moment of asking it */
void question_draw(const struct question *question, unsigned int step, struct image *image);

/* progress.c */
void progress_write(const struct mapper *mapper, FILE *out);
bool progress_read(struct mapper *mapper, const char *bytes, size_t size, struct problem *problem);

#endif
