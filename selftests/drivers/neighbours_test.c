// SPDX-License-Identifier: GPL-2.0-only
/* One display in trouble holds up no other, and floods leave ordinary tasks their share. */

#include "fixtures.h"
#include "share.h"
#include "trouble.h"

FIXTURE(pair) {
	/* On GPIOs of its own, and healthy */
	struct rig rig;
	struct rig troubled;
};

FIXTURE_SETUP(pair)
{
	ASSERT_EQ(1, sysconf(_SC_NPROCESSORS_ONLN));
}

FIXTURE_TEARDOWN(pair)
{
	end_outage();
	EXPECT_TRUE(rig_finish(RIG));
	EXPECT_TRUE(rig_finish(&self->troubled));
}

static void start_pair(struct rig *healthy, struct rig *troubled, const char *node)
{
	rig_prepare(troubled, node);
	rig_start(healthy, "pdc-6x1");
	rig_bind(troubled);
}

/* The longest that an update takes, of one every 50 ms for @ms */
static long long slowest_update_ms(const struct rig *rig, int ms)
{
	long long slowest = 0, end = now_ns() + ms * MS;

	for (int n = 0; now_ns() < end; n++, sleep_ms(50)) {
		long long start = now_ns();

		rig_show(rig, n % 2 ? "123456" : "888888");
		if (now_ns() - start > slowest)
			slowest = now_ns() - start;
	}
	return slowest / MS;
}

TEST_F_TIMEOUT(pair, a_bus_that_times_out_or_hangs_holds_up_no_other, LONG_TEST)
{
	static const int hangs_ms[] = { 200, 10000, 30000 };

	start_pair(RIG, &self->troubled, "spi-frail");
	for (size_t i = 0; i < ARRAY_SIZE(hangs_ms); i++) {
		long long start;

		begin_outage(0, i ? 1 : 9, hangs_ms[i]);
		write_text(rig_file(&self->troubled, "message"), format("%zu", i));
		EXPECT_GT(100, slowest_update_ms(RIG, 1000));

		start = now_ns();
		rig_unbind(RIG);
		EXPECT_GT(100, (now_ns() - start) / MS);
		rig_bind(RIG);

		sleep_ms(hangs_ms[i] - 200);
		EXPECT_GT(100, slowest_update_ms(RIG, 2000));
		EXPECT_LT(0, read_number(OUTAGE("calls_failed")));
		EXPECT_EQ(0, try_to_suspend(2));
	}
}

TEST_F_TIMEOUT(pair, a_task_that_preempts_an_update_is_not_charged_to_it, LONG_TEST)
{
	start_pair(RIG, &self->troubled, "heavy-0");
	/* The rest after the probes */
	sleep_ms(500);
	sim_order(&self->troubled, "reset");
	become_real_time(10);
	flood_ram(&self->troubled, 1);
	sleep_ms(5);
	ASSERT_LT(0, sim_get(&self->troubled, "clocks"));
	stall_others(10, 3000);
	EXPECT_GT(100, slowest_update_ms(RIG, 1000));
}

/* As behind i2c-gpio, whose writes sleep for a lock and spin for the bits */
static void slow_down(const struct rig *expander)
{
	sim_order(expander, "access_us 10");
	sim_order(expander, "spin_us 280");
}

TEST_F_TIMEOUT(pair, a_quick_display_does_not_rest_for_a_slow_one, LONG_TEST)
{
	start_pair(RIG, &self->troubled, "small-expander");
	slow_down(&self->troubled);
	EXPECT_TRUE(random_image_arrives(&self->troubled, 1));
	EXPECT_TRUE(random_image_arrives(&self->troubled, 2));
	EXPECT_GT(50, slowest_update_ms(RIG, 1));
	sim_order(&self->troubled, "spin_us 0");
}

static void count_urgently(const void *rig, unsigned int count)
{
	become_real_time(2);
	flood_message(rig, count);
	sleep_ms(20);
}

TEST_F_TIMEOUT(display, an_expander_that_spins_leaves_a_task_its_share, LONG_TEST)
{
	pid_t flood;

	rig_start(RIG, "small-expander");
	slow_down(RIG);
	flood = repeat_in_child(count_urgently, RIG);
	sleep_ms(200);
	sim_order(RIG, "reset");
	EXPECT_LE(40, own_share(1000));
	EXPECT_LT(400, sim_get(RIG, "clocks"));
	stop_child(flood);
	sim_order(RIG, "spin_us 0");
}

TEST_F_TIMEOUT(display, flooded_displays_leave_a_task_its_share, LONG_TEST)
{
	static const int counts[] = { 1, 3, HEAVY_DISPLAYS };
	struct rig rigs[HEAVY_DISPLAYS];

	for (size_t i = 0; i < ARRAY_SIZE(counts); i++) {
		start_heavy_displays(rigs, counts[i]);
		self->rig = rigs[0];
		/* Each display's first transfer waits for no other's rest. */
		sleep_ms(50LL * counts[i]);
		for (int n = 0; n < counts[i]; n++)
			sim_order(&rigs[n], "reset");

		EXPECT_LE(40, own_share(1000))
			TH_LOG("%d displays", counts[i]);
		for (int n = 0; n < counts[i]; n++) {
			/* None is starved: half a processor makes about 23000 clocks. */
			EXPECT_LT(10000 / counts[i], sim_get(&rigs[n], "clocks"));
			EXPECT_EQ(0, sim_get(&rigs[n], "stretched_frames"));
		}
		for (int n = 0; n < counts[i]; n++)
			EXPECT_TRUE(rig_finish(&rigs[n]));
	}
}

TEST(flooded_displays_on_i2c_gpio_leave_a_task_its_share)
{
	for (size_t i = 0; i < ARRAY_SIZE(spinning_buses); i++) {
		long long bytes;

		EXPECT_LE(40, share_beside(&spinning_buses[i], &bytes));
		/* The display is not starved: it has had a tenth of the second on the wire. */
		EXPECT_LT(100000, bytes * spinning_buses[i].byte_us);
	}
}

TEST_HARNESS_MAIN
