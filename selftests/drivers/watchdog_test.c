// SPDX-License-Identifier: GPL-2.0-only
/* The watchdog, set to log so that the guest lives on. The *_ends_guest scripts let it act. */

#include "dog.h"
#include "fixtures.h"

#define NOMINAL_HZ	32768

/* 24 kHz less a quarter, and 40 kHz plus a fifth */
static const int oscillator_speeds[] = { 18000, NOMINAL_HZ, 48000 };

TEST_F_TIMEOUT(chip, expires_after_the_timeout_and_soon, LONG_TEST)
{
	static const int timeouts[] = { 1, 2, 3, 4, 5, 30 };

	rig_bind(RIG);
	for (size_t i = 0; i < ARRAY_SIZE(oscillator_speeds); i++) {
		sim_order(RIG, "oscillator_hz %d", oscillator_speeds[i]);

		for (size_t j = 0; j < ARRAY_SIZE(timeouts); j++) {
			int fd = start_watchdog(RIG, timeouts[j]), timeout_ms = 1000 * timeouts[j];
			long long ms;

			/* Long enough for the divider to hold a count that a feed must clear */
			sleep_ms(700);
			ASSERT_EQ(0, sim_get(RIG, "faults"));
			sim_order(RIG, "reset");
			ms = starve(RIG, fd, timeout_ms + 6000);
			EXPECT_LE(timeout_ms, ms)
				TH_LOG("at %d Hz", oscillator_speeds[i]);
			if (oscillator_speeds[i] == NOMINAL_HZ)
				EXPECT_GE(timeout_ms + 2000, ms);
			magic_close(fd);
		}
	}
	EXPECT_EQ(18, log_count("watchdog expired"));
	EXPECT_EQ(0, log_count("too soon") + log_count(CHIP_DID_NOT));
}

TEST_F_TIMEOUT(chip, lives_while_fed_and_stops_on_magic_close, LONG_TEST)
{
	int fd;

	rig_bind(RIG);
	sim_order(RIG, "oscillator_hz 48000");
	EXPECT_EQ(30, read_number(rig_child(RIG, "watchdog/*/timeout")));
	fd = start_watchdog(RIG, 10);
	feed_for(fd, 30000, 9500);
	magic_close(fd);
	sleep_ms(20000);
	EXPECT_EQ(0, sim_get(RIG, "expiries"));
	EXPECT_EQ(0, sim_get(RIG, "wdt") | sim_get(RIG, "irq"));

	close(start_watchdog(RIG, 1));
	sleep_ms(3000);
	EXPECT_EQ(1, sim_get(RIG, "expiries"));
	/* The watchdog core would pin the module for good. */
	magic_close(start_watchdog(RIG, 1));
}

TEST_F(chip, irq_low_at_probe_reports_the_last_expiry)
{
	int fd, status = 0;

	ASSERT_EQ(0, write_text(ACTION, "restart"));
	sim_order(RIG, "expire");
	rig_bind(RIG);
	sleep_ms(5000);
	EXPECT_EQ(0, sim_get(RIG, "irq_low"));

	fd = start_watchdog(RIG, 5);
	EXPECT_EQ(0, ioctl(fd, WDIOC_GETBOOTSTATUS, &status));
	EXPECT_EQ(WDIOF_CARDRESET, status);
	EXPECT_EQ(0, sim_get(RIG, "irq_low"));
	magic_close(fd);
}

TEST_F_TIMEOUT(chip, a_refresh_rearms_but_never_feeds, LONG_TEST)
{
	long long ms;
	int fd;

	rig_bind(RIG);
	rig_set(RIG, "refresh_ms", "500");
	fd = start_watchdog(RIG, 3);
	sleep_ms(100);
	sim_order(RIG, "brownout");
	sleep_ms(500);
	EXPECT_EQ(1, sim_get(RIG, "wdt") & sim_get(RIG, "irq") & sim_get(RIG, "oscillating"));
	/* A repair before the refresh may have shown the lost RAM. */
	sim_order(RIG, "reset");

	ms = starve(RIG, fd, 5000);
	EXPECT_LE(3000, ms);
	EXPECT_GE(5000, ms);
	magic_close(fd);
}

