// SPDX-License-Identifier: GPL-2.0-only
/* What only SPI has: padding, a shared bus, and transfers that fail. */

#include <linux/input.h>

#include "dog.h"
#include "fixtures.h"
#include "optimum.h"

TEST_F_TIMEOUT(chip, any_kind_of_chip_gets_the_image_in_the_fewest_bytes, LONG_TEST)
{
	int size = variant->nibbles / 2;
	unsigned char ram[MAX_RAM] = {};
	__u64 seed = 15;

	rig_bind(RIG);
	ASSERT_TRUE(rig_is_on(RIG, "spi"));
	EXPECT_FALSE(exists(rig_file(RIG, "chip_ram")));
	random_fill(&seed, ram, size);

	for (int i = 0; i < 4 * 6; i++) {
		const char *before = sim_ram(RIG);

		/* Each end of RAM, each half of a byte, and a few places between */
		ram[i % 6 < 2 ? size - 1 : i % 6 < 4 ? 0 : size / 2] ^= i % 2 ? 0xf0 : 0x0f;
		for (int n = 0; n < i % 6; n++)
			ram[random_below(&seed, size)] ^= 1 << random_below(&seed, 8);

		sim_order(RIG, "stray_bits %d", i / 6 % 2);
		sim_order(RIG, "wraps %d", i / 12);
		sim_order(RIG, "spi_shared %d", i % 2);
		ASSERT_EQ(0, sim_get(RIG, "faults"));
		sim_order(RIG, "reset");
		EXPECT_STREQ(to_nibbles(ram, size), rig_set_ram(RIG, ram, size));
		EXPECT_EQ(fewest_between(before, sim_ram(RIG), variant->address_bits, 8),
			  sim_get(RIG, "clocks"));
	}
}

TEST_F(chip, every_frame_arrives_if_the_idle_level_comes_late)
{
	sim_order(RIG, "spi_late_idle 1");
	sim_order(RIG, "spi_shared 1");
	rig_bind(RIG);
	EXPECT_EQ(1, sim_get(RIG, "showing"));
	EXPECT_TRUE(random_image_arrives(RIG, 1));
	rig_set(RIG, "enable", "0");
	EXPECT_EQ(0, sim_get(RIG, "oscillating"));
}

TEST_F(display, a_speed_that_controllers_cannot_keep_is_raised)
{
	rig_start(RIG, "20khz");
	EXPECT_EQ(1, log_count("spi-max-frequency: raising 20000 to 32000"));
	rig_start(RIG, "slowest");
	EXPECT_EQ(1, log_count("spi-max-frequency: raising 4000 to 32000"));
	EXPECT_TRUE(random_image_arrives(RIG, 1));
	EXPECT_EQ(0, sim_get(RIG, "wr_long"));
}

TEST_F(display, a_failed_transfer_is_tried_again)
{
	rig_start(RIG, "pdc-6x1");
	sim_order(RIG, "spi_errors 2");
	EXPECT_SHOWS("123456", rig_show(RIG, "123456"));
	sim_order(RIG, "spi_errors 2");
	rig_set(RIG, "enable", "0");
	EXPECT_EQ(0, sim_get(RIG, "oscillating"));
	EXPECT_EQ(0, log_count("cannot"));
}

TEST_F_TIMEOUT(display, one_that_keeps_failing_reaches_fsync, LONG_TEST)
{
	rig_start(RIG, "pdc-6x1");
	sim_order(RIG, "reset");
	sim_order(RIG, "spi_errors 1000");
	EXPECT_EQ(0, write_text(rig_file(RIG, "message"), "123456"));
	sleep_ms(60000);
	/* Each update makes three tries, and there is one every 0.8 to 1 s. */
	EXPECT_LE(3 * 60, 1000 - sim_get(RIG, "spi_errors"));
	EXPECT_GE(3 * 80, 1000 - sim_get(RIG, "spi_errors"));
	EXPECT_EQ(1, log_count("cannot update the glass"));
	EXPECT_EQ(-EIO, rig_try_sync(RIG));

	sim_order(RIG, "spi_errors 0");
	EXPECT_EQ(0, rig_try_sync(RIG));
	EXPECT_SHOWS("123456", sim_ram(RIG));
	EXPECT_EQ(1, log_count("the glass is up to date again"));
}

static void write_and_sync(const void *rig, unsigned int count)
{
	flood_message(rig, count);
	rig_try_sync(rig);
}

static void switch_tone(const void *rig, unsigned int count)
{
	int fd = rig_open_beeper(rig);

	send_sound(fd, SND_TONE, count % 2 ? 0 : 2000);
	close(fd);
	sleep_ms(2);
}

static void switch_timebase(const void *rig, unsigned int count)
{
	write_text(rig_file(rig, "timebase_hz"), count % 2 ? "1" : "2");
	sleep_ms(2);
}

TEST_F_TIMEOUT(display, no_writer_makes_a_dead_bus_flood_the_log, LONG_TEST)
{
	static void (* const floods[])(const void *, unsigned int) = {
		flood_message, write_and_sync, switch_tone, switch_timebase,
	};

	for (size_t i = 0; i < ARRAY_SIZE(floods); i++) {
		long long mended;
		pid_t flood;

		rig_start(RIG, "pdc-6x1");
		sim_order(RIG, "spi_errors 100000");
		flood = repeat_in_child(floods[i], RIG);
		sleep_ms(3000);
		stop_child(flood);
		EXPECT_EQ(1, log_count("cannot update the glass"));
		/* A real controller and the SPI core log up to three lines for each. */
		EXPECT_GE(24, 100000 - sim_get(RIG, "spi_errors"));

		sim_order(RIG, "spi_errors 0");
		mended = now_ns();
		EXPECT_SHOWS("123456", rig_show(RIG, "123456"));
		EXPECT_GT(SECOND, now_ns() - mended);
	}
}

TEST_F(display, a_tone_whose_end_failed_stops_by_itself)
{
	int fd;

	rig_start(RIG, "ht1621");
	fd = rig_open_beeper(RIG);
	EXPECT_EQ(2000, tone_after(RIG, fd, SND_TONE, 2000));
	sim_order(RIG, "spi_errors 3");
	EXPECT_EQ(0, tone_after(RIG, fd, SND_TONE, 0));
	close(fd);
}

TEST_F(display, a_dead_bus_fails_the_probe)
{
	rig_prepare(RIG, "irq-resets");
	sim_order(RIG, "spi_errors 3");
	EXPECT_EQ(-EIO, rig_try_bind(RIG));
	EXPECT_EQ(1, log_count("cannot send to the chip"));
}

TEST_F_TIMEOUT(display, a_watchdog_whose_stop_failed_starts_again, LONG_TEST)
{
	int fd;

	rig_start(RIG, "ht1621");
	fd = start_watchdog(RIG, 3);
	sim_order(RIG, "spi_errors 3");
	magic_close(fd);

	fd = start_watchdog(RIG, 3);
	feed_for(fd, 20000, 2500);
	EXPECT_EQ(0, log_count("watchdog expired"));
	EXPECT_LE(3000, starve(RIG, fd, 5000));
	EXPECT_EQ(1, log_count("watchdog expired"));
	magic_close(fd);
}

TEST_F(display, spi_gpio_is_warned_of)
{
	rig_start(RIG, "ht1621");
	EXPECT_EQ(0, log_count("spi-gpio"));
	rig_start(RIG, "on-spi-gpio");
	EXPECT_EQ(1, log_count("spi-gpio ignores the speed"));
}

TEST_HARNESS_MAIN
