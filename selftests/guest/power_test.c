// SPDX-License-Identifier: GPL-2.0-only
/* Supplies, suspend, and recovery by refresh. The simulator checks order and delays. */

#include "fixtures.h"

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

TEST_F(chip, a_refresh_mends_a_brownout_and_flipped_bits)
{
	rig_bind(RIG);
	ASSERT_TRUE(random_image_arrives(RIG, 1));
	EXPECT_STREQ("0", read_text(rig_file(RIG, "refresh_ms")));
	sim_order(RIG, "brownout");
	sleep_ms(3000);
	EXPECT_EQ(0, sim_get(RIG, "showing"));

	rig_set(RIG, "refresh_ms", "1000");
	sleep_ms(1200);
	for (int damage = 0; damage < 2; damage++) {
		sim_order(RIG, "%s", damage ? "brownout" : "flip 5");
		sleep_ms(1000);
		EXPECT_STREQ(rig_read_ram(RIG, "ram"), sim_ram(RIG));
		EXPECT_EQ(1, sim_get(RIG, "showing"));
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