TEST_F(display, it_and_the_time_base_exclude_each_other)
{
	int fd;

	rig_start(RIG, "ht1621");
	rig_set(RIG, "timebase_hz", "8");
	EXPECT_EQ(-1, try_open_watchdog(RIG));
	EXPECT_EQ(EBUSY, errno);

	rig_set(RIG, "timebase_hz", "0");
	fd = start_watchdog(RIG, 5);
	EXPECT_EQ(-EBUSY, write_text(rig_file(RIG, "timebase_hz"), "8"));
	rig_set(RIG, "timebase_hz", "0");
	EXPECT_EQ(1, sim_get(RIG, "wdt"));
	magic_close(fd);
}

TEST_F(display, a_board_that_resets_itself_has_no_time_base)
{
	int fd;

	rig_start(RIG, "irq-resets");
	EXPECT_FALSE(exists(rig_file(RIG, "timebase_hz")));
	fd = try_open_watchdog(RIG);
	/* A test of the wire would have reset it. */
	EXPECT_EQ(0, sim_get(RIG, "irq_edges"));
	EXPECT_LE(7000, starve(RIG, fd, 9000));
	EXPECT_EQ(0, log_count("watchdog expired"));
	/* The board lives on, so its reset circuit is broken. */
	sleep_ms(3000);
	EXPECT_EQ(1, log_count(CHIP_DID_NOT));
	magic_close(fd);
}

TEST_F(display, an_expiry_that_comes_too_soon_is_ignored)
{
	int fd;

	rig_start(RIG, "ht1621");
	fd = start_watchdog(RIG, 5);
	sim_order(RIG, "expire");
	sleep_ms(100);
	EXPECT_EQ(1, log_count("too soon"));
	EXPECT_EQ(0, log_count("watchdog expired"));

	sim_order(RIG, "reset");
	EXPECT_LE(5000, starve(RIG, fd, 7000));
	magic_close(fd);
}

TEST_F(display, a_timeout_of_0_is_refused)
{
	int fd;

	rig_start(RIG, "pdc-6x1");
	fd = start_watchdog(RIG, 5);
	EXPECT_EQ(-1, ioctl(fd, WDIOC_SETTIMEOUT, &(int){ 0 }));
	EXPECT_EQ(5, read_number(rig_child(RIG, "watchdog/*/timeout")));
	magic_close(fd);
}

TEST_F(display, it_does_not_start_on_a_dead_wire)
{
	static const char * const causes[] = { NULL, "stays low", "does not follow the chip" };

	for (int wire = 1; wire <= 2; wire++) {
		rig_prepare(RIG, "pdc-6x1");
		sim_order(RIG, "irq_wire %d", wire);
		rig_bind(RIG);
		EXPECT_EQ(0, read_number(rig_child(RIG, "watchdog/*/bootstatus")));

		log_mark();
		EXPECT_EQ(-1, try_open_watchdog(RIG));
		EXPECT_EQ(EIO, errno);
		EXPECT_EQ(1, log_count(format("line 4 of sim-ht1621) %s", causes[wire])));
		EXPECT_EQ(1, log_count("pull-up"));
		EXPECT_STREQ("inactive", read_text(rig_child(RIG, "watchdog/*/state")));
		EXPECT_EQ(0, sim_get(RIG, "timer") | sim_get(RIG, "wdt") | sim_get(RIG, "irq"));
		EXPECT_SHOWS("12    ", rig_show(RIG, "12"));

		sim_order(RIG, "irq_wire 0");
		sleep_ms(1500);
		magic_close(start_watchdog(RIG, 5));
		EXPECT_EQ(0, read_number(rig_file(RIG, "timebase_count")));
	}
}

TEST_F(display, a_wire_that_dies_later_is_found_when_asked)
{
	char verdict[8];
	int fd;

	rig_start(RIG, "pdc-6x1");
	EXPECT_STREQ("good", read_text(rig_file(RIG, "irq_wire")));
	sim_order(RIG, "irq_wire 2");
	EXPECT_STREQ("does not follow the chip", read_text(rig_file(RIG, "irq_wire")));
	EXPECT_EQ(-1, try_open_watchdog(RIG));

	sim_order(RIG, "irq_wire 0");
	sleep_ms(1500);
	fd = start_watchdog(RIG, 5);
	EXPECT_EQ(-EBUSY, read_bytes(rig_file(RIG, "irq_wire"), verdict, sizeof(verdict)));
	magic_close(fd);
}

