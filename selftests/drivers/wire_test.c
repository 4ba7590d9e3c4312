// SPDX-License-Identifier: GPL-2.0-only
/* What goes over the wire: how much and when, on GPIOs and on SPI. */

#include <linux/input.h>

#include "fixtures.h"
#include "optimum.h"

static void play(const struct rig *rig, int hz)
{
	int fd = rig_open_beeper(rig);

	tone_after(rig, fd, SND_TONE, hz);
	close(fd);
}

/* Each step is a tone's pitch, or a file and what is written to it. */
static void take_steps(const struct rig *rig, const char *steps)
{
	for (char *rest = format("%s", steps); rest;) {
		char *value = strsep(&rest, " "), *file = strsep(&value, "=");

		if (value)
			rig_set(rig, file, value);
		else
			play(rig, (int)strtol(file, NULL, 10));
	}
}

/* A frame that was preempted is repaired, which is not what is being counted. */
static void watch_change(const struct rig *rig, const char *from, const char *to)
{
	for (int try = 0; try < 50; try++) {
		long long stretched;

		take_steps(rig, from);
		stretched = read_number(rig_file(rig, "stretched_frames"));
		sim_order(rig, "reset");
		take_steps(rig, to);
		if (stretched == read_number(rig_file(rig, "stretched_frames")))
			return;
	}
	fatal("every change was stretched");
}

static long long clocks_between(const struct rig *rig, const char *from, const char *to)
{
	watch_change(rig, format("message=%s", from), format("message=%s", to));
	return sim_get(rig, "clocks");
}

static const char *commands_between(const struct rig *rig, const char *from, const char *to)
{
	watch_change(rig, from, to);
	return sim_text(rig, "commands");
}

/* One frame of @clocks */
static int filled(const struct rig *rig, int clocks)
{
	return frame_clocks(clocks, rig_is_on(rig, "spi") ? 8 : 1);
}

TEST_F(display, only_changes_are_sent)
{
	rig_start(RIG, "pdc-6x1");
	EXPECT_EQ(filled(RIG, 57), clocks_between(RIG, "000000", "123456"));
	EXPECT_EQ(filled(RIG, 17), clocks_between(RIG, "123456", "123457"));
	EXPECT_EQ(0, clocks_between(RIG, "123457", "123457"));
	/* Nibbles 1 and 3 with the gap between them, then 1 and 5, in two frames on GPIOs */
	EXPECT_EQ(filled(RIG, 21), clocks_between(RIG, "888888", "888800"));
	EXPECT_EQ(rig_is_on(RIG, "spi") ? filled(RIG, 29) : 2 * 13,
		  clocks_between(RIG, "888888", "888080"));
}

TEST_F(display, commands_follow_the_data_sheets_order)
{
	/* A frame that was preempted is sent again. */
	for (int try = 0; try < 50; try++) {
		rig_start(RIG, "three-wires");
		if (!read_number(rig_file(RIG, "stretched_frames")))
			break;
	}
	EXPECT_STREQ("e3 02 18 80 04 05 a0 0d 0f 29 01 08 03", sim_text(RIG, "commands"));
	EXPECT_EQ(1, sim_get(RIG, "showing"));
}

TEST_F(chip, pulses_keep_their_width_with_interrupts_on)
{
	rig_bind(RIG);
	EXPECT_TRUE(random_image_arrives(RIG, 1));
	EXPECT_LE(3340, sim_get(RIG, "shortest_wr_ns"));
	EXPECT_EQ(0, sim_get(RIG, "masked_edges"));
}

TEST_F(display, clock_frequency_is_a_ceiling)
{
	rig_start(RIG, "50khz");
	EXPECT_TRUE(random_image_arrives(RIG, 1));
	EXPECT_LE(10000, sim_get(RIG, "shortest_wr_ns"));
	EXPECT_TRUE(rig_finish(RIG));

	rig_prepare(RIG, "fastest");
	sim_order(RIG, "five_volt 1");
	rig_bind(RIG);
	EXPECT_TRUE(random_image_arrives(RIG, 1));
	if (!rig_is_on(RIG, "spi"))
		EXPECT_STREQ(sim_ram(RIG), rig_read_ram(RIG, "chip_ram"));
	EXPECT_LE(1670, sim_get(RIG, "shortest_wr_ns"));
}

TEST_F(display, the_slowest_clock_leaves_room_under_the_maximum)
{
	long long call_ns;

	rig_start(RIG, "50khz");
	call_ns = sim_get(RIG, "shortest_wr_ns") - 10000;

	rig_start(RIG, "slowest");
	EXPECT_TRUE(random_image_arrives(RIG, 1));
	/* On SPI the driver raises the speed. */
	EXPECT_LE(rig_is_on(RIG, "spi") ? 15625 : 110000, sim_get(RIG, "shortest_wr_ns"));
	EXPECT_GT(120000, sim_get(RIG, "shortest_wr_ns") - call_ns);
}

