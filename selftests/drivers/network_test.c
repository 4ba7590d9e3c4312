// SPDX-License-Identifier: GPL-2.0-only
/* An icon that follows network traffic. */

#include "fixtures.h"

TEST_F(display, network_trigger)
{
	rig_start(RIG, "clock4-degree");
	ASSERT_EQ(0, run("ip link set lo up"));
	ASSERT_EQ(0, write_text(rig_led(RIG, ":degree", "trigger"), "netdev"));
	ASSERT_EQ(0, write_text(rig_led(RIG, ":degree", "device_name"), "lo"));
	ASSERT_EQ(0, write_text(rig_led(RIG, ":degree", "rx"), "1"));
	EXPECT_EQ(0, sim_count_changes(RIG, 300));
	ASSERT_EQ(0, run("ping -c 3 127.0.0.1 >/dev/null &"));
	EXPECT_LE(2, sim_count_changes(RIG, 3000));
}

TEST_HARNESS_MAIN
