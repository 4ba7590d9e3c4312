// SPDX-License-Identifier: GPL-2.0-only
/* Decoding, the 16-segment font, and layout that needs no kernel. */

#include <ctype.h>
#include <iconv.h>

#include "kselftest_harness.h"
#include "reader.h"
#include "seglcd/charset.h"
#include "seglcd/layout.h"

static const char *glyphs_of(const char *text)
{
	static char glyphs[64];
	struct seglcd_line line = {};

	memset(glyphs, 0, sizeof(glyphs));
	seglcd_split_lines(text, strlen(text), (u8 *)glyphs, &line, 1);
	return glyphs;
}

TEST(every_code_point_decodes_as_libc_encodes_it)
{
	iconv_t encoder = iconv_open("UTF-8", "WCHAR_T");

	for (u32 code = 1; code <= 0x10ffff; code += code == 0xd7ff ? 0x801 : 1) {
		char bytes[4], *in = (char *)&code, *out = bytes;
		size_t in_left = sizeof(code), out_left = sizeof(bytes);
		struct seglcd_decoder decoder = {};
		u32 codes[SEGLCD_MAX_CODES] = {};
		u8 glyphs[SEGLCD_MAX_GLYPHS];
		unsigned int count = 0;

		ASSERT_EQ(0, iconv(encoder, &in, &in_left, &out, &out_left));
		for (const char *p = bytes; p < out; p++)
			count += seglcd_decode(&decoder, *p, codes);
		ASSERT_EQ(1, count);
		ASSERT_EQ(code, codes[0]);
		count = seglcd_glyphs(code, glyphs);
		ASSERT_GE(out - bytes, count);
		while (count--)
			ASSERT_GE(SEGLCD_GLYPH_DEGREE, glyphs[count]);
	}
	iconv_close(encoder);
}

TEST(what_is_not_utf8_is_latin1)
{
	EXPECT_STREQ("ete", glyphs_of("\351t\351"));
	EXPECT_STREQ("u\200", glyphs_of("\265\260"));
	EXPECT_STREQ("a?1", glyphs_of("\342\2101"));
	/* An overlong form, a surrogate, and a code past U+10FFFF */
	EXPECT_STREQ("A?", glyphs_of("\300\256"));
	EXPECT_STREQ("a??", glyphs_of("\340\200\256"));
	EXPECT_STREQ("i ?", glyphs_of("\355\240\200"));
	EXPECT_STREQ("o???", glyphs_of("\364\220\200\200"));
}

TEST(characters_fold)
{
	EXPECT_STREQ("AaCcNnOo", glyphs_of("\u00c5\u00e5\u00c7\u010d\u00d1\u0144\u00d8\u0151"));
	EXPECT_STREQ("ZzSse", glyphs_of("\u017d\u017c\u0218\u015f\u1ec7"));
	EXPECT_STREQ("---- u", glyphs_of("\u2010\u2014\u2212\uff0d\u202f\u03bc"));
	EXPECT_STREQ("\200C\200F\200\200!9~",
		     glyphs_of("\u2103\u2109\u00ba\u02da\uff01\uff19\uff5e"));
	EXPECT_STREQ("?????", glyphs_of("\u00df\u00d7\u0416\U0001f600\ufeff"));
}

TEST(lines_split_at_lf_and_cr_lf)
{
	static const char text[] = "\357\273\277a\r\n\nbc\n\r\n";
	struct seglcd_line lines[3] = {};
	u8 glyphs[sizeof(text)];

	EXPECT_EQ(3, seglcd_split_lines(text, sizeof(text) - 1, glyphs, lines, 3));
	EXPECT_EQ(1, lines[0].len);
	EXPECT_EQ(0, lines[1].len);
	EXPECT_EQ(2, lines[2].len);
	EXPECT_EQ(3, seglcd_split_lines(text, sizeof(text) - 1, glyphs, lines, 1));
}

TEST(sixteen_segment_glyphs_all_differ)
{
	struct seglcd_fonts fonts;

	seglcd_fonts_init(&fonts);
	for (u8 a = ' '; a <= SEGLCD_GLYPH_DEGREE; a += a == '~' ? 2 : 1)
		for (u8 b = ' '; b < a && b <= '~'; b++)
			EXPECT_NE(seglcd_font_lookup(&fonts, 16, a),
				  seglcd_font_lookup(&fonts, 16, b));
}

/* A digit of @count segments that lacks those in @missing, and has those in @tied on one pair */
static struct seglcd_digit wired_digit(int count, u16 missing, u16 tied)
{
	struct seglcd_digit digit = { .num_segments = count };

	for (int i = 0; i < count; i++)
		digit.segment[i] = missing & BIT(i) ? SEGLCD_BIT_NONE : tied & BIT(i) ? 99 : i;
	for (int i = 0; i < SEGLCD_NUM_MARKS * SEGLCD_MAX_MARK_PAIRS; i++)
		digit.mark[i % SEGLCD_NUM_MARKS][i / SEGLCD_NUM_MARKS] = SEGLCD_BIT_NONE;
	return digit;
}

/* Returns the first glyph that the digit takes and then shows as another, or 0. */
static int misleading_glyph(struct seglcd_digit digit, u16 tied)
{
	struct seglcd_fonts fonts;

	seglcd_fonts_init(&fonts);
	seglcd_digit_survey(&digit, &fonts);
	for (int glyph = 1; glyph <= SEGLCD_GLYPH_DEGREE; glyph++) {
		u16 lit = seglcd_digit_shape(&digit, &fonts, glyph);
		const char *seen = read_shape(lit & tied ? lit | tied : lit, digit.num_segments);
		bool right = !*seen || !strcmp(seen, OTHER_SHAPE);

		if (strchr("0123456789-.,", glyph))
			right = !strcmp(seen, (char[]){ (char)(glyph == ',' ? '.' : glyph), '\0' });
		if (!right && seglcd_digit_takes(&digit, glyph) && !isalpha(glyph) && glyph != '|')
			return glyph;
	}
	return 0;
}

TEST(no_symbol_reads_as_part_of_a_number_on_any_wiring)
{
	static const int counts[] = { 7, 14, 16 };

	for (size_t i = 0; i < sizeof(counts) / sizeof(*counts); i++) {
		for (int a = 0; a <= counts[i]; a++) {
			for (int b = 0; b <= a; b++) {
				u16 two = (BIT(a) | BIT(b)) & (BIT(counts[i]) - 1);

				EXPECT_EQ(0, misleading_glyph(wired_digit(counts[i], two, 0), 0))
					TH_LOG("%d segments without %#x", counts[i], two);
				EXPECT_EQ(0, misleading_glyph(wired_digit(counts[i], 0, two), two))
					TH_LOG("%d segments with %#x tied", counts[i], two);
			}
		}
	}
}

TEST(a_row_of_one_digit_scrolls_past_its_marks)
{
	struct seglcd_digit digit = { .marks = BIT(SEGLCD_DOT), .full = true };
	struct seglcd_line line = { (const u8 *)"1.:2", 4 };
	struct seglcd_cell cell;
	struct seglcd_row row = { &digit, &cell, 1 };

	seglcd_place_line(&row, &line, (struct seglcd_style){});
	for (const char *glyph = "1:2 1"; *glyph; glyph++) {
		EXPECT_EQ(*glyph, cell.glyph);
		EXPECT_EQ(*glyph == '1', cell.marks);
		seglcd_scroll_line(&row, &line);
	}
}

TEST_HARNESS_MAIN
