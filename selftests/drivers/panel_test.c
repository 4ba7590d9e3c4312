// SPDX-License-Identifier: GPL-2.0-only
/*
 * The shipped panels. The expected RAM is what the drivers credited in each
 * panel's file send for the same text.
 */

#include "fixtures.h"

static const struct {
	const char *node, *text, *ram;
	int battery;
	const char *icon;
} seven_segment_cases[] = {
	{ "pdc-6x1", "123456", "afad6ce5c760" },
	{ "pdc-6x1", "888888", "efefefefefef" },
	{ "pdc-6x1", "-12345", "ad6ce5c76004" },
	{ "pdc-6x1", "  7890", "ebedefe00000" },
	{ "pdc-6x1", "123.456", "afad7ce5c760" },
	{ "pdc-6x1", "1234.56", "afbd6ce5c760" },
	{ "pdc-6x1", "12345.5", "bdad6ce5c760" },
	{ "pdc-6x1", "123456", "afad6cf5c760", 1 },
	{ "pdc-6x1", "123456", "afad6cf5d760", 2 },
	{ "pdc-6x1", "123456", "afad6cf5d770", 3 },
	{ "clock4-degree", "1234", "6fd628e0" },
	{ "clock4-degree", "1.234", "6fd628e1" },
	{ "clock4-degree", "12.34", "6fd628e2" },
	{ "clock4-degree", "12:34", "6fd628e6" },
	{ "lcm0844", "230\n01\n230", "00e3a7d700d70600e3a7d7" },
	{ "lcm0844", "1.23\n45\n678", "000ee3a70036b500f507f7" },
	{ "lcm0844", "12.3\n45\n6.78", "0006eba70036b500fd07f7" },
	{ "lcm0844", "-1.5\n\n0.05", "00200eb500000000dfd7b5" },
	{ "lcm88128", "230\n01\n230", "00e3a7d700d70600e3a7d7" },
	{ "lcm88128", "12.3\n4.5\n6.78", "0006eba7003eb500fd07f7" },
	{ "lcm88128", "2.3.4\n56\n7.8.9", "00ebaf3600b5f5000fffb7" },
	{ "lcm59011", "12:34", "066d5fc6" },
	{ "lcm59011", "1234", "066d4fc6" },
	{ "lcm59011", "23:59", "6d4fdbcf" },
	{ "lcm59011", " 9:05", "00cfbfcb" },
	{ "lcm0220", "1234", "72793d50" },
	{ "lcm0220", "12:34", "f2793d50" },
	{ "lcm0220", "56.78", "7f51ef6b" },
	{ "khm1207a", "1234", "055b1f27" },
	{ "khm1207a", "12:34", "855b1f27" },
	{ "khm1207a", "5.678", "3efe157f" },
	{ "khm1207a", "56.78", "3e7e957f" },
	{ "khm1207a", "567.8", "3e7e15ff" },
	{ "ts119", "01234567", "f505d39727b6f615" },
	{ "ts119", " 89-HELP", "00f7b70267f2e073" },
	{ "ts119", "    12.34", "0000000005d39f27" },
	{ "ts125", "01234567", "d706e3a736b5f507" },
	{ "ts125", "119-HELP", "0606b72076f1d073" },
	{ "ts125", "  12:34:56", "000006eba73eb5f5" },
	{ "lcd-featherwing", "12345", "00039d1f273e" },
	{ "lcd-featherwing", "88888", "00bfbfbfbfbf" },
	{ "lcd-featherwing", "123.45", "00039d1f673e" },
	{ "lcd-featherwing", "-12345", "00439d1f273e" },
	{ "lcd-featherwing", "12:345", "81039d1f273e", .icon = ":bell" },
	{ "pressure-4-6", "1234\n567890", "000000603e7a630000007d7b7f705f5b" },
	{ "pressure-4-6", "8888\n888888", "0000007f7f7f7f0000007f7f7f7f7f7f" },
	{ "pressure-4-6", "12.34\n-123.45", "00000060be7a630000005b63fa3e6002" },
	{ "pressure-4-6", "1234\n123456", "090000603e7a630400005f5b637a3e60", 2, ":kpa" },
	{ "temp-hum-4-3", "1234\n567", "067c5ec6dafa0e00" },
	{ "temp-hum-4-3", "8888\n888", "fefefefefefefe00" },
	{ "mod-lcd1x9", "HELLO-246", "30b6b022a0b4202090960016001600b6b026" },
	{ "mod-lcd1x9", "XMKWZ/89+", "2620b0b2b0b6084008d0d0464826980e4848" },
	{ "mt-10t", "0123456789", "3131202032113221232013211331302033313321" },
	{ "mt-10t", "8.8.8.8.8.8.8.8.8.8", "3333333333333333333333333333333333333331" },
	{ "mt-10t", "-12.345 6.78", "0200202032133221232013210000133330203331" },
	{ "units-4-6", "1234\n567890", "067c5ec60007d7b7f00705f5b" },
	{ "units-4-6", "12.25\n-123.75", "067d7cda0005b70fa003e6002" },
	{ "units-4-6", "12:34\n12:34:56", "067c5ec73005f5b63007a3e6" },
	{ "cbs106", "1234\n56", "000000000030000272713113701723" },
	{ "cbs106", "8888\n88", "00000000003000037373373373373373" },
	{ "r58x-pro", "123456", "0000003f3d74796b5" },
	{ "r58x-pro", "888888", "0000007f7f7f7f7f7f" },
	{ "r58x-pro", " 19-07", "000000585f207d5" },
	/* Its firmware's frame, without the two commons that are not there */
	{ "clipper-duet", "\nALL\nSEt", "33132222033300010030003203002" },
};

