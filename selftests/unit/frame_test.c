// SPDX-License-Identifier: GPL-2.0-only
/* The frame planner against a brute-force optimum, and the encoding of words. */

#include <limits.h>

#include "ht162x/command.h"
#include "ht162x/frame.h"
#include "kselftest_harness.h"
#include "optimum.h"
#include "random.h"

/* Also checks that the plan sends every stale nibble, and none twice or past the end. */
static int planned_clocks(const struct ht162x_chip *chip, const bool *stale, int unit)
{
	struct ht162x_run run = {};
	u8 mask[HT162X_MAX_RAM] = {};
	unsigned int sent_to = 0;
	int clocks = 0;

	for (unsigned int i = 0; i < ht162x_nibbles(chip); i++)
		ht162x_set_nibble(mask, i, stale[i] << i % 4);

	for (; (unit == 8 ? ht162x_next_byte_run : ht162x_next_run)(chip, mask, run.end, &run);
	     sent_to = run.end) {
		if (run.start < sent_to || run.end > ht162x_nibbles(chip) ||
		    memchr(stale + sent_to, true, run.start - sent_to))
			return -1;
		clocks += 3 + chip->address_bits + 4 * (int)(run.end - run.start) +
			  (unit == 8 ? ht162x_padding_word(chip, mask, run).len + 8 : 0);
	}
	return memchr(stale + sent_to, true, ht162x_nibbles(chip) - sent_to) ? -1 : clocks;
}

/* Tries every set of nibbles that could be sent. */
static int exhaustive_clocks(unsigned int stale, int nibbles, int header, int unit)
{
	int best = INT_MAX;

	for (unsigned int sent = stale; sent < 1U << nibbles; sent = (sent + 1) | stale) {
		int clocks = 0;

		for (unsigned int rest = sent, len; rest; rest >>= len) {
			rest >>= __builtin_ctz(rest);
			len = __builtin_ctz(~rest);
			clocks += frame_clocks(header + 4 * (int)len, unit);
		}
		if (clocks < best)
			best = clocks;
	}
	return best;
}

TEST(every_image_of_ten_nibbles_is_planned_best)
{
	for (int model = 0; model < HT162X_NUM_MODELS; model++) {
		const struct ht162x_chip *chip = &ht162x_chips[model];

		for (unsigned int pattern = 0; pattern < 1 << 10; pattern++) {
			bool stale[256] = {};

			for (int i = 0; i < 10; i++)
				stale[ht162x_nibbles(chip) - 10 + i] = pattern >> i & 1;
			for (int unit = 1; unit <= 8; unit *= 8)
				ASSERT_EQ(exhaustive_clocks(pattern, 10, 3 + chip->address_bits,
							    unit),
					  planned_clocks(chip, stale, unit));
		}
	}
}

TEST(random_images_are_planned_best)
{
	__u64 seed = 2;

	for (int round = 0; round < 2700; round++) {
		const struct ht162x_chip *chip = &ht162x_chips[round % HT162X_NUM_MODELS];
		unsigned int percent = 1 + random_below(&seed, 70);
		bool stale[256] = {};

		for (unsigned int i = 0; i < ht162x_nibbles(chip); i++)
			stale[i] = random_below(&seed, 100) < percent;
		for (int unit = 1; unit <= 8; unit *= 8)
			ASSERT_EQ(fewest_clocks(stale, ht162x_nibbles(chip), chip->address_bits,
						unit),
				  planned_clocks(chip, stale, unit));
	}
}

TEST(nibbles_go_low_bit_first_and_commands_top_bit_first)
{
	EXPECT_EQ(0x8, ht162x_nibble_word(0x1).bits);
	EXPECT_EQ(0xb, ht162x_nibble_word(0xd).bits);
	EXPECT_EQ(0x52, ht162x_command_word(0x29).bits);
	EXPECT_EQ(9, ht162x_command_word(0x29).len);
}

static struct ht162x_state nth_state(int n)
{
	return (struct ht162x_state){ n % 2, n / 2 % 3, n / 6 % 2, n / 12 % 3 };
}

TEST(only_a_request_to_clear_feeds_the_watchdog)
{
	for (int i = 0; i < HT162X_NUM_MODELS * 36 * 36 * 16; i++) {
		struct ht162x_setup setup = ht162x_default_setup(&ht162x_chips[i / 36 / 36 / 16]);
		struct ht162x_state from = nth_state(i % 36), to = nth_state(i / 36 % 36);
		unsigned int tasks = i / 36 / 36 % 16;
		struct ht162x_commands plan = tasks & HT162X_CONFIGURE ?
					      ht162x_plan_configuration(&setup, &to, tasks) :
					      ht162x_plan_change(&setup, &from, &to, tasks);

		ASSERT_GE(sizeof(plan.code), plan.count);
		ASSERT_EQ(!!(tasks & HT162X_CLEAR_TIMER), !!memchr(plan.code, 0x0f, plan.count));
		ASSERT_EQ(!!(tasks & HT162X_CLEAR_TIMER), !!memchr(plan.code, 0x0d, plan.count));
		if (!tasks && i % 36 == i / 36 % 36)
			ASSERT_EQ(0, plan.count);
	}
}

TEST_HARNESS_MAIN
