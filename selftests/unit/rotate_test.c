// SPDX-License-Identifier: GPL-2.0-only
/* Turning a glass upside down. */

#include "kselftest_harness.h"
#include "panel/text.h"
#include "random.h"

static struct panel panel, before;
static struct problem problem;
static int lost;

static void add_digit(int segments)
{
	struct digit *digit = &panel.digits[panel.num_digits];

	digit->num_segments = segments;
	for (int i = 0; i < segments; i++)
		digit_add(digit, segment_order(segments)[i], PAIR(panel.num_digits, i));
	panel.num_digits++;
}

TEST(turning_twice_gives_the_digits_that_it_began_with)
{
	static const int kinds[] = { 7, 14, 16 };
	__u64 seed = 180;

	for (int i = 0; i < 100; i++) {
		memset(&panel, 0, sizeof(panel));
		panel.num_rows = 1 + (int)random_below(&seed, 3);
		for (int y = 0; y < panel.num_rows; y++) {
			panel.rows[y] = 1 + (int)random_below(&seed, 6);
			for (int x = 0; x < panel.rows[y]; x++) {
				add_digit(kinds[random_below(&seed, 3)]);
				if (x < panel.rows[y] - 1 && random_below(&seed, 2))
					digit_add(&panel.digits[panel.num_digits - 1], PART_COLON,
						  PAIR(100 + y, x));
			}
		}

		before = panel;
		ASSERT_TRUE(panel_rotate(&panel, &lost, &problem));
		EXPECT_EQ(0, lost);
		EXPECT_EQ(before.rows[0], panel.rows[panel.num_rows - 1]);
		EXPECT_EQ(digit_pair(&before.digits[0], PART_B),
			  digit_pair(&panel.digits[panel.num_digits - 1], PART_E));
		ASSERT_TRUE(panel_rotate(&panel, &lost, &problem));
		EXPECT_EQ(0, memcmp(before.rows, panel.rows, sizeof(panel.rows)));
		for (int x = 0; x < panel.num_digits; x++)
			for (int part = 0; part < NUM_PARTS; part++)
				EXPECT_EQ(digit_pair(&before.digits[x], part),
					  digit_pair(&panel.digits[x], part));
	}
}

TEST(letters_that_look_the_same_upside_down_light_the_same_pairs)
{
	for (int segments = 14; segments <= 16; segments += 2) {
		struct image images[2] = { { 4, 16 }, { 4, 16 } };

		memset(&panel, 0, sizeof(panel));
		for (int x = 0; x < 4; x++)
			add_digit(segments);
		for (int turned = 0; turned <= 1; turned++) {
			struct panel_text *text = panel_text_new(&panel, (struct seglcd_style){});

			ASSERT_TRUE(panel_text_set(text, ALL_ROWS, turned ? "9WZN" : "NZM6", 4,
						   &problem));
			panel_text_draw(text, false, &images[turned]);
			ASSERT_TRUE(panel_rotate(&panel, &lost, &problem));
			free(text);
		}
		EXPECT_EQ(0, memcmp(&images[0], &images[1], sizeof(images[0])));
	}
}

TEST(a_colon_stays_between_its_digits_and_points_go)
{
	for (int x = 0; x < 3; x++)
		add_digit(7);
	digit_add(&panel.digits[0], PART_COLON, PAIR(9, 0));
	digit_add(&panel.digits[1], PART_DOT, PAIR(9, 1));
	digit_add(&panel.digits[2], PART_COLON, PAIR(9, 2));

	ASSERT_TRUE(panel_rotate(&panel, &lost, &problem));
	EXPECT_EQ(2, lost);
	EXPECT_EQ(PAIR(9, 0), digit_pair(&panel.digits[1], PART_COLON));
	EXPECT_EQ(NO_PAIR, digit_pair(&panel.digits[1], PART_DOT));
}

TEST(glass_with_its_own_shapes_is_refused)
{
	add_digit(7);
	seglcd_shapes_add(&panel.shapes, '7', 0x27);
	EXPECT_FALSE(panel_rotate(&panel, &lost, &problem));
}

TEST_HARNESS_MAIN
