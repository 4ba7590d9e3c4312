// SPDX-License-Identifier: GPL-2.0-only
/* Supplies, suspend, and recovery by refresh. The simulator checks order and delays. */

#include <linux/input.h>

#include "dog.h"
#include "fixtures.h"
#include "trouble.h"

TEST_F(display, supplies_follow_the_driver)
{
	rig_prepare(RIG, "switched");
	for (int i = 0; i < 3; i++) {
		EXPECT_EQ(0, sim_get(RIG, "powered"));
		rig_bind(RIG);
		EXPECT_TRUE(random_image_arrives(RIG, i));
		EXPECT_EQ(1, sim_get(RIG, "showing"));
		rig_unbind(RIG);
	}
}

TEST_F(display, resume_restores_a_chip_that_lost_power)
{
	rig_start(RIG, "switched");
	ASSERT_TRUE(random_image_arrives(RIG, 1));
	rig_set(RIG, "timebase_hz", "16");
	rig_print(RIG, "\033[L+");
	suspend_for(2);

	EXPECT_EQ(0, sim_get(RIG, "active_in_suspend"));
	EXPECT_STREQ(rig_read_ram(RIG, "ram"), sim_ram(RIG));
	EXPECT_EQ(1, sim_get(RIG, "showing") & sim_get(RIG, "timer") & sim_get(RIG, "light"));
	EXPECT_EQ(4, sim_get(RIG, "rate"));
}

TEST_F(chip, suspend_stops_the_chip_and_resume_restores_it)
{
	rig_bind(RIG);
	ASSERT_TRUE(random_image_arrives(RIG, 1));
	suspend_for(2);
	EXPECT_EQ(0, sim_get(RIG, "active_in_suspend"));
	EXPECT_EQ(1, sim_get(RIG, "showing"));
	EXPECT_STREQ(rig_read_ram(RIG, "ram"), sim_ram(RIG));

	rig_set(RIG, "enable", "0");
	suspend_for(2);
	EXPECT_EQ(0, sim_get(RIG, "oscillating"));
}

/* It expires in the sleep, or else while a slow device keeps the programs frozen. */
TEST_F_TIMEOUT(display, a_reading_that_expired_in_a_suspend_is_never_lit, 2 * LONG_TEST)
{
	for (int seconds = 3600; seconds; seconds /= 1000) {
		rig_start(RIG, "pdc-6x1");
		rig_set(RIG, "expire_ms", "8500");
		rig_show(RIG, "121.5");
		ASSERT_EQ(0, suspend_and_stick(seconds, IN_COMPLETE, 3000));
		rig_sync(RIG);
		EXPECT_SHOWS("------", sim_text(RIG, "lit_with"));
		EXPECT_EQ(1, sim_get(RIG, "showing"));
	}
}

TEST_F_TIMEOUT(chip, with_no_setting_a_brownout_and_flipped_bits_heal, LONG_TEST)
{
	static const char * const damages[] = { "brownout", "flip 5", "scramble" };

	rig_bind(RIG);
	ASSERT_TRUE(random_image_arrives(RIG, 1));
	EXPECT_STREQ("10000", read_text(rig_file(RIG, "refresh_ms")));
	for (size_t i = 0; i < ARRAY_SIZE(damages); i++) {
		sim_order(RIG, "%s", damages[i]);
		sleep_ms(10000);
		EXPECT_STREQ(rig_read_ram(RIG, "ram"), sim_ram(RIG));
		EXPECT_EQ(1, sim_get(RIG, "showing"));
		EXPECT_EQ(0, sim_get(RIG, "tone_hz") | sim_get(RIG, "irq") | sim_get(RIG, "test"));
	}
}

TEST_F_TIMEOUT(display, the_refresh_keeps_the_wire_nearly_idle, LONG_TEST)
{
	rig_start(RIG, "pdc-6x1");
	sim_order(RIG, "reset");
	sleep_ms(100000);
	EXPECT_LT(0, sim_get(RIG, "busy_ns"));
	/* Sanitizers stretch the frames. */
	EXPECT_GE(100 * SECOND / (getenv("sanitizers") ? 1000 : 2000), sim_get(RIG, "busy_ns"));
}

/* The simulator counts each moment at which the glass goes dark, and each change of tone. */
TEST_F_TIMEOUT(chip, a_refresh_disturbs_no_text_and_no_tone, LONG_TEST)
{
	int fd;

	rig_bind(RIG);
	ASSERT_TRUE(random_image_arrives(RIG, 1));
	fd = rig_open_beeper(RIG);
	for (int hz = 4000; hz >= 0; hz -= 2000) {
		EXPECT_EQ(hz, tone_after(RIG, fd, SND_TONE, hz));
		sim_order(RIG, "reset");
		sleep_ms(20000);
		EXPECT_LE(4, sim_get(RIG, "frames"));
		EXPECT_EQ(0, sim_get(RIG, "disturbances"));
	}
	close(fd);
}

TEST_F_TIMEOUT(display, a_refresh_disturbs_no_blinking, LONG_TEST)
{
	rig_start(RIG, "pdc-6x1");
	rig_show(RIG, "123456");
	rig_set(RIG, "blink_digits", "0");
	rig_set(RIG, "refresh_ms", "130");
	sleep_ms(250);
	EXPECT_EQ(20, sim_count_changes(RIG, 10000));
}

TEST_F_TIMEOUT(display, a_refresh_neither_feeds_nor_trips_a_watchdog, LONG_TEST)
{
	static const char * const nodes[] = { "ht1621", "irq-resets" };

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		long long ms;
		int fd;

		rig_start(RIG, nodes[i]);
		fd = start_watchdog(RIG, 3);
		sim_order(RIG, "reset");
		/* The fourth refresh falls between the last feed and the expiry. */
		feed_for(fd, 38000, 2000);
		EXPECT_EQ(0, sim_get(RIG, "irq_edges"));
		ms = starve(RIG, fd, 5000);
		EXPECT_LE(3000, ms);
		EXPECT_GE(4500, ms);
		magic_close(fd);
		EXPECT_TRUE(rig_finish(RIG));
	}
}

TEST_F(display, refresh_comes_from_the_devicetree_and_outlives_suspend)
{
	rig_start(RIG, "refreshed");
	EXPECT_STREQ("250", read_text(rig_file(RIG, "refresh_ms")));
	EXPECT_EQ(-EINVAL, write_text(rig_file(RIG, "refresh_ms"), "often"));
	suspend_for(2);
	sim_order(RIG, "flip 0");
	sleep_ms(300);
	EXPECT_TRUE(sim_blank(RIG));

	rig_set(RIG, "refresh_ms", "0");
	sleep_ms(50);
	sim_order(RIG, "reset");
	sleep_ms(2000);
	EXPECT_EQ(0, sim_get(RIG, "frames"));
}

TEST_F(display, a_refresh_that_never_rests_starves_no_update)
{
	rig_start(RIG, "expander");
	sim_order(RIG, "access_us 20");
	rig_set(RIG, "refresh_ms", "1");
	EXPECT_TRUE(random_image_arrives(RIG, 1));
}

TEST_F(display, a_default_message_shows_and_only_a_shutdown_retains_it)
{
	rig_start(RIG, "retained");
	sleep_ms(50);
	EXPECT_NIBBLES("afad7ce5c760", sim_ram(RIG));
	EXPECT_STREQ("123.456", read_text(rig_file(RIG, "message")));
	suspend_for(2);
	EXPECT_EQ(0, sim_get(RIG, "active_in_suspend"));
}

TEST_HARNESS_MAIN
