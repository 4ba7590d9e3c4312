// SPDX-License-Identifier: GPL-2.0-only
/* Every interface at once from many processes, through unbinds and suspends. */

#include <linux/input.h>
#include <linux/watchdog.h>
#include <sys/ioctl.h>

#include "fixtures.h"

/* These all ignore errors, since the display comes and goes. */
static void scroll(const void *rig, unsigned int count)
{
	write_text(rig_file(rig, "scroll_step_ms"), "1");
	write_text(rig_file(rig, "align"), count % 2 ? "left" : "right");
	write_text(rig_file(rig, "message"), count % 2 ? "1.2:3,4 and more" : "12.3");
	write_text(rig_file(rig, "row0/expire_ms"), count % 3 ? "0" : "10");
	sleep_ms(29);
}

static void print(const void *rig, unsigned int count)
{
	static const char * const pieces[] = {
		"\f1.2", "\033[", "LI", "\033[L*", "\033[Ld", "\033[LD\303", "\033[LL\n",
	};
	int fd = open(rig_device(rig), O_WRONLY);

	for (size_t i = 0; i < ARRAY_SIZE(pieces); i++, sleep_ms(5))
		dprintf(fd, "%s", pieces[i]);
	fsync(fd);
	close(fd);
}

static void blink(const void *rig, unsigned int count)
{
	write_text(rig_led(rig, ":battery", "trigger"), count % 4 ? "timer" : "heartbeat");
	write_text(rig_led(rig, ":battery", "delay_on"), "1");
	write_text(rig_led(rig, ":battery", "delay_off"), "1");
	write_text(rig_file(rig, "blink_ms"), "16");
	write_text(rig_file(rig, "blink_digits"), count % 3 ? "0-2" : "\n");
	write_text(rig_led(rig, ":backlight", "brightness"), count % 2 ? "0" : "1");
	sleep_ms(90);
}

static void beep(const void *rig, unsigned int count)
{
	int fd = open(rig_child_node(rig, BEEPER), O_WRONLY);

	for (int hz = 0; hz <= 4000; hz += 2000, sleep_ms(11))
		send_sound(fd, SND_TONE, hz);
	close(fd);
}

static void read_back(const void *rig, unsigned int count)
{
	unsigned char ram[MAX_RAM];

	read_bytes(rig_file(rig, "chip_ram"), ram, sizeof(ram));
	write_text(rig_file(rig, "refresh_ms"), count % 2 ? "20" : "0");
	write_text(rig_file(rig, "timebase_hz"), "0");
	sleep_ms(37);
}

static void feed(const void *rig, unsigned int count)
{
	int fd = open(rig_child_node(rig, WATCHDOG), O_WRONLY);

	ioctl(fd, WDIOC_SETTIMEOUT, &(int){ 1 });
	for (int i = 0; i < 20 && write(fd, "V", 1) == 1; i++)
		sleep_ms(100);
	close(fd);
	sleep_ms(10);
}

static void (* const loads[])(const void *, unsigned int) = {
	flood_ram, scroll, print, print, blink, beep, read_back,
};

static void run_load(struct rig *rig)
{
	pid_t children[ARRAY_SIZE(loads)], feeder = repeat_in_child(feed, rig);

	for (size_t i = 0; i < ARRAY_SIZE(loads); i++)
		children[i] = repeat_in_child(loads[i], rig);

	for (long round = guest_parameter("rounds"); round; round--) {
		sleep_ms(400);
		rig_unbind(rig);
		/* The loads go on for a while with no display. */
		sleep_ms(300);
		/* The watchdog core leaks a reference if the node is opened while it registers. */
		kill(feeder, SIGSTOP);
		rig_bind(rig);
		kill(feeder, SIGCONT);
		sleep_ms(400);
		suspend_for(2);
	}

	sleep_ms(400);
	for (size_t i = 0; i < ARRAY_SIZE(loads); i++)
		stop_child(children[i]);
	stop_child(feeder);
	/* Whatever changes the glass by itself could do so between a test's two looks. */
	write_text(rig_file(rig, "row0/expire_ms"), "0");
	write_text(rig_led(rig, ":battery", "trigger"), "none");
	write_text(rig_file(rig, "refresh_ms"), "0");
	write_text(rig_file(rig, "blink_digits"), "\n");
	/* Stops the watchdog, if the feeder was killed before it could. */
	write_text(rig_child_node(rig, WATCHDOG), "V");
	sleep_ms(20);
	rig_print(rig, "\033[Lb\033[LD1");
}

TEST_F_TIMEOUT(display, ht1621_ends_whole, LONG_TEST)
{
	ASSERT_EQ(0, write_text("/sys/module/ht162x/parameters/expiry_action", "restart"));
	rig_start(RIG, "pdc-6x1");
	sim_order(RIG, "oscillator_hz 48000");
	run_load(RIG);

	EXPECT_STREQ("seglcd0", self->rig.name);
	EXPECT_STREQ(rig_read_ram(RIG, "ram"), sim_ram(RIG));
	EXPECT_EQ(0, sim_get(RIG, "expiries"));
	EXPECT_LT(10 * guest_parameter("rounds") / 3, sim_get(RIG, "feeds"));
	EXPECT_EQ(!rig_is_on(RIG, "spi"), sim_get(RIG, "read_clocks") > 0);
}

TEST_F_TIMEOUT(display, bare_glass_ends_whole, LONG_TEST)
{
	rig_start(RIG, "example-4x8");
	run_load(RIG);
	EXPECT_STREQ(rig_read_ram(RIG, "ram"), sim_ram(RIG));
}

TEST_HARNESS_MAIN
