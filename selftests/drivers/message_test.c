// SPDX-License-Identifier: GPL-2.0-only
/* The message file and the text rules. */

#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>

#include "fixtures.h"

FIXTURE(text) {
	struct rig rig;
};

/* @cells is as map_draw() takes it; a line that scrolls stands at its start. */
FIXTURE_VARIANT(text) {
	const char *node, *message, *cells, *align;
};

FIXTURE_VARIANT_ADD(text, padded) { "pdc-6x1", "12\n", "12    " };
FIXTURE_VARIANT_ADD(text, padded_right) { "pdc-6x1", "12", "    12", "right" };
FIXTURE_VARIANT_ADD(text, moves_to_a_point) { "pdc-6x1", "12.34", " 12.34 " };
FIXTURE_VARIANT_ADD(text, moves_right) { "pdc-6x1", "12.34", "  12.34", "right" };
FIXTURE_VARIANT_ADD(text, zero) { "pdc-6x1", "0.00", "  0.00 " };
FIXTURE_VARIANT_ADD(text, zero_before_five) { "pdc-6x1", "0.05", "  0.05 " };
FIXTURE_VARIANT_ADD(text, minus_a_half) { "pdc-6x1", "-0.5", " -0.5  " };
FIXTURE_VARIANT_ADD(text, minus_one_and_a_half) { "pdc-6x1", "-1.5", " -1.5  " };
FIXTURE_VARIANT_ADD(text, leading_point) { "pdc-6x1", ".5", "   .5  " };
FIXTURE_VARIANT_ADD(text, three_points) { "pdc-6x1", "123.4.5.6", "123.4.5.6" };
FIXTURE_VARIANT_ADD(text, point_in_its_own_digit) { "pdc-6x1", "1.2345", "1\\.2345" };
FIXTURE_VARIANT_ADD(text, point_makes_it_scroll) { "pdc-6x1", "1.23456", "1\\.2345" };
FIXTURE_VARIANT_ADD(text, used_point) { "pdc-6x1", "123..4", "123.\\.4 " };
FIXTURE_VARIANT_ADD(text, missing_colon) { "pdc-6x1", "12:34", "12\\:34 " };
FIXTURE_VARIANT_ADD(text, decimal_comma) { "pdc-6x1", "12,34", " 12.34 " };
FIXTURE_VARIANT_ADD(text, utf8_degree) { "pdc-6x1", "21\302\260C", "21\260C  " };
FIXTURE_VARIANT_ADD(text, latin1_degree) { "pdc-6x1", "21\260C", "21\260C  " };
FIXTURE_VARIANT_ADD(text, bom_and_crlf) { "pdc-6x1", "\357\273\27712\r\n\r\n", "12    " };
FIXTURE_VARIANT_ADD(text, unicode_minus) { "pdc-6x1", "\u22121\u20132\u00a03", "-1-2 3" };
FIXTURE_VARIANT_ADD(text, accents) { "dm8ba10", "\u00c4\351e\u0301\u0141", "AeeL      " };
FIXTURE_VARIANT_ADD(text, micro_and_unknown) { "dm8ba10", "\u00b5\u20ac", "u?        " };
FIXTURE_VARIANT_ADD(text, empty) { "pdc-6x1", "\n", "      " };
FIXTURE_VARIANT_ADD(text, rows_left_over) { "sonoff-elite", "12", "12      " };
FIXTURE_VARIANT_ADD(text, empty_first_row) { "sonoff-elite", "\r\n34\r\n", "    34  " };
FIXTURE_VARIANT_ADD(text, mixed_digits) { "mixed", "12,M:W\n3.4", "12,M:W3.4" };
FIXTURE_VARIANT_ADD(text, half_digit_minus) { "mixed", "-\260\260\260", "-\260\260\260  " };
FIXTURE_VARIANT_ADD(text, comma_on_a_dot) { "mixed", "123,4", "123.4  " };
FIXTURE_VARIANT_ADD(text, absent_dot) { "mixed", "\n1.", "    1. ", "right" };

