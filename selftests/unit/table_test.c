// SPDX-License-Identifier: GPL-2.0-only
/* The pin table importer. */

#include "devicetree/write-panel.h"
#include "import/import.h"
#include "kselftest_harness.h"

#define NONE	"<0xff 0xff>"
#define CLEAN	"PIN,COM0,COM1,COM2,COM3\nSEG0,1A,1B,1C,1D\nSEG1,1E,1F,1G,1DP\nSEG2,-,\u00b0C,,2B\n"

/* Returns the devicetree or the problem, and with @told all that the user is told before it. */
static const char *import_with(const char *bytes, size_t size, struct import_options options,
			       bool told)
{
	static char results[2][1 << 14];
	static struct table table;
	static int next;
	char *result = results[next++ % 2];
	FILE *out = fmemopen(result, sizeof(results[0]), "w");
	struct problem problem;

	if (!import_table(bytes, size, &options, &table, &problem)) {
		fputs(problem.text, out);
	} else if (table_is_fatal(&table)) {
		fprintf(out, "%s%s", table.guesses ?: "", table.faults);
	} else {
		fputs(told && table.guesses ? table.guesses : "", out);
		panel_insert_leads(&table.panel, &problem);
		panel_write_dts(&table.panel, out);
	}
	fclose(out);
	table_clear(&table);
	return result;
}

static const char *import_bytes(const char *bytes, size_t size)
{
	return import_with(bytes, size, (struct import_options){}, false);
}

static const char *import(const char *text)
{
	return import_bytes(text, strlen(text));
}

/* @renames are separated by spaces. */
static const char *import_told(const char *text, const char *renames, const char *segs,
			       const char *coms)
{
	struct import_options options = { { segs, coms } };
	const char *list[16];
	char words[256];

	snprintf(words, sizeof(words), "%s", renames ?: "");
	for (char *word = strtok(words, " "); word; word = strtok(NULL, " "))
		list[options.num_renames++] = word;
	options.renames = list;
	return import_with(text, strlen(text), options, true);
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
		     "\tled@2,1 {\n\t\treg = <2 1>;\n\t\tfunction = \"\u00b0c\";\n\t};\n};\n",
		     import(CLEAN));
}

TEST(other_ways_to_save_it_give_the_same)
{
	static const char * const tables[] = {
		",SEG0,SEG1,SEG2\nCOM0,1A,1E\nCOM1,1B,1F,\u00b0C\nCOM2,1C,1G,\nCOM3,1D,1DP,2B",
		";com0;com1;com2;com3\r\nseg0;1a;1b;1c;1d\r\nseg1;1e;1f;1g;1dp\r\nseg2;;\u00b0c;\u2013;2b\r\n",
		"\tCOM0\tCOM1\tCOM2\tCOM3\rSEG0\tA1\tB1\tC1\tD1\rSEG1\tE1\tF1\tG1\tP1\rSEG2\t\t\u00b0C\t\tB2",
		"\ufeff\"Glass, rev; 2\"\n\n,,\n\"\", \"COM 0\" ,COM1,COM2,COM3,\n\n"
		"SEG_0, 1A ,\"1B\",1 C,1D\u00a0\nSEG1,1E,1F,1G,DP1\nSEG2,,\"\u00b0C\n\",,2B\nA footnote\n",
		"sep=;\nPin;Name;COM3;COM2;COM1;COM0;Notes\n1;;COM3\n2;SEG0;1D;1C;1B;1A;left, top\n"
		"3;SEG1;1P;1G;1F;1E\n4;SEG2;2B;--;icon:\u00b0C",
		",SEG0,SEG1\nCOM0,1A,1E\nCOM1,1B,1F\nCOM2,1C,1G\nCOM3,1D,1DP\n\n,SEG2\nCOM1,\u00b0C\nCOM3,2B",
	};

	for (size_t i = 0; i < ARRAY_SIZE(tables); i++)
		EXPECT_STREQ(import(CLEAN), import(tables[i]));
}

