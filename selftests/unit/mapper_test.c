// SPDX-License-Identifier: GPL-2.0-only
/* The mapper's choice of questions, and its saved file. */

#include "kselftest_harness.h"
#include "panel/apply-label.h"
#include "import/import.h"
#include "map/mapper.h"

/* Every later release has to read this as it is. */
static const char format_1[] =
	"seglcd-map 3 32x4\n"
	"is 0,0=1dp\n"
	"is 0,1=2b+2c\n"
	"is 0,2=icon:low battery\n"
	"unused 0,3 1,0\n"
	"some 1,1 1,2\n"
	"skipped 1,1\n"
	"not 2,0=3a 2,1=3b\n"
	"is 3,0=3a1 3,1=3col\n";

static struct mapper *load(const char *text, struct problem *problem)
{
	struct mapper *mapper = mapper_new(32, 4);

	if (progress_read(mapper, text, strlen(text), problem))
		return mapper;
	mapper_free(mapper);
	return NULL;
}

static const char *saved(const struct mapper *mapper)
{
	static char text[4096];
	FILE *out = fmemopen(text, sizeof(text), "w");

	progress_write(mapper, out);
	fclose(out);
	return text;
}

TEST(format_1_opens_whole)
{
	struct problem problem;
	struct mapper *mapper = load(format_1, &problem);

	ASSERT_NE(NULL, mapper);
	EXPECT_STREQ(format_1, saved(mapper));
	EXPECT_EQ(PAIR(0, 1), digit_pair(&mapper->panel.digits[1], PART_C));
	EXPECT_STREQ("low battery", mapper->panel.icons[0].name);
	EXPECT_EQ(120, mapper_count(mapper, PAIR_UNKNOWN));

	EXPECT_TRUE(mapper_undo(mapper));
	EXPECT_EQ(2, mapper->panel.num_digits);
	EXPECT_EQ(122, mapper_count(mapper, PAIR_UNKNOWN));
	mapper_free(mapper);
}

TEST(signs_and_symbols_take_format_2)
{
	static const char format_2[] =
		"seglcd-map 3 32x4\nis 0,0=1sign\nis 0,1=1half\nis 0,2=1halfdp\n"
		"is 1,0=symbol:v+k w\n";
	struct problem problem;
	struct mapper *mapper = load(format_2, &problem);

	ASSERT_NE(NULL, mapper);
	EXPECT_STREQ(format_2, saved(mapper));
	EXPECT_STREQ("k w", mapper->panel.icons[1].name);
	ASSERT_TRUE(panel_insert_leads(&mapper->panel, &problem));
	EXPECT_EQ(2, mapper->panel.num_digits);
	EXPECT_EQ(PAIR(0, 0), digit_pair(&mapper->panel.digits[0], PART_G));
	EXPECT_EQ(PAIR(0, 1), digit_pair(&mapper->panel.digits[0], PART_C));
	EXPECT_EQ(PAIR(0, 2), digit_pair(&mapper->panel.digits[0], PART_DOT));
	mapper_free(mapper);
}

TEST(pointers_take_format_3)
{
	static const char format_3[] =
		"seglcd-map 3 32x4\nis 0,1=pointer:wind\nis 0,0=pointer:wind\n";
	struct problem problem;
	struct mapper *mapper = load(format_3, &problem);

	ASSERT_NE(NULL, mapper);
	EXPECT_STREQ(format_3, saved(mapper));
	EXPECT_EQ(1, mapper->panel.num_icons);
	EXPECT_EQ(ICON_POINTER, mapper->panel.icons[0].kind);
	mapper_free(mapper);
}

TEST(an_edited_file_opens)
{
	struct problem problem;
	struct mapper *mapper = load("\ufeffseglcd-map 1 32x4\r\n\r\n IS  0,0=1A \rskipped 1,1",
				     &problem);

	ASSERT_NE(NULL, mapper);
	EXPECT_STREQ("seglcd-map 3 32x4\nis 0,0=1a\nskipped 1,1\n", saved(mapper));
	mapper_free(mapper);
}

