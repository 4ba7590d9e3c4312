// SPDX-License-Identifier: GPL-2.0-only
/* The watchdog's deadline in cases that seeded schedules are unlikely to meet, or cannot. */

#include "dog-model.h"
#include "dog.h"
#include "fixtures.h"
#include "trouble.h"

FIXTURE(dog) {
	struct rig rig;
	struct promise promise;
	int fd;
};

FIXTURE_SETUP(dog)
{
	ASSERT_EQ(1, sysconf(_SC_NPROCESSORS_ONLN));
}

FIXTURE_TEARDOWN(dog)
{
	const char *broken = promise_check(&self->promise);

	EXPECT_EQ(NULL, broken)
		TH_LOG("%s", broken);
	end_outage();
	magic_close(self->fd);
	EXPECT_TRUE(rig_finish(RIG));
}

static void start(FIXTURE_DATA(dog) * self, const char *node, int timeout)
{
	rig_start(RIG, node);
	promise_begin(&self->promise, !strcmp(node, "irq-resets"));
	self->fd = dog_open(RIG);
	dog_set_timeout(self->fd, timeout);
	sleep_ms(DOG_SETTLES_MS);
}

static int time_left(int fd)
{
	int seconds = -1;

	ioctl(fd, WDIOC_GETTIMELEFT, &seconds);
	return seconds;
}

TEST_F_TIMEOUT(dog, a_real_time_task_does_not_shorten_a_long_timeout, LONG_TEST)
{
	start(self, "ht1621", 120);
	stall_others(60, 5000);
	sleep_ms(114000);
	EXPECT_EQ(1, log_count("too soon"));
	EXPECT_EQ(0, log_count("watchdog expired"));
	sleep_ms(1100);
	EXPECT_EQ(1, log_count("watchdog expired"));
}

TEST_F_TIMEOUT(dog, a_suspend_keeps_the_time_that_is_left, LONG_TEST)
{
	start(self, "ht1621", 30);
	EXPECT_EQ(29, time_left(self->fd));
	sleep_ms(4000);
	suspend_for(60);
	EXPECT_EQ(25, time_left(self->fd));
	EXPECT_EQ(25, read_number(rig_child(RIG, WATCHDOG "/timeleft")));
	sleep_ms(29000);
	EXPECT_EQ(1, log_count("watchdog expired\n"));
	EXPECT_EQ(0, time_left(self->fd));
}

TEST_F_TIMEOUT(dog, short_naps_do_not_feed_it, LONG_TEST)
{
	start(self, "ht1621", 5);
	sleep_ms(3000);
	suspend_for(10);
	sleep_ms(2100);
	EXPECT_EQ(1, log_count("watchdog expired"));
}

TEST_F_TIMEOUT(dog, failed_suspends_do_not_feed_it, LONG_TEST)
{
	start(self, "ht1621", 5);
	for (int i = 0; i < 11; i++, sleep_ms(500))
		fail_to_suspend();
	EXPECT_EQ(1, log_count("watchdog expired"));
}

/* The other display's update cannot be frozen, so the kernel gives up after 20 s. */
TEST_F_TIMEOUT(dog, time_in_which_programs_are_frozen_does_not_count, LONG_TEST)
{
	struct rig other;

	rig_prepare(&other, "spi-frail");
	start(self, "ht1621", 3);
	rig_bind(&other);
	begin_outage(0, 1, 25000);
	write_text(rig_file(&other, "message"), "1");
	sleep_ms(50);
	dog_feed(self->fd);
	/* The model would take so long a suspend for one that is stuck. */
	dog_note("stop judging");
	EXPECT_EQ(-EBUSY, try_to_suspend(2));
	EXPECT_EQ(1, log_count("Freezing remaining freezable tasks failed") +
		     log_count("Freezing of tasks failed"));
	EXPECT_EQ(2, time_left(self->fd));

	dog_feed(self->fd);
	sleep_ms(8100);
	EXPECT_TRUE(rig_finish(&other));
}

