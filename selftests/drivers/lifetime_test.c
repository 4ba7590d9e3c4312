// SPDX-License-Identifier: GPL-2.0-only
/* Things that go away while in use. The debug kernel's checkers judge the rest. */

#include <limits.h>
#include <linux/input.h>

#include "fixtures.h"

struct held_files {
	int device, ram, led, beeper, watchdog;
};

static struct held_files make_busy(const struct rig *rig)
{
	struct held_files files = {
		.device = must_open(rig_device(rig), O_WRONLY),
		.ram = must_open(rig_file(rig, "ram"), O_RDWR),
		.led = open(rig_led(rig, ":battery", "brightness"), O_RDWR),
		.beeper = open(rig_child_node(rig, BEEPER), O_WRONLY),
		.watchdog = open(rig_child_node(rig, WATCHDOG), O_WRONLY),
	};

	dprintf(files.device, "\033[L*\033[LB\303");
	write_text(rig_file(rig, "scroll_step_ms"), "1");
	write_text(rig_file(rig, "message"), "a fast scroll");
	write_text(rig_file(rig, "expire_ms"), "2");
	write_text(rig_file(rig, "blink_digits"), "0-3");
	write_text(rig_file(rig, "refresh_ms"), "30");
	write_text(rig_led(rig, ":battery", "trigger"), "heartbeat");
	send_sound(files.beeper, SND_TONE, 2000);
	return files;
}

/* Tells whether each file refused to be used. */
static bool close_dead_files(const struct held_files *files)
{
	const int fds[] = { files->device, files->ram, files->led, files->beeper, files->watchdog };
	const struct input_event any = { .type = '1' };
	bool dead = true;

	for (size_t i = 0; i < ARRAY_SIZE(fds); i++) {
		if (fds[i] >= 0)
			dead &= write(fds[i], &any, sizeof(any)) < 0 && errno == ENODEV;
		close(fds[i]);
	}
	return dead;
}

static void cycle(struct __test_metadata *_metadata, struct rig *rig)
{
	long cycles = guest_parameter("cycles");

	TH_LOG("%ld cycles", cycles);
	for (int i = 0; i < cycles; i++) {
		struct held_files files;

		rig_bind(rig);
		ASSERT_STREQ("seglcd0", rig->name);
		files = make_busy(rig);
		usleep(i % 8 * 700);
		rig_unbind(rig);
		ASSERT_TRUE(close_dead_files(&files));
	}
}

TEST_F_TIMEOUT(display, a_chip_unbinds_with_files_open, LONG_TEST)
{
	rig_prepare(RIG, "pdc-6x1");
	cycle(_metadata, RIG);
}

TEST_F_TIMEOUT(display, bare_glass_unbinds_with_files_open, LONG_TEST)
{
	rig_prepare(RIG, "example-4x8");
	cycle(_metadata, RIG);
}

TEST_F(display, the_gpio_controller_can_go_first)
{
	static const char * const cases[] = { "pdc-6x1", "example-4x8" };

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct held_files files;
		char driver[PATH_MAX];

		rig_start(RIG, cases[i]);
		ASSERT_NE(NULL, realpath(format("/sys/devices/platform/%s/driver", self->rig.sim),
					 driver));
		files = make_busy(RIG);
		sleep_ms(50);
		ASSERT_EQ(0, write_text(format("%s/unbind", driver), self->rig.sim));
		EXPECT_FALSE(exists(rig_device(RIG)));
		EXPECT_TRUE(close_dead_files(&files));

		ASSERT_EQ(0, write_text(format("%s/bind", driver), self->rig.sim));
		/* The controller of its bus went with it. */
		if (!rig_is_on(RIG, "platform"))
			ASSERT_EQ(0, run("echo %s >/sys/bus/platform/drivers/%s-sim/bind", cases[i],
					 self->rig.bus));
		rig_start(RIG, cases[i]);
		EXPECT_STREQ(picture(RIG, i ? "1234" : "1234  "), rig_show(RIG, "1234"));
		EXPECT_TRUE(rig_finish(RIG));
	}
}

TEST_F(display, modules_unload_while_busy)
{
	struct rig glass;
	int fd;

	rig_start(RIG, "pdc-6x1");
	rig_find(&glass, "example-4x8");
	rig_bind(&glass);
	rig_show(&glass, "this scrolls");
	rig_show(RIG, "this scrolls");
	fd = must_open(rig_device(RIG), O_WRONLY);

	EXPECT_EQ(0, run("rmmod ht162x ht16c2x pcf8576 seglcd_i2c seglcd_gpio"));
	EXPECT_NE(0, run("rmmod seglcd 2>/dev/null"));
	close(fd);
	EXPECT_EQ(0, run("rmmod seglcd"));
	EXPECT_FALSE(exists("/sys/class/seglcd"));
	EXPECT_TRUE(rig_finish(&glass));

	ASSERT_EQ(0, run("for m in %s; do insmod /modules/$m.ko; done",
			 "seglcd seglcd-gpio seglcd-i2c ht162x ht16c2x pcf8576"));
	rig_bind(RIG);
	EXPECT_SHOWS("1     ", rig_show(RIG, "1"));
}

TEST_HARNESS_MAIN
