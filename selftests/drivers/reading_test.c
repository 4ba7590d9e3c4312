// SPDX-License-Identifier: GPL-2.0-only
/* Glass with signs, half digits and tied segments never shows a wrong reading. */

#include <fnmatch.h>
#include <math.h>

#include "fixtures.h"
#include "reader.h"

#define NUMBERS_PER_FONT	20

FIXTURE(meter) {
	struct rig rig;
};

/* @text goes to the device node if it starts with a form feed. Dashes mean no fit. */
FIXTURE_VARIANT(meter) {
	const char *node, *text, *cells, *align, *overflow;
};

FIXTURE_VARIANT_ADD(meter, past_the_half_digit) { "half-digit", "25", " 25" };
FIXTURE_VARIANT_ADD(meter, on_the_half_digit) { "half-digit", "125", "125" };
FIXTURE_VARIANT_ADD(meter, too_large) { "half-digit", "250", " --", "right" };
FIXTURE_VARIANT_ADD(meter, past_the_sign) { "sign", "25.4", " 25.4   " };
FIXTURE_VARIANT_ADD(meter, on_the_sign) { "sign", "-25.4", "-25.4   " };
FIXTURE_VARIANT_ADD(meter, two_figures_for_one) { "sign-and-one", "25", "--" };
FIXTURE_VARIANT_ADD(meter, one_figure) { "sign-and-one", "5", " 5" };
FIXTURE_VARIANT_ADD(meter, minus_one_together) { "sign-and-one", "-1.5", "\1.5" };
FIXTURE_VARIANT_ADD(meter, minus_one_apart) { "sign-and-one", "-1", "-1" };
FIXTURE_VARIANT_ADD(meter, past_the_point) { "lone-point", "1234", " 1234    " };
FIXTURE_VARIANT_ADD(meter, on_the_point) { "lone-point", ".5", " .5       " };
FIXTURE_VARIANT_ADD(meter, colon_between) { "lone-colon", "1:2", "1 :2" };
FIXTURE_VARIANT_ADD(meter, point_with_a_segment) { "point-on-a-segment", "11", " 11" };
FIXTURE_VARIANT_ADD(meter, tied_seven) { "watch", "7", " 7" };
FIXTURE_VARIANT_ADD(meter, tied_two) { "watch", "27", "27" };
FIXTURE_VARIANT_ADD(meter, too_long) { "pdc-6x1", "1234567", "------" };
FIXTURE_VARIANT_ADD(meter, node_passes_on) { "half-digit", "\f125\r25", " 25" };
FIXTURE_VARIANT_ADD(meter, node_passes_the_sign) { "sign", "\f25.4", " 25.4   " };
FIXTURE_VARIANT_ADD(meter, node_finds_the_point) { "lone-point", "\f.5", " .5       " };
FIXTURE_VARIANT_ADD(meter, node_shift_passes_on) { "half-digit", "\f 25\033[LL", " 25" };
FIXTURE_VARIANT_ADD(meter, plus) { "pdc-6x1", "+5.0", "  5.0  " };
FIXTURE_VARIANT_ADD(meter, plus_on_the_sign) { "example-meter", "+1.5", " 1.5 " };
FIXTURE_VARIANT_ADD(meter, plus_dropped) { "example-meter", "+1.999", "1.999" };
FIXTURE_VARIANT_ADD(meter, celsius) { "pdc-6x1", "23.5\u2103", " 23.5\260C" };
FIXTURE_VARIANT_ADD(meter, ordinal) { "pdc-6x1", "21\u00ba", "21\260   " };
FIXTURE_VARIANT_ADD(meter, node_fahrenheit) { "pdc-6x1", "\f\uff17\uff10\u2109", "70\260F  " };
FIXTURE_VARIANT_ADD(meter, pi) { "pdc-6x1", "3.14159", "  3.142", .overflow = "round" };
FIXTURE_VARIANT_ADD(meter, unit) { "pdc-6x1", "23.456789\260C", " 23.5\260C", .overflow = "round" };
FIXTURE_VARIANT_ADD(meter, carry_too_far) { "pdc-6x1", "999999.5", "------", .overflow = "round" };
FIXTURE_VARIANT_ADD(meter, no_number) { "pdc-6x1", "1.2345e6", "------", .overflow = "round" };
FIXTURE_VARIANT_ADD(meter, half_up) { "sonoff-elite", "1.25", "  1.3    ", .overflow = "round" };
FIXTURE_VARIANT_ADD(meter, once) { "sonoff-elite", "230.15", "230.2    ", .overflow = "round" };
FIXTURE_VARIANT_ADD(meter, no_point) { "sonoff-elite", "1234.5", "1235    ", .overflow = "round" };
FIXTURE_VARIANT_ADD(meter, zero) { "sonoff-elite", "-0.04", "  0.0    ", .overflow = "round" };
FIXTURE_VARIANT_ADD(meter, padded) { "pdc-6x1", "23.456   ", " 23.456", .overflow = "round" };
FIXTURE_VARIANT_ADD(meter, indented) { "pdc-6x1", "      1234", "1234  ", .overflow = "round" };
FIXTURE_VARIANT_ADD(meter, fitting_indent) { "pdc-6x1", "  12", "  12  ", .overflow = "round" };
FIXTURE_VARIANT_ADD(meter, grams) { "pdc-6x1", "250g", "250G  ", .overflow = "round" };
FIXTURE_VARIANT_ADD(meter, seconds) { "pdc-6x1", "30s", "30    ", .overflow = "round" };
FIXTURE_VARIANT_ADD(meter, seconds_apart) { "pdc-6x1", "30 s", "30    ", .overflow = "round" };
FIXTURE_VARIANT_ADD(meter, seconds_gone) { "pdc-6x1", "123456s", "123456", .overflow = "round" };
FIXTURE_VARIANT_ADD(meter, node_drops_a_figure) { "half-digit", "\f-1234", " --", NULL, "round" };
FIXTURE_VARIANT_ADD(meter, node_drops_a_letter) { "half-digit", "\f123V", "123", NULL, "round" };
FIXTURE_VARIANT_ADD(meter, node_as_charlcd) { "half-digit", "\f1234", "123", NULL, "scroll" };

