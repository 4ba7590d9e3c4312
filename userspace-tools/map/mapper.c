// SPDX-License-Identifier: GPL-2.0-only
/* The facts of a mapping, and the panel that follows from them. */

#include <stdlib.h>
#include <string.h>

#include "mapper.h"
#include "panel/apply-label.h"

struct mapper *mapper_new(int segs, int coms)
{
	struct mapper *mapper = allocate(1, sizeof(*mapper));

	mapper->segs = segs;
	mapper->coms = coms;
	return mapper;
}

void mapper_free(struct mapper *mapper)
{
	for (int i = 0; i < mapper->num_facts; i++)
		free(mapper->facts[i]);
	free(mapper);
}

bool mapper_has_pair(const struct mapper *mapper, int pair)
{
	return pair >= 0 && SEG_OF(pair) < mapper->segs && COM_OF(pair) < mapper->coms;
}

/* An order that does not name just the pairs of an icon is left over from a deleted answer. */
static void learn_order(struct panel *panel, const struct fact *fact)
{
	for (struct icon *icon = panel->icons; icon < panel->icons + panel->num_icons; icon++) {
		int found = 0;

		for (int i = 0; i < icon->count && icon->count == fact->count; i++) {
			int j = 0;

			while (j < fact->count && fact->pairs[j] != icon->pairs[i])
				j++;
			found += j < fact->count;
		}
		if (found == fact->count && icon->kind != ICON_SYMBOL)
			memcpy(icon->pairs, fact->pairs, found * sizeof(*fact->pairs));
	}
}

static bool learn(struct mapper *mapper, const struct fact *fact, struct problem *problem)
{
	static const u8 states[NUM_FACT_KINDS] = {
		[FACT_IS] = PAIR_MAPPED, [FACT_UNUSED] = PAIR_UNUSED, [FACT_SKIPPED] = PAIR_SKIPPED,
	};

	if (fact->kind == FACT_ORDER)
		learn_order(&mapper->panel, fact);
	if (fact->kind == FACT_ORDER || fact->kind == FACT_CHECKED)
		return true;

	for (int i = 0; i < fact->count; i++) {
		int pair = fact->pairs[i];
		bool exists = mapper_has_pair(mapper, pair);

		if (!exists || mapper->state[pair] != PAIR_UNKNOWN)
			return refuse(problem, "SEG%d COM%d is %s", SEG_OF(pair), COM_OF(pair),
				      exists ? "given twice" : "not on this chip");
		if (fact->kind == FACT_IS &&
		    !label_apply(&fact->labels[i], pair, true, &mapper->panel, problem))
			return false;
		mapper->state[pair] = states[fact->kind];
	}
	return true;
}

static void relearn(struct mapper *mapper)
{
	struct problem none;

	memset(&mapper->panel, 0, sizeof(mapper->panel));
	memset(mapper->state, PAIR_UNKNOWN, sizeof(mapper->state));
	for (int i = 0; i < mapper->num_facts; i++)
		learn(mapper, mapper->facts[i], &none);
}

bool mapper_add(struct mapper *mapper, const struct fact *fact, struct problem *problem)
{
	if (mapper->num_facts == MAX_FACTS)
		return refuse(problem, "more than %d answers", MAX_FACTS);

	if (!learn(mapper, fact, problem)) {
		relearn(mapper);
		return false;
	}
	mapper->facts[mapper->num_facts] = allocate(1, sizeof(*fact));
	*mapper->facts[mapper->num_facts++] = *fact;
	return true;
}

bool mapper_undo(struct mapper *mapper)
{
	if (!mapper->num_facts)
		return false;

	free(mapper->facts[--mapper->num_facts]);
	relearn(mapper);
	return true;
}

void mapper_forget_digit(struct mapper *mapper, int index)
{
	int kept = 0;

	for (int i = 0; i < mapper->num_facts; i++) {
		struct fact *fact = mapper->facts[i];

		if (fact->kind == FACT_IS && fact->labels[0].kind == LABEL_DIGIT &&
		    fact->labels[0].digit == index && !fact->labels[0].lead)
			free(fact);
		else
			mapper->facts[kept++] = fact;
	}
	mapper->num_facts = kept;
	relearn(mapper);
}

int mapper_count(const struct mapper *mapper, enum pair_state state)
{
	int count = 0;

	for (int pair = 0; pair < MAX_PAIRS; pair++)
		count += mapper_has_pair(mapper, pair) && mapper->state[pair] == state;
	return count;
}

bool mapper_trusts_table(const struct mapper *mapper)
{
	bool confirmed = false;

	for (int i = 0; i < mapper->num_facts; i++) {
		if (mapper->facts[i]->kind == FACT_NOT)
			return false;
		confirmed |= mapper->facts[i]->kind == FACT_IS && mapper->facts[i]->count > 1;
	}
	return mapper->table && confirmed;
}

bool mapper_finish(struct mapper *mapper, struct problem *problem)
{
	const struct panel *drawn;

	if (!mapper_trusts_table(mapper))
		return true;

	for (int pair = 0; pair < MAX_PAIRS; pair++)
		if (mapper->state[pair] == PAIR_UNKNOWN &&
		    !label_apply(&mapper->table->cells[pair].label, pair, true, &mapper->panel,
				 problem))
			return false;

	drawn = &mapper->table->panel;
	if (drawn->num_digits == mapper->panel.num_digits) {
		mapper->panel.num_rows = drawn->num_rows;
		memcpy(mapper->panel.rows, drawn->rows, sizeof(drawn->rows));
	}
	return true;
}
