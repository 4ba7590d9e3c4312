// SPDX-License-Identifier: GPL-2.0-only
/* What goes over the wire: how much, when, and after a stretched clock. */

#include <linux/input.h>

#include "fixtures.h"

/* A frame that was preempted is repaired, which is not what is being counted. */
static long long clocks_between(const struct rig *rig, const char *from, const char *to)
{
	for (int try = 0; try < 20; try++) {
		long long stretched;

		rig_show(rig, from);
		stretched = read_number(rig_file(rig, "stretched_frames"));
		sim_order(rig, "reset");
		rig_show(rig, to);
		if (stretched == read_number(rig_file(rig, "stretched_frames")))
			return sim_get(rig, "clocks");
	}
	fatal("every update was stretched");
}

TEST_F(display, only_changes_are_sent)
{
	rig_start(RIG, "pdc-6x1");
	EXPECT_EQ(57, clocks_between(RIG, "000000", "123456"));
	EXPECT_EQ(17, clocks_between(RIG, "123456", "123457"));
	EXPECT_EQ(0, clocks_between(RIG, "123457", "123457"));
	/* Nibbles 1 and 3 with the gap between them, then 1 and 5 in two frames */
	EXPECT_EQ(21, clocks_between(RIG, "888888", "888800"));
	EXPECT_EQ(26, clocks_between(RIG, "888888", "888080"));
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
	EXPECT_LE(110000, sim_get(RIG, "shortest_wr_ns"));
	EXPECT_GT(120000, sim_get(RIG, "shortest_wr_ns") - call_ns);
}

TEST_F(display, a_preempted_probe_still_finds_its_chip)
{
	rig_prepare(RIG, "ht1621");
	for (int every = 240; every < 270; every += 3) {
		sim_order(RIG, "stall %d %d 6", every, every % 20 + 20);
		EXPECT_EQ(0, rig_try_bind(RIG));
		EXPECT_TRUE(rig_finish(RIG));
	}
}

/* The scrambled chip's time base holds IRQ low until the first frame stops it. */
TEST_F(display, a_preempted_probe_reports_no_false_expiry)
{
	for (int edge = 1; edge < 24; edge += 2) {
		rig_prepare(RIG, "ht1621");
		sim_order(RIG, "scramble");
		sim_order(RIG, "stall %d 0 1", edge);
		rig_bind(RIG);
		EXPECT_LE(1, read_number(rig_file(RIG, "stretched_frames")));
		EXPECT_EQ(0, read_number(rig_child(RIG, "watchdog/*/bootstatus")))
			TH_LOG("edge %d", edge);
	}
}

/* The garbling itself makes bad modes and commands, but no time may have been short. */
static void stop_garbling(const struct rig *rig)
{
	if (sim_get(rig, "wr_short") + sim_get(rig, "data_setup") + sim_get(rig, "data_hold"))
		fatal("a minimum was broken");
	sim_order(rig, "fragile 0");
	sim_order(rig, "stall 0 0 0");
	sim_order(rig, "reset");
}

TEST_F(chip, a_stretched_frame_is_counted_and_repaired)
{
	rig_bind(RIG);
	sim_order(RIG, "fragile 1");

	/* In the mode, the address and the data, in both halves of a clock */
	for (int edge = 1; edge < 40; edge += variant->nibbles == 32 ? 1 : 7) {
		long long counted = read_number(rig_file(RIG, "stretched_frames"));

		sim_order(RIG, "stall %d 0 1", edge);
		EXPECT_TRUE(random_image_arrives(RIG, edge))
			TH_LOG("edge %d", edge);
		EXPECT_LT(counted, read_number(rig_file(RIG, "stretched_frames")));
	}
	EXPECT_LE(sim_get(RIG, "stretched_frames"), read_number(rig_file(RIG, "stretched_frames")));
	EXPECT_EQ(0, sim_get(RIG, "cut_nibble") + sim_get(RIG, "overrun"));
	stop_garbling(RIG);
}