/* An empty overflow is left at its default. */
FIXTURE_VARIANT_ADD(meter, float_repr) { "pdc-6x1", "21.299999237060547", " 21.300", NULL, "" };
FIXTURE_VARIANT_ADD(meter, printf_f) { "pdc-6x1", "21.500000", " 21.500", NULL, "" };
FIXTURE_VARIANT_ADD(meter, negative) { "pdc-6x1", "-1234.56", "-1234.6", NULL, "" };
FIXTURE_VARIANT_ADD(meter, too_negative) { "pdc-6x1", "-123456", "------", NULL, "" };
FIXTURE_VARIANT_ADD(meter, point_takes_no_digit) { "pdc-6x1", "1.2345", "  1.235", NULL, "" };
FIXTURE_VARIANT_ADD(meter, no_305) { "pdc-6x1", "30s", "30    ", NULL, "" };
FIXTURE_VARIANT_ADD(meter, unit_for_decimals) { "pdc-6x1", "0.28 EUR", "  0.28 ", NULL, "" };
FIXTURE_VARIANT_ADD(meter, kwh) { "pdc-6x1", "1.49 kWh", "  1.49 ", NULL, "" };
FIXTURE_VARIANT_ADD(meter, space_first) { "pdc-6x1", "21.5 \260C", " 21.5\260C", NULL, "" };
FIXTURE_VARIANT_ADD(meter, then_the_unit) { "sonoff-elite", "21.5 \260C", " 21.5    ", NULL, "" };
FIXTURE_VARIANT_ADD(meter, unit_to_fit_at_all) { "pdc-6x1", "1013 hPa", "1013  ", NULL, "" };
FIXTURE_VARIANT_ADD(meter, unit_that_gains_nothing) { "half-digit", "1.6V", " 2V", NULL, "" };
FIXTURE_VARIANT_ADD(meter, multiplier_stays) { "pdc-6x1", "12345.6k", "12346k", NULL, "" };
FIXTURE_VARIANT_ADD(meter, multiplier_or_dashes) { "pdc-6x1", "123456 M", "------", NULL, "" };
FIXTURE_VARIANT_ADD(meter, hex) { "pdc-6x1", "1B", "1b    ", NULL, "" };
FIXTURE_VARIANT_ADD(meter, word) { "pdc-6x1", "2 OFF", "2 OFF ", NULL, "" };
FIXTURE_VARIANT_ADD(meter, word_keeps_its_space) { "pdc-6x1", "123 OFF", "123   ", NULL, "" };
FIXTURE_VARIANT_ADD(meter, doubtful_comma) { "pdc-6x1", "12,345", "12\\,345", NULL, "" };
FIXTURE_VARIANT_ADD(meter, doubtful_and_too_long) { "pdc-6x1", "123,456", "------", NULL, "" };
FIXTURE_VARIANT_ADD(meter, decimal_comma) { "pdc-6x1", "0,345", "  0.345", NULL, "" };
FIXTURE_VARIANT_ADD(meter, thousands) { "pdc-6x1", "1,234.5", "1234.5 ", NULL, "" };
FIXTURE_VARIANT_ADD(meter, german_thousands) { "pdc-6x1", "1.234,5", "1234.5 ", NULL, "" };
FIXTURE_VARIANT_ADD(meter, millions) { "dm8ba10", "1,234,567", "1234567   ", NULL, "" };
FIXTURE_VARIANT_ADD(meter, perhaps_two_numbers) { "pdc-6x1", "210 100", "------", NULL, "" };
FIXTURE_VARIANT_ADD(meter, exponent) { "pdc-6x1", "1.23457e+06", "------", NULL, "" };
FIXTURE_VARIANT_ADD(meter, address) { "pdc-6x1", "192.168.100.200", "192.168", NULL, "" };
FIXTURE_VARIANT_ADD(meter, words_scroll) { "pdc-6x1", "3 errors", "3 erro", NULL, "" };
FIXTURE_VARIANT_ADD(meter, indent_stays) { "example-calculator", "  1.5", "  1.5      ", NULL, "" };
FIXTURE_VARIANT_ADD(meter, node_cuts_no_number) { "pdc-6x1", "\f-123456", "------", NULL, "" };
FIXTURE_VARIANT_ADD(meter, node_cuts_no_exponent) { "pdc-6x1", "\f123456e-9", "------", NULL, "" };
FIXTURE_VARIANT_ADD(meter, node_drops_other_text) {
	"pdc-6x1", "\f123456 of 7", "123456", NULL, ""
};

