// SPDX-License-Identifier: GPL-2.0-only
/* The pin table importer. */

#include "kselftest_harness.h"
#include "panel/table.h"

#define NONE	"<0xff 0xff>"
#define CLEAN	"PIN,COM0,COM1,COM2,COM3\nSEG0,1A,1B,1C,1D\nSEG1,1E,1F,1G,1DP\nSEG2,-,\u00b0C,,2B\n"

/* Returns the devicetree, or the problem. */
static const char *import_bytes(const char *bytes, size_t size)
{
	static char results[2][1 << 14];
	static struct panel panel;
	static int next;
	char *result = results[next++ % 2];
	FILE *out = fmemopen(result, sizeof(results[0]), "w");
	struct problem problem;

	memset(&panel, 0, sizeof(panel));
	if (table_import(bytes, size, &panel, &problem))
		panel_write_dts(&panel, out);
	else
		fputs(problem.text, out);
	fclose(out);
	return result;
}

static const char *import(const char *text)
{
	return import_bytes(text, strlen(text));
}

TEST(a_clean_table)
{
	EXPECT_STREQ("digits {\n\t#address-cells = <1>;\n\t#size-cells = <0>;\n\n"
		     "\tdigit@0 {\n\t\treg = <0>;\n"
		     "\t\tsegments = <0 0>, <0 1>, <0 2>, <0 3>, <1 0>, <1 1>, <1 2>;\n"
		     "\t\tdot-segments = <1 3>;\n\t};\n\n"
		     "\tdigit@1 {\n\t\treg = <1>;\n"
		     "\t\tsegments = " NONE ", <2 3>, " NONE ", " NONE ", " NONE ", " NONE ", " NONE
		     ";\n\t};\n};\n\n"
		     "leds {\n\t#address-cells = <2>;\n\t#size-cells = <0>;\n\n"
		     "\tled@2,1 {\n\t\treg = <2 1>;\n\t\tfunction = \"\\xc2\\xb0c\";\n\t};\n};\n",
		     import(CLEAN));
}

TEST(other_ways_to_save_it_give_the_same)
{
	static const char * const tables[] = {
		",SEG0,SEG1,SEG2\nCOM0,1A,1E\nCOM1,1B,1F,\u00b0C\nCOM2,1C,1G,\nCOM3,1D,1DP,2B",
		";com0;com1;com2;com3\r\nseg0;1a;1b;1c;1d\r\nseg1;1e;1f;1g;1dp\r\nseg2;;\260c;\226;2b\r\n",
		"\tCOM0\tCOM1\tCOM2\tCOM3\rSEG0\tA1\tB1\tC1\tD1\rSEG1\tE1\tF1\tG1\tP1\rSEG2\t\t\260C\t\tB2",
		"\ufeff\"Glass, rev; 2\"\n\n,,\n\"\", \"COM 0\" ,COM1,COM2,COM3,\n\n"
		"SEG_0, 1A ,\"1B\",1 C,1D\u00a0\nSEG1,1E,1F,1G,DP1\nSEG2,,\"\u00b0C\n\",,2B\nA footnote\n",
		"sep=;\nPin;Name;COM3;COM2;COM1;COM0;Notes\n1;;COM3\n2;SEG0;1D;1C;1B;1A;left, top\n"
		"3;SEG1;1P;1G;1F;1E\n4;SEG2;2B;--;icon:\u00b0C",
		",SEG0,SEG1\nCOM0,1A,1E\nCOM1,1B,1F\nCOM2,1C,1G\nCOM3,1D,1DP\n\n,SEG2\nCOM1,\260C\nCOM3,2B",
	};

	for (size_t i = 0; i < ARRAY_SIZE(tables); i++)
		EXPECT_STREQ(import(CLEAN), import(tables[i]));
}

TEST(utf16_gives_the_same)
{
	static const unsigned short text[] = u"\ufeff" CLEAN;
	size_t size = sizeof(text) - sizeof(text[0]);
	char swapped[sizeof(text)];

	swab(text, swapped, sizeof(text));
	EXPECT_STREQ(import(CLEAN), import_bytes((const char *)text, size));
	EXPECT_STREQ(import(CLEAN), import_bytes(swapped, size));
	EXPECT_STREQ(import(CLEAN), import_bytes(swapped + 2, size - 2));
	EXPECT_NE(NULL, strstr(import_bytes(swapped, size - 1), "not text"));
}

