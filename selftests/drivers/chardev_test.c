// SPDX-License-Identifier: GPL-2.0-only
/* /dev/seglcdN and the charlcd protocol. */

#include <sys/mman.h>
#include <sys/time.h>

#include "fixtures.h"

#define L	"\033[L"

FIXTURE(codes) {
	struct rig rig;
};

/* On two rows of four, with a point after the third digit of each */
FIXTURE_VARIANT(codes) {
	const char *bytes, *cells;
};

FIXTURE_VARIANT_ADD(codes, no_wrap) { "123h56", "123h    " };
FIXTURE_VARIANT_ADD(codes, form_feed) { "12\n34\f5", "5       " };
FIXTURE_VARIANT_ADD(codes, newline_erases_and_wraps) { "1234\n5678\n9\n", "9   5678" };
FIXTURE_VARIANT_ADD(codes, every_line_end_counts) { "1\n\n2", "2       " };
FIXTURE_VARIANT_ADD(codes, carriage_return) { "1234\r9", "9234    " };
FIXTURE_VARIANT_ADD(codes, cr_lf_is_one) { "1234\r12\r\n34\r\r\n", "12  34  " };
FIXTURE_VARIANT_ADD(codes, backspace) { "\b123.4\b\b9", "129     " };
FIXTURE_VARIANT_ADD(codes, tab) { "1234\r\t9", " 934    " };
FIXTURE_VARIANT_ADD(codes, clear_screen) { "12\n3\033[2J4", "4       " };
FIXTURE_VARIANT_ADD(codes, home) { "12\n3\033[H4", "42  3   " };
FIXTURE_VARIANT_ADD(codes, cursor_left_and_right) { L "l12" L "l3" L "r4", "13 4    " };
FIXTURE_VARIANT_ADD(codes, cursor_right_stops) { "123" L "r" L "r" L "l9", "1239    " };
FIXTURE_VARIANT_ADD(codes, kill_line) { "123.4" L "x1;" L "k9", "19      " };
FIXTURE_VARIANT_ADD(codes, kill_line_from_the_cursor) { "1234" L "x1;" L "k", "1       " };
FIXTURE_VARIANT_ADD(codes, go_to) { L "x9y1x2;1" L "y0;2", "   2  1 " };
FIXTURE_VARIANT_ADD(codes, bad_go_to) { L "x;1" L "x2yy1;2" L "x3z;3", "123     " };
FIXTURE_VARIANT_ADD(codes, outside) { L "x4294967296;1." L "x0y2;2" L "k\n3", "    3   " };
FIXTURE_VARIANT_ADD(codes, shift_left) { "1234\n5678" L "L", "234 678 " };
FIXTURE_VARIANT_ADD(codes, shift_right) { "1234" L "R", " 123    " };
FIXTURE_VARIANT_ADD(codes, shift_back) { "123.4" L "L" L "L" L "R" L "R", "123.4    " };
FIXTURE_VARIANT_ADD(codes, shift_keeps_the_point) { "123.4" L "L", "23\\.4    " };
FIXTURE_VARIANT_ADD(codes, ignored) { "1" L "f" L "F" L "n" L "N2", "12      " };
FIXTURE_VARIANT_ADD(codes, ignored_bitmap) { "1" L "G00102030405060708;2", "12      " };
FIXTURE_VARIANT_ADD(codes, unknown_ends_after_24) { "\033[A456789012345678901234567", "67      " };
FIXTURE_VARIANT_ADD(codes, newline_ends_a_sequence) { "1" L "x\n2", "1   2   " };
FIXTURE_VARIANT_ADD(codes, points) { "1.2,3\n123.4", "1\\.2.3123.4" };
FIXTURE_VARIANT_ADD(codes, unicode) { "\357\273\277\u22121\302\260\351", "-1\260e    " };

FIXTURE_SETUP(codes)
{
	rig_start(RIG, "sonoff-elite");
}

FIXTURE_TEARDOWN(codes)
{
	EXPECT_TRUE(rig_finish(RIG));
}

TEST_F(codes, whole_and_a_byte_at_a_time)
{
	int fd;

	EXPECT_SHOWS(variant->cells, rig_print(RIG, variant->bytes));

	rig_print(RIG, "\f");
	fd = must_open(rig_device(RIG), O_WRONLY);
	for (const char *p = variant->bytes; *p; p++)
		ASSERT_EQ(1, write(fd, p, 1));
	close(fd);
	rig_sync(RIG);
	EXPECT_SHOWS(variant->cells, sim_ram(RIG));
}

TEST_F(display, a_mark_does_not_follow_a_dropped_character)
{
	rig_start(RIG, "example-calculator");
	rig_set(RIG, "overflow", "scroll");
	EXPECT_SHOWS("0123456789.", rig_print(RIG, "0123456789."));
	EXPECT_SHOWS("0123456789", rig_print(RIG, "\f01234567891.5"));
}

TEST_F(display, display_and_backlight_switch)
{
	rig_start(RIG, "pdc-6x1");
	EXPECT_SHOWS("12    ", rig_print(RIG, "12" L "d" L "+"));
	EXPECT_EQ(0, sim_get(RIG, "showing"));
	EXPECT_EQ(1, sim_get(RIG, "light"));
	EXPECT_EQ(1, read_number(rig_led(RIG, ":backlight", "brightness")));

	rig_print(RIG, L "D" L "-");
	EXPECT_EQ(1, sim_get(RIG, "showing"));
	EXPECT_EQ(0, sim_get(RIG, "light"));

	rig_print(RIG, L "*");
	sleep_ms(3900);
	EXPECT_EQ(1, sim_get(RIG, "light"));
	sleep_ms(800);
	EXPECT_EQ(0, sim_get(RIG, "light"));
}