FIXTURE_SETUP(meter)
{
	rig_start(RIG, variant->node);
}

FIXTURE_TEARDOWN(meter)
{
	EXPECT_TRUE(rig_finish(RIG));
}

TEST_F(meter, reads)
{
	if (!variant->overflow || *variant->overflow)
		rig_set(RIG, "overflow", variant->overflow ?: "dashes");
	rig_set(RIG, "align", variant->align ?: "left");
	EXPECT_SHOWS(variant->cells,
		     (*variant->text == '\f' ? rig_print : rig_show)(RIG, variant->text));
}

TEST_F(display, a_symbol_is_three_bars)
{
	rig_start(RIG, "pdc-6x1");
	EXPECT_NIBBLES("00000085e06c", rig_show(RIG, "47\u03a9"));
	EXPECT_NIBBLES("000000c76085", rig_show(RIG, "$12"));
}

TEST_F(display, a_g_is_no_nine)
{
	unsigned char font[128];

	rig_start(RIG, "pdc-6x1");
	ASSERT_EQ(sizeof(font), read_bytes(rig_file(RIG, "map_seg7"), font, sizeof(font)));
	/* a c d e f */
	EXPECT_EQ(0x3d, font['G']);
	EXPECT_EQ(0x3d, font['g']);
}

TEST_F(display, a_rounded_message_reads_as_written)
{
	rig_start(RIG, "pdc-6x1");
	rig_show(RIG, "3.14159");
	EXPECT_SHOWS("  3.142", rig_set(RIG, "overflow", "round"));
	EXPECT_STREQ("round", read_text(rig_file(RIG, "overflow")));
	EXPECT_STREQ("3.14159", read_text(rig_file(RIG, "message")));
}

