// SPDX-License-Identifier: GPL-2.0-only
/* The rowY folders, and text that expires. */

#include "fixtures.h"

FIXTURE(rows) {
	struct rig rig;
};

/* Two rows of four digits */
FIXTURE_SETUP(rows)
{
	rig_start(RIG, "sonoff-elite");
}

FIXTURE_TEARDOWN(rows)
{
	EXPECT_TRUE(rig_finish(RIG));
}

#define READ(file)	read_text(rig_file(RIG, file))

TEST_F(rows, each_has_its_own_message)
{
	EXPECT_SHOWS("    56  ", rig_set(RIG, "row1/message", "56\n"));
	EXPECT_STREQ("\n56", READ("message"));
	EXPECT_SHOWS("12  56  ", rig_set(RIG, "row0/message", "12"));
	EXPECT_STREQ("12\n56", READ("message"));
	EXPECT_SHOWS("12      ", rig_set(RIG, "row1/message", "\n"));
	EXPECT_STREQ("12", READ("message"));

	rig_show(RIG, "1\r\n2\r\n");
	EXPECT_STREQ("1\r\n2", READ("message"));
	EXPECT_STREQ("1", READ("row0/message"));
	EXPECT_STREQ("2", READ("row1/message"));
}

TEST_F(display, there_is_a_folder_for_each_row)
{
	rig_start(RIG, "mixed");
	EXPECT_STREQ("4", READ("row0/num_chars"));
	EXPECT_STREQ("2", READ("row1/num_chars"));
	EXPECT_FALSE(exists(rig_file(RIG, "row2")));
	rig_start(RIG, "pdc-6x1");
	EXPECT_STREQ("6", READ("row0/num_chars"));
	rig_start(RIG, "three-wires");
	EXPECT_FALSE(exists(rig_file(RIG, "row0")) || exists(rig_file(RIG, "expire_ms")));
}

TEST_F(rows, each_has_its_own_style_and_the_displays_files_set_all)
{
	rig_set(RIG, "row1/align", "right");
	rig_set(RIG, "row0/overflow", "dashes");
	rig_set(RIG, "row1/expire_ms", "9000");
	EXPECT_SHOWS("----   6", rig_show(RIG, "12345\n6"));
	EXPECT_STREQ("left dashes 0",
		     format("%s %s %s", READ("align"), READ("overflow"), READ("expire_ms")));

	rig_set(RIG, "align", "left");
	rig_set(RIG, "overflow", "round");
	rig_set(RIG, "expire_ms", "5000");
	EXPECT_STREQ("left round 5000", format("%s %s %s", READ("row1/align"),
					       READ("row1/overflow"), READ("row1/expire_ms")));
}

TEST_F(rows, a_bad_value_is_refused_and_changes_nothing)
{
	static const char * const bad[][2] = {
		{ "row0/message", "1\n2" }, { "row0/align", "centre" }, { "row0/overflow", "wrap" },
		{ "row0/expire_ms", "-1" }, { "row0/expire_ms", "4294967296" },
		{ "expire_ms", "1.5" }, { "expire_ms", "soon" }, { "expire_ms", "\n" },
	};

	rig_show(RIG, "12\n34");
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++) {
		const char *before = READ(bad[i][0]);

		EXPECT_EQ(-EINVAL, write_text(rig_file(RIG, bad[i][0]), bad[i][1]));
		EXPECT_STREQ(before, READ(bad[i][0]));
	}
	EXPECT_EQ(-EINVAL, write_text(rig_file(RIG, "row0/message"), format("%4096d", 1)));
	EXPECT_EQ(-EINVAL, write_bytes(rig_file(RIG, "row0/message"), "1\0002", 3));
	EXPECT_EQ(-EINVAL, write_bytes(rig_file(RIG, "expire_ms"), "1\0002", 3));
	rig_sync(RIG);
	EXPECT_SHOWS("12  34  ", sim_ram(RIG));
}

TEST_F(rows, one_scrolls_on_while_the_other_is_written)
{
	static const char * const steps[] = { "ACEF7   ", "CEFH7   ", "EFHA7   " };

	rig_set(RIG, "row0/message", "ACEFH");
	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		long long step_end = now_ns() + 510 * MS;

		sleep_ms(100);
		EXPECT_SHOWS(steps[i], rig_set(RIG, "row1/message", "7"));
		for (; now_ns() < step_end; sleep_ms(10))
			write_text(rig_file(RIG, "row1/message"), "7");
	}
}

TEST_F(rows, the_device_node_neither_shifts_nor_marks_a_rows_message)
{
	rig_print(RIG, "\f1234\n5678\033[LL\033[H\033[LC");
	EXPECT_SHOWS("90  678 ", rig_set(RIG, "row0/message", "90"));
}