TEST_F_TIMEOUT(dog, a_hung_bus_refuses_a_suspend_and_it_fires, LONG_TEST)
{
	start(self, "spi-frail", 5);
	begin_outage(0, 1, 30000);
	sleep_ms(1500);
	EXPECT_EQ(-EBUSY, try_to_suspend(2));
	EXPECT_EQ(1, log_count("cannot suspend: the bus has hung"));
	sleep_ms(30000);
	EXPECT_EQ(1, log_count("watchdog expired"));
}

TEST_F_TIMEOUT(dog, it_fires_wherever_another_driver_sticks, LONG_TEST)
{
	start(self, "ht1621", 5);
	for (enum suspend_step step = 0; step < NUM_STEPS; step++) {
		dog_feed(self->fd);
		EXPECT_EQ(0, suspend_and_stick(2, step, 60000));
		EXPECT_EQ(step + 1, log_count("watchdog expired"));
	}
}

TEST_F_TIMEOUT(dog, it_fires_while_a_second_display_keeps_refusing_a_suspend, LONG_TEST)
{
	struct rig other;
	int other_fd;

	rig_prepare(&other, "spi-frail");
	start(self, "ht1621", 5);
	rig_bind(&other);
	other_fd = start_watchdog(&other, 600);
	begin_outage(0, 1, 20000);
	sleep_ms(1500);
	dog_feed(self->fd);
	for (int i = 0; i < 5; i++)
		EXPECT_EQ(-EBUSY, try_to_suspend(2));
	EXPECT_EQ(1, log_count("watchdog expired"));

	sleep_ms(10000);
	magic_close(other_fd);
	EXPECT_TRUE(rig_finish(&other));
}

TEST_F_TIMEOUT(dog, a_stop_on_a_hung_bus_stops_it_at_once, LONG_TEST)
{
	long long before;

	start(self, "spi-frail", 3);
	begin_outage(0, 1, 30000);
	dog_feed(self->fd);
	sleep_ms(100);
	before = now_ns();
	dog_close(self->fd, true);
	self->fd = -1;
	EXPECT_GT(10 * MS, now_ns() - before);
	sleep_ms(31000);
	EXPECT_EQ(1, read_number(OUTAGE("calls_failed")));
	EXPECT_EQ(0, sim_get(RIG, "wdt") | sim_get(RIG, "irq"));
}

TEST_F_TIMEOUT(dog, wired_to_reset_a_task_above_the_thread_feeds_and_stops_it, LONG_TEST)
{
	start(self, "irq-resets", 10);
	become_real_time(80);
	for (int i = 0; i < 30; i++) {
		dog_feed(self->fd);
		stay_busy(500);
	}
	dog_close(self->fd, true);
	self->fd = -1;
	stay_busy(15000);
	leave_real_time();
	EXPECT_EQ(0, sim_get(RIG, "irq_edges"));
}

TEST_F_TIMEOUT(dog, feeding_in_a_loop_floods_neither_the_bus_nor_the_log, LONG_TEST)
{
	start(self, "spi-frail", 3);
	sim_order(RIG, "reset");
	feed_for(self->fd, 1000, 1);
	EXPECT_GE(51, sim_get(RIG, "feeds"));

	begin_outage(0, ENDLESS, 0);
	feed_for(self->fd, 1500, 1);
	EXPECT_GE(40, read_number(OUTAGE("calls_failed")));
	end_outage();
	dog_feed(self->fd);
	rig_sync(RIG);
}

/* As a boot loader or a crashed kernel may leave it, about to expire */
TEST_F_TIMEOUT(display, a_watchdog_that_runs_at_the_probe_is_stopped, LONG_TEST)
{
	static const char * const nodes[] = { "ht1621", "irq-resets" };

	ASSERT_EQ(0, write_text(ACTION, "log"));
	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		rig_prepare(RIG, nodes[i]);
		sim_order(RIG, "arm");
		sleep_ms(3500);
		rig_bind(RIG);
		sleep_ms(40000);
		EXPECT_STREQ("inactive", read_text(rig_child(RIG, WATCHDOG "/state")));
		EXPECT_EQ(0, sim_get(RIG, "expiries") + log_count("watchdog expired"));
	}
}

TEST_HARNESS_MAIN
