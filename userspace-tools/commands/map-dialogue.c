// SPDX-License-Identifier: GPL-2.0-only
/* map's dialogue, on standard error and standard input. */

#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/encoding.h"
#include "lib/interrupts.h"
#include "lib/replace.h"
#include "map-dialogue.h"

#define PREVIEW_STEP_MS		700
#define MAX_ANSWER		256

static const char instructions[] =
"Say what appears. Digits count from 1 at the left, row after row.\n"
"\n"
"     -a-      -a1 a2-     1a     a segment of digit 1\n"
"    f   b    f h i j b    1dp    the point to its right; also 1comma, 1col\n"
"     -g-      -g1 g2-     1b+1c  two at once\n"
"    e   c    e k l m c    -      nothing\n"
"     -d-      -d1 d2-     other  an icon; the same name again makes a bar graph\n"
"\n"
"1sign and 1half are a minus and a half digit in front of digit 1, and 1halfdp its point.\n"
"symbol:v+w is a stroke that the symbols v and w share.\n"
"pointer:wind is one place of a needle called wind, which lights one place at a time.\n"
"At any question: skip (s), back (b), quit (q).\n\n";

static void save_progress(const struct mapper *mapper, const char *path)
{
	size_t size;
	char *text;
	FILE *out = open_memory(&text, &size);

	progress_write(mapper, out);
	fclose(out);
	replace_file(path, text, size);
	free(text);
}

static void prompt(const struct mapper *mapper, const struct question *question)
{
	const struct fact *subject = &question->subject;

	if (question->kind == ASK_PAIR && mapper->table &&
	    mapper->table->cells[subject->pairs[0]].place.row)
		fprintf(stderr, "The table has '%s' here.\n",
			mapper->table->cells[subject->pairs[0]].text);

	fprintf(stderr, "[%d left] ", mapper_count_left(mapper));
	if (question->kind == ASK_PAIR) {
		fprintf(stderr, "What is SEG %d COM %d? ", SEG_OF(subject->pairs[0]),
			COM_OF(subject->pairs[0]));
	} else if (question->kind == ASK_BLOCK) {
		fprintf(stderr, "Is anything showing? (y/n) ");
	} else if (question->kind == CHECK_ORDER) {
		bool fills = question->icon->kind == ICON_BARS;

		fprintf(stderr, "Does '%s' %s in the right order? If not, n reverses it.\n",
			question->icon->name, fills ? "fill" : "move");
		fprintf(stderr,
			"Or type which of its %d %s comes at each step, as in 2 1 3. (y/n) ",
			subject->count, fills ? "bars" : "places");
	} else {
		fprintf(stderr, "Does digit %d, and nothing else, show in turn",
			subject->labels[0].digit + 1);
		for (const char *glyph = question->preview; *glyph; glyph++)
			fprintf(stderr, " %c", *glyph);
		fprintf(stderr, "? (y/n) ");
	}
}

/* Returns the answer, to be freed, or NULL at the end of input or on an interrupt. */
static char *read_answer(void)
{
	char line[MAX_ANSWER], c, *answer;
	struct problem ignored;
	size_t len = 0;

	/* A byte at a time, so that poll() sees the answers that are still to come. */
	for (;;) {
		if (interrupted() || read(STDIN_FILENO, &c, 1) != 1) {
			if (interrupted() || !len)
				return NULL;
			break;
		}
		if (c == '\n')
			break;
		if (len < sizeof(line))
			line[len++] = c;
	}

	answer = decode_text(line, len, "UTF-8", &ignored) ?: allocate(1, 1);
	text_normalise(answer);
	return answer;
}

static char *ask(const struct target *target, const struct mapper *mapper,
		 const struct question *question)
{
	struct pollfd input = { STDIN_FILENO, POLLIN };
	struct image image = target->image;
	unsigned int step = 0;

	do {
		question_draw(question, step, &image);
		target_show(target, &image);
		if (!step++)
			prompt(mapper, question);
	} while (!interrupted() && !poll(&input, 1, PREVIEW_STEP_MS));

	return read_answer();
}

static bool is_word(const char *answer, const char *word)
{
	return !strcmp(answer, word) || (answer[0] == word[0] && !answer[1]);
}