TEST_F(rows, a_row_that_is_not_written_shows_dashes_until_it_is)
{
	rig_set(RIG, "expire_ms", "1000");
	rig_show(RIG, "12\n34");
	for (int i = 0; i < 3; i++) {
		sleep_ms(450);
		EXPECT_SHOWS(i < 2 ? "12  34  " : "12  ----", rig_set(RIG, "row0/message", "12"));
	}
	sleep_ms(980);
	EXPECT_SHOWS("12  ----", sim_ram(RIG));
	sleep_ms(50);
	EXPECT_SHOWS("--------", sim_ram(RIG));
	EXPECT_STREQ("12\n34", READ("message"));

	EXPECT_SHOWS("--------", rig_set(RIG, "align", "right"));
	EXPECT_SHOWS("----  34", rig_set(RIG, "row1/message", "34"));
	EXPECT_SHOWS("  12  34", rig_set(RIG, "expire_ms", "0"));
}

TEST_F(rows, text_on_the_device_node_expires_too)
{
	rig_set(RIG, "expire_ms", "1000");
	rig_print(RIG, "\f12\n34");
	sleep_ms(600);
	rig_print(RIG, "\r34\033[L+");
	sleep_ms(600);
	EXPECT_SHOWS("----34  ", sim_ram(RIG));
	EXPECT_SHOWS("        ", rig_print(RIG, "\f"));
}

TEST_F(display, a_blank_row_stays_blank_and_icons_stay_lit)
{
	rig_start(RIG, "pdc-6x1");
	rig_set(RIG, "expire_ms", "100");
	rig_set_led(RIG, ":battery", 1);
	rig_show(RIG, "   ");
	sleep_ms(200);
	EXPECT_NIBBLES("0000001", sim_ram(RIG));

	rig_show(RIG, "123.456");
	sleep_ms(200);
	EXPECT_EQ(1, read_number(rig_led(RIG, ":battery", "brightness")));
	EXPECT_SHOWS("------", rig_set_led(RIG, ":battery", 0));
}

TEST_F(rows, time_in_suspend_counts)
{
	rig_set(RIG, "expire_ms", "5000");
	rig_show(RIG, "12");
	suspend_for(10);
	sleep_ms(50);
	EXPECT_SHOWS("----    ", sim_ram(RIG));
}

TEST_F(rows, an_expiry_costs_nothing_before_it_is_due_or_after)
{
	long long wakeups;

	rig_set(RIG, "refresh_ms", "0");
	rig_set(RIG, "expire_ms", "10000");
	rig_show(RIG, "12");
	sleep_ms(100);
	wakeups = driver_wakeups();
	sleep_ms(9000);
	EXPECT_EQ(wakeups, driver_wakeups());

	/* A line that scrolls stops once it has expired, even if it was showing only spaces. */
	rig_show(RIG, "1                            ");
	sleep_ms(10100);
	EXPECT_SHOWS("----    ", sim_ram(RIG));
	wakeups = driver_wakeups();
	sleep_ms(9000);
	EXPECT_GE(wakeups, driver_wakeups());
}

TEST_F(rows, shown_has_what_each_row_shows)
{
	EXPECT_STREQ("\n", READ("shown"));
	EXPECT_SHOWS("  1.3-5\260 ", rig_show(RIG, "1.25\n-5\u00b0"));
	EXPECT_STREQ("  1.3\n-5\u00b0", READ("shown"));
	EXPECT_STREQ("-5\u00b0", READ("row1/shown"));

	rig_set(RIG, "blink_digits", "0-7");
	rig_set(RIG, "row1/expire_ms", "100");
	sleep_ms(700);
	EXPECT_STREQ("  1.3\n----", READ("shown"));

	rig_print(RIG, "\f1234\033[LL");
	EXPECT_STREQ("234", READ("row0/shown"));
	rig_set_ram(RIG, (unsigned char[16]) {}, 16);
	EXPECT_STREQ("????\n????", READ("shown"));
}

TEST_F(display, ram_takes_only_the_digits_that_it_writes)
{
	int fd;

	rig_start(RIG, "pdc-6x1");
	rig_set(RIG, "expire_ms", "1000");
	rig_show(RIG, "123456");
	fd = must_open(rig_file(RIG, "ram"), O_WRONLY);
	ASSERT_EQ(1, pwrite(fd, "", 1, 15));
	EXPECT_STREQ("123456", READ("message"));
	ASSERT_EQ(1, pwrite(fd, "", 1, 0));
	/* That byte has the last digit, and the point of the one before. */
	EXPECT_STREQ("1234??", READ("shown"));
	close(fd);

	sleep_ms(1100);
	EXPECT_SHOWS("----5 ", sim_ram(RIG));
}

TEST_F(display, a_character_past_the_end_renews_nothing)
{
	rig_start(RIG, "pdc-6x1");
	rig_set(RIG, "expire_ms", "1000");
	rig_print(RIG, "\f123456");
	sleep_ms(700);
	rig_print(RIG, "V");
	sleep_ms(400);
	EXPECT_SHOWS("------", sim_ram(RIG));
}

TEST_F(display, the_label_comes_from_the_node)
{
	static const char *const labels[][2] = {
		{ "pdc-6x1", "" },
		{ "segment-lcd-hall", "hall" },
		{ "segment-lcd-shed", "Tool shed" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(labels); i++) {
		rig_start(RIG, labels[i][0]);
		EXPECT_STREQ(labels[i][1], READ("label"));
	}
}

TEST_HARNESS_MAIN
