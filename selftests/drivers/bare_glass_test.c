// SPDX-License-Identifier: GPL-2.0-only
/* Glass driven straight from GPIOs, judged by the voltage across each segment. */

#include "fixtures.h"

#define DC_LIMIT_PPM	2000
/* The same share of two seconds. Sanitizers widen the switching in which a stall is unseen. */
#define DC_LIMIT_US	(getenv("sanitizers") ? 8000 : 4000)
#define STALL_US	9000
/* Before and after each of three accesses, in both phases of a common's turn */
#define TURN_MOMENTS	12

static void measure(const struct rig *rig, int ms)
{
	sim_order(rig, "reset %d", ms);
	sleep_ms(ms + 1);
}

/* A window that cuts a turn sees one polarity of it, so these open and close one at rest. */
static void wake_from_rest(const struct rig *rig)
{
	rig_set(rig, "enable", "0");
	sim_order(rig, "reset 60000");
	rig_set(rig, "enable", "1");
}

static long long dc_us_back_at_rest(const struct rig *rig)
{
	rig_set(rig, "enable", "0");
	return sim_get(rig, "dc_us");
}

static long long ratio_thousandths(const struct rig *rig)
{
	return sim_get(rig, "on_rms_ppm") * 1000 / (sim_get(rig, "off_rms_ppm") ?: 1);
}

FIXTURE(glass) {
	struct rig rig;
};

FIXTURE_VARIANT(glass) {
	const char *node;
	int coms, hz;
	/* 2.5 % under the ideal, in thousandths */
	int ratio;
};

FIXTURE_VARIANT_ADD(glass, four_commons) { "example-4x8", 4, 60, 1490 };
FIXTURE_VARIANT_ADD(glass, slowest) { "glass-25hz", 4, 25, 1490 };
FIXTURE_VARIANT_ADD(glass, fastest) { "glass-static-250hz", 1, 250, 10000 };
FIXTURE_VARIANT_ADD(glass, three_commons) { "glass-3x8", 3, 60, 1689 };
/* Under sanitizers 32 lines switch slowly, so this allows all that the probe accepts. */
FIXTURE_VARIANT_ADD(glass, two_commons) { "glass-2x32", 2, 60, 2128 };
FIXTURE_VARIANT_ADD(glass, static_drive) { "glass-static", 1, 60, 10000 };
FIXTURE_VARIANT_ADD(glass, sleeping_gpios) { "glass-expander", 4, 60, 1490 };
FIXTURE_VARIANT_ADD(glass, switched_divider) { "glass-divider", 4, 60, 1490 };

FIXTURE_SETUP(glass)
{
	rig_start(RIG, variant->node);
}

FIXTURE_TEARDOWN(glass)
{
	EXPECT_TRUE(rig_finish(RIG));
}

TEST_F(glass, shows_with_contrast_and_no_dc)
{
	size_t size = strlen(sim_ram(RIG)) / 2;
	unsigned char ram[16], visible[16];
	__u64 seed = 7;

	random_fill(&seed, ram, size);
	for (size_t i = 0; i < size; i++)
		visible[i] = ram[i] & ((1 << variant->coms) - 1) * 0x11;
	EXPECT_STREQ(to_nibbles(visible, size), rig_set_ram(RIG, ram, size));
	EXPECT_STREQ(to_nibbles(ram, size), rig_read_ram(RIG, "ram"));

	measure(RIG, 2000);
	EXPECT_GT(DC_LIMIT_PPM, sim_get(RIG, "dc_ppm"));
	EXPECT_LE(variant->ratio, ratio_thousandths(RIG));
	EXPECT_GE(4, llabs(sim_get(RIG, "frames") - 2LL * variant->hz));
}

static void flip_between_two(const void *rig, unsigned int count)
{
	unsigned char ram[16];

	memset(ram, count % 2 ? 0x5a : 0xa5, sizeof(ram));
	write_bytes(rig_file(rig, "ram"), ram, sizeof(ram));
	sleep_ms(7);
}

