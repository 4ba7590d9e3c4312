// SPDX-License-Identifier: GPL-2.0-only
/* Rounding on random glass, against whole-number arithmetic and a plain search for a place. */

#include "kselftest_harness.h"
#include "random.h"
#include "seglcd/layout.h"

#define MAX_WIDTH	12

struct glass {
	struct seglcd_digit digits[SEGLCD_MAX_DIGITS];
	struct seglcd_cell cells[SEGLCD_MAX_DIGITS];
	struct seglcd_row row;
};

static void add_digit(struct glass *glass, u16 wired, bool dot)
{
	struct seglcd_digit *digit = &glass->digits[glass->row.width];
	struct seglcd_fonts fonts;

	glass->row = (struct seglcd_row){ glass->digits, glass->cells, glass->row.width + 1 };
	digit->num_segments = 7;
	for (int i = 0; i < 7; i++)
		digit->segment[i] = wired & BIT(i) ? i : SEGLCD_BIT_NONE;
	for (int i = 0; i < SEGLCD_NUM_MARKS * SEGLCD_MAX_MARK_PAIRS; i++)
		digit->mark[i % SEGLCD_NUM_MARKS][i / SEGLCD_NUM_MARKS] = SEGLCD_BIT_NONE;
	if (dot)
		digit->mark[SEGLCD_DOT][0] = 7;
	seglcd_fonts_init(&fonts);
	seglcd_digit_survey(digit, &fonts);
}

/* What the row shows under round, without its blanks and its plus, or "" if that is dashes */
static const char *shown(struct glass *glass, const char *text)
{
	struct seglcd_line line = { (const u8 *)text, strlen(text) };
	static char seen[2 * SEGLCD_MAX_DIGITS + 1];
	char *end = seen;

	seglcd_place_line(&glass->row, &line, (struct seglcd_style){ .overflow = SEGLCD_ROUND });
	for (unsigned int x = 0; x < glass->row.width && line.fits; x++) {
		if (glass->cells[x].glyph == SEGLCD_GLYPH_MINUS_ONE)
			end = stpcpy(end, "-1");
		else if (!strchr(" +", glass->cells[x].glyph))
			*end++ = (char)(glass->cells[x].glyph == '.' ? '!' : glass->cells[x].glyph);
		if (glass->cells[x].marks)
			*end++ = '.';
	}
	*end = '\0';
	return seen;
}

static bool fits_at(const struct glass *glass, const char *text, unsigned int x, bool squeeze)
{
	if (squeeze && (strncmp(text, "-1", 2) != 0 ||
			!seglcd_digit_takes(&glass->digits[x++], SEGLCD_GLYPH_MINUS_ONE)))
		return false;

	for (text += squeeze ? 2 : 0; *text; text++) {
		if (*text == '.' && !glass->digits[x - 1].marks)
			return false;
		if (*text != '.' && (x == glass->row.width ||
				     !seglcd_digit_takes(&glass->digits[x++], *text)))
			return false;
	}
	return true;
}

static long long power_of_ten(int n)
{
	long long power = 1;

	while (n--)
		power *= 10;
	return power;
}

/* Writes @units, which counts in steps of its last decimal. */
static void print(char *text, const char *sign, long long units, int decimals, const char *unit)
{
	text += sprintf(text, "%s%lld", sign, units / power_of_ten(decimals));
	if (decimals)
		text += sprintf(text, ".%0*lld", decimals, units % power_of_ten(decimals));
	sprintf(text, "%s", unit);
}

/* The number with the most decimals from @most to @least that fits, or NULL */
static const char *best(const struct glass *glass, bool negative, long long units, int decimals,
			int most, int least, const char *unit)
{
	static char text[64];

	for (int kept = most; kept >= least; kept--) {
		long long step = power_of_ten(decimals - kept), rounded = (units + step / 2) / step;

		/* With the space before the unit, and then without */
		for (int tight = 0; tight <= (*unit == ' '); tight++) {
			print(text, negative && rounded ? "-" : "", rounded, kept, unit + tight);
			for (unsigned int x = 0; x < glass->row.width; x++)
				if (fits_at(glass, text, x, false) || fits_at(glass, text, x, true))
					return text;
		}
	}
	return NULL;
}

