// SPDX-License-Identifier: GPL-2.0-only
/* Decoding, the 16-segment font, and layout that needs no kernel. */

#include <iconv.h>

#include "kselftest_harness.h"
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
		unsigned int count = 0;

		ASSERT_EQ(0, iconv(encoder, &in, &in_left, &out, &out_left));
		for (const char *p = bytes; p < out; p++)
			count += seglcd_decode(&decoder, *p, codes);
		ASSERT_EQ(1, count);
		ASSERT_EQ(code, codes[0]);
		ASSERT_GE(SEGLCD_GLYPH_DEGREE, seglcd_glyph(code));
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

TEST(a_row_of_one_digit_scrolls_past_its_marks)
{
	struct seglcd_digit digit = { .marks = BIT(SEGLCD_DOT), .full = true };
	struct seglcd_line line = { (const u8 *)"1.:2", 4 };
	struct seglcd_cell cell;
	struct seglcd_row row = { &digit, &cell, 1 };

	seglcd_place_line(&row, &line, (struct seglcd_style){});
	for (const char *glyph = "1:21"; *glyph; glyph++) {
		EXPECT_EQ(*glyph, cell.glyph);
		EXPECT_EQ(*glyph == '1', cell.marks);
		seglcd_scroll_line(&row, &line);
	}
}

TEST_HARNESS_MAIN