TEST(other_shapes_give_the_same)
{
	static const char * const tables[] = {
		"Wire COM0 to COM3, then SEG0.\n\n| Pin | **COM0** | COM1 | COM2 | COM3 |\n"
		"|:--|:-:|---|---|--:|\n| SEG0 | `1A` | 1B | 1C | 1D |\n| SEG1 | 1E | 1F | 1G | 1DP |\n"
		"| SEG2 | | \u00b0C | | 2B |\n\nSEG3 is free, as is COM4.\n",

		"/*\n * +----+----+----+----+----+\n * |    |COM0|COM1|COM2|COM3|\n * +====+====+====+\n"
		" * |SEG0|1A|1B|1C|1D|\n * +--+\n * |SEG1|1E|1F|1G|'p1'|\n * |SEG2|--|\u00b0C||2B| */\n"
		"static int ram[4] = { 1, 2 };\n",

		"\u250c\u2500\u252c\u2500\u2510\n\u2502\u2502SEG0\u2502SEG1\u2502SEG2\u2502\n"
		"\u255e\u2550\u2561\n\u2551COM0\u25021A\u25021E\u2502\u2551\n"
		"\u2551COM1\u25021B\u25021F\u2502\u00b0C\u2551\n\u2551COM2\u25021C\u25021G\u2502\u2551\n"
		"\u2551COM3\u25021D\u25021DP\u25022B\u2551\n\u2514\u2500\u2518\n",

		"// COM0 and COM1 come first\n//        COM 3  COM 2  COM 1  COM 0\n"
		"// SEG00  1D     1C     1B     1A\n// SEG01  1DP    1G     1F     1E\n"
		"// SEG02  2B            \u00b0C\n//\n// SEG03 is not connected to anything\nint x;\n",

		"# x COM0 COM1 COM2 COM3\r\n# SEG0 1A 1B 1C 1D\r\n# SEG1 1E 1F 1G 1DP\r\n"
		"# SEG2 - \u00b0C - 2B\r\n",

		"\t\tCOM0\tCOM1\tCOM2\tCOM3\nSEG0\t\t1A\t1B\t1C\t1D\n  SEG1    \t1E\t1F\t1G\t1DP\n"
		"SEG2\t\t\t\u00b0C\t\t2B\n",

		"PIN,7,6,5,4,3,2,1\nCOM1,COM1,1A,1E,,,,\nCOM2,,1B,1F,COM2,\u00b0C,,\n"
		"COM3,,1C,1G,,,COM3,\nCOM4,,1D,1DP,,2B,,COM4\n",

		"Pin   COM1  COM2  COM3  COM4\n1     COM1\n2           COM2\n9     1A    1B    1C    1D\n"
		"10    1E    1F    1G    1DP\n11          \u00b0C          2B\n",

		"COM0,COM1,COM2,COM3,PIN\n1A,1B,1C,1D,1.0\n1E,1F,1G,1DP,2.0\n,\u00b0C,,2B,3.0\n",

		",COM0,COM1,COM2,COM3\nSEG0,1.1A,1.1B,1.1C,1.1D\nSEG1,1.1E,1.1F,1.1G,1.1dot\n"
		"SEG2,,\u00b0C,,1.2B\n",
	};

	for (size_t i = 0; i < ARRAY_SIZE(tables); i++) {
		EXPECT_STREQ(import(CLEAN), import(tables[i]))
			TH_LOG("table %zu", i);
	}
}

#define ONE_DIGIT(s, t) \
	"<" #s " 0>, <" #s " 1>, <" #s " 2>, <" #s " 3>, " \
	"<" #t " 0>, <" #t " 1>, <" #t " 2>;\n\t};\n};\n"