TEST_F_TIMEOUT(display, only_the_commands_that_changed_are_sent, LONG_TEST)
{
	rig_start(RIG, "ht1621");
	EXPECT_STREQ("60 09", commands_between(RIG, "0", "2000"));
	EXPECT_EQ(filled(RIG, 21), sim_get(RIG, "clocks"));
	EXPECT_STREQ("40", commands_between(RIG, "2000", "4000"));
	EXPECT_EQ(filled(RIG, 12), sim_get(RIG, "clocks"));
	EXPECT_STREQ("08", commands_between(RIG, "4000", "0"));
	EXPECT_EQ(filled(RIG, 12), sim_get(RIG, "clocks"));

	EXPECT_STREQ("a2 0d 0f 06 88 80 04 02 00",
		     commands_between(RIG, "enable=1 timebase_hz=1 timebase_hz=0",
				      "timebase_hz=4 timebase_hz=0 enable=0"));
	EXPECT_STREQ("29 01 60 09", commands_between(RIG, "0", "2000"));
	EXPECT_EQ(filled(RIG, 39), sim_get(RIG, "clocks"));
}

TEST_F(display, a_change_after_an_idle_spell_goes_out_at_once)
{
	rig_start(RIG, "pdc-6x1");
	rig_show(RIG, "1");
	sleep_ms(17);
	sim_order(RIG, "reset");
	EXPECT_EQ(0, write_text(rig_file(RIG, "message"), "2"));
	sleep_ms(2);
	EXPECT_LE(1, sim_get(RIG, "frames"));
}

static void flood_last_digit(const void *rig, unsigned int count)
{
	write_text(rig_file(rig, "message"), format("     %u", count % 7));
	if (count % 3)
		usleep(300);
	else if (count % 64 == 0)
		rig_sync(rig);
}

TEST_F(display, a_burst_is_merged_and_its_last_state_arrives)
{
	long long start;
	pid_t flood;

	rig_start(RIG, "pdc-6x1");
	sim_order(RIG, "reset");
	start = now_ns();
	flood = repeat_in_child(flood_last_digit, RIG);
	sleep_ms(1000);
	stop_child(flood);

	/* An update of one digit is one frame, and on SPI its preamble. */
	EXPECT_GE(((now_ns() - start) * 64 / SECOND + 1) * (rig_is_on(RIG, "spi") ? 2 : 1),
		  sim_get(RIG, "frames") - read_number(rig_file(RIG, "stretched_frames")));
	EXPECT_LT(10, sim_get(RIG, "frames"));

	EXPECT_EQ(0, write_text(rig_file(RIG, "message"), "LAST"));
	sleep_ms(60);
	EXPECT_SHOWS("LAST  ", sim_ram(RIG));
}

TEST_F(display, a_flood_of_text_leaves_the_wire_mostly_idle)
{
	long long start;
	pid_t flood;

	rig_start(RIG, "pdc-6x1");
	sim_order(RIG, "reset");
	start = now_ns();
	flood = repeat_in_child(flood_message, RIG);
	sleep_ms(1000);
	stop_child(flood);

	/* In clocks at 150 kHz, so that the kernel's own speed does not count */
	EXPECT_GT((now_ns() - start) / 20, sim_get(RIG, "clocks") * 6680);
	EXPECT_LT(1000, sim_get(RIG, "clocks"));
}

TEST_F(display, switching_the_glass_as_well_costs_at_most_one_more_image)
{
	int most_clocks;

	rig_start(RIG, "pdc-6x1");
	/* 5 % of 1/64 s, and on SPI the preambles of three frames */
	most_clocks = 116 + (rig_is_on(RIG, "spi") ? 3 * 8 : 0);
	/* Switching it on sends all of RAM too, which is 137 clocks. */
	for (int i = 0; i < 2; i++, most_clocks += 137) {
		sim_order(RIG, "reset");
		rig_print(RIG, i ? "\f000000\033[LD" : "\f123456\033[Ld");
		EXPECT_GE(most_clocks * (1 + sim_get(RIG, "stretched_frames")),
			  sim_get(RIG, "clocks"));
	}
}

TEST_F_TIMEOUT(display, an_idle_display_wakes_nothing, LONG_TEST)
{
	long long wakeups;

	rig_start(RIG, "pdc-6x1");
	rig_show(RIG, "this scrolls");
	wakeups = driver_wakeups();
	sleep_ms(2000);
	EXPECT_LT(wakeups, driver_wakeups());

	rig_show(RIG, "still");
	rig_set(RIG, "refresh_ms", "0");
	sleep_ms(100);
	sim_order(RIG, "reset");
	wakeups = driver_wakeups();
	sleep_ms(30000);
	/* A worker that serves another queue meanwhile drops out of the sum. */
	EXPECT_GE(wakeups, driver_wakeups());
	EXPECT_EQ(0, sim_get(RIG, "frames"));
}

TEST_HARNESS_MAIN