static const struct {
	const char *node, *bar;
	int level;
	const char *ram;
} bar_cases[] = {
	{ "lcm0844", ":battery-level", 1, "00000000000000000000000000002" },
	{ "lcm0844", ":battery-level", 2, "000000000000000000000000000021" },
	{ "lcm0844", ":battery-level", 3, "000000000000000000000000000023" },
	{ "lcm0844", ":battery-level", 4, "000000000000000000000000000027" },
	{ "lcm0844", ":battery-level", 5, "00000000000000000000000000002f" },
	{ "lcm0844", ":load-level", 1, "0000000000000000000000001" },
	{ "lcm0844", ":load-level", 2, "00000000000000000000000011" },
	{ "lcm0844", ":load-level", 3, "00000000000000000000000013" },
	{ "lcm0844", ":load-level", 4, "00000000000000000000000017" },
	{ "lcm0844", ":load-level", 5, "0000000000000000000000001f" },
	{ "lcm88128", ":battery-level", 1, "00000000000000000000000000002" },
	{ "lcm88128", ":battery-level", 2, "000000000000000000000000000021" },
	{ "lcm88128", ":battery-level", 3, "000000000000000000000000000023" },
	{ "lcm88128", ":battery-level", 4, "000000000000000000000000000027" },
	{ "lcm88128", ":battery-level", 5, "00000000000000000000000000002f" },
	{ "lcm88128", ":load-level", 1, "0000000000000000000000001" },
	{ "lcm88128", ":load-level", 2, "00000000000000000000000011" },
	{ "lcm88128", ":load-level", 3, "00000000000000000000000013" },
	{ "lcm88128", ":load-level", 4, "00000000000000000000000017" },
	{ "lcm88128", ":load-level", 5, "0000000000000000000000001f" },
	{ "lcm88128", ":pv-level", 1, "00000000000000000000000000000001" },
	{ "lcm88128", ":pv-level", 2, "00000000000000000000000000000009" },
	{ "lcm88128", ":pv-level", 3, "0000000000000000000000000000000d" },
	{ "lcm88128", ":pv-level", 4, "0000000000000000000000000000000f" },
	{ "lcm59011", ":battery-level", 1, "000000000008" },
	{ "lcm59011", ":battery-level", 2, "00000000000c" },
	{ "lcm59011", ":battery-level", 3, "00000000000e" },
	{ "lcm59011", ":battery-level", 4, "00000000000e2" },
	{ "lcm59011", ":battery-level", 5, "00000000000e6" },
	{ "lcm59011", ":battery-level", 6, "00000000000ee" },
	{ "lcm59011", ":signal-level", 1, "0000000008" },
	{ "lcm59011", ":signal-level", 2, "000000000c" },
	{ "lcm59011", ":signal-level", 3, "000000000e" },
	{ "lcm59011", ":signal-level", 4, "000000000f" },
};

