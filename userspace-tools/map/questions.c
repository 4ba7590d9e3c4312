// SPDX-License-Identifier: GPL-2.0-only
/* Choosing the next question. */

#include <stdlib.h>
#include <string.h>

#include "mapper.h"

/* In an area with no glass, each question covers this many times the pairs of the last. */
#define BLOCK_GROWTH		4
/* A common is suspected of having no glass once it has missed on this many SEGs. */
#define MISSES_OF_A_COMMON	3

static bool was_refused(const struct mapper *mapper, const struct fact *proposal)
{
	for (int i = 0; i < mapper->num_facts; i++) {
		const struct fact *fact = mapper->facts[i];

		if (fact->kind == FACT_NOT && fact->labels[0].digit == proposal->labels[0].digit &&
		    fact->pairs[0] == proposal->pairs[0])
			return true;
	}
	return false;
}

/* Proposes that digit @near + @step follows @near as @near follows @near - @step. */
static bool propose_digit(const struct mapper *mapper, int near, int step, struct fact *proposal)
{
	const struct digit *digits = mapper->panel.digits;
	int count = digit_num_segments(&digits[near]), target = near + step, distance = 0;

	if (target < 0 || target >= SEGLCD_MAX_DIGITS)
		return false;
	for (int part = 0; part < NUM_SEGMENT_PARTS; part++)
		if (digits[target].count[part])
			return false;

	for (int i = 0; i < count; i++) {
		enum part part = segment_order(count)[i];
		int last = digit_pair(&digits[near], part);
		int before = digit_pair(&digits[near - step], part), next = 2 * last - before;

		if (!digits[near].count[part] || !digits[near - step].count[part] ||
		    (i && last - before != distance) || !mapper_has_pair(mapper, next) ||
		    mapper->state[next] != PAIR_UNKNOWN)
			return false;
		for (int j = 0; j < i; j++)
			if (proposal->pairs[j] == next)
				return false;

		distance = last - before;
		proposal->pairs[i] = (short)next;
		proposal->labels[i] = (struct label){ LABEL_DIGIT, target, BIT(part) };
	}
	proposal->count = count;
	return !was_refused(mapper, proposal);
}

/* Proposes @index as the table has it, if that is a digit with a pair for every segment. */
static bool propose_from_table(const struct mapper *mapper, int index, struct fact *proposal)
{
	const struct digit *digit = &mapper->table->panel.digits[index];

	proposal->count = digit_num_segments(digit);
	for (int i = 0; i < proposal->count; i++) {
		enum part part = segment_order(proposal->count)[i];
		int pair = digit->count[part] ? digit->pairs[part][0] : NO_PAIR;

		if (pair == NO_PAIR || mapper->state[pair] != PAIR_UNKNOWN ||
		    mapper->panel.digits[index].count[part] ||
		    mapper->table->cells[pair].label.parts != BIT(part))
			return false;
		proposal->pairs[i] = (short)pair;
		proposal->labels[i] = (struct label){ LABEL_DIGIT, index, BIT(part) };
	}
	return !was_refused(mapper, proposal);
}

static bool is_in_doubt(const struct mapper *mapper, int pair)
{
	const struct table_cell *cell = &mapper->table->cells[pair];

	return mapper_has_pair(mapper, pair) && mapper->state[pair] == PAIR_UNKNOWN &&
	       (cell->doubt || cell->label.parts & SEGMENT_PARTS ||
		(cell->label.kind == LABEL_ICON && table_has_twin(mapper->table, cell)));
}

int mapper_count_left(const struct mapper *mapper)
{
	int count = 0;

	if (!mapper_trusts_table(mapper))
		return mapper_count(mapper, PAIR_UNKNOWN);

	for (int pair = 0; pair < MAX_PAIRS; pair++)
		count += is_in_doubt(mapper, pair);
	return count;
}

/*
 * True while the glass seems to have a common for each digit. Going SEG by SEG
 * would then finish all digits at once, and leave nothing to propose.
 */