FIXTURE_SETUP(text)
{
	rig_start(RIG, variant->node);
}

FIXTURE_TEARDOWN(text)
{
	EXPECT_TRUE(rig_finish(RIG));
}

TEST_F(text, shows)
{
	rig_set(RIG, "scroll_step_ms", "0");
	rig_set(RIG, "overflow", "scroll");
	rig_show(RIG, "8.8.8.8.8.8.");
	rig_set(RIG, "align", variant->align ?: "left");
	EXPECT_SHOWS(variant->cells, rig_show(RIG, variant->message));
}

TEST_F(display, an_old_point_goes_off)
{
	rig_start(RIG, "pdc-6x1");
	EXPECT_NIBBLES("afad7ce5c760", rig_show(RIG, "123.456"));
	EXPECT_NIBBLES("afad6ce5c760", rig_show(RIG, "123456"));
}

TEST_F(display, settings_read_back_and_act_at_once)
{
	rig_start(RIG, "pdc-6x1");
	EXPECT_STREQ("", read_text(rig_file(RIG, "message")));
	EXPECT_STREQ("left", read_text(rig_file(RIG, "align")));
	EXPECT_STREQ("500", read_text(rig_file(RIG, "scroll_step_ms")));

	rig_show(RIG, "21\302\260\r\n");
	EXPECT_STREQ("21\302\260", read_text(rig_file(RIG, "message")));
	EXPECT_SHOWS("   21\260", rig_set(RIG, "align", "right\n"));
	EXPECT_EQ(-EINVAL, write_text(rig_file(RIG, "align"), "centre"));
	EXPECT_EQ(-EINVAL, write_text(rig_file(RIG, "scroll_step_ms"), "-1"));
	EXPECT_STREQ("right", read_text(rig_file(RIG, "align")));
}

TEST_F(display, a_refused_message_loses_nothing)
{
	static char long_text[10000];
	const char *message;

	rig_start(RIG, "sonoff-elite");
	rig_show(RIG, "12\n34");
	memset(long_text, '7', sizeof(long_text));
	message = rig_file(RIG, "message");

	EXPECT_EQ(-EINVAL, write_text(message, "1\n2\n3"));
	EXPECT_EQ(-EINVAL, write_bytes(message, "\377\3761\0002\0", 6));
	EXPECT_EQ(-EMSGSIZE, write_bytes(message, long_text, 4096));
	EXPECT_EQ(-EMSGSIZE, write_bytes(message, long_text, sizeof(long_text)));
	EXPECT_EQ(1, log_count("has 3 lines, but the glass only 2"));
	EXPECT_EQ(1, log_count("UTF-16"));
	EXPECT_EQ(2, log_count("longer than 4095 bytes"));

	rig_sync(RIG);
	EXPECT_SHOWS("12  34  ", sim_ram(RIG));
	EXPECT_STREQ("12\n34", read_text(rig_file(RIG, "message")));
	EXPECT_EQ(4095, write_bytes(rig_file(RIG, "message"), long_text, 4095));
	EXPECT_EQ(4095, strlen(read_text(rig_file(RIG, "message"))));
}

static const char *next_change(const struct rig *rig, const char *before)
{
	char old[2 * MAX_RAM + 1];

	snprintf(old, sizeof(old), "%s", before);
	for (int i = 0; i < 40 && !strcmp(old, sim_ram(rig)); i++)
		sleep_ms(25);
	rig_sync(rig);
	return sim_ram(rig);
}

TEST_F(display, a_long_line_scrolls_with_its_points)
{
	static const char * const steps[] = {
		"1234.56", "234.567", "34\\.567", "4\\.567 ", "\\.567 1", "567 12", "67 123",
		"7 1234", " 1234.5", "1234.56",
	};
	const char *seen;
	long long start;

	rig_start(RIG, "pdc-6x1");
	rig_set(RIG, "overflow", "scroll");
	rig_set(RIG, "scroll_step_ms", "200");
	start = now_ns();
	seen = rig_show(RIG, "1234.567");
	for (size_t i = 0; i < ARRAY_SIZE(steps); i++) {
		if (i)
			seen = next_change(RIG, sim_ram(RIG));
		EXPECT_SHOWS(steps[i], seen);
	}
	EXPECT_LE(MS * 200 * 9, now_ns() - start + 80 * MS);
}