TEST(names_are_found_wherever_they_stand)
{
	static const char *const cases[][2] = {
		{ "     SEG8 SEG5\nPB0 COM0: 1A 1E\nPB1 COM1: 1B 1F\n"
		  "PB2 COM2: 1C 1G\nPB3 COM3: 1D __",
		  ONE_DIGIT(8, 5) },
		{ "SEG8 SEG5 COM0 COM1 COM2 COM3\n1A   1E   COM0\n1B   1F        COM1\n"
		  "1C   1G             COM2\n1D   n/a                 COM3",
		  ONE_DIGIT(8, 5) },
		{ "SEG COM 0 1 2 3\n8 1A 1B 1C 1D\n5 1E 1F 1G NC", ONE_DIGIT(8, 5) },
		{ "| | COM0 | COM1 | COM2 | COM3 |\n| S8 | 1A | 1B | 1C | 1D |\n"
		  "| S5 | 1E | 1F | 1G | |",
		  ONE_DIGIT(8, 5) },
		{ "Pin,COM0,COM1,COM2,COM3,Address\n1,1A,1B,1C,1D,8\n2,1E,1F,1G,X,5\n3,X,,,,6",
		  ONE_DIGIT(8, 5) },
		{ "RAM pin COM0 COM1 COM2 COM3\n0x08 (SEG8) 1 1A 1B 1C 1D\n"
		  "0x05 (SEG5) 2 1E 1F 1G -",
		  ONE_DIGIT(8, 5) },
		{ "// com0 com1 com2 com3\n{1A,1B,1C,1D}, // seg8\n{1E,1F,1G,X}, // seg5\n"
		  "{X,X,X,X}, // seg6",
		  ONE_DIGIT(8, 5) },
		{ "COM0 1A 1E\nCOM1 1B 1F\nCOM2 1C 1G\nCOM3 1D -\n     SEG8 SEG5",
		  ONE_DIGIT(8, 5) },
		{ "     COM0 COM1 COM2 COM3      COM0 COM1 COM2 COM3\n"
		  "SEG8 1A   1B   1C   1D   SEG5 1E   1F   1G",
		  ONE_DIGIT(8, 5) },
		{ " -a-  |      SEG8 SEG5\nf   b | COM0 1A   1E\n -g-  | COM1 1B   1F\n"
		  "e   c | COM2 1C   1G\n -d-  | COM3 1D",
		  ONE_DIGIT(8, 5) },
		{ "SEG8: 1A/1B/1C/1D\nSEG5: 1E/1F/1G/-", ONE_DIGIT(8, 5) },
		{ "|Pin|7|9|\n|1 - COM1|1A|1E|\n|2 - COM2|1B|1F|\n|3 - COM3|1C|1G|\n|4 - COM4|1D||",
		  ONE_DIGIT(0, 1) },
		{ "bit P4_COM1 = 4;\n\nbit PIN5 = 3; // 1A, 1B, 1C, 1D\n"
		  "bit PIN6 = 2; // 1E, 1F, 1G, -",
		  ONE_DIGIT(0, 1) },
		{ "/* COM4: d */\nint x; /* SEG5-SEG8 */\n/* SEG8: 1a, 1b, 1c, 1d */\n"
		  "/* SEG5: 1e, 1f, 1g, -- */",
		  ONE_DIGIT(8, 5) },
		{ "pin  port  on COM0  COM1  COM2  COM3\n1    L8    1A       1B    1C    1D\n"
		  "2    L9    1E       1F    1G    -",
		  ONE_DIGIT(0, 1) },
		{ "addr addr bit0 bit1 bit2 bit3\n0x02    4 1A   1B   1C   1D\n"
		  "        5 1E   1F   1G   -",
		  ONE_DIGIT(4, 5) },
		{ "       SEG8 SEG5\n       bit0 bit1\nram[0] 1A   1E\nram[1] 1B   1F\n"
		  "ram[2] 1C   1G\nram[3] 1D",
		  ONE_DIGIT(8, 5) },
		{ "Port,,C0,C1,C2,C3\nPA1,S8,1A,1B,1C,1D\nPA2,S5,1E,1F,1G,", ONE_DIGIT(8, 5) },
		{ "COM0 COM1 COM2 COM3\n1A   1B   1C   1D   S8\n1E   1F   1G        S5",
		  ONE_DIGIT(8, 5) },
		{ "S8 1A 1B 1C 1D\nS5 1E 1F 1G -", ONE_DIGIT(8, 5) },
		{ ",SEG,8,5\nPB1,BP3,1D,\nPB2,BP2,1C,1G\nPB3,BP1,1B,1F\nPB4,BP0,1A,1E",
		  ONE_DIGIT(8, 5) },
		{ "SEG   COM0 COM1 COM2 COM3\n8     1A   1B   1C   1D\n5     1E   1F   1G\n\n"
		  "Note: SEG4 is   not  used",
		  ONE_DIGIT(8, 5) },
		{ "     COM0 COM1 COM2 COM3\nSEG8 1A   1B   1C   1D\nSEG5 1E   1F   1G   NC\n"
		  "SEG6 NC   N/A  NC   NC",
		  ONE_DIGIT(8, 5) },
		{ " * PIN COM0 COM1 COM2 COM3\n *   5   1A   1B   1C   1D\n"
		  " *   6   1E   1F   1G    -\nstatic int lcd ram[16];",
		  ONE_DIGIT(0, 1) },
		{ "5,1D,1C,1B,1A\n6,,1G,1F,1E\n7,COM4,,,\n8,,COM3,,\n9,,,COM2,\n10,,,,COM1",
		  ONE_DIGIT(0, 1) },
		{ "1 COM3 - - -\n2 - COM2 - -\n3 - - COM1 -\n4 - - - COM0\n"
		  "5 1D 1C 1B 1A\n6 - 1G 1F 1E",
		  ONE_DIGIT(0, 1) },
		{ "SEG8 - 1A 1B 1C 1D\nSEG5 - 1E 1F 1G NC", ONE_DIGIT(8, 5) },
		{ "SEG8 (1A, 1B, 1C, 1D)\nSEG5 (1E, 1F, 1G, -)", ONE_DIGIT(8, 5) },
		{ "SEG8 -> 1A 1B 1C 1D\nSEG5 -> 1E 1F 1G NC", ONE_DIGIT(8, 5) },
		{ "['1A', '1B', '1C', '1D'], # SEG8\n['1E', '1F', '1G', None], # SEG5",
		  ONE_DIGIT(8, 5) },
		{ "! Pin !! COM3 !! COM2 !! COM1 !! COM0\n| SEG8 || 1D || 1C || 1B || 1A\n"
		  "| SEG5 || - || 1G || 1F || 1E",
		  ONE_DIGIT(8, 5) },
		{ " & CM3 & CM2 & CM1 & CM0 \\\\\nSEG8 & 1D & 1C & 1B & 1A \\\\\n"
		  "SEG5 & -- & 1G & 1F & 1E \\\\",
		  ONE_DIGIT(8, 5) },
		{ "SEG8\uff0c1A\uff0c1B\uff0c1C\uff0c1D\nSEG5\uff0c1E\uff0c1F\uff0c1G",
		  ONE_DIGIT(8, 5) },
		{ "SEG8\u30001A\u30001B\u30001C\u30001D\nSEG5\u30001E\u30001F\u30001G\u3000-",
		  ONE_DIGIT(8, 5) },
		{ "          Segment 8  Segment 5\nCommon 3  1D\nCommon 2  1C         1G\n"
		  "Common 1  1B         1F\nCommon 0  1A         1E",
		  ONE_DIGIT(8, 5) },
		{ "PIN 5 6 7 8 9 10\nPB1 COM0 1A 1E COM0 - - -\nPB2 COM1 1B 1F - COM1 - -\n"
		  "PB3 COM2 1C 1G - - COM2 -\nPB4 COM3 1D - - - - COM3",
		  ONE_DIGIT(0, 1) },
		{ "      COM3  COM2  COM1  COM0  Port\nSEG8  1D    1C    1B    1A    PA1\n"
		  "SEG5        1G    1F    1E    PA2",
		  ONE_DIGIT(8, 5) },
		{ "1A 1B 1C 1D\n1E 1F 1G --\n", ONE_DIGIT(0, 1) },
		{ "1A,1B,1C,1D\n1E,1F,1G,-/-\n", ONE_DIGIT(0, 1) },
		{ "1A,1B,1C,1D\n1E,1F,1G,\u2013/\u2013\n", ONE_DIGIT(0, 1) },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_TRUE(ends_with(import(cases[i][0]), cases[i][1]))
			TH_LOG("case %zu: %s", i, import(cases[i][0]));
	}
	EXPECT_TRUE(starts_with(import_told("1A 1B\n1C 1D", NULL, NULL, NULL),
				"guess: the 2 unnamed segment pins were taken as SEG0 and SEG1"));
	EXPECT_NE(NULL, strstr(import_told("SEG/COM,0,1\n0,1A,1B\n1,1C,1D", NULL, NULL, NULL),
			       "numbers or addresses were taken as COMs"));
	EXPECT_NE(NULL, strstr(import_told("SEG,bit5,bit4\n0,1A,1B", NULL, NULL, NULL),
			       "taken as COMs; if that is right, give --coms 5-4"));
}