TEST_F(display, marks_can_take_columns_on_the_device_node)
{
	rig_start(RIG, "pdc-6x1");
	EXPECT_STREQ("1", read_text(rig_file(RIG, "fold_marks")));
	EXPECT_EQ(-EINVAL, write_text(rig_file(RIG, "fold_marks"), "perhaps"));
	rig_set(RIG, "fold_marks", "0");
	EXPECT_SHOWS("123 .5 ", rig_print(RIG, "\f123.4 \033[Lx4y0;5"));
	EXPECT_SHOWS("1234 .5", rig_print(RIG, "\f888888\033[H1234.5"));
	EXPECT_SHOWS("1\\.5   ", rig_print(RIG, "\f1.5"));
	EXPECT_SHOWS(" 1 .5  ", rig_print(RIG, "\033[LR"));
	EXPECT_SHOWS("123.456", rig_show(RIG, "123.456"));
}

TEST_F(display, wide_digits_fall_back_on_seven_segments)
{
	rig_start(RIG, "no-upright");
	/* d e f g1 g2, and b c */
	EXPECT_NIBBLES("8f", rig_show(RIG, "T"));
	EXPECT_NIBBLES("6", rig_show(RIG, "I"));
}

TEST_F(display, a_panel_has_its_own_glyphs)
{
	rig_start(RIG, "watch-with-glyph");
	EXPECT_NIBBLES("44", rig_show(RIG, "7"));

	rig_start(RIG, "grid");
	EXPECT_NIBBLES("fbf1", rig_show(RIG, "0"));
	EXPECT_NIBBLES("b4d1", rig_show(RIG, "1"));
	EXPECT_NIBBLES("ff", rig_show(RIG, "\260"));

	/* What is for all digits goes only where it can be shown, and a digit's own comes first. */
	rig_start(RIG, "common-glyphs");
	EXPECT_NIBBLES("0072", rig_show(RIG, "7"));
	EXPECT_NIBBLES("00948", rig_show(RIG, "xx"));
}

TEST_F(display, scrolling_uses_only_full_digits)
{
	static const char * const steps[] = { " 25", " 50", " 0 ", "  2", " 25" };

	rig_start(RIG, "half-digit");
	rig_set(RIG, "scroll_step_ms", "1000");
	rig_set(RIG, "overflow", "scroll");
	rig_show(RIG, "250");
	sleep_ms(500);
	for (size_t i = 0; i < ARRAY_SIZE(steps); i++, sleep_ms(1020))
		EXPECT_SHOWS(steps[i], sim_ram(RIG));
}

TEST_F(display, a_scroll_goes_on_through_rewrites)
{
	bool saw_the_end = false, saw_seconds = false;

	rig_start(RIG, "pdc-6x1");
	for (int i = 0; i < 40; i++, sleep_ms(100))
		saw_the_end |= !strcmp(picture(RIG, "168.1.42"), rig_show(RIG, "192.168.1.42"));
	EXPECT_TRUE(saw_the_end);

	EXPECT_SHOWS("12\\:34\\:", rig_show(RIG, "12:34:50"));
	for (int i = 0; i < 10; i++, sleep_ms(1000))
		saw_seconds |= !strcmp(picture(RIG, format("\\:34\\:5%d", i)),
				       rig_show(RIG, format("12:34:5%d", i)));
	EXPECT_TRUE(saw_seconds);
}

TEST_F(display, overflow_acts_at_once_and_dashes_stand_still)
{
	rig_start(RIG, "sonoff-elite");
	EXPECT_STREQ("auto", read_text(rig_file(RIG, "overflow")));
	rig_set(RIG, "overflow", "scroll");
	rig_show(RIG, "12345\n67");
	EXPECT_SHOWS("----67  ", rig_set(RIG, "overflow", "dashes\n"));

	EXPECT_EQ(-EINVAL, write_text(rig_file(RIG, "overflow"), "hashes"));
	EXPECT_EQ(1, log_count("overflow: must be auto, scroll, dashes or round"));
	EXPECT_STREQ("dashes", read_text(rig_file(RIG, "overflow")));
	sleep_ms(2000);
	EXPECT_SHOWS("----67  ", sim_ram(RIG));
	EXPECT_SHOWS("123467  ", rig_set(RIG, "overflow", "scroll"));
}

TEST_F(display, a_new_font_moves_what_no_longer_fits)
{
	unsigned char font[128];

	rig_start(RIG, "half-digit");
	ASSERT_EQ(sizeof(font), read_bytes(rig_file(RIG, "map_seg7"), font, sizeof(font)));
	EXPECT_SHOWS("12 ", rig_show(RIG, "12"));
	font['1'] = 0x30;
	ASSERT_EQ(sizeof(font), write_bytes(rig_file(RIG, "map_seg7"), font, sizeof(font)));
	rig_sync(RIG);
	EXPECT_NIBBLES("0003b5", sim_ram(RIG));
}