TEST_F(display, rows_scroll_by_themselves_and_can_be_paused)
{
	rig_start(RIG, "sonoff-elite");
	rig_set(RIG, "overflow", "scroll");
	EXPECT_SHOWS("12  3456", rig_show(RIG, "12\n345678"));
	EXPECT_SHOWS("12  4567", next_change(RIG, sim_ram(RIG)));

	rig_set(RIG, "scroll_step_ms", "0");
	EXPECT_SHOWS("12  4567", next_change(RIG, sim_ram(RIG)));
	rig_set(RIG, "scroll_step_ms", "300");
	EXPECT_SHOWS("12  5678", next_change(RIG, sim_ram(RIG)));
}

TEST_F(display, other_writers_stop_the_scrolling)
{
	rig_start(RIG, "pdc-6x1");
	rig_set(RIG, "overflow", "scroll");
	rig_show(RIG, "12345678");
	rig_set(RIG, "ram", "\377");
	EXPECT_NIBBLES("ffad6ce5c760", next_change(RIG, sim_ram(RIG)));

	rig_show(RIG, "12345678");
	rig_print(RIG, "9");
	EXPECT_SHOWS("923456", next_change(RIG, sim_ram(RIG)));
}

TEST_F(display, default_fonts_are_the_kernels_but_where_they_mislead)
{
	SEG14_DEFAULT_MAP(seg14);
	SEG7_DEFAULT_MAP(seg7);
	unsigned char font[512];

	rig_start(RIG, "mixed");
	seg7.table['B'] = 0x7c;
	seg7.table['D'] = 0x5e;
	seg7.table['G'] = 0x3d;
	seg7.table['g'] = 0x3d;
	seg7.table['+'] = 0;
	seg7.table['!'] = 0x02;
	for (const char *c = "?$&#"; *c; c++)
		seg7.table[(int)*c] = 0x49;
	seg14.table['!'] = __cpu_to_be16(0x0002);
	seg14.table[':'] = __cpu_to_be16(0x0048);
	seg14.table['?'] = __cpu_to_be16(0x1083);
	EXPECT_EQ(sizeof(seg7), read_bytes(rig_file(RIG, "map_seg7"), font, sizeof(font)));
	EXPECT_EQ(0, memcmp(font, &seg7, sizeof(seg7)));
	EXPECT_EQ(sizeof(seg14), read_bytes(rig_file(RIG, "map_seg14"), font, sizeof(font)));
	EXPECT_EQ(0, memcmp(font, &seg14, sizeof(seg14)));
}

TEST_F(display, fonts_are_replaced_whole_and_at_once)
{
	unsigned char seg7[128] = { ['x'] = 0x01 };
	unsigned char wide[128][2] = { ['x'] = { 0x20, 0x02 } };

	rig_start(RIG, "mixed");
	rig_show(RIG, "xxxx");
	EXPECT_EQ(-EINVAL, write_bytes(rig_file(RIG, "map_seg7"), seg7, 127));
	EXPECT_EQ(1, log_count("map_seg7: a font is 128 bytes in one write, not 127"));
	EXPECT_EQ(128, write_bytes(rig_file(RIG, "map_seg7"), seg7, 128));
	EXPECT_EQ(256, write_bytes(rig_file(RIG, "map_seg14"), wide, 256));
	EXPECT_EQ(256, write_bytes(rig_file(RIG, "map_seg16"), wide, 256));
	rig_sync(RIG);
	EXPECT_NIBBLES("0010002002002002", sim_ram(RIG));
}

TEST_HARNESS_MAIN
