// SPDX-License-Identifier: GPL-2.0-only
/* Icons, bar graphs and the backlight as LED class devices. */

#include "fixtures.h"

TEST_F(display, an_icon_leaves_the_digits_alone)
{
	rig_start(RIG, "pdc-6x1");
	rig_show(RIG, "123456");
	EXPECT_EQ(3, read_number(rig_led(RIG, ":battery", "max_brightness")));
	EXPECT_NIBBLES("afad6cf5d770", rig_set_led(RIG, ":battery", 255));
	EXPECT_NIBBLES("afad6cf5c760", rig_set_led(RIG, ":battery", 1));
	EXPECT_STREQ(sim_ram(RIG), rig_read_ram(RIG, "ram"));
	EXPECT_NIBBLES("afad6ce5c760", rig_set_led(RIG, ":battery", 0));
}

TEST_F(display, cleared_text_stays_cleared)
{
	rig_start(RIG, "pdc-6x1");
	rig_show(RIG, "123456");
	rig_show(RIG, "\n");
	EXPECT_NIBBLES("0000001", rig_set_led(RIG, ":battery", 1));
	EXPECT_NIBBLES("0000001", rig_print(RIG, "88\f"));
}

TEST_F(display, brightness_follows_the_image)
{
	rig_start(RIG, "pdc-6x1");
	rig_set(RIG, "ram", "\1\1\1\1\1");
	EXPECT_EQ(2, read_number(rig_led(RIG, ":battery", "brightness")));
}

TEST_F(display, names_and_gaps)
{
	rig_start(RIG, "mixed");
	rig_set_led(RIG, "alarm", 1);
	rig_set_led(RIG, ":icon-20-1", 1);
	EXPECT_NIBBLES(format("%040d301", 0), rig_set_led(RIG, ":gappy", 2));
	EXPECT_NIBBLES(format("%040d303", 0), rig_set_led(RIG, ":gappy", 3));
	EXPECT_EQ(3, read_number(rig_led(RIG, ":gappy", "brightness")));
}

TEST_F(display, a_pointer_lights_one_place_and_moves_in_one_update)
{
	rig_start(RIG, "needle");
	EXPECT_EQ(6, read_number(rig_led(RIG, ":wind", "max_brightness")));
	EXPECT_NIBBLES("8", rig_set_led(RIG, ":wind", 4));
	EXPECT_EQ(4, read_number(rig_led(RIG, ":wind", "brightness")));

	sim_order(RIG, "reset");
	EXPECT_NIBBLES("02", rig_set_led(RIG, ":wind", 6));
	EXPECT_EQ(1, sim_get(RIG, "frames"));
	EXPECT_NIBBLES("", rig_set_led(RIG, ":wind", 0));
	rig_set(RIG, "ram", "\4");
	EXPECT_EQ(3, read_number(rig_led(RIG, ":wind", "brightness")));
}

TEST_F(display, a_pointer_shares_a_place_with_a_symbol)
{
	rig_start(RIG, "needle");
	rig_set_led(RIG, ":shared", 1);
	EXPECT_EQ(0, read_number(rig_led(RIG, ":day", "brightness")));
	EXPECT_NIBBLES("0061", rig_set_led(RIG, ":day", 3));
	EXPECT_NIBBLES("004", rig_set_led(RIG, ":shared", 0));
	rig_set_led(RIG, ":day", 2);
	rig_set_led(RIG, ":shared", 1);
	EXPECT_NIBBLES("002", rig_set_led(RIG, ":shared", 0));
}

TEST_F(display, backlight)
{
	rig_start(RIG, "pdc-6x1");
	EXPECT_EQ(0, sim_get(RIG, "light"));
	rig_set_led(RIG, ":backlight", 1);
	EXPECT_EQ(1, sim_get(RIG, "light"));
}

/* The heartbeat trigger calls the driver from a timer's soft interrupt. */
TEST_F(display, default_state_and_trigger)
{
	rig_start(RIG, "icon-defaults");
	EXPECT_LE(4, sim_count_changes(RIG, 2000));
	EXPECT_EQ('3', sim_ram(RIG)[0]);
}

TEST_F(display, timer_trigger)
{
	rig_start(RIG, "clock4-degree");
	ASSERT_EQ(0, write_text(rig_led(RIG, ":degree", "trigger"), "timer"));
	EXPECT_LE(3, sim_count_changes(RIG, 2200));
}

static const char *units(const struct rig *rig)
{
	return format("%.2s", sim_ram(rig) + 16);
}

TEST_F(display, symbols_light_whole_and_share_strokes)
{
	unsigned char blank[16] = {};

	rig_start(RIG, "ts119");
	EXPECT_EQ(1, read_number(rig_led(RIG, ":watt", "max_brightness")));
	rig_set_led(RIG, ":watt", 1);
	EXPECT_STREQ("0f", units(RIG));
	EXPECT_EQ(0, read_number(rig_led(RIG, ":volt", "brightness")));
	rig_set_led(RIG, ":volt", 1);
	rig_set_led(RIG, ":ampere", 0);
	EXPECT_STREQ("0f", units(RIG));
	rig_set_led(RIG, ":watt", 0);
	EXPECT_STREQ("03", units(RIG));
	EXPECT_EQ(1, read_number(rig_led(RIG, ":volt", "brightness")));

	/* A symbol that was wiped does not come back in part. */
	rig_set_led(RIG, ":watt", 1);
	rig_set_ram(RIG, blank, sizeof(blank));
	rig_set_led(RIG, ":ampere", 1);
	EXPECT_NIBBLES("", rig_set_led(RIG, ":ampere", 0));
	EXPECT_EQ(0, read_number(rig_led(RIG, ":watt", "brightness")));
}

TEST_F(display, a_symbol_shares_with_plain_icons)
{
	rig_start(RIG, "lcm88128");
	EXPECT_NIBBLES("0000000084", rig_set_led(RIG, ":unit-left-percent", 1));
	EXPECT_NIBBLES("0000000084", rig_set_led(RIG, ":unit-left-degree", 0));
	EXPECT_NIBBLES("000000008c", rig_set_led(RIG, ":unit-left-degree-celsius", 1));
	EXPECT_NIBBLES("000000000c", rig_set_led(RIG, ":unit-left-percent", 0));
	rig_set_led(RIG, ":unit-left-degree", 1);
	EXPECT_NIBBLES("0000000004", rig_set_led(RIG, ":unit-left-degree-celsius", 0));
}

TEST_F(display, properties_that_mean_nothing_are_named)
{
	rig_start(RIG, "icon-defaults");
	EXPECT_EQ(1, log_count("led@2,0: panic-indicator: means nothing in an icon"));
	EXPECT_EQ(1, log_count("led@2,0: retain-state-shutdown: means nothing in an icon"));
}

TEST_HARNESS_MAIN
