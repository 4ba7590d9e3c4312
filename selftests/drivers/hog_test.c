// SPDX-License-Identifier: GPL-2.0-only
/* The drivers among tasks that never yield, on one processor and with threaded interrupts. */

#include "dog.h"
#include "fixtures.h"
#include "share.h"

#define BUSY_TASKS	4
#define FAIR_SERVER	"/sys/kernel/debug/sched/fair_server/cpu0/runtime"

FIXTURE(hog) {
	struct rig rig;
};

/* Takes away every other way for an ordinary task to run. */
FIXTURE_SETUP(hog)
{
	ASSERT_EQ(1, sysconf(_SC_NPROCESSORS_ONLN));
	ASSERT_EQ(0, write_text("/proc/sys/kernel/sched_rt_runtime_us", "-1"));
	write_text(FAIR_SERVER, "0");
}

FIXTURE_TEARDOWN(hog)
{
	write_text(FAIR_SERVER, "50000000");
	write_text("/proc/sys/kernel/sched_rt_runtime_us", "950000");
	EXPECT_TRUE(rig_finish(RIG));
}

TEST_F_TIMEOUT(hog, below_the_watchdog_core_does_not_trip_it, LONG_TEST)
{
	int fd;

	/* A worker that sleeps in a frame can be overtaken on any kernel. */
	rig_start(RIG, "expander");
	sim_order(RIG, "access_us 10");
	sim_order(RIG, "oscillator_hz 48000");
	fd = start_watchdog(RIG, 3);
	sim_order(RIG, "reset");
	become_real_time(10);
	/* Let the worker get well into a frame. */
	flood_ram(RIG, 1);
	spin_ms(600);
	/* A feed by the driver's thread fell due in the hog's time, with the bus held. */
	EXPECT_LE(1, sim_get(RIG, "feeds"));
	EXPECT_LE(1, sim_get(RIG, "stretched_frames"));
	EXPECT_EQ(0, sim_get(RIG, "expiries"));
	magic_close(fd);
}

TEST_F_TIMEOUT(hog, above_the_interrupt_threads_is_caught, LONG_TEST)
{
	int fd;

	rig_start(RIG, "ht1621");
	fd = start_watchdog(RIG, 1);
	/* The chip expires after 2 s. */
	sleep_ms(1800);
	become_real_time(90);
	EXPECT_EQ(0, log_count("watchdog expired"));
	spin_ms(400);
	EXPECT_EQ(1, log_count("watchdog expired"));
	magic_close(fd);
}

/* A feed of the slow display takes longer than the quick one's chip can wait. */
TEST_F_TIMEOUT(display, a_slow_display_holds_up_no_other_watchdog, LONG_TEST)
{
	int quick_dog, slow_dog;
	struct rig slow;

	rig_prepare(&slow, "expander");
	rig_start(RIG, "irq-resets");
	rig_bind(&slow);
	sim_order(RIG, "oscillator_hz 48000");
	quick_dog = start_watchdog(RIG, 60);
	slow_dog = start_watchdog(&slow, 60);
	sim_order(&slow, "access_us 100000");
	sleep_ms(30000);
	EXPECT_EQ(0, sim_get(RIG, "expiries") + log_count("watchdog expired"));

	sim_order(&slow, "access_us 0");
	magic_close(slow_dog);
	magic_close(quick_dog);
	EXPECT_TRUE(rig_finish(&slow));
}

FIXTURE(busy) {
	struct rig rig;
	pid_t tasks[BUSY_TASKS];
};

static void spin(const void *unused, unsigned int count)
{
	spin_ms(1000);
}

FIXTURE_SETUP(busy)
{
	rig_prepare(RIG, "ht1627");
	for (int i = 0; i < BUSY_TASKS; i++)
		self->tasks[i] = repeat_in_child(spin, NULL);
}

FIXTURE_TEARDOWN(busy)
{
	for (int i = 0; i < BUSY_TASKS; i++)
		stop_child(self->tasks[i]);
	EXPECT_TRUE(rig_finish(RIG));
}

TEST_F_TIMEOUT(busy, tasks_stretch_no_frame, LONG_TEST)
{
	rig_bind(RIG);
	EXPECT_EQ(0, sim_get(RIG, "stretched_frames"));
	for (int i = 0; i < 6; i++)
		EXPECT_TRUE(random_image_arrives(RIG, i));
	EXPECT_STREQ(sim_ram(RIG), rig_read_ram(RIG, "chip_ram"));
	EXPECT_EQ(0, sim_get(RIG, "stretched_frames"));

	suspend_for(2);
	EXPECT_EQ(0, sim_get(RIG, "stretched_frames"));

	sim_order(RIG, "reset");
	rig_set(RIG, "refresh_ms", "50");
	sleep_ms(300);
	EXPECT_LE(6, sim_get(RIG, "frames"));
	EXPECT_EQ(0, sim_get(RIG, "stretched_frames"));
}

static long long run_ns(const pid_t *tasks)
{
	long long total = 0;

	for (int i = 0; i < BUSY_TASKS; i++)
		total += processor_ns(tasks[i]);
	return total;
}

/* Ahead of the busy tasks but not of the driver, and still faster than images can be sent */
static void flood_urgently(const void *rig, unsigned int count)
{
	become_real_time(1);
	flood_ram(rig, count);
	sleep_ms(4);
}

TEST_F_TIMEOUT(busy, tasks_keep_their_share_under_a_flood, LONG_TEST)
{
	/* The debug kernel leaves less, probably as sanitizers make the flood's writes dearer. */
	int least = getenv("sanitizers") ? 30 : 40;
	pid_t flood;

	rig_bind(RIG);
	flood = repeat_in_child(flood_urgently, RIG);
	for (int refresh = 0; refresh <= 1; refresh++) {
		long long start, before;

		rig_set(RIG, "refresh_ms", refresh ? "1" : "0");
		sim_order(RIG, "reset");
		start = now_ns();
		before = run_ns(self->tasks);
		sleep_ms(400);
		EXPECT_LE(least, 100 * (run_ns(self->tasks) - before) / (now_ns() - start));
		EXPECT_LT(4000, sim_get(RIG, "clocks"));
		EXPECT_EQ(0, sim_get(RIG, "stretched_frames"));
	}
	stop_child(flood);
}

TEST_HARNESS_MAIN