TEST_F(glass, changes_between_whole_frames_with_no_dc)
{
	pid_t flood = repeat_in_child(flip_between_two, RIG);

	sleep_ms(200);
	measure(RIG, 2000);
	EXPECT_EQ(2, sim_get(RIG, "images"));

	wake_from_rest(RIG);
	sleep_ms(2000);
	EXPECT_GT(DC_LIMIT_US, dc_us_back_at_rest(RIG));
	stop_child(flood);
}

/* The driver cannot know whether the pins had changed yet, but must not make it worse. */
TEST_F_TIMEOUT(glass, a_stall_while_switching_is_not_paid_back_the_wrong_way, LONG_TEST)
{
	/* Halfway from the right result to the least wrong one, which is twice as much */
	long long limit_us = (variant->coms > 1 ? STALL_US / 2 : STALL_US) * 3 / 2;

	rig_set(RIG, "ram", "\x5a\xa5");
	for (int moment = 1; moment <= TURN_MOMENTS; moment++) {
		wake_from_rest(RIG);
		sim_order(RIG, "stall %d %d", moment, STALL_US);
		sleep_ms(100);
		EXPECT_GT(limit_us, dc_us_back_at_rest(RIG));
	}
}

TEST_F(glass, rests_when_blank_disabled_or_suspended)
{
	EXPECT_EQ(0, sim_get(RIG, "live"));
	EXPECT_NIBBLES("1", rig_set(RIG, "ram", "\1"));
	EXPECT_NIBBLES("", rig_set(RIG, "enable", "0"));
	measure(RIG, 100);
	EXPECT_EQ(0, sim_get(RIG, "live") + sim_get(RIG, "changes"));

	EXPECT_NIBBLES("1", rig_set(RIG, "enable", "1"));
	suspend_for(2);
	rig_sync(RIG);
	EXPECT_EQ(0, sim_get(RIG, "live_in_suspend"));
	EXPECT_NIBBLES("1", sim_ram(RIG));
}

TEST_F(display, only_a_switched_divider_leaves_no_dc_after_poweroff)
{
	rig_start(RIG, "glass-divider");
	EXPECT_EQ(0, sim_get(RIG, "divider"));
	rig_set(RIG, "ram", "\1");
	EXPECT_EQ(1, sim_get(RIG, "divider"));
	rig_set(RIG, "enable", "0");
	EXPECT_EQ(0, sim_get(RIG, "divider"));
	rig_set(RIG, "enable", "1");
	rig_unbind(RIG);
	EXPECT_EQ(0, sim_get(RIG, "divider"));
	sim_order(RIG, "poweroff");
	EXPECT_EQ(0, sim_get(RIG, "live"));

	rig_prepare(RIG, "example-4x8");
	sim_order(RIG, "poweroff");
	EXPECT_EQ(1, sim_get(RIG, "live"));
	rig_bind(RIG);
}

TEST_F(display, a_blank_glass_wakes_nothing)
{
	long long wakeups;

	rig_start(RIG, "example-4x8");
	rig_show(RIG, "1");
	rig_show(RIG, "\n");
	wakeups = driver_wakeups();
	measure(RIG, 5000);
	EXPECT_GE(wakeups, driver_wakeups());
	EXPECT_EQ(0, sim_get(RIG, "live") + sim_get(RIG, "changes"));
}

TEST_F_TIMEOUT(display, counts_from_000_to_999, LONG_TEST)
{
	rig_start(RIG, "example-4x8");
	for (int i = 0; i < 1000; i++) {
		ASSERT_EQ(0, write_text(rig_file(RIG, "message"), format("%03d", i)));
		sleep_ms(60);
		ASSERT_STREQ(picture(RIG, format("%03d ", i)), sim_ram(RIG));
	}
}