static bool favours_two_commons(const struct mapper *mapper)
{
	struct fact * const *facts = mapper->facts;

	for (int i = 0; i < mapper->num_facts; i++)
		if (facts[i]->kind == FACT_NOT ||
		    (facts[i]->kind == FACT_IS && facts[i]->count > 1))
			return false;

	for (int i = 1; i < mapper->num_facts; i++)
		if (facts[i]->kind == FACT_IS && facts[i - 1]->kind == FACT_IS)
			return facts[i]->pairs[0] == facts[i - 1]->pairs[0] + 1 &&
			       facts[i]->labels[0].parts == facts[i - 1]->labels[0].parts &&
			       abs(facts[i]->labels[0].digit - facts[i - 1]->labels[0].digit) == 1;
	return false;
}

static void list_unknown(const struct mapper *mapper, int coms, struct fact *list)
{
	list->count = 0;
	for (int pair = 0; pair < MAX_PAIRS; pair++)
		if (mapper_has_pair(mapper, pair) && COM_OF(pair) < coms &&
		    mapper->state[pair] == PAIR_UNKNOWN)
			list->pairs[list->count++] = (short)pair;
}

/* Lists what is left of the newest block that showed something not yet found. */
static bool list_suspects(const struct mapper *mapper, struct fact *list)
{
	for (int i = mapper->num_facts - 1; i >= 0; i--) {
		const struct fact *fact = mapper->facts[i];
		bool found = fact->kind != FACT_SOME;

		list->count = 0;
		for (int j = 0; j < fact->count && !found; j++) {
			if (mapper->state[fact->pairs[j]] == PAIR_UNKNOWN)
				list->pairs[list->count++] = fact->pairs[j];
			else
				found = mapper->state[fact->pairs[j]] != PAIR_UNUSED;
		}
		if (!found && list->count)
			return true;
	}
	return false;
}

static bool is_along_a_common(const struct fact *fact)
{
	for (int i = 1; i < fact->count; i++)
		if (COM_OF(fact->pairs[i]) != COM_OF(fact->pairs[0]))
			return false;
	return fact->count > 1;
}

/* Nothing on @com shows, though it has been tried on several SEGs that have glass. */
static bool seems_unwired(const struct mapper *mapper, int com)
{
	int misses = 0;

	for (int seg = 0; seg < mapper->segs; seg++) {
		enum pair_state state = mapper->state[PAIR(seg, com)];

		if (state == PAIR_MAPPED || state == PAIR_SKIPPED)
			return false;
		misses += state == PAIR_UNUSED &&
			  memchr(&mapper->state[PAIR(seg, 0)], PAIR_MAPPED, mapper->coms);
	}
	return misses >= MISSES_OF_A_COMMON;
}

/* Glass may have fewer commons than its chip, and one question can rule a common out. */
static bool list_spare_common(const struct mapper *mapper, struct fact *list)
{
	list->count = 0;
	for (int com = 0; com < mapper->coms && !list->count; com++)
		if (seems_unwired(mapper, com))
			for (int seg = 0; seg < mapper->segs; seg++)
				if (mapper->state[PAIR(seg, com)] == PAIR_UNKNOWN)
					list->pairs[list->count++] = (short)PAIR(seg, com);
	return list->count;
}

/* One unused pair is only a gap. Two in a row may be the edge of the glass. */
static int block_size(const struct mapper *mapper)
{
	struct fact * const *end = mapper->facts + mapper->num_facts;

	if (mapper->num_facts < 2 || end[-1]->kind != FACT_UNUSED || end[-2]->kind != FACT_UNUSED)
		return 1;
	if (is_along_a_common(end[-1]) && seems_unwired(mapper, COM_OF(end[-1]->pairs[0])))
		return 1;
	return BLOCK_GROWTH * end[-1]->count;
}