TEST_F(display, a_stretched_command_is_repaired)
{
	rig_start(RIG, "ht1621");
	sim_order(RIG, "fragile 1");

	for (int edge = 1; edge < 210; edge += 3) {
		/* A second stall falls in the repair, which sends every command. */
		const char *file = edge % 2 ? "enable" : "timebase_hz";

		rig_set(RIG, file, *file == 'e' ? "0" : "1");
		sim_order(RIG, "stall %d %d 2", 1 + edge % 41, edge);
		rig_set(RIG, file, *file == 'e' ? "1" : "0");
		sim_order(RIG, "stall 0 0 0");
		EXPECT_STREQ("1 41 24 0 0 0",
			     format("%lld %lld %lld %lld %lld %lld", sim_get(RIG, "showing"),
				    sim_get(RIG, "bias"), sim_get(RIG, "clock"),
				    sim_get(RIG, "test"), sim_get(RIG, "tone_hz"),
				    sim_get(RIG, "irq")))
			TH_LOG("edge %d", edge);
	}
	EXPECT_LT(50, sim_get(RIG, "stretched_frames"));
	stop_garbling(RIG);
}

TEST_F(display, a_stretched_read_starts_again)
{
	rig_start(RIG, "ht1621");
	ASSERT_TRUE(random_image_arrives(RIG, 1));
	sim_order(RIG, "fragile 1");
	sim_order(RIG, "stall 13 0 1");
	EXPECT_STREQ(sim_ram(RIG), rig_read_ram(RIG, "chip_ram"));
	EXPECT_LE(1, sim_get(RIG, "stretched_frames"));
	stop_garbling(RIG);
}

TEST_F(display, frequent_preemption_still_makes_progress)
{
	rig_start(RIG, "ht1627");
	sim_order(RIG, "fragile 1");
	sim_order(RIG, "stall 100 100 1000");
	EXPECT_TRUE(random_image_arrives(RIG, 1));
	EXPECT_LT(20, sim_get(RIG, "stretched_frames"));
	EXPECT_EQ(0, log_count("carrying on"));
	stop_garbling(RIG);
}

TEST_F(display, tries_are_bounded_and_damage_is_mended_later)
{
	rig_start(RIG, "ht1621");
	sim_order(RIG, "reset");
	sim_order(RIG, "stall 0 0 100000");
	EXPECT_TRUE(random_image_arrives(RIG, 1));
	EXPECT_GE(17, sim_get(RIG, "frames"));
	EXPECT_EQ(1, log_count("cannot keep WR phases under 125 us"));

	sim_order(RIG, "stall 0 0 0");
	sim_order(RIG, "flip 31");
	for (int i = 0; i < 3; i++)
		rig_set(RIG, "ram", format("%d", i));
	EXPECT_STREQ(rig_read_ram(RIG, "ram"), sim_ram(RIG));
}

TEST_F(display, a_still_display_is_mended_too)
{
	rig_start(RIG, "ht1621");
	sim_order(RIG, "stall 0 0 100000");
	EXPECT_TRUE(random_image_arrives(RIG, 1));
	sim_order(RIG, "flip 31");
	sleep_ms(5000);
	EXPECT_STRNE(rig_read_ram(RIG, "ram"), sim_ram(RIG));

	sim_order(RIG, "stall 0 0 0");
	sleep_ms(10000);
	EXPECT_STREQ(rig_read_ram(RIG, "ram"), sim_ram(RIG));
	sim_order(RIG, "reset");
	sleep_ms(10000);
	EXPECT_EQ(0, sim_get(RIG, "frames"));
}

