// SPDX-License-Identifier: GPL-2.0-only
/* An unbind at seeded moments inside every call that can block. KASAN judges the rest. */

#include <sched.h>
#include <sys/mman.h>

#include "dog.h"
#include "fixtures.h"
#include "trouble.h"

#define LATEST_US	40000

/* These all ignore errors, since the display goes away. */
static void use_watchdog(const struct rig *rig, unsigned int count)
{
	int fd = open(rig_child_node(rig, WATCHDOG), O_WRONLY);

	ioctl(fd, WDIOC_SETTIMEOUT, &(int){ 5 });
	dprintf(fd, "V");
	close(fd);
}

static void sync_text(const struct rig *rig, unsigned int count)
{
	int fd = open(rig_device(rig), O_WRONLY);

	dprintf(fd, "\f%u", count);
	fsync(fd);
	close(fd);
}

static void read_back(const struct rig *rig, unsigned int count)
{
	unsigned char ram[MAX_RAM];

	read_bytes(rig_file(rig, "chip_ram"), ram, sizeof(ram));
}

static void set_timebase(const struct rig *rig, unsigned int count)
{
	write_text(rig_file(rig, "timebase_hz"), count % 2 ? "0" : "128");
}

static void set_pwm(const struct rig *rig, unsigned int count)
{
	const char *chip = rig_child(rig, "pwm/pwmchip*");

	if (!chip)
		return;

	write_text(format("%s/export", chip), "0");
	write_text(format("%s/pwm0/period", chip), "500000");
	write_text(format("%s/pwm0/duty_cycle", chip), "250000");
	write_text(format("%s/pwm0/enable", chip), count % 2 ? "0" : "1");
}

FIXTURE(call) {
	struct rig rig;
	void (*make)(const struct rig *rig, unsigned int count);
	/* Shared with the caller: whether it is in its call */
	bool *inside;
};

FIXTURE_VARIANT(call) {
	const char *node;
	void (*make)(const struct rig *rig, unsigned int count);
	bool blocks;
};

/* The watchdog core has nothing to hold off an unbind, so those calls must never block. */
FIXTURE_VARIANT_ADD(call, watchdog) { "expander", use_watchdog, false };
FIXTURE_VARIANT_ADD(call, watchdog_on_spi) { "spi-frail", use_watchdog, false };
FIXTURE_VARIANT_ADD(call, fsync) { "pdc-6x1", sync_text, true };
FIXTURE_VARIANT_ADD(call, fsync_on_spi) { "spi-frail", sync_text, true };
FIXTURE_VARIANT_ADD(call, fsync_on_i2c) { "i2c-four", sync_text, true };
FIXTURE_VARIANT_ADD(call, fsync_on_bare_glass) { "example-4x8", sync_text, true };
FIXTURE_VARIANT_ADD(call, chip_ram) { "expander", read_back, true };
FIXTURE_VARIANT_ADD(call, timebase) { "expander", set_timebase, true };
FIXTURE_VARIANT_ADD(call, pwm) { "expander-pwm", set_pwm, true };

/* The caller outranks the test on one processor, so the test runs only when the caller blocks. */
FIXTURE_SETUP(call)
{
	cpu_set_t first = {};

	CPU_SET(0, &first);
	ASSERT_EQ(0, sched_setaffinity(0, sizeof(first), &first));
	become_real_time(10);
	self->make = variant->make;
	self->inside = mmap(NULL, 1, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	rig_prepare(RIG, variant->node);
	if (strstr(variant->node, "expander"))
		sim_order(RIG, "access_us 50");
}

FIXTURE_TEARDOWN(call)
{
	EXPECT_TRUE(rig_finish(RIG));
}

static void keep_calling(const void *arg, unsigned int count)
{
	const FIXTURE_DATA(call) * self = arg;

	become_real_time(20);
	*self->inside = true;
	self->make(RIG, count);
	*self->inside = false;
	sleep_ms(2);
}

TEST_F_TIMEOUT(call, is_not_harmed_by_an_unbind, LONG_TEST)
{
	int caught_inside = 0;
	__u64 seed = 19;

	for (long i = guest_parameter("moments"); i; i--) {
		pid_t caller;

		rig_bind(RIG);
		caller = repeat_in_child(keep_calling, self);
		usleep(5000 + random_below(&seed, LATEST_US));
		caught_inside += *self->inside;
		rig_unbind(RIG);
		sleep_ms(5);
		stop_child(caller);
	}
	EXPECT_EQ(variant->blocks, caught_inside > 0);
}

FIXTURE(background) {
	struct rig rig;
};

/* Work that the drivers do by themselves. Reading @file starts it, or writing @text there. */
FIXTURE_VARIANT(background) {
	const char *node, *file, *text;
	/* The unbind comes this long after that, and then up to @spread_ms later. */
	int after_ms, spread_ms;
};

/* The test of a wire that has failed is repeated after a second. */
FIXTURE_VARIANT_ADD(background, wire_test) { "spi-frail", "irq_wire", NULL, 1000, 300 };
FIXTURE_VARIANT_ADD(background, retry_on_spi) { "spi-frail", "message", "12.34", 0, 200 };
FIXTURE_VARIANT_ADD(background, retry_on_i2c) { "i2c-frail", "message", "12.34", 0, 200 };
FIXTURE_VARIANT_ADD(background, refresh_on_spi) { "spi-frail", "refresh_ms", "1", 0, 100 };
FIXTURE_VARIANT_ADD(background, refresh_on_i2c) { "ht16c21-frail", "refresh_ms", "1", 0, 100 };

FIXTURE_SETUP(background)
{
}

FIXTURE_TEARDOWN(background)
{
	end_outage();
}

/* Each failing call takes 5 ms, so that an unbind can fall into one. */
TEST_F_TIMEOUT(background, ends_with_an_unbind_on_a_good_or_a_failing_bus, LONG_TEST)
{
	__u64 seed = 38;

	for (long i = 2 * guest_parameter("moments"); i; i--) {
		bool failing = i % 2;
		long long calls;

		rig_start(RIG, variant->node);
		begin_outage(0, failing ? ENDLESS : 0, 5);
		if (variant->text) {
			ASSERT_EQ(0, write_text(rig_file(RIG, variant->file), variant->text));
		} else {
			sim_order(RIG, "irq_wire 2");
			ASSERT_STRNE("good", read_text(rig_file(RIG, variant->file)));
		}
		sleep_ms(variant->after_ms + 20 + random_below(&seed, variant->spread_ms));
		rig_unbind(RIG);

		calls = read_number(OUTAGE("calls_failed"));
		EXPECT_EQ(failing, calls > 0);
		begin_outage(0, ENDLESS, 0);
		sleep_ms(12000);
		EXPECT_EQ(0, read_number(OUTAGE("calls_failed")));
		EXPECT_EQ(0, sim_get(RIG, "powered"));
		end_outage();
	}
}

TEST_HARNESS_MAIN
