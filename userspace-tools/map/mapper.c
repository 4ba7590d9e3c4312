// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include "mapper.h"
#include "panel/apply-label.h"

/* In an area with no glass, each question covers this many times the pairs of the last. */
#define BLOCK_GROWTH	4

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

static bool has_pair(const struct mapper *mapper, int pair)
{
	return pair >= 0 && SEG_OF(pair) < mapper->segs && COM_OF(pair) < mapper->coms;
}

static bool learn(struct mapper *mapper, const struct fact *fact, struct problem *problem)
{
	static const u8 states[NUM_FACT_KINDS] = {
		[FACT_IS] = PAIR_MAPPED, [FACT_UNUSED] = PAIR_UNUSED, [FACT_SKIPPED] = PAIR_SKIPPED,
	};

	for (int i = 0; i < fact->count; i++) {
		int pair = fact->pairs[i];

		if (!has_pair(mapper, pair) || mapper->state[pair] != PAIR_UNKNOWN)
			return refuse(problem, "SEG%d COM%d is %s", SEG_OF(pair), COM_OF(pair),
				      has_pair(mapper, pair) ? "given twice" : "not on this chip");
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

int mapper_count(const struct mapper *mapper, enum pair_state state)
{
	int count = 0;

	for (int pair = 0; pair < MAX_PAIRS; pair++)
		count += has_pair(mapper, pair) && mapper->state[pair] == state;
	return count;
}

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
		    (i && last - before != distance) || !has_pair(mapper, next) ||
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

/* Once the glass has borne out a digit of the table, and denied none, the rest is believed. */
static bool trusts_table(const struct mapper *mapper)
{
	bool confirmed = false;

	for (int i = 0; i < mapper->num_facts; i++) {
		if (mapper->facts[i]->kind == FACT_NOT)
			return false;
		confirmed |= mapper->facts[i]->kind == FACT_IS && mapper->facts[i]->count > 1;
	}
	return mapper->table && confirmed;
}

static bool is_in_doubt(const struct mapper *mapper, int pair)
{
	const struct table_cell *cell = &mapper->table->cells[pair];

	return has_pair(mapper, pair) && mapper->state[pair] == PAIR_UNKNOWN &&
	       (cell->doubt || cell->label.parts & SEGMENT_PARTS ||
		(cell->label.kind == LABEL_ICON && table_has_twin(mapper->table, cell)));
}

int mapper_count_left(const struct mapper *mapper)
{
	int count = 0;

	if (!trusts_table(mapper))
		return mapper_count(mapper, PAIR_UNKNOWN);

	for (int pair = 0; pair < MAX_PAIRS; pair++)
		count += is_in_doubt(mapper, pair);
	return count;
}

bool mapper_finish(struct mapper *mapper, struct problem *problem)
{
	const struct panel *drawn;

	if (!trusts_table(mapper))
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

static u16 glyph_segments(int num_segments, char glyph)
{
	struct seglcd_fonts fonts;

	seglcd_fonts_init(&fonts);
	return seglcd_font_lookup(&fonts, num_segments, glyph);
}

/* How many segments differ from each other, and from a dead one, in the glyphs that they show */
static int count_told_apart(int num_segments, const char *glyphs)
{
	u32 seen[SEGLCD_MAX_SEGMENTS + 1] = {};
	int count = 0;

	for (int n = 0; glyphs[n]; n++) {
		u32 segments = glyph_segments(num_segments, glyphs[n]);

		for (int i = 0; i < num_segments; i++)
			seen[i + 1] |= (segments >> i & 1) << n;
	}

	for (int i = 1; i <= num_segments; i++) {
		int twin = 0;

		while (seen[twin] != seen[i])
			twin++;
		count += twin == i;
	}
	return count;
}

/* Picks characters that tell all segments apart. An 8 looks right with any order of pins. */
static void choose_preview(int num_segments, char *preview)
{
	const char *candidates = num_segments == 7 ? "2457" : "2457KMTXZ[]c-_pq";
	int len = 0, told_apart = 0;

	memset(preview, 0, MAX_PREVIEW + 1);
	for (const char *glyph = candidates; *glyph; glyph++) {
		preview[len] = *glyph;
		if (count_told_apart(num_segments, preview) > told_apart) {
			told_apart = count_told_apart(num_segments, preview);
			len++;
		}
	}
	preview[len] = '\0';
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
		if (has_pair(mapper, pair) && COM_OF(pair) < coms &&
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

/* One unused pair is only a gap. Two in a row may be the edge of the glass. */
static int block_size(const struct mapper *mapper)
{
	struct fact * const *end = mapper->facts + mapper->num_facts;

	if (mapper->num_facts < 2 || end[-1]->kind != FACT_UNUSED || end[-2]->kind != FACT_UNUSED)
		return 1;
	return BLOCK_GROWTH * end[-1]->count;
}

static bool propose_any_digit(const struct mapper *mapper, struct fact *proposal)
{
	for (int i = 0; mapper->table && i < mapper->table->panel.num_digits; i++)
		if (propose_from_table(mapper, i, proposal))
			return true;

	for (int i = 1; i < mapper->panel.num_digits && !trusts_table(mapper); i++)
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

	if (propose_any_digit(mapper, subject)) {
		question->kind = ASK_DIGIT;
		choose_preview(subject->count, question->preview);
		return;
	}

	if (trusts_table(mapper)) {
		list_doubtful(mapper, subject);
	} else if (list_suspects(mapper, subject)) {
		wanted = subject->count / 2 ?: 1;
	} else {
		list_unknown(mapper, favours_two_commons(mapper) ? 2 : MAX_COMS, subject);
		if (!subject->count)
			list_unknown(mapper, MAX_COMS, subject);
		wanted = block_size(mapper);
	}
	if (subject->count > wanted)
		subject->count = wanted;
	question->kind = !subject->count ? ASK_NOTHING : subject->count == 1 ? ASK_PAIR : ASK_BLOCK;
}

void question_draw(const struct question *question, unsigned int step, struct image *image)
{
	const struct fact *subject = &question->subject;
	u16 segments = 0;

	if (question->kind == ASK_DIGIT)
		segments = glyph_segments(subject->count,
					  question->preview[step % strlen(question->preview)]);

	image_clear(image);
	for (int i = 0; i < subject->count; i++)
		image_set(image, subject->pairs[i],
			  question->kind != ASK_DIGIT || segments >> i & 1);
}