TEST_F(display, a_wire_that_was_mended_under_the_time_base_is_good_at_once)
{
	rig_prepare(RIG, "ht1621");
	sim_order(RIG, "irq_wire 2");
	rig_bind(RIG);
	rig_set(RIG, "timebase_hz", "8");
	sim_order(RIG, "irq_wire 0");
	sleep_ms(3000);
	EXPECT_EQ(-1, try_open_watchdog(RIG));
	EXPECT_EQ(EBUSY, errno);

	ASSERT_EQ(0, write_text(rig_file(RIG, "timebase_hz"), "0"));
	magic_close(start_watchdog(RIG, 5));
}

/* Lets the kernel stand in for a chip whose wire breaks, and stops the watchdog. */
static void expire_on_a_broken_wire(const struct rig *rig)
{
	int fd = start_watchdog(rig, 1);

	sim_order(rig, "irq_wire 2");
	sleep_ms(6000);
	magic_close(fd);
}

TEST_F_TIMEOUT(display, a_wire_that_failed_the_watchdog_is_tested_again, LONG_TEST)
{
	rig_start(RIG, "ht1621");
	expire_on_a_broken_wire(RIG);
	sleep_ms(2000);
	EXPECT_EQ(-1, try_open_watchdog(RIG));
	EXPECT_EQ(1, log_count("does not follow the chip"));
}

TEST_F_TIMEOUT(display, a_test_of_a_good_wire_gives_way_to_it, LONG_TEST)
{
	int fd;

	rig_start(RIG, "ht1621");
	expire_on_a_broken_wire(RIG);
	sim_order(RIG, "irq_wire 0");
	while (!sim_get(RIG, "timer"))
		sleep_ms(1);

	fd = start_watchdog(RIG, 3);
	sleep_ms(500);
	EXPECT_EQ(0, sim_get(RIG, "timer"));
	magic_close(fd);
	fd = start_watchdog(RIG, 3);
	sim_order(RIG, "reset");
	EXPECT_LE(3000, starve(RIG, fd, 5000));
	magic_close(fd);
}

static void make_noise(const void *rig, unsigned int count)
{
	sim_order(rig, "glitch %d", count % 2 ? 1 : 1500);
	sleep_ms(3);
}

TEST_F(display, noise_does_not_pass_for_a_wire)
{
	pid_t noise;

	rig_prepare(RIG, "ht1621");
	sim_order(RIG, "irq_wire 2");
	noise = repeat_in_child(make_noise, RIG);
	rig_bind(RIG);
	EXPECT_EQ(-1, try_open_watchdog(RIG));
	stop_child(noise);
}

TEST_F_TIMEOUT(display, glitches_neither_fire_nor_feed_it, LONG_TEST)
{
	static const char * const nodes[] = { "ht1621", "expander" };

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		long long frames;
		pid_t noise;
		int fd;

		rig_start(RIG, nodes[i]);
		sim_order(RIG, "crosstalk_us 20");
		fd = start_watchdog(RIG, 3);
		/* The driver's last feed is at 0.4 s, and the chip expires 4 s later. */
		sleep_ms(600);
		frames = sim_get(RIG, "frames");
		for (int n = 0; n < 35; n++, sleep_ms(100))
			sim_order(RIG, "glitch %d", n % 2 ? 1 : 3000);
		EXPECT_EQ(frames, sim_get(RIG, "frames"));
		EXPECT_EQ(0, log_count("watchdog expir"));

		noise = repeat_in_child(make_noise, RIG);
		sleep_ms(500);
		stop_child(noise);
		EXPECT_EQ(1, log_count("watchdog expired"));
		magic_close(fd);
	}
}