#define DIGIT(n, s, t, x) \
	"SEG" #s "," #n "A," #n "B," #n "C," #n "D\nSEG" #t "," #n "E," #n "F," #n "G," x "\n"
#define FOUR(a, b, c, d) \
	",COM0,COM1,COM2,COM3\n" DIGIT(1, 0, 1, a) DIGIT(2, 2, 3, b) \
	DIGIT(3, 4, 5, c) DIGIT(4, 6, 7, d)
#define LETTERED \
	",COM0,COM1,COM2,COM3\n" DIGIT(1, 0, 1, "1H") "SEG2,1I,1J,1K,1L\nSEG3,1M,1N\n"
#define BY_ST \
	",COM0,COM1,COM2,COM3\n" DIGIT(1, 0, 1, "1H") "SEG2,1J,1K,1M,1N\nSEG3,1P,1Q,1DP\n"

/* The options that @told advises, between spaces */
static const char *advice_in(const char *told)
{
	static char options[256];

	*options = '\0';
	while ((told = strstr(told, " --as "))) {
		size_t len = strcspn(told += strlen(" --as "), "\n ");

		if (memchr(told, '=', len))
			sprintf(options + strlen(options), "%.*s ", (int)len, told);
	}
	return options;
}

TEST(each_doubt_is_named_and_its_advice_settles_it)
{
	static const struct {
		const char *table, *told, *result;
	} cases[] = {
		{ FOUR("", "", "", "COL"), "'col' became an icon",
		  "<3 2>;\n\t\tcolon-segments = <7 3>" },
		{ FOUR("", "", "", "COL1"), "far from its digit's pins",
		  "<3 2>;\n\t\tcolon-segments = <7 3>" },
		{ FOUR("", "COL1", "", ""), "far from", "<3 2>;\n\t\tcolon-segments = <3 3>" },
		{ FOUR("", "P1", "", ""), "far from", "<3 2>;\n\t\tdot-segments = <3 3>" },
		{ FOUR("", "", "DOT1", ""), "became an icon", "<5 2>;\n\t\tdot-segments = <5 3>" },
		{ FOUR("P1", "", "P2", "P3"), "in order", "<5 2>;\n\t\tdot-segments = <5 3>" },
		{ FOUR("DP", "DP", "", ""), "several pairs", "<3 2>;\n\t\tdot-segments = <3 3>" },
		{ FOUR("L1", "C1", "D5", ""), "'l1', 'c1', 'd5' became icons", "\"d5\"" },
		{ ",COM0,COM1,COM2,COM3\nSEG0,A1,B1,C1,D1\nSEG1,E1,F1,G1,L1",
		  "too few inner strokes", "\"l1\"" },
		{ FOUR("1H", "2H", "", ""), "one inner stroke", "dot-segments = <3 3>" },
		{ FOUR("1X", "2-P", "", ""), "'1x', '2-p' became icons", "dot-segments = <3 3>" },
		{ ",COM0,COM1,COM2,COM3\nSEG0,B1,C1\n" DIGIT(2, 1, 2, "") DIGIT(3, 3, 4, ""),
		  "digit 1 cannot show every figure: it lacks a d e f g",
		  "reg = <0>;\n\t\tsegments = " NONE ", <0 0>, <0 1>, " NONE },
		{ FOUR("24H", "", "", ""), "no cell names digit 5", "\"24h\"" },
		{ LETTERED, "lettered A to N",
		  "<1 2>, <1 3>,\n\t\t\t   <2 0>, <2 1>, <2 2>, <2 3>, <3 0>, <3 1>;" },
		{ BY_ST, "lettered as ST",
		  "<1 2>, <2 2>,\n\t\t\t   <1 3>, <2 0>, <2 1>, <3 1>, <3 0>, <2 3>;\n\t\tdot-" },
		{ FOUR("MINUS", "BC", "", ""), "became icons",
		  "reg = <0>;\n\t\tsegments = " NONE ", <3 3>, <3 3>, " NONE ", " NONE ", " NONE
		  ", <1 3>;" },
		{ ",COM0,COM1,COM2,COM3\n" DIGIT(5, 0, 1, "") DIGIT(6, 2, 3, "DP"), "--as DP=6DP",
		  "<3 2>;\n\t\tdot-segments = <3 3>" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		const char *result = import_told(cases[i].table, NULL, NULL, NULL);

		EXPECT_NE(NULL, strstr(result, cases[i].told))
			TH_LOG("case %zu: %s", i, result);
		result = import_told(cases[i].table, advice_in(result), NULL, NULL);
		EXPECT_TRUE(!strstr(result, "--as") && strstr(result, cases[i].result))
			TH_LOG("case %zu: %s", i, result);
	}
}

TEST(advice_that_would_make_a_duplicate_is_withheld)
{
	static const char * const tables[] = {
		FOUR("", "2.4G", "", ""),
		FOUR("1SIGN", "MINUS", "", ""),
		FOUR("", "COL", "", "") "SEG9,COL2",
		",COM0,COM1,COM2\nSEG0,1A,DOT,POINT",
	};

	for (size_t i = 0; i < ARRAY_SIZE(tables); i++) {
		const char *told = import_told(tables[i], NULL, NULL, NULL);

		EXPECT_NE(NULL, strstr(told, "'map --table' can ask the glass"))
			TH_LOG("case %zu: %s", i, told);
		EXPECT_EQ(NULL, strstr(import_told(tables[i], advice_in(told), NULL, NULL),
				       "duplicate"))
			TH_LOG("case %zu", i);
	}
}

TEST(what_no_option_can_guess_is_still_said)
{
	EXPECT_NE(NULL, strstr(import_told(",COM0,COM1,COM2,COM3\nSEG0,1A,1B,1C,ID\nSEG1,1E,1F,1G",
					   NULL, NULL, NULL),
			       "digit 1 cannot show every figure: it lacks d"));
	EXPECT_NE(NULL, strstr(import_told(FOUR("L1", "L2", "L3", ""),
					   "L1=icon:l L2=icon:l L3=icon:l", NULL, NULL),
			       "reg = <1 3>, <3 3>, <5 3>;"));
}

TEST(as_reaches_a_cell_that_would_be_empty)
{
	static const char relay[] = FOUR("NC", "NO", "__", "") "SEG8,X,X,COM1,\n";
	static const char * const cases[][2] = {
		{ "X=-", "row 3, column 5: 'nc' was taken as an empty cell" },
		{ "NC=-", "row 10, column 2: 'x' was taken as an empty cell" },
		{ "NC=icon:nc", "reg = <1 3>;\n\t\tfunction = \"nc\"" },
		{ "__=3DP", "dot-segments = <5 3>" },
		{ "7,3=4DP", "dot-segments = <7 3>" },
		{ "X=icon:x", "reg = <8 0>, <8 1>;" },
		{ "COM1=icon:port", "reg = <8 2>;" },
		{ "9,0=4DP", "no cell of the table is that" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		const char *result = import_told(relay, cases[i][0], NULL, NULL);

		EXPECT_NE(NULL, strstr(result, cases[i][1]))
			TH_LOG("case %zu: %s", i, result);
	}
	EXPECT_STREQ(import(relay), import_told(relay, "NC=- __=- X=-", NULL, NULL));
	EXPECT_NE(NULL, strstr(import_told("PIN,COM0\n1,NC\n2,1A", "NC=icon:nc", NULL, NULL),
			       "segments = <1 0>"));
}

TEST(a_number_that_only_some_rows_have_is_not_dropped_in_silence)
{
	EXPECT_NE(NULL, strstr(import_told("Pin,COM0,Address\n1,1A,31\n2,1B,\n3,1C,", NULL, NULL,
					   NULL),
			       "row 2: '31' is no cell of the table"));
}

TEST(what_is_plain_raises_no_doubt)
{
	static const char * const tables[] = {
		FOUR("P1", "2COL", "3DP", "S1"), FOUR("", "DP1", "DP2", "12V"),
		FOUR("1SIGN", "T1", "DEG", "AC"), FOUR("1.", "2:", "na", "__"),
		FOUR("A", "", "F", "C"),
	};

	for (size_t i = 0; i < ARRAY_SIZE(tables); i++)
		EXPECT_STREQ(import(tables[i]), import_told(tables[i], NULL, NULL, NULL));
}

TEST(pins_are_assumed_aloud_or_given)
{
	static const char glass[] = "PIN,COM1,COM2\n1,COM1\n2,1A,1B\n3,,\n4,1C,1D\n5,,COM2\n";
	static const char * const cases[][4] = {
		{ NULL, NULL, NULL, "taken as SEG0 and SEG1" },
		{ NULL, NULL, NULL, "COM1 was taken as COM0" },
		{ NULL, NULL, NULL, "pins that show nothing as not wired" },
		{ NULL, "31-30", "3,1", "= <31 3>, <31 1>, <30 3>, <30 1>," },
		{ NULL, "4-5,9", NULL, "= <4 0>, <4 1>, <9 0>, <9 1>," },
		{ NULL, "0-3", NULL, "--segs 0-3: has 4 pins, but the table has 2" },
		{ NULL, "1,1", NULL, "--segs 1,1: must be pins from 0" },
		{ NULL, NULL, "0-", "--coms 0-: must be pins from 0 to 15" },
		{ "1Z=1G", NULL, NULL, "--as 1Z=1G: no cell of the table is that" },
		{ "1A", NULL, NULL, "--as 1A: must be OLD=NEW" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		const char *result = import_told(glass, cases[i][0], cases[i][1], cases[i][2]);

		EXPECT_NE(NULL, strstr(result, cases[i][3]))
			TH_LOG("case %zu: %s", i, result);
	}
}

TEST(columns_are_counted_as_a_terminal_shows_them)
{
	static const char * const tables[] = {
		"      COM0  COM1  COM2  COM3  COM4\n"
		"SEG0  \u4e0a\u5348  \u4e0b\u5348  \u5f00          \u5173\nSEG1  1A    1B",
		"      COM0  COM1  COM2  COM3  COM4\n"
		"SEG0\u3000\u4e0a\u5348\u3000\u4e0b\u5348\u3000\u5f00\u3000\u3000\u3000\u3000\u3000\u5173\n"
		"SEG1  1A    1B",
		"      COM0  COM1  COM2  COM3  COM4\n"
		"SEG0  \u4e0a\u5348  \u4e0b\u5348  \u5f00\u200b\u200b\u200b\u200b          \u5173\n"
		"SEG1  1A    1B",
	};

	for (size_t i = 0; i < ARRAY_SIZE(tables); i++) {
		EXPECT_STREQ(import(",COM0,COM1,COM2,COM3,COM4\n"
				    "SEG0,\u4e0a\u5348,\u4e0b\u5348,\u5f00,,\u5173\nSEG1,1A,1B"),
			     import(tables[i]))
			TH_LOG("table %zu", i);
	}
}

TEST(utf16_gives_the_same_once_it_is_named)
{
	static const unsigned short text[] = u"\ufeff" CLEAN;
	size_t size = sizeof(text) - sizeof(text[0]);
	const struct import_options utf16 = { .encoding = "UTF-16" };
	char swapped[sizeof(text)];

	swab(text, swapped, sizeof(text));
	EXPECT_STREQ(import(CLEAN), import_with((const char *)text, size, utf16, false));
	EXPECT_STREQ(import(CLEAN), import_with(swapped, size, utf16, false));
	EXPECT_NE(NULL, strstr(import_bytes(swapped, size), "--encoding UTF-16"));
	EXPECT_NE(NULL, strstr(import_bytes(swapped + 2, size - 2), "line 1 is not text in UTF-8"));
}

TEST(an_encoding_is_given_or_is_utf8)
{
	static const char * const cases[][3] = {
		{ "GBK", ",COM0\nSEG0,\xbc\xd3", "\"\u52a0\"" },
		/* The second byte of these is a bar, and a backslash. */
		{ "Big5", "|COM0|\nSEG0|\xa5\x7c|", "\"\u56db\"" },
		{ "Shift_JIS", ",COM0\nSEG0,\x95\x5c", "\"\u8868\"" },
		{ "cp1255", ",COM0\nSEG0,\xe0", "\"\u05d0\"" },
		{ "Windows-1252", ",COM0\nSEG0,\xb0", "\"\u00b0\"" },
		{ "UTF-8", ",COM0\nSEG0,\xb0", "line 2 is not text in UTF-8" },
		{ "GBK", ",COM0\n\nSEG0,\xbc", "line 3 is not text in GBK" },
		{ "Linear-B", ",COM0\nSEG0,1A", "does not know Linear-B" },
		{ NULL, ",COM0\nSEG0,\xbc\xd3", "line 2 is not text in UTF-8; save" },
		{ NULL, ",COM0\r\rSEG0,\xb0", "line 3 is not text in UTF-8; save" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct import_options options = { .encoding = cases[i][0] };
		const char *result = import_with(cases[i][1], strlen(cases[i][1]), options, true);

		EXPECT_TRUE(strstr(result, cases[i][2]) && !strstr(result, "guess"))
			TH_LOG("case %zu: %s", i, result);
	}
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
		{ ",COM0\nSEG0,\u00c4", "\"\u00e4\"" },
		{ ",COM0\nSEG0,icon:24H", "\"24h\"" },
		{ ",COM0,COM1\nSEG0,1A,A1", "row 2, column 3: duplicate: 1a is already SEG0 COM0" },
		{ ",COM0,COM1\nSEG0,1G,1G2", "row 2, column 3: duplicate: 1g is" },
		{ ",COM0\nSEG0,Bat\n\nSEG1,BAT", "row 4, column 2: duplicate: icon 'bat'" },
		{ ",COM0\nSEG0,1A\nSEG0,1B",
		  "row 3, column 2: duplicate: this pair is also at row 2" },
		{ ",COM0,COM0\nSEG0,1A,1B", "row 2, column 3: '1b' has no SEG header" },
		{ ",COM0,COM1\nSEG0,1H,G12", "row 2, column 3: 'g12' is ambiguous" },
		{ ",COM0,COM1\nSEG0,A1,K1", "row 2, column 3: 'k1' is ambiguous" },
		{ ",COM0,COM1\nSEG0,1A,24H",
		  "row 2, column 3: '24h' is ambiguous: no cell names digit 2" },
		{ ",COM0\nSEG0,0A", "row 2, column 2: '0a': digits count from 1" },
		{ ",COM0\nSEG0,99999999999A", "digits count from 1 to 256" },
		{ ",COM0\nSEG128,1A", "row 2, column 1: no chip has SEG128" },
		{ ",COM16\nSEG0,1A", "row 1, column 2: no chip has COM16" },
		{ ",COM0\nSEG0,1A\nSGE1,1B", "row 3, column 2: '1b' has no SEG header" },
		{ ",COM0\nSGE0,1A\nSEG1,1B", "row 2, column 2: '1a' has no SEG header" },
		{ ",COM0,COM1\nSEG0,1A\n,BELL\nSEG2,1B", "row 3, column 2: 'bell' has no SEG" },
		{ ",COM0,CMO1,COM2\nSEG0,1A,BELL,1B", "row 2, column 3: 'bell' has no COM" },
		{ ",COM0\nSEG0,\033[2J\a", "= \"\\x3f[2j\\x3f\";" },
		{ ",COM0\nSEG0,1A,1B", "row 2, column 3: '1b' has no COM header" },
		{ ",COM0,CMO1\nSEG0,1A,1B", "row 2, column 3: '1b' has no COM header" },
		{ ",C0M0,COM1\nSEG0,1A,1B", "row 2, column 2: '1a' has no COM header" },
		{ ",COM0\nSEG0,0123456789012345678901234567890123456789012345678",
		  "1 to 48 bytes" },
		{ ",COM0\nSEG3,1ADEG",
		  "= <3 0>, " NONE ", " NONE ", <3 0>, <3 0>, " NONE ", <3 0>;" },
		{ ",COM0\nSEG3,\"1B,1C\"", NONE ", <3 0>, <3 0>, " NONE },
		{ ",COM0,COM1,COM2\nSEG0,1.1A,2.1A,2.2A", "display-row-chars = <1 2>;" },
		{ ",COM0,COM1,COM2\nSEG0,1.1A,2.1SIGN,2.1A", "display-row-chars = <1 2>;" },
		{ ",COM0,COM1\nSEG0,symbol:V + W,symbol:W",
		  "led@0,0,1 {\n\t\treg = <0 0>, <0 1>;\n\t\tsymbol;\n\t\tfunction = \"w\";" },
		{ ",COM0,COM1\nSEG0,2-1-A,2-1-B",
		  "look like segments, but the table yields no digit" },
		{ "x COM0 COM1 COM2\nSEG0          1A  1B 1C 1D", "has no COM header" },
		{ "Pin,Name,COM0\n1,SEG0,1A\n2,SGE1,1B",
		  "row 3, column 3: '1b' has no SEG header" },
		{ "      COM0  COM1  COM2\nSEG0  1A    Timer Rice", "function = \"rice\"" },
		{ "      COM0     COM1\nSEG0  Low bat  1A", "function = \"low bat\"" },
		{ "     COM0 COM1\nSEG0 1A   W (watt)", "function = \"w\"" },
		{ "SEG8 SEG9 SEG10\nCOM0 1A 1B S5", "= <8 0>, <9 0>, <0xff" },
		{ "SEG 8 9 10 11\nCOM0: 1A 1B 1C NC", "= <8 0>, <9 0>, <10 0>, <0xff" },
		{ "SEG BP0 BP1 BP2\n5 - 1A 1B", "= <5 1>, <5 2>, <0xff" },
		{ "PIN COM  0  1\n      5 1A 1B", "= <0 0>, <0 1>, <0xff" },
		{ "SEG COM  0  1\n      5 1A 1B", "= <5 0>, <5 1>, <0xff" },
		{ "SEG8  SEG5\nCOM0  1A    BAT", "= <8 0>, <0xff" },
		{ "COM0;COM1;COM2;COM3\nmV;;;\n1A;1B;;", "= <1 0>, <1 1>, <0xff" },
		{ "1A,1B", "= <0 0>, <0 1>, <0xff" },
		{ "PC0\t1\t1F,1G,1E\nPC1\t2\t1A,1B,1C,1D", "line the columns up" },
		{ "{4, 1}, // 1A\n{4, 0}, // 1B\n{5, 1}, // 1C\n{5, 0}, // 1D\n{6, 1}, // 1E",
		  "this is a list of labels" },
		{ "{4, 3}, // 1A\n{4, 2}, // 1B\n{5, 0}, // 1C", "row 1: this is a list" },
		{ "1A 40,3\n1B 40,2", "row 1: this is a list of labels" },
		{ "Label,SEG,COM\n1A,40,3\n1B,40,2", "row 2: this is a list of labels" },
		{ "COM0 COM1 COM2\n1A   1B   1C\nbell\n1D   1E   1F",
		  "row 3, column 1: this line stands among rows that have to be counted" },
		{ "LCD;S8\nCOM0;1A\nCOM1;1B", "= <8 0>, <8 1>, <0xff" },
		{ "Pin/COM;0;1;2;\nS8;T4;-;S2;left\nS9;1A;1B;1C;", "led@8,0 {" },
		{ "Pin     COM0    COM1   COM2\nSEG2    1A      1B     1C\nSEG4   WIFI   S5     -",
		  "led@4,1 {" },
		{ "     COM0 COM1 COM2\nSEG2 bell mV   T6   top row\nSEG3 1A   1B   1C   top row\n"
		  "SEG4 1D   1E        top row",
		  "led@2,1 {" },
		{ ",COM0,COM1\nSEG0,0A,0B\nSEG1,0C,2.4G", "function = \"2.4g\"" },
		{ "SEG4 COM2 1A COM1 1B COM0 1C", "has no COM header" },
		{ "COM0 COM1 COM2\nSEG0 1A low bat 1DP\nSEG1 1B 1C 1D", "line the columns up" },
		{ "SEG0 SEG1 SEG2 SEG3\nCOM0 1A low bat 1B -", "line the columns up" },
		{ "1 1A top\n2 1B right", "= <0 0>, <1 0>, <0xff" },
		{ "PIN\n5\n6\nCOM1\n1A\n1E\nCOM2\n1B\n1F", "row 5: this is a list" },
		{ "Addr 0x2 0x4\n4    1A  1B\n5    1C  1D", "give --coms; if not, write COM" },
		{ "COM\\SEG 4  5\n1       1A 1E\n0       1B 1F", "if these are the commons" },
		{ ",COM#1,COM#0\nSEG#4,*1A*,*1B*", "= <4 1>, <4 0>, <0xff" },
		{ "Addr  Bit 1  Bit 0\n4     D1A    D1B\n5     D1C    D1E", "= <4 1>, <4 0>," },
		{ ",COM0,COM1,COM2\nSEG4,N1_SEG_A,N1_SEG_B,N1_SEG_C", "= <4 0>, <4 1>, <4 2>," },
		{ "", "no segment labels" },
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