TEST(results_and_errors)
{
	static const char * const cases[][2] = {
		{ ",COM0,COM1\nSEG9,1COL,1COMMA\nSEG3,1B+1C",
		  "comma-segments = <9 1>;\n\t\tcolon-seg" },
		{ ",COM0\nSEG3,1B + 1C", "<0xff 0xff>, <3 0>, <3 0>, <0xff 0xff>" },
		{ ",COM0,COM1\nSEG0,1A,1M", "= <0 0>, <0xff 0xff>" },
		{ ",COM0,COM1\nSEG0,1A,1D2", "= <0 0>, <0 0>, <0xff 0xff>" },
		{ ",COM0\nSEG0,\"a\"\"; }; b\\ ?\?/\"", "= \"a\\x22; }; b\\x5c \\x3f\\x3f/\";" },
		{ ",COM0\nSEG0,\u00c4", "\"\\xc3\\xa4\"" },
		{ ",COM0\nSEG0,icon:24H", "\"24h\"" },
		{ ",COM0,COM1\nSEG0,1A,A1", "row 2, column 3: duplicate: 1a is already SEG0 COM0" },
		{ ",COM0,COM1\nSEG0,1G,1G2", "row 2, column 3: duplicate: 1g is" },
		{ ",COM0\nSEG0,Bat\n\nSEG1,BAT", "row 4, column 2: duplicate: icon 'bat'" },
		{ ",COM0\nSEG0,1A\nSEG0,1B",
		  "row 3, column 2: duplicate: this pair is also at row 2" },
		{ ",COM0,COM0\nSEG0,1A", "row 1, column 3: duplicate: COM0 heads two columns" },
		{ ",COM0,COM1\nSEG0,1H,G12", "row 2, column 3: 'g12' is ambiguous" },
		{ ",COM0,COM1\nSEG0,A1,K1", "row 2, column 3: 'k1' is ambiguous" },
		{ ",COM0,COM1\nSEG0,1A,24H",
		  "row 2, column 3: '24h' is ambiguous: no cell names digit 2" },
		{ ",COM0\nSEG0,0A", "row 2, column 2: '0a': digits count from 1" },
		{ ",COM0\nSEG0,99999999999A", "digits count from 1 to 256" },
		{ ",COM0\nSEG64,1A", "row 2, column 1: no chip has SEG64" },
		{ ",COM16\nSEG0,1A", "row 1, column 2: no chip has COM16" },
		{ ",COM0\nSGE0,1A", "row 2, column 2: '1a' has no SEG header" },
		{ ",COM0\nSEG0,1A,1B", "row 2, column 3: '1b' has no COM header" },
		{ ",COM0,CMO1\nSEG0,1A,1B", "row 2, column 3: '1b' has no COM header" },
		{ ",C0M0,COM1\nSEG0,1A,1B", "row 2, column 2: '1a' has no COM header" },
		{ ",COM0\nSEG0,\"1A\nSEG1,1B", "row 2, column 2: a quote is never closed" },
		{ ",COM0\nSEG0,0123456789012345678901234567890123456789012345678",
		  "1 to 48 bytes" },
		{ "1A,1B", "no header row" },
		{ "", "no header row" },
		{ ",COM0\nSEG0,-", "the table names no segment" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		const char *result = import(cases[i][0]);

		EXPECT_NE(NULL, strstr(result, cases[i][1]))
			TH_LOG("case %zu: %s", i, result);
	}
}

TEST(a12_is_digit_12_on_seven_segments)
{
	char table[512] = ",COM0\n";

	for (int i = 0; i < 12; i++)
		sprintf(table + strlen(table), "SEG%d,A%d\n", i, i + 1);
	EXPECT_NE(NULL, strstr(import(table), "reg = <11>;\n\t\tsegments = <11 0>"));
}

TEST_HARNESS_MAIN
