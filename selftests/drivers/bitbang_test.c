// SPDX-License-Identifier: GPL-2.0-only
/* What only GPIOs have: stretched clocks, slow and posted writes, and read-back. */

#include "dog.h"
#include "fixtures.h"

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
	rig_set(RIG, "refresh_ms", "0");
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

TEST_F(display, sleeping_gpios_work)
{
	rig_start(RIG, "expander");
	EXPECT_TRUE(random_image_arrives(RIG, 1));
	EXPECT_STREQ(sim_ram(RIG), rig_read_ram(RIG, "chip_ram"));
}

/* A frame that breaks off has a cut word, and may end with a clock low. */
static void forgive_cut_frames(const struct rig *rig)
{
	if (sim_get(rig, "faults") !=
	    sim_get(rig, "cut_nibble") + sim_get(rig, "cut_command") + sim_get(rig, "cs_hold"))
		fatal("a failed write did more than cut a frame");
	sim_order(rig, "reset");
}

/* Each write of a short update fails in turn, and then each write of a read-back. */
TEST_F_TIMEOUT(display, a_failed_write_to_an_expander_is_repaired, LONG_TEST)
{
	unsigned char ram[MAX_RAM];

	rig_start(RIG, "small-expander");
	for (int reading = 0; reading <= 1; reading++) {
		int writes = 0;

		do {
			ram[0] = ++writes;
			sim_order(RIG, "write_errors 1 %d", writes - 1);
			if (reading) {
				int ret = read_bytes(rig_file(RIG, "chip_ram"), ram + 1, 1);

				ASSERT_EQ(sim_get(RIG, "write_errors") ? 1 : -EIO, ret);
				if (ret > 0)
					break;
			}
			rig_set_ram(RIG, ram, 1);
			ASSERT_STREQ(rig_read_ram(RIG, "ram"), sim_ram(RIG));
			forgive_cut_frames(RIG);
		} while (!sim_get(RIG, "write_errors"));
		EXPECT_LT(reading ? 280 : 30, writes);
	}
	sim_order(RIG, "write_errors 0");
}

TEST_F(display, a_dead_expander_reaches_fsync_and_fails_the_probe)
{
	rig_start(RIG, "small-expander");
	sim_order(RIG, "write_errors 1000000");
	EXPECT_EQ(0, write_text(rig_file(RIG, "ram"), "1"));
	EXPECT_EQ(-EIO, rig_try_sync(RIG));
	sim_order(RIG, "write_errors 0");
	EXPECT_NIBBLES("23", rig_set(RIG, "ram", "2"));
	rig_unbind(RIG);

	/* The expander dies as the probe looks for the chip. */
	sim_order(RIG, "write_errors 1000000 100");
	EXPECT_EQ(-EIO, rig_try_bind(RIG));
	sim_order(RIG, "write_errors 0");
	rig_bind(RIG);
	forgive_cut_frames(RIG);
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

static void read_back(const void *rig, unsigned int count)
{
	rig_read_ram(rig, "chip_ram");
}

/* Each transfer takes twice as long as the chip can go without a feed. */
TEST_F_TIMEOUT(display, slow_gpios_do_not_trip_it, LONG_TEST)
{
	pid_t flood, reader;
	int fd;

	rig_start(RIG, "expander");
	sim_order(RIG, "oscillator_hz 48000");
	sim_order(RIG, "access_us 1000");
	/* These come first, or they would keep the watchdog's file open. */
	flood = repeat_in_child(flood_ram, RIG);
	reader = repeat_in_child(read_back, RIG);
	fd = start_watchdog(RIG, 1);
	feed_for(fd, 12000, 700);
	magic_close(fd);
	stop_child(reader);
	stop_child(flood);
	EXPECT_EQ(0, sim_get(RIG, "expiries"));
	EXPECT_LT(0, sim_get(RIG, "read_clocks"));
}

TEST_F(display, a_failed_probe_switches_the_supplies_off)
{
	rig_prepare(RIG, "switched");
	sim_order(RIG, "absent 1");
	EXPECT_EQ(-ENXIO, rig_try_bind(RIG));
	EXPECT_EQ(0, sim_get(RIG, "powered"));
}

TEST_HARNESS_MAIN