static const char *expected(const struct glass *glass, bool negative, long long units, int decimals,
			    const char *unit)
{
	return best(glass, negative, units, decimals, decimals, 1, unit) ?:
	       best(glass, negative, units, decimals, decimals, 1, "") ?:
	       best(glass, negative, units, decimals, 0, 0, unit) ?:
	       best(glass, negative, units, decimals, 0, 0, "") ?: "";
}

TEST(a_number_has_the_most_decimals_that_fit)
{
	static const char * const signs[] = { "", "-", "+" }, * const units[] = { "", "C", " h" };
	static const u16 partial[] = { 0x40, 0x06, 0x46, 0x5f };
	int rounded = 0, dashes = 0;
	__u64 seed = 20;

	for (int i = 0; i < 300; i++) {
		static struct glass glass;

		glass.row.width = 0;
		for (int left = 1 + (int)random_below(&seed, MAX_WIDTH); left; left--) {
			unsigned int kind = random_below(&seed, glass.row.width ? 40 : 8);

			add_digit(&glass, kind < 4 ? partial[kind] : 0x7f, !random_below(&seed, 3));
		}

		for (int n = 0; n < 100; n++) {
			const char *sign = signs[n % 3], *unit = units[random_below(&seed, 3)];
			int decimals = 1 + (int)random_below(&seed, 8);
			char text[64], right[64], *end = right;
			long long value = 0;

			/* Many nines, fours and fives, where rounding goes wrong */
			for (int left = 1 + (int)random_below(&seed, decimals + 5); left; left--)
				value = 10 * value + "0123456789999945"[random_below(&seed, 16)] -
					'0';
			print(text, sign, value, decimals, unit);
			for (const char *c = expected(&glass, *sign == '-', value, decimals, unit);
			     *c; c++)
				end += sprintf(end, "%.*s", *c != ' ', c);
			*end = '\0';

			ASSERT_STREQ(right, shown(&glass, text))
				TH_LOG("glass %d, '%s'", i, text);
			dashes += !*right;
			rounded += *right && strlen(right) + 2 < strlen(text);
		}
	}
	TH_LOG("%d lost decimals, and %d did not fit", rounded, dashes);
	EXPECT_LT(3000, rounded);
	EXPECT_LT(3000, dashes);
}

TEST(other_forms_of_a_number)
{
	static struct glass glass;

	for (int x = 0; x < 4; x++)
		add_digit(&glass, 0x7f, x == 1);
	EXPECT_STREQ(".13", shown(&glass, ".125"));
	EXPECT_STREQ("1.00", shown(&glass, ".999"));
	EXPECT_STREQ("3.14", shown(&glass, "   3,14159"));
	EXPECT_STREQ("0.00", shown(&glass, "-0.00"));
	EXPECT_STREQ("1234", shown(&glass, "1234"));
	EXPECT_STREQ("1235", shown(&glass, "1,234.5"));
	EXPECT_STREQ("12.35", shown(&glass, "12,345"));
	EXPECT_STREQ("", shown(&glass, "1,234,5"));
	EXPECT_STREQ("", shown(&glass, "1.5e-7"));
}

TEST(a_long_number_fills_a_long_row)
{
	static char text[SEGLCD_MAX_MESSAGE] = "0.";
	static struct glass glass;

	for (int x = 0; x < SEGLCD_MAX_DIGITS; x++)
		add_digit(&glass, 0x7f, x == 100);
	memset(text + 2, '6', sizeof(text) - 3);
	EXPECT_EQ(2 + 155, strlen(shown(&glass, text)));
	EXPECT_STREQ("67", shown(&glass, text) + 155);
}

TEST_HARNESS_MAIN