/* What a person reads, with @gap for each full digit that is blank */
static const char *read_with_gaps(const struct map *map, const char *nibbles, const char *gap)
{
	char text[256] = "", *end = text;

	for (int x = 0; x < map->digits; x++) {
		const struct map_digit *digit = &map->digit[x];
		unsigned int lit = map_lit(&digit->segments, nibbles);

		end = stpcpy(end, read_shape(lit, digit->segments.count));
		if (!lit && map_is_full(map, digit))
			end = stpcpy(end, gap);
		if (map_lit(&digit->mark[0], nibbles) || map_lit(&digit->mark[1], nibbles))
			end = stpcpy(end, ".");
	}
	return format("%s", text);
}

static const char *read_glass(const struct map *map, const char *nibbles)
{
	return read_with_gaps(map, nibbles, "");
}

static bool only_dashes(const char *seen)
{
	return !seen[strspn(seen, "-")];
}

static const char *random_number(__u64 *seed)
{
	int figures = 1 + (int)random_below(seed, 4), point = (int)random_below(seed, 5);
	char text[16], *end = stpcpy(text, random_below(seed, 3) ? "" : "-");

	for (int i = 0; i < figures; i++) {
		*end++ = (char)(!i && random_below(seed, 2) ? '1' : '0' + random_below(seed, 10));
		if (i == point && i < figures - 1)
			*end++ = '.';
	}
	return format("%.*s", (int)(end - text), text);
}

/* Its 1 is on the left, its 7 has a hook, and its 6 and 9 have no tails. */
static void replace_font(const struct rig *rig)
{
	unsigned char font[128];

	if (read_bytes(rig_file(rig, "map_seg7"), font, sizeof(font)) < 0)
		return;
	font['1'] = 0x30;
	font['6'] = 0x7c;
	font['7'] = 0x27;
	font['9'] = 0x67;
	if (write_bytes(rig_file(rig, "map_seg7"), font, sizeof(font)) < 0)
		fatal("cannot replace the font");
}

TEST_F_TIMEOUT(display, a_number_reads_as_written_or_does_not_fit, LONG_TEST)
{
	int fitted = 0, refused = 0;
	static struct map map;
	__u64 seed = 11;

	for (int glass = 0; exists(format(DEVICETREE "/meter-%d", glass)); glass++) {
		rig_start(RIG, format("meter-%d", glass));
		map_read(&map, RIG);
		rig_set(RIG, "overflow", "dashes");

		for (int i = 0; i < 2 * NUMBERS_PER_FONT; i++) {
			const char *number = random_number(&seed), *seen;

			if (i == NUMBERS_PER_FONT)
				replace_font(RIG);
			write_text(rig_file(RIG, "align"), i % 2 ? "right" : "left");
			seen = read_glass(&map, rig_show(RIG, number));
			if (only_dashes(seen)) {
				refused++;
			} else {
				fitted++;
				EXPECT_STREQ(number, seen)
					TH_LOG("%s", self->rig.node);
			}

			write_text(rig_file(RIG, "fold_marks"), i % 4 < 2 ? "1" : "0");
			seen = read_glass(&map, rig_print(RIG, format("\f%s", number)));
			EXPECT_STREQ(number, only_dashes(seen) ? number : seen)
				TH_LOG("%s, on the device node", self->rig.node);
		}
		EXPECT_TRUE(rig_finish(RIG));
	}
	TH_LOG("%d fitted, %d did not", fitted, refused);
	EXPECT_LT(300, fitted);
	EXPECT_LT(300, refused);
}

/* As printf() and Python's format() write numbers */
static const char *printed_number(__u64 *seed)
{
	static const double scales[] = { 0.000001, 0.001, 0.01, 0.1, 1, 10, 1e6, NAN, INFINITY };
	static const char * const separators[] = { ",", "_", "'", " ", "\u202f", "\u2009" };
	double value = (int)random_below(seed, 400) - 100;
	int decimals = (int)random_below(seed, 3);

	value *= scales[random_below(seed, ARRAY_SIZE(scales))];
	switch (random_below(seed, 6)) {
	case 0:
		return format("%+.*f", decimals, value);
	case 1:
		return format("%.*e", decimals, value);
	case 2:
		return format("%g", value);
	case 3:
		return format("%u%s%03u", 1 + random_below(seed, 19),
			      separators[random_below(seed, ARRAY_SIZE(separators))],
			      random_below(seed, 1000));
	default:
		return format("%+d", (int)random_below(seed, 40) - 10);
	}
}