/* Tells whether just these pairs were shown, and found to be right. */
static bool was_shown(const struct mapper *mapper, const struct fact *subject)
{
	for (int i = 0; i < mapper->num_facts; i++) {
		const struct fact *fact = mapper->facts[i];

		if ((fact->kind == FACT_IS || fact->kind == FACT_CHECKED) &&
		    fact->count == subject->count &&
		    !memcmp(fact->pairs, subject->pairs, fact->count * sizeof(*fact->pairs)))
			return true;
	}
	return false;
}

/* Only a digit with a pair for each segment can show the characters of a preview. */
static bool list_digit(const struct mapper *mapper, int index, struct fact *list)
{
	const struct digit *digit = &mapper->panel.digits[index];

	list->count = digit_num_segments(digit);
	for (int i = 0; i < list->count; i++) {
		enum part part = segment_order(list->count)[i];

		list->pairs[i] = (short)digit_pair(digit, part);
		list->labels[i] = (struct label){ LABEL_DIGIT, index, BIT(part) };
		if (list->pairs[i] == NO_PAIR)
			return false;
		for (int j = 0; j < i; j++)
			if (list->pairs[j] == list->pairs[i])
				return false;
	}
	return true;
}

static bool find_unchecked_digit(const struct mapper *mapper, struct fact *subject)
{
	for (int i = 0; i < mapper->panel.num_digits; i++)
		if (list_digit(mapper, i, subject) && !was_shown(mapper, subject))
			return true;
	return false;
}

static const struct icon *find_unchecked_icon(const struct mapper *mapper, struct fact *subject)
{
	for (int i = 0; i < mapper->panel.num_icons; i++) {
		const struct icon *icon = &mapper->panel.icons[i];

		subject->count = icon->count;
		memcpy(subject->pairs, icon->pairs, sizeof(icon->pairs));
		if (icon_levels(icon) > 1 && !was_shown(mapper, subject))
			return icon;
	}
	return NULL;
}

static bool propose_any_digit(const struct mapper *mapper, struct fact *proposal)
{
	for (int i = 0; mapper->table && i < mapper->table->panel.num_digits; i++)
		if (propose_from_table(mapper, i, proposal))
			return true;

	for (int i = 1; i < mapper->panel.num_digits && !mapper_trusts_table(mapper); i++)
		if (propose_digit(mapper, i, 1, proposal) ||
		    propose_digit(mapper, i - 1, -1, proposal))
			return true;
	return false;
}

static void list_doubtful(const struct mapper *mapper, struct fact *list)
{
	list->count = 0;
	for (int pair = 0; pair < MAX_PAIRS; pair++)
		if (is_in_doubt(mapper, pair))
			list->pairs[list->count++] = (short)pair;
}

void mapper_ask(const struct mapper *mapper, struct question *question)
{
	struct fact *subject = &question->subject;
	int wanted = 1;

	/* A slip would spoil the proposals that follow from it, so the check comes first. */
	question->kind = find_unchecked_digit(mapper, subject) ? CHECK_DIGIT :
			 propose_any_digit(mapper, subject) ? ASK_DIGIT : ASK_NOTHING;
	if (question->kind != ASK_NOTHING) {
		question_choose_preview(question);
		return;
	}

	if (mapper_trusts_table(mapper)) {
		list_doubtful(mapper, subject);
	} else if (list_suspects(mapper, subject)) {
		wanted = subject->count / 2 ?: 1;
	} else if (list_spare_common(mapper, subject)) {
		wanted = subject->count;
	} else {
		list_unknown(mapper, favours_two_commons(mapper) ? 2 : MAX_COMS, subject);
		if (!subject->count)
			list_unknown(mapper, MAX_COMS, subject);
		wanted = block_size(mapper);
	}
	if (subject->count > wanted)
		subject->count = wanted;
	if (subject->count) {
		question->kind = subject->count == 1 ? ASK_PAIR : ASK_BLOCK;
		return;
	}

	/* Only now has every icon all its pairs. */
	question->icon = find_unchecked_icon(mapper, subject);
	question->kind = question->icon ? CHECK_ORDER : ASK_NOTHING;
}
