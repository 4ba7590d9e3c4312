// SPDX-License-Identifier: GPL-2.0-only
/* timebase_hz and timebase_count. */

#include <poll.h>

#include "fixtures.h"

static long long ticks_in(const struct rig *rig, int ms)
{
	long long before = read_number(rig_file(rig, "timebase_count"));

	sleep_ms(ms);
	return read_number(rig_file(rig, "timebase_count")) - before;
}

TEST_F(chip, ticks_at_every_rate)
{
	rig_bind(RIG);
	for (int hz = 1; hz <= 128; hz *= 2) {
		rig_set(RIG, "timebase_hz", format("%d", hz));
		EXPECT_EQ(hz, read_number(rig_file(RIG, "timebase_hz")));
		EXPECT_GE(1, llabs(ticks_in(RIG, 2000) - 2LL * hz));
	}
	rig_set(RIG, "timebase_hz", "0");
	EXPECT_EQ(0, read_number(rig_file(RIG, "timebase_hz")));
	EXPECT_EQ(0, ticks_in(RIG, 2000));
}

TEST_F(chip, survives_a_blank_glass_and_refreshes)
{
	long long extra, repairs;

	rig_bind(RIG);
	rig_set(RIG, "timebase_hz", "2");
	rig_set(RIG, "enable", "0");
	rig_set(RIG, "refresh_ms", "330");
	repairs = -read_number(rig_file(RIG, "stretched_frames"));
	extra = ticks_in(RIG, 3000) - 6;
	repairs += read_number(rig_file(RIG, "stretched_frames"));
	EXPECT_LE(0, extra);
	/* A slow kernel's interrupts stretch frames, and an HT1621 may tick at a repair. */
	EXPECT_GE(strcmp(variant->node, "ht1621") ? 0 : repairs, extra);

	rig_set(RIG, "timebase_hz", "0");
	EXPECT_EQ(0, sim_get(RIG, "oscillating"));
}

TEST_F(display, repairs_leave_the_divider_running)
{
	rig_start(RIG, "ht1622");
	rig_set(RIG, "timebase_hz", "2");
	rig_set(RIG, "refresh_ms", "330");
	sim_order(RIG, "stall 20 601 100");
	EXPECT_EQ(10, ticks_in(RIG, 5000));
	EXPECT_LT(10, sim_get(RIG, "stretched_frames"));
	sim_order(RIG, "stall 0 0 0");
}

TEST_F(display, other_rates_are_refused)
{
	rig_start(RIG, "ht1621");
	rig_set(RIG, "timebase_hz", "4");
	EXPECT_EQ(-EINVAL, write_text(rig_file(RIG, "timebase_hz"), "3"));
	EXPECT_EQ(-EINVAL, write_text(rig_file(RIG, "timebase_hz"), "256"));
	EXPECT_EQ(-EINVAL, write_text(rig_file(RIG, "timebase_hz"), "fast"));
	EXPECT_EQ(4, ticks_in(RIG, 1000));
}

TEST_F(display, poll_wakes_at_each_tick)
{
	struct pollfd waiter = { .events = POLLPRI };
	char count[32] = "";

	rig_start(RIG, "ht1621");
	waiter.fd = must_open(rig_file(RIG, "timebase_count"), O_RDONLY);
	ASSERT_LT(0, read(waiter.fd, count, sizeof(count) - 1));
	EXPECT_EQ(0, poll(&waiter, 1, 1000));

	rig_set(RIG, "timebase_hz", "4");
	for (int tick = 1; tick <= 5; tick++) {
		EXPECT_EQ(1, poll(&waiter, 1, 1000));
		ASSERT_LT(0, pread(waiter.fd, count, sizeof(count) - 1, 0));
		EXPECT_STREQ(format("%d\n", tick), count);
	}
	close(waiter.fd);
}

TEST_HARNESS_MAIN