TEST_F_TIMEOUT(display, the_deadline_fires_when_the_chip_cannot, LONG_TEST)
{
	static const char * const nodes[] = { "ht1621", "expander" };
	static const char * const faults[] = { "irq_wire 1", "irq_wire 2", "brownout", "absent 1" };

	for (size_t i = 0; i < 2 * ARRAY_SIZE(faults); i++) {
		int fd;

		rig_start(RIG, nodes[i % 2]);
		/* A refresh would mend the brown-out. */
		rig_set(RIG, "refresh_ms", "0");
		fd = start_watchdog(RIG, 5);
		sim_order(RIG, "%s", faults[i / 2]);
		feed_for(fd, 20000, 4900);
		feed(fd);
		/* The core's last feed is at 2.4 s, and the slowest chip takes 7.3 s more. */
		sleep_ms(2600);
		/* The repair of a stretched feed would have undone a brown-out. */
		sim_order(RIG, "%s", faults[i / 2]);
		sleep_ms(7100);
		EXPECT_EQ(0, log_count("watchdog expired"))
			TH_LOG("%s", faults[i / 2]);
		sleep_ms(300);
		EXPECT_EQ(1, log_count(CHIP_DID_NOT))
			TH_LOG("%s", faults[i / 2]);
		sim_order(RIG, "absent 0");
		magic_close(fd);
	}
}

TEST_F(display, a_stopped_watchdog_has_no_deadline)
{
	rig_start(RIG, "ht1621");
	magic_close(start_watchdog(RIG, 1));
	sleep_ms(10000);
	EXPECT_EQ(0, log_count("watchdog expired"));
}

static void bind_and_stay(const void *rig, unsigned int count)
{
	rig_bind((struct rig *)rig);
	pause();
}

TEST_F(display, text_does_not_wait_for_the_test_of_the_wire)
{
	pid_t binder;

	rig_prepare(RIG, "pdc-6x1");
	sim_order(RIG, "irq_wire 2");
	binder = repeat_in_child(bind_and_stay, RIG);
	while (!exists("/dev/seglcd0"))
		sleep_ms(1);
	snprintf(self->rig.name, sizeof(self->rig.name), "seglcd0");
	EXPECT_SHOWS("12    ", rig_show(RIG, "12"));
	EXPECT_EQ(NULL, rig_child(RIG, "watchdog"));
	sleep_ms(1000);
	stop_child(binder);
}

TEST_F_TIMEOUT(display, floods_and_a_blank_glass_do_not_trip_it, LONG_TEST)
{
	pid_t flood;
	int fd;

	rig_start(RIG, "pdc-6x1");
	sim_order(RIG, "oscillator_hz 48000");
	fd = start_watchdog(RIG, 1);
	rig_set(RIG, "refresh_ms", "100");
	flood = repeat_in_child(flood_ram, RIG);
	feed_for(fd, 3000, 900);
	rig_set(RIG, "enable", "0");
	feed_for(fd, 3000, 900);
	stop_child(flood);
	EXPECT_EQ(0, sim_get(RIG, "expiries"));

	/* The oscillator must have kept running for it. */
	EXPECT_LE(1000, starve(RIG, fd, 3000));
	magic_close(fd);
}

TEST_F_TIMEOUT(display, suspend_is_not_cut_short, LONG_TEST)
{
	int fd;

	rig_start(RIG, "ht1621");
	fd = start_watchdog(RIG, 1);
	suspend_for(10);
	EXPECT_EQ(0, sim_get(RIG, "active_in_suspend"));
	EXPECT_EQ(0, sim_get(RIG, "expiries") + log_count("watchdog expired"));
	EXPECT_LE(1000, starve(RIG, fd, 3000));
	magic_close(fd);
}

TEST_F_TIMEOUT(display, the_kernels_watchdog_test_runs, LONG_TEST)
{
	const char *device;

	rig_start(RIG, "ht1621");
	magic_close(start_watchdog(RIG, 5));
	device = rig_child_node(RIG, WATCHDOG);
	EXPECT_EQ(0, run("watchdog-test -f %s -i | grep -q 'HT162x watchdog'", device));
	EXPECT_EQ(0, run("watchdog-test -f %s -b | grep -q Power-On-Reset", device));

	sim_order(RIG, "reset");
	run("timeout -s INT 20 watchdog-test -f %s -t 2 -p 1 -e >/dev/null", device);
	sleep_ms(DOG_SETTLES_MS);
	EXPECT_EQ(2, read_number(rig_child(RIG, "watchdog/*/timeout")));
	EXPECT_LT(15, sim_get(RIG, "feeds"));
	EXPECT_EQ(0, sim_get(RIG, "expiries") + sim_get(RIG, "wdt"));
}

TEST_HARNESS_MAIN
