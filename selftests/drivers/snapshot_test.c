// SPDX-License-Identifier: GPL-2.0-only
/* The watchdog, while a program prepares a hibernation through /dev/snapshot. */

#include <linux/suspend_ioctls.h>

#include "dog.h"
#include "fixtures.h"

TEST_F_TIMEOUT(display, its_clock_stands_only_while_programs_are_frozen, LONG_TEST)
{
	int fd, snapshot;

	rig_start(RIG, "ht1621");
	fd = start_watchdog(RIG, 5);
	snapshot = must_open("/dev/snapshot", O_RDONLY);
	feed(fd);
	ASSERT_EQ(0, ioctl(snapshot, SNAPSHOT_FREEZE, 0));
	sleep_ms(60000);
	ASSERT_EQ(0, ioctl(snapshot, SNAPSHOT_UNFREEZE, 0));

	sleep_ms(4800);
	EXPECT_EQ(0, log_count("watchdog expired"));
	sleep_ms(2200);
	EXPECT_EQ(1, log_count("watchdog expired"));
	close(snapshot);
	magic_close(fd);
}

TEST_HARNESS_MAIN