/* Their 16-segment fonts differ, so each case gives the glyphs of its ten digits. */
static const struct {
	const char *text, *ram;
	unsigned short glyphs[10];
} dm8ba10_cases[] = {
	{ "0123456789", "d85ddc5d1054dc1dd81dc045185d9c5900c45ddc000000",
	  { 0x30ff, 0x100c, 0x0377, 0x023f, 0x038c, 0x03bb, 0x03fb, 0x000f, 0x03ff, 0x03bf } },
	{ "HELLO     ", "000000000000000000005c5c4c084c08dc18c445000000",
	  { 0x03cc, 0x01f3, 0x00f0, 0x00f0, 0x00ff, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000 } },
	{ "ABCDEFGHIJ", "0c4c1a38c4455c1dd410dc181a7c5c181a7dd455000000",
	  { 0x03cf, 0x4a3f, 0x00f3, 0x483f, 0x01f3, 0x01c3, 0x02fb, 0x03cc, 0x4833, 0x007c } },
	{ "0123456789", "d85ddc5d1054dc1dd81dc045985d9c5900445ddc000000",
	  { 0x30ff, 0x000c, 0x0377, 0x033f, 0x038c, 0x03bb, 0x03fb, 0x000f, 0x03ff, 0x03bf } },
	{ "3.141592653", "985dd81ddc1d9c59d85dd81d0044c0450044985d020000",
	  { 0x033f, 0x000c, 0x038c, 0x000c, 0x03bb, 0x03bf, 0x0377, 0x03fb, 0x03bb, 0x033f } },
	{ "8.8.8.8.8.8.8.8.8.8", "dc5ddc5ddc5ddc5ddc5ddc5ddc5ddc5ddc5ddc5d0e0e0e",
	  { 0x03ff, 0x03ff, 0x03ff, 0x03ff, 0x03ff, 0x03ff, 0x03ff, 0x03ff, 0x03ff, 0x03ff } },
};

TEST_F(display, seven_segment_panels_match_other_drivers)
{
	for (size_t i = 0; i < ARRAY_SIZE(seven_segment_cases); i++) {
		rig_start(RIG, seven_segment_cases[i].node);
		if (seven_segment_cases[i].battery)
			rig_set_led(RIG, ":battery", seven_segment_cases[i].battery);
		if (seven_segment_cases[i].icon)
			rig_set_led(RIG, seven_segment_cases[i].icon, 1);
		EXPECT_NIBBLES(seven_segment_cases[i].ram,
			       rig_show(RIG, seven_segment_cases[i].text));
	}
}

TEST_F(display, bar_graphs_match_other_drivers)
{
	for (size_t i = 0; i < ARRAY_SIZE(bar_cases); i++) {
		if (bar_cases[i].level == 1)
			rig_start(RIG, bar_cases[i].node);
		EXPECT_NIBBLES(bar_cases[i].ram,
			       rig_set_led(RIG, bar_cases[i].bar, bar_cases[i].level));
	}
}

TEST_F(display, the_thermometer_has_its_units_bars_and_sign)
{
	rig_start(RIG, "temp-hum-4-3");
	rig_set(RIG, "align", "right");
	rig_set_led(RIG, ":celsius", 1);
	rig_set_led(RIG, ":percent", 1);
	EXPECT_NIBBLES("007c5fc7dafb0f00", rig_show(RIG, "23.4\n56.7"));

	rig_start(RIG, "temp-hum-4-3");
	rig_set_led(RIG, ":battery", 1);
	rig_set_led(RIG, ":signal", 2);
	EXPECT_NIBBLES("067c5ec6dafa0ec1", rig_show(RIG, "1234\n567"));
	EXPECT_NIBBLES("067c5ec6dbfa0ec1", rig_show(RIG, "-1234\n567"));
}

TEST_F(display, the_heating_control_has_its_hands_and_weekdays)
{
	rig_start(RIG, "cbs106");
	rig_set_led(RIG, ":large-celsius", 1);
	rig_set_led(RIG, ":weekday", 3);
	rig_set_led(RIG, ":hour", 7);
	rig_set_led(RIG, ":minute", 1);
	EXPECT_NIBBLES("000000002030000761723403637717000002", rig_show(RIG, "19:07\n20"));
}

TEST_F(display, the_instrument_has_its_units_and_bars)
{
	static const char * const icons[] = { ":kg", ":mpa", ":celsius", ":maintenance" };

	rig_start(RIG, "units-4-6");
	for (size_t i = 0; i < ARRAY_SIZE(icons); i++)
		rig_set_led(RIG, icons[i], 1);
	rig_set_led(RIG, ":battery", 3);
	rig_set_led(RIG, ":signal", 2);
	EXPECT_NIBBLES("fefefefec33ff7f7f827f7f7f", rig_show(RIG, "8888\n888888"));
}

TEST_F(display, a_thermometer_matches_the_log_of_its_own_firmware)
{
	static const char * const logged[][2] = {
		{ "24.4\n31.5", "bf5377dfb72ff5ff00ff7fe0" },
		{ "24.4\n31.4", "bf5377dfb72ff5ff00ff72f0" },
		{ "24.4\n31.2", "bf5377dfb72ff5ff00ffdfb0" },
	};
	static struct map map;

	rig_start(RIG, "cgdk2");
	map_read(&map, RIG);
	for (size_t i = 0; i < ARRAY_SIZE(logged); i++) {
		const char *ram = rig_show(RIG, logged[i][0]);

		/* The rest of the log is icons. */
		for (int x = 0; x < map.digits; x++) {
			const struct map_digit *digit = &map.digit[x];

			EXPECT_EQ(map_lit(&digit->segments, logged[i][1]),
				  map_lit(&digit->segments, ram));
			EXPECT_EQ(map_lit(&digit->mark[0], logged[i][1]),
				  map_lit(&digit->mark[0], ram));
		}
	}
}

