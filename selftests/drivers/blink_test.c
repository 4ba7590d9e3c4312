// SPDX-License-Identifier: GPL-2.0-only
/* blink_digits, blink_marks and blink_ms. */

#include "fixtures.h"

/* Waits for the middle of the @n'th period of @ms since @start. */
static const char *in_period(const struct rig *rig, long long start, int ms, int n)
{
	sleep_ms((start - now_ns()) / MS + (long long)n * ms + ms / 2);
	return sim_ram(rig);
}

TEST_F(display, a_clock_blinks_in_one_phase_through_new_text)
{
	long long start;

	rig_start(RIG, "lcm59011");
	EXPECT_STREQ("", read_text(rig_file(RIG, "blink_marks")));
	EXPECT_STREQ("500", read_text(rig_file(RIG, "blink_ms")));
	rig_show(RIG, "12:34");
	start = now_ns();
	rig_set(RIG, "blink_marks", "1\n");
	EXPECT_SHOWS("12:34", in_period(RIG, start, 500, 0));
	EXPECT_SHOWS("1234", in_period(RIG, start, 500, 1));

	EXPECT_SHOWS("  34", rig_set(RIG, "blink_digits", "0,1"));
	EXPECT_STREQ("0-1", read_text(rig_file(RIG, "blink_digits")));
	EXPECT_SHOWS("12:34", in_period(RIG, start, 500, 2));
	rig_show(RIG, "\n");
	rig_show(RIG, "23:59");
	EXPECT_SHOWS("  59", in_period(RIG, start, 500, 3));
	EXPECT_SHOWS("  07", rig_print(RIG, "\f10:07"));
	EXPECT_STREQ(sim_ram(RIG), rig_read_ram(RIG, "ram"));
	EXPECT_SHOWS("10:07", in_period(RIG, start, 500, 40));

	in_period(RIG, start, 500, 41);
	EXPECT_SHOWS("1007", rig_set(RIG, "blink_digits", "\n"));
	EXPECT_SHOWS("10:07", rig_set(RIG, "blink_marks", "\n"));
}

TEST_F(display, the_cursor_and_icons_join_it_for_one_update_a_period)
{
	long long start, frames = 0;

	rig_start(RIG, "khm1207a");
	rig_print(RIG, "12.34\033[Lx2;\033[LB");
	rig_set(RIG, "blink_marks", "1");
	sleep_ms(130);
	rig_set(RIG, "blink_digits", "0");
	start = now_ns();
	rig_set(RIG, "blink_ms", "200");

	for (int n = 0; n < 6; n++) {
		EXPECT_SHOWS(n % 2 ? " 2 4" : "12.34", in_period(RIG, start, 200, n));
		/* Digits 0 to 2 are neighbours in RAM, so an update is one frame. */
		frames += n ? sim_get(RIG, "frames") : 0;
		sim_order(RIG, "reset");
	}
	EXPECT_LE(5, frames);
	if (rig_is_on(RIG, "platform"))
		frames -= read_number(rig_file(RIG, "stretched_frames"));
	EXPECT_GE(5, frames);

	rig_start(RIG, "ts119");
	rig_show(RIG, "1");
	start = now_ns();
	rig_set(RIG, "blink_digits", "0");
	rig_set_led(RIG, ":volt", 1);
	sleep_ms(100);
	ASSERT_EQ(0, write_text(rig_led(RIG, ":watt", "trigger"), "timer"));
	EXPECT_NIBBLES("000000000000000003", in_period(RIG, start, 500, 1));
	EXPECT_NIBBLES("05000000000000000f", in_period(RIG, start, 500, 2));

	/* Other delays are the LED core's to time, and none ends it. */
	ASSERT_EQ(0, write_text(rig_led(RIG, ":watt", "delay_off"), "0"));
	EXPECT_NIBBLES("00000000000000000f", in_period(RIG, start, 500, 3));
	ASSERT_EQ(0, write_text(rig_led(RIG, ":watt", "delay_off"), "500"));
	ASSERT_EQ(0, write_text(rig_led(RIG, ":watt", "trigger"), "none"));
	EXPECT_NIBBLES("050000000000000003", in_period(RIG, start, 500, 6));
}

TEST_F(display, raw_bits_blink_and_come_back)
{
	long long start;

	rig_start(RIG, "pdc-6x1");
	rig_set(RIG, "ram", "\377");
	start = now_ns();
	rig_set(RIG, "blink_digits", "5");
	EXPECT_NIBBLES("1", in_period(RIG, start, 500, 1));
	EXPECT_NIBBLES("ff", in_period(RIG, start, 500, 2));
}

static bool blink_timer_runs(void)
{
	return !run("grep -q seglcd_period_ended /proc/timer_list");
}

TEST_F(display, nothing_wakes_unless_it_can_be_seen)
{
	rig_start(RIG, "pdc-6x1");
	rig_show(RIG, "12");
	EXPECT_FALSE(blink_timer_runs());
	rig_set(RIG, "blink_digits", "4-5");
	rig_set(RIG, "blink_marks", "0-5");
	EXPECT_FALSE(blink_timer_runs());

	rig_show(RIG, "123456");
	EXPECT_TRUE(blink_timer_runs());
	rig_set(RIG, "enable", "0");
	EXPECT_FALSE(blink_timer_runs());
	sim_order(RIG, "reset");
	sleep_ms(3000);
	EXPECT_EQ(0, sim_get(RIG, "frames"));

	rig_set(RIG, "enable", "1");
	EXPECT_TRUE(blink_timer_runs());
	rig_unbind(RIG);
	EXPECT_FALSE(blink_timer_runs());
}

TEST_F(display, bad_values_change_nothing)
{
	static const char * const lists[] = { "6", "-1", "3-1", "one", "1\n2", "1.5" };
	static const char * const periods[] = { "0", "15", "fast", "4294967296" };

	rig_start(RIG, "pdc-6x1");
	rig_set(RIG, "blink_digits", "2,4\r\n");
	for (size_t i = 0; i < ARRAY_SIZE(lists); i++)
		EXPECT_GT(0, write_text(rig_file(RIG, "blink_digits"), lists[i]));
	for (size_t i = 0; i < ARRAY_SIZE(periods); i++)
		EXPECT_EQ(-EINVAL, write_text(rig_file(RIG, "blink_ms"), periods[i]));

	EXPECT_EQ(6, log_count("blink_digits: must be a list such as 0-1,3 of the digits 0 to 5"));
	EXPECT_EQ(4, log_count("blink_ms: must be a number from 16"));
	EXPECT_STREQ("2,4", read_text(rig_file(RIG, "blink_digits")));
	EXPECT_STREQ("500", read_text(rig_file(RIG, "blink_ms")));
}

TEST_HARNESS_MAIN