/* @answer has the true place of each of the pairs in turn. With none, they are turned round. */
static bool reorder(const char *answer, struct fact *fact, struct problem *problem)
{
	short pairs[SEGLCD_MAX_ICON_PAIRS];
	bool taken[SEGLCD_MAX_ICON_PAIRS] = {};

	memcpy(pairs, fact->pairs, sizeof(pairs));
	for (int i = 0; i < fact->count; i++) {
		int place = (answer ? take_number(&answer) : fact->count - i) - 1;

		if (answer)
			answer += strspn(answer, " ,");
		if (place < 0 || place >= fact->count || taken[place] ||
		    (answer && *answer && i == fact->count - 1))
			return refuse(problem, "answer y, n, or each number from 1 to %d once",
				      fact->count);
		taken[place] = true;
		fact->pairs[place] = pairs[i];
	}
	fact->kind = FACT_ORDER;
	return true;
}

static bool is_no(const char *answer)
{
	return is_word(answer, "no") || is_among(answer, "- none nothing");
}

static bool interpret(const char *answer, struct question *question, struct problem *problem)
{
	bool yes = is_word(answer, "yes"), skip = is_word(answer, "skip");
	bool no = is_no(answer);
	struct fact *fact = &question->subject;

	if (question->kind == CHECK_ORDER && !yes && !skip)
		return reorder(no ? NULL : answer, fact, problem);

	if (question->kind != ASK_PAIR) {
		/* Skipping a guess leads to closer questions about the same pairs. */
		if (question->kind == CHECK_DIGIT || question->kind == CHECK_ORDER)
			fact->kind = FACT_CHECKED;
		else if (question->kind == ASK_DIGIT)
			fact->kind = yes ? FACT_IS : FACT_NOT;
		else
			fact->kind = no ? FACT_UNUSED : FACT_SOME;
		if (!yes && !no && !skip)
			return refuse(problem, "answer y or n");
		return true;
	}

	if (yes || !*answer)
		return refuse(problem, "name the segment, such as 1a, or type - for nothing");
	if (skip || no) {
		fact->kind = skip ? FACT_SKIPPED : FACT_UNUSED;
		return true;
	}

	if (!label_parse(answer, &fact->labels[0], problem))
		return false;
	if (fact->labels[0].like_half_bar)
		return refuse(problem, "'%s' is ambiguous: put the digit first, as in 1a or 1g2",
			      answer);
	if (fact->labels[0].row)
		return refuse(problem, "count the digits row after row, or for an icon write %s%s",
			      ICON_PREFIX, answer);
	if (fact->labels[0].kind == LABEL_ICON)
		fprintf(stderr, "An icon, '%s'.\n", fact->labels[0].name);
	fact->kind = fact->labels[0].kind == LABEL_NOTHING ? FACT_UNUSED : FACT_IS;
	return true;
}

bool map_wants_finished(const char *path)
{
	for (;;) {
		bool yes, no;
		char *answer;

		fprintf(stderr, "%s is finished. Is this the same glass? (y/n) ", path);
		answer = read_answer();
		if (!answer || is_word(answer, "quit"))
			fail("nothing was mapped; to use %s again, name it with --progress", path);
		yes = is_word(answer, "yes");
		no = is_no(answer);
		free(answer);
		if (yes || no)
			return yes;
	}
}

bool map_converse(const struct target *target, struct mapper *mapper, const char *path)
{
	fputs(instructions, stderr);
	for (;;) {
		struct question question = {};
		struct problem problem;
		char *answer;

		save_progress(mapper, path);
		mapper_ask(mapper, &question);
		if (question.kind == ASK_NOTHING)
			return true;

		answer = ask(target, mapper, &question);
		if (!answer || is_word(answer, "quit")) {
			free(answer);
			return false;
		}

		if (is_word(answer, "back")) {
			if (!mapper_undo(mapper))
				warn_user("this is the first question");
		} else if (question.kind == CHECK_DIGIT && is_no(answer)) {
			warn_user("then an answer was wrong, and that digit is asked again");
			mapper_forget_digit(mapper, question.subject.labels[0].digit);
		} else if (!interpret(answer, &question, &problem) ||
			   !mapper_add(mapper, &question.subject, &problem)) {
			warn_user("%s", problem.text);
		}
		free(answer);
	}
}