TEST_F(display, the_example_meter_reads_as_the_manual_says)
{
	rig_start(RIG, "example-meter");
	rig_set(RIG, "overflow", "dashes");
	EXPECT_SHOWS(" 25.4", rig_show(RIG, "25.4"));
	EXPECT_SHOWS("\1.999", rig_show(RIG, "-1.999"));
	EXPECT_SHOWS("----", rig_show(RIG, "2500"));
}

TEST_F(display, dm8ba10_matches_other_drivers_given_their_fonts)
{
	rig_start(RIG, "dm8ba10");
	for (size_t i = 0; i < ARRAY_SIZE(dm8ba10_cases); i++) {
		const unsigned short *glyph = dm8ba10_cases[i].glyphs;
		unsigned char font[128][2] = {};

		for (const char *c = dm8ba10_cases[i].text; *c; c++) {
			if (*c == '.')
				continue;
			font[(int)*c][0] = *glyph >> 8;
			font[(int)*c][1] = *glyph++;
		}
		ASSERT_EQ(sizeof(font),
			  write_bytes(rig_file(RIG, "map_seg16"), font, sizeof(font)));
		EXPECT_NIBBLES(dm8ba10_cases[i].ram, rig_show(RIG, dm8ba10_cases[i].text));
	}
}

TEST_F(display, dm8ba10_matches_with_our_own_font)
{
	rig_start(RIG, "dm8ba10");
	EXPECT_NIBBLES(dm8ba10_cases[1].ram, rig_show(RIG, "HELLO"));
	EXPECT_NIBBLES(dm8ba10_cases[2].ram, rig_show(RIG, "ABCDEFGHIJ"));
	EXPECT_NIBBLES(dm8ba10_cases[4].ram, rig_show(RIG, "3.141592653"));
}

TEST_F(display, sonoff_shows_each_line_on_its_row)
{
	rig_start(RIG, "sonoff-elite");
	rig_set(RIG, "align", "right");
	EXPECT_SHOWS(" 12.3 45.6", rig_show(RIG, "12.3\n45.6\n"));
	/* Worked out from the wiring by hand, apart from the panel's file */
	EXPECT_STREQ("00000000000000000005db973fbd7400", sim_ram(RIG));
}

TEST_F(display, a_clock_sends_nothing_for_the_same_time)
{
	rig_start(RIG, "clock4-degree");
	rig_show(RIG, "12:34");
	sim_order(RIG, "reset");
	for (int i = 0; i < 20; i++) {
		rig_show(RIG, "12:34");
		rig_print(RIG, "\f12:34");
	}
	EXPECT_EQ(0, sim_get(RIG, "frames"));
}

TEST_F(display, calculator_shows_commas_colons_and_icons)
{
	static const char * const icons[] = {
		"minus", "memory", "error", "shift", "alpha", "hyp", "deg", "rad", "grad", "fix",
		"sci", "stat", "battery",
	};
	unsigned char ram[16];
	int lit = 0;

	rig_start(RIG, "example-calculator");
	rig_set(RIG, "overflow", "dashes");
	EXPECT_SHOWS("1,234,567.89 ", rig_show(RIG, "1,234,567.89"));
	EXPECT_SHOWS("    12:34:56", rig_show(RIG, "12:34:56"));

	rig_show(RIG, "8.,8.,8.,8.,8.,8.,:8.,8.:8.8.");
	for (size_t i = 0; i < ARRAY_SIZE(icons); i++)
		rig_set_led(RIG, format(":%s", icons[i]), 1);
	ASSERT_EQ(sizeof(ram), read_bytes(format("/sys/kernel/debug/%s/glass", self->rig.sim), ram,
					  sizeof(ram)));
	for (size_t i = 0; i < sizeof(ram); i++)
		lit += __builtin_popcount(ram[i]);
	EXPECT_EQ(102, lit);
}

TEST_F(display, each_segment_can_be_lit_alone_with_or_without_a_map)
{
	static const char * const nodes[] = { "example-calculator", "three-wires" };

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		rig_start(RIG, nodes[i]);
		for (int bit = 0; bit < 128; bit++) {
			unsigned char ram[16] = {};

			ram[bit / 8] = 1 << bit % 8;
			EXPECT_NIBBLES(format("%0*d", bit / 4 + 1, 1 << bit % 4),
				       rig_set_ram(RIG, ram, sizeof(ram)));
		}
	}
}

TEST_HARNESS_MAIN