TEST(a_bad_file_is_refused_by_line)
{
	static const char * const cases[][2] = {
		{ "digits {", "line 1: not a file that 'seglcd map' saved" },
		{ "seglcd-map 4 32x4", "line 1: format 4 needs a newer seglcd" },
		{ "seglcd-map 1 32x8",
		  "saved for 32 SEGs and 8 COMs, but this display has 32 and 4" },
		{ "seglcd-map 1 32x4 is", "line 1: the format must be followed" },
		{ "seglcd-map 1 32x4\r\nwas 0,0", "line 2: unknown kind" },
		{ "seglcd-map 1 32x4\nis 0,0", "line 2: expected SEG,COM=LABEL" },
		{ "seglcd-map 1 32x4\nis 0,0=", "line 2: a label is a digit's part, or icon:" },
		{ "seglcd-map 1 32x4\nis 0,2=ic 3,0=2a", "line 2: a label is a digit's part" },
		{ "seglcd-map 1 32x4\nunused 0,4", "line 2: SEG0 COM4 is not on this chip" },
		{ "seglcd-map 1 32x4\nunused 1,1\nis 1,1=1a", "line 3: SEG1 COM1 is given twice" },
		{ "seglcd-map 1 32x4\nis 0,0=1a 0,1=1a", "line 2: duplicate: 1a" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct problem problem = {};

		EXPECT_EQ(NULL, load(cases[i][0], &problem));
		EXPECT_NE(NULL, strstr(problem.text, cases[i][1]))
			TH_LOG("case %zu: %s", i, problem.text);
	}
}

static u16 lit_segments(const struct digit *digit, int count, const struct image *image)
{
	u16 lit = 0;

	for (int i = 0; i < count; i++)
		lit |= image_get(image, digit_pair(digit, segment_order(count)[i])) << i;
	return lit;
}

/* Goes by what the digit looks like, as a person would. */
static bool preview_looks_right(const struct question *question, const struct panel *glass)
{
	const struct digit *digit = &glass->digits[question->subject.labels[0].digit];
	struct image image = { 64, 8, 8 };
	int count = question->subject.count;
	struct seglcd_fonts fonts;

	seglcd_fonts_init(&fonts);
	for (unsigned int step = 0; question->preview[step]; step++) {
		question_draw(question, step, &image);
		if (lit_segments(digit, count, &image) !=
		    seglcd_font_lookup(&fonts, count, question->preview[step]))
			return false;
	}
	return true;
}

static int map_glass(struct mapper *mapper, const struct panel *glass, const struct label *labels)
{
	for (;;) {
		struct question question = {};
		struct fact *fact = &question.subject;
		struct problem problem;

		mapper_ask(mapper, &question);
		if (question.kind == ASK_NOTHING)
			return mapper->num_facts;

		fact->kind = FACT_UNUSED;
		for (int i = 0; i < fact->count; i++)
			if (labels[fact->pairs[i]].kind != LABEL_NOTHING)
				fact->kind = question.kind == ASK_PAIR ? FACT_IS : FACT_SOME;
		if (question.kind == ASK_PAIR)
			fact->labels[0] = labels[fact->pairs[0]];
		if (question.kind == ASK_DIGIT)
			fact->kind = preview_looks_right(&question, glass) ? FACT_IS : FACT_NOT;
		if (question.kind == CHECK_DIGIT && !preview_looks_right(&question, glass)) {
			mapper_forget_digit(mapper, fact->labels[0].digit);
			continue;
		}
		if (question.kind == CHECK_DIGIT)
			fact->kind = FACT_CHECKED;
		if (!mapper_add(mapper, fact, &problem))
			return -1;
	}
}

/* Five digits in a regular pattern, except for the segments @a and @b of the third */
static int map_swapped_glass(int count, int first_seg, int a, int b, const char *progress)
{
	static struct label labels[MAX_PAIRS];
	static struct panel glass;
	struct mapper *mapper = mapper_new(64, 8);
	struct problem problem;
	int answers;

	memset(labels, 0, sizeof(labels));
	memset(&glass, 0, sizeof(glass));
	for (int digit = 0; digit < 5; digit++) {
		for (int i = 0; i < count; i++) {
			int place = digit != 2 ? i : i == a ? b : i == b ? a : i;
			int pair = PAIR(first_seg + 2 * digit + place / 8, place % 8);

			labels[pair] = (struct label){ LABEL_DIGIT, digit,
						       BIT(segment_order(count)[i]) };
			label_apply(&labels[pair], pair, false, &glass, &problem);
		}
	}

	if (!progress_read(mapper, progress, strlen(progress), &problem))
		return -1;
	answers = map_glass(mapper, &glass, labels);
	for (size_t i = 0; i < ARRAY_SIZE(glass.digits); i++)
		for (int part = 0; part < NUM_PARTS; part++)
			if (digit_pair(&glass.digits[i], part) !=
			    digit_pair(&mapper->panel.digits[i], part))
				answers = -1;
	mapper_free(mapper);
	return answers;
}

TEST(no_swap_of_two_segments_gets_past_a_confirmation)
{
	static const int kinds[] = { 7, 14, 16 };

	for (size_t kind = 0; kind < ARRAY_SIZE(kinds); kind++) {
		for (int a = 0; a < kinds[kind]; a++) {
			for (int b = 0; b < a; b++) {
				ASSERT_LT(0, map_swapped_glass(kinds[kind], 0, a, b, ""))
					TH_LOG("segments %d and %d of %d", a, b, kinds[kind]);
			}
		}
	}
}

TEST(a_slip_on_the_first_digit_is_found_before_it_costs_answers)
{
	int answers = map_swapped_glass(7, 0, 0, 0, "seglcd-map 1 64x8\nis 0,0=1b\nis 0,1=1a");

	EXPECT_EQ(map_swapped_glass(7, 0, 0, 0, ""), answers);
	EXPECT_LT(0, answers);
}

static struct question next_question(struct mapper *mapper)
{
	struct question question = {};

	for (;;) {
		struct problem problem;

		mapper_ask(mapper, &question);
		question.subject.kind = FACT_UNUSED;
		if ((question.kind != ASK_PAIR && question.kind != ASK_BLOCK) ||
		    !mapper_add(mapper, &question.subject, &problem))
			return question;
	}
}

TEST(bars_are_shown_until_their_order_is_checked)
{
#define BARS "seglcd-map 3 32x4\nis 0,0=icon:b\nis 0,1=icon:b\nis 0,2=icon:b\n"
	static const struct {
		const char *progress;
		enum question_kind kind;
		int first;
	} cases[] = {
		{ BARS "checked 0,0 0,1\n", CHECK_ORDER, 0 },
		{ BARS "order 0,2 0,0 0,1\n", CHECK_ORDER, 2 },
		{ BARS "order 0,2 0,2 0,1\norder 0,1 0,0\n", CHECK_ORDER, 0 },
		{ BARS "order 0,2 0,0 0,1\nchecked 0,2 0,0 0,1\n", ASK_NOTHING, 2 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct problem problem;
		struct mapper *mapper = load(cases[i].progress, &problem);

		ASSERT_NE(NULL, mapper);
		EXPECT_STREQ(cases[i].progress, saved(mapper));
		EXPECT_EQ(cases[i].kind, next_question(mapper).kind);
		EXPECT_EQ(PAIR(0, cases[i].first), mapper->panel.icons[0].pairs[0]);
		mapper_free(mapper);
	}
}

TEST(unused_areas_cost_few_answers_wherever_they_are)
{
	for (int first_seg = 0; first_seg <= 54; first_seg++) {
		int answers = map_swapped_glass(16, first_seg, 0, 0, "");

		EXPECT_LE(37, answers);
		EXPECT_GE(37 + 25, answers);
	}
}

TEST_HARNESS_MAIN