/* One of ASCII's symbols, Latin-1, Greek, the currency signs or the letterlike forms */
static unsigned int random_symbol(__u64 *seed)
{
	static const char ascii[] = "!\"#$%&'()*+/:;<=>?@[\\]^_`{}~";
	static const unsigned int ranges[][2] = {
		{ 0xa1, 0xbf }, { 0x391, 0x3c9 }, { 0x20a0, 0x20c0 }, { 0x2100, 0x214f },
	};
	unsigned int which = random_below(seed, 2 * ARRAY_SIZE(ranges));

	if (which >= ARRAY_SIZE(ranges))
		return ascii[random_below(seed, sizeof(ascii) - 1)];
	return ranges[which][0] + random_below(seed, ranges[which][1] - ranges[which][0] + 1);
}

static const char *utf8(unsigned int code)
{
	if (code < 0x80)
		return format("%c", code);
	if (code < 0x800)
		return format("%c%c", 0xc0 | code >> 6, 0x80 | (code & 63));
	return format("%c%c%c", 0xe0 | code >> 12, 0x80 | (code >> 6 & 63), 0x80 | (code & 63));
}

/* A pattern for how @text may read: a letter as anything, and a symbol as no part of a number */
static const char *may_read_as(const char *text)
{
	const char *pattern = "";

	for (; *text; text++) {
		if (strchr("0123456789-", *text))
			pattern = format("%s%c", pattern, *text);
		else if (strchr(".,", *text))
			pattern = format("%s.", pattern);
		else if ((*text | 0x20) >= 'a' && (*text | 0x20) <= 'z')
			pattern = format("%s?", pattern);
		else
			pattern = format("%s?(" OTHER_SHAPE ")", pattern);
	}
	return pattern;
}

static const char * const shipped_panels[] = {
	"pdc-6x1", "dm8ba10", "mod-lcd1x9", "example-calculator", "example-meter",
};

/* Binds the shipped panel or the seeded glass that is @n'th, and returns false after the last. */
static bool start_glass(struct rig *rig, struct map *map, int n)
{
	int seeded = n - (int)ARRAY_SIZE(shipped_panels);

	if (n && !rig_finish(rig))
		fatal("%s saw a fault", rig->node);
	if (seeded == 24)
		return false;

	rig_start(rig, seeded < 0 ? shipped_panels[n] : format("meter-%d", seeded));
	map_read(map, rig);
	return true;
}

TEST_F_TIMEOUT(display, what_programs_print_reads_as_written_or_does_not_fit, LONG_TEST)
{
	int fitted = 0, refused = 0;
	static struct map map;
	__u64 seed = 20;

	for (int glass = 0; start_glass(RIG, &map, glass); glass++) {
		rig_set(RIG, "overflow", "dashes");

		for (int i = 0; i < (glass < ARRAY_SIZE(shipped_panels) ? 60 : 12); i++) {
			const char *number = printed_number(&seed), *seen, *text;
			const char *symbol = i % 3 ? utf8(random_symbol(&seed)) : "";

			text = i % 2 ? format("%s%s", number, symbol) :
				       format("%s%s", symbol, number);
			seen = read_glass(&map, rig_show(RIG, text));
			refused += only_dashes(seen);
			fitted += !only_dashes(seen);
			EXPECT_TRUE(only_dashes(seen) ||
				    !fnmatch(may_read_as(text), seen, FNM_EXTMATCH))
			TH_LOG("%s: '%s' reads '%s'", self->rig.node, text, seen);
		}
	}
	TH_LOG("%d fitted, %d did not", fitted, refused);
	EXPECT_LT(200, fitted);
	EXPECT_LT(100, refused);
}

/* @units counts in steps of its last decimal. */
static const char *print_units(bool negative, long long units, int decimals)
{
	const char *figures = format("%0*lld", decimals + 1, units);
	int whole = (int)strlen(figures) - decimals;

	return format("%s%.*s%s%s", negative && units ? "-" : "", whole, figures,
		      decimals ? "." : "", figures + whole);
}