TEST_F(display, the_device_node_and_icons_work_unchanged)
{
	rig_start(RIG, "example-4x8");
	EXPECT_SHOWS("1.23 ", rig_print(RIG, "\f1.23"));
	EXPECT_FALSE(exists(rig_file(RIG, "refresh_ms")));
	EXPECT_TRUE(rig_finish(RIG));

	rig_start(RIG, "glass-3x8");
	EXPECT_NIBBLES("00000004", rig_set_led(RIG, ":icon", 1));
}

/* Above the scan's priority, for two whole turns, and only while it waits out a phase */
static void stall_the_scan(const void *scan_stat, unsigned int count)
{
	become_real_time(90);
	/* A fixed pause would always end in the same half of a turn. */
	sleep_ms(58 + count % 7);
	if (strstr(read_text(scan_stat), ") I "))
		spin_ms(STALL_US / 1000);
}

TEST_F(display, long_stalls_are_paid_back)
{
	pid_t flood, staller;

	rig_start(RIG, "example-4x8");
	flood = repeat_in_child(flood_ram, RIG);
	wake_from_rest(RIG);
	staller = repeat_in_child(stall_the_scan, thread_file("seglcd/example", "stat"));
	sleep_ms(2000);
	kill(staller, SIGSTOP);
	EXPECT_GT(DC_LIMIT_US, dc_us_back_at_rest(RIG));
	/* Of the 120 frames that there was time for, the stalls took about 20. */
	EXPECT_GT(115, sim_get(RIG, "frames"));
	stop_child(staller);
	stop_child(flood);
}

/* Static drive makes four accesses in a frame, and at 25.5 Hz a phase is 19,608 us. */
TEST_F(display, a_short_stall_is_paid_back_before_the_image_changes)
{
	const int late_us = 2200;

	rig_start(RIG, "glass-static-25hz");
	rig_set(RIG, "enable", "0");
	rig_set(RIG, "ram", "\1");
	sim_order(RIG, "reset 60000");
	/* In the second frame's low phase, which is then the last */
	sim_order(RIG, "stall 16 %d", 19608 + late_us);
	ASSERT_EQ(0, write_text(rig_file(RIG, "enable"), "1"));
	while (sim_get(RIG, "changes") <= 4)
		sleep_ms(1);
	EXPECT_GT(late_us / 2, dc_us_back_at_rest(RIG));
}

/* As a 250 Hz tick would, if it happened to begin just as the pins switch */
TEST_F(display, a_periodic_interrupt_does_not_keep_hitting_one_polarity)
{
	rig_start(RIG, "glass-static-250hz");
	rig_set(RIG, "ram", "\1");
	wake_from_rest(RIG);
	sim_order(RIG, "stall 1 100 4000");
	sleep_ms(1000);
	EXPECT_GT(DC_LIMIT_US, dc_us_back_at_rest(RIG));
	sim_order(RIG, "stall 0 0");
}

TEST_F(display, slow_gpios_are_refused)
{
	rig_prepare(RIG, "glass-expander");
	sim_order(RIG, "access_us 300");
	EXPECT_EQ(-EINVAL, rig_try_bind(RIG));
	EXPECT_EQ(1, log_count("/glass-expander: frame-rate-hz: the GPIOs are too slow for 60 Hz"));
	sim_order(RIG, "access_us 0");
}

TEST_F(display, the_simulator_sees_dc)
{
	rig_prepare(RIG, "glass-static");
	sim_order(RIG, "play 0 1");
	sim_order(RIG, "play 4 0");
	sim_order(RIG, "reset 1000");
	sleep_ms(100);
	EXPECT_EQ(1, sim_get(RIG, "live"));
	sim_order(RIG, "play 0 0");
	sleep_ms(1000);
	/* VDD for a tenth of the time */
	EXPECT_GT(20000, llabs(sim_get(RIG, "dc_ppm") - 100000));
	EXPECT_GT(20000, llabs(sim_get(RIG, "dc_us") - 100000));
}

TEST_HARNESS_MAIN