TEST_F(display, writes_that_land_late_break_no_minimum)
{
	static const int wake_us[] = { 1, 3, 10 };

	for (size_t i = 0; i < ARRAY_SIZE(wake_us); i++) {
		rig_prepare(RIG, "ht1621");
		sim_order(RIG, "wake_us %d", wake_us[i]);
		rig_bind(RIG);

		/* A pause that lets the link sleep but stretches nothing, before each access */
		sim_order(RIG, "stall_any_pin 1");
		for (int access = 0; access < 14; access++) {
			sim_order(RIG, "stall_us %d", access % 2 ? 29 : 60);
			sim_order(RIG, "stall %d 6 1000", access);
			rig_set(RIG, "ram", format("%c..%c", 'a' + access, 'A' + access));
		}
		EXPECT_STREQ(rig_read_ram(RIG, "ram"), rig_read_ram(RIG, "chip_ram"));
		EXPECT_TRUE(rig_finish(RIG))
			TH_LOG("%d us", wake_us[i]);
	}
}

static const char *commands_for_tone(const struct rig *rig, int fd, int hz)
{
	sim_order(rig, "reset");
	send_sound(fd, SND_TONE, hz);
	sleep_ms(50);
	return format("%lld: %s", sim_get(rig, "clocks"), sim_text(rig, "commands"));
}

TEST_F(display, only_the_commands_that_changed_are_sent)
{
	int fd;

	rig_start(RIG, "ht1621");
	fd = must_open(rig_child_node(RIG, "input/input*/event*"), O_WRONLY);
	EXPECT_STREQ("21: 60 09", commands_for_tone(RIG, fd, 2000));
	EXPECT_STREQ("12: 40", commands_for_tone(RIG, fd, 4000));
	EXPECT_STREQ("12: 08", commands_for_tone(RIG, fd, 0));

	sim_order(RIG, "reset");
	rig_set(RIG, "timebase_hz", "4");
	rig_set(RIG, "timebase_hz", "0");
	rig_set(RIG, "enable", "0");
	EXPECT_STREQ("a2 0d 0f 06 88 80 04 02 00", sim_text(RIG, "commands"));
	EXPECT_STREQ("39: 29 01 60 09", commands_for_tone(RIG, fd, 2000));
	close(fd);
}

TEST_F(display, sleeping_gpios_work)
{
	rig_start(RIG, "expander");
	EXPECT_TRUE(random_image_arrives(RIG, 1));
	EXPECT_STREQ(sim_ram(RIG), rig_read_ram(RIG, "chip_ram"));
}

TEST_F(display, slow_gpios_warn_once_and_writers_do_not_wait)
{
	rig_prepare(RIG, "expander");
	sim_order(RIG, "access_us 300");
	rig_bind(RIG);
	EXPECT_TRUE(random_image_arrives(RIG, 1));

	/* A whole image is 1035 clocks, and these writes all return within the first. */
	sim_order(RIG, "reset");
	for (int i = 0; i < 10; i++)
		flood_ram(RIG, i);
	EXPECT_EQ(0, write_text(rig_device(RIG), "\033[L+"));
	EXPECT_GT(500, sim_get(RIG, "clocks"));

	EXPECT_STREQ(rig_read_ram(RIG, "ram"), rig_read_ram(RIG, "chip_ram"));
	EXPECT_EQ(1, log_count("carrying on"));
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

	/* An update of one digit is one frame. */
	EXPECT_GE((now_ns() - start) * 64 / SECOND + 1,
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

TEST_F(display, switching_the_glass_as_well_stays_within_that)
{
	/* 5 % of 1/64 s */
	const int most_clocks = 116;

	rig_start(RIG, "pdc-6x1");
	for (int i = 0; i < 2; i++) {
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
	sleep_ms(100);
	sim_order(RIG, "reset");
	wakeups = driver_wakeups();
	sleep_ms(30000);
	/* A worker that serves another queue meanwhile drops out of the sum. */
	EXPECT_GE(wakeups, driver_wakeups());
	EXPECT_EQ(0, sim_get(RIG, "frames"));
}

TEST_HARNESS_MAIN