/* Tells whether @seen is that number, rounded to any of its decimals, and then no more of one. */
static bool reads_as_rounded(const char *seen, bool negative, long long units, int decimals)
{
	const char *number = format("%.*s", (int)strcspn(seen, OTHER_SHAPE), seen);

	for (long long step = 1; decimals >= 0; decimals--, step *= 10)
		if (!strcmp(number, print_units(negative, (units + step / 2) / step, decimals)))
			return true;
	return false;
}

/* No unit, or one that begins with any letter */
static const char *random_unit(__u64 *seed)
{
	static const char * const endings[] = { "", "", "m", "/s" };
	int letter = (random_below(seed, 2) ? 'a' : 'A') + (int)random_below(seed, 26);

	/* A b stays by the rules, although this reader would take it for a 6 with no tail. */
	if (!random_below(seed, 3) || (letter | 0x20) == 'b')
		return "";
	return format("%s%c%s", random_below(seed, 4) ? "" : " ", letter,
		      endings[random_below(seed, ARRAY_SIZE(endings))]);
}

TEST_F_TIMEOUT(display, padding_and_units_never_change_a_number, LONG_TEST)
{
	static struct map map;
	__u64 seed = 30;
	int fitted = 0;

	for (int glass = 0; start_glass(RIG, &map, glass); glass++) {
		rig_set(RIG, "overflow", "round");
		for (int i = 0; i < (glass < ARRAY_SIZE(shipped_panels) ? 100 : 12); i++) {
			long long units = 1 + random_below(&seed, i % 2 ? 199 : 99999);
			int decimals = (int)random_below(&seed, 4);
			bool negative = !random_below(&seed, 4);
			const char *text, *seen, *bare;

			text = format("%s%s", print_units(negative, units, decimals),
				      random_unit(&seed));
			bare = read_glass(&map, rig_show(RIG, text));
			text = format("%*s%s%*s", (int)random_below(&seed, 8), "", text,
				      (int)random_below(&seed, 8), "");
			seen = read_glass(&map, rig_show(RIG, text));

			fitted += !only_dashes(seen);
			EXPECT_TRUE(only_dashes(seen) ||
				    reads_as_rounded(seen, negative, units, decimals))
				TH_LOG("%s: '%s' reads '%s'", self->rig.node, text, seen);
			EXPECT_LE(strcspn(bare, OTHER_SHAPE) * !only_dashes(bare),
				  strcspn(seen, OTHER_SHAPE) * !only_dashes(seen))
				TH_LOG("%s: '%s' reads '%s', and with no padding '%s'",
				       self->rig.node, text, seen, bare);
		}
	}
	EXPECT_LT(400, fitted);
}

/* Tells whether each run of figures and points in @seen stands so in @text. */
static bool shows_only_parts_of(const char *seen, const char *text)
{
	for (char *part = strtok(format("%s", seen), " "); part; part = strtok(NULL, " "))
		if (!strstr(text, part))
			return false;
	return true;
}

TEST_F_TIMEOUT(display, no_step_of_a_scroll_joins_the_end_to_the_start, LONG_TEST)
{
	static struct map map;
	__u64 seed = 31;

	for (int glass = 0; start_glass(RIG, &map, glass); glass++) {
		const char *text = glass ? "" : "10.0.0.42";

		while (glass && (int)strlen(text) < 2 * map.digits + 2)
			text = format("%s%s%u", text, *text ? "." : "", random_below(&seed, 1000));
		rig_set(RIG, "scroll_step_ms", "0");
		rig_set(RIG, "overflow", "scroll");
		rig_show(RIG, text);
		rig_set(RIG, "scroll_step_ms", "400");

		/* Twice in each step, through more than a whole round */
		for (size_t look = 0; look < 2 * strlen(text) + 4; look++, sleep_ms(200)) {
			const char *seen;

			rig_sync(RIG);
			seen = read_with_gaps(&map, sim_ram(RIG), " ");
			EXPECT_TRUE(shows_only_parts_of(seen, text))
				TH_LOG("%s: '%s' reads '%s'", self->rig.node, text, seen);
		}
	}
}

TEST_HARNESS_MAIN