TEST_F(display, the_cursor_shows_on_any_digit)
{
	rig_start(RIG, "pdc-6x1");
	EXPECT_SHOWS("12_   ", rig_print(RIG, "12" L "C"));
	EXPECT_SHOWS("12345A", rig_print(RIG, "3458"));
	EXPECT_SHOWS("123458", rig_print(RIG, L "c"));

	rig_start(RIG, "mixed");
	EXPECT_NIBBLES("3", rig_print(RIG, L "C"));
	EXPECT_SHOWS("   _  ", rig_print(RIG, L "x3;"));
	EXPECT_SHOWS("1     ", rig_show(RIG, "1"));
}

TEST_F(display, the_digit_at_the_cursor_blinks)
{
	rig_start(RIG, "pdc-6x1");
	EXPECT_SHOWS("18    ", rig_print(RIG, "18" L "l" L "B"));
	sleep_ms(600);
	EXPECT_SHOWS("1     ", sim_ram(RIG));
	EXPECT_SHOWS("188   ", rig_print(RIG, L "r"));
	sleep_ms(400);
	EXPECT_SHOWS("18    ", sim_ram(RIG));

	rig_print(RIG, L "b");
	sim_order(RIG, "reset");
	sleep_ms(2000);
	EXPECT_EQ(0, sim_get(RIG, "frames"));
}

TEST_F(display, reinitialise_is_charlcds)
{
	rig_start(RIG, "pdc-6x1");
	EXPECT_SHOWS("_     ", rig_print(RIG, "12" L "d" L "+" L "R" L "I"));
	EXPECT_EQ(1, sim_get(RIG, "showing"));
	EXPECT_EQ(0, sim_get(RIG, "light"));
	sleep_ms(600);
	EXPECT_SHOWS("A     ", sim_ram(RIG));
}

TEST_F(display, raw_bits_stay_until_their_digit_is_written)
{
	rig_start(RIG, "pdc-6x1");
	rig_set(RIG, "ram", "\377\377\377\377\377\377");
	EXPECT_NIBBLES("ffffffffffff", rig_print(RIG, L "+"));
	EXPECT_NIBBLES("ffffffffff70", rig_print(RIG, "1"));
}

TEST_F(display, text_cleared_through_ram_stays_cleared)
{
	unsigned char blank[16] = {};

	rig_start(RIG, "pdc-6x1");
	rig_print(RIG, "123");
	rig_set_ram(RIG, blank, sizeof(blank));
	EXPECT_SHOWS("   .   ", rig_print(RIG, "." L "L" L "R"));
}

TEST_F(display, each_writer_has_its_own_half_sequence)
{
	int first, second;

	rig_start(RIG, "pdc-6x1");
	first = must_open(rig_device(RIG), O_WRONLY);
	second = must_open(rig_device(RIG), O_WRONLY);
	dprintf(first, L "x");
	dprintf(second, "1\302");
	dprintf(first, "4;5");
	dprintf(second, "\260");
	EXPECT_EQ(0, fsync(first));
	EXPECT_SHOWS("1   5\260", sim_ram(RIG));
	close(first);
	close(second);
}

TEST_F(display, it_is_write_only_and_checks_addresses)
{
	void *unmapped = mmap(NULL, 1, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	rig_start(RIG, "pdc-6x1");
	EXPECT_EQ(-1, open(rig_device(RIG), O_RDWR));
	EXPECT_EQ(EPERM, errno);
	EXPECT_EQ(-EFAULT, write_bytes(rig_device(RIG), unmapped, 1));
}

TEST_F(display, an_open_file_gets_enodev_after_unbind)
{
	int fd;

	rig_start(RIG, "pdc-6x1");
	fd = must_open(rig_device(RIG), O_WRONLY);
	EXPECT_EQ(2, write(fd, "1\351", 2));
	rig_unbind(RIG);
	rig_bind(RIG);

	EXPECT_EQ(-1, write(fd, "2", 1));
	EXPECT_EQ(ENODEV, errno);
	EXPECT_EQ(-1, fsync(fd));
	EXPECT_EQ(ENODEV, errno);
	EXPECT_EQ(0, close(fd));
	EXPECT_SHOWS("3     ", rig_print(RIG, "3"));
}

static void interrupt(int signal)
{
}

TEST_F_TIMEOUT(display, a_huge_write_is_one_update_and_can_be_interrupted, LONG_TEST)
{
	/* More than the guest could ever copy at once */
	size_t size = 1 << 30;
	struct sigaction action = { .sa_handler = interrupt };
	struct itimerval soon = { .it_value.tv_usec = 50000 };
	char *zeros = mmap(NULL, size, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	static char text[1 << 17];
	int written;

	rig_start(RIG, "pdc-6x1");
	ASSERT_NE(MAP_FAILED, zeros);
	sigaction(SIGALRM, &action, NULL);
	setitimer(ITIMER_REAL, &soon, NULL);
	written = write_bytes(rig_device(RIG), zeros, size);
	EXPECT_LT(0, written);
	EXPECT_GT(size, written);

	rig_print(RIG, "\f123456");
	sim_order(RIG, "reset");
	memset(text, '\f', sizeof(text) - 1);
	sprintf(text + sizeof(text) - 7, "123456");
	rig_print(RIG, text);
	EXPECT_EQ(0, sim_get(RIG, "frames"));
}

TEST_HARNESS_MAIN
