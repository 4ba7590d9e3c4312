// SPDX-License-Identifier: GPL-2.0-only
/* Prints the display nodes that are too random or too large to write by hand. */

#include <stdbool.h>
#include <stdio.h>

#include "../lib/random.h"

#define ARRAY_SIZE(a)	(sizeof(a) / sizeof((a)[0]))
#define RANDOM_GLASSES	18
#define METER_GLASSES	24
#define FUZZED_NODES	120
#define HEAVY_DISPLAYS	10
/* Sixteen segments, a pair to tie them to, and a point */
#define MOST_PER_DIGIT	18

static const struct chip {
	unsigned int number, segs, coms;
	/* On I2C: its adapter, and the start of its own node */
	const char *i2c;
} chips[] = {
	{ 1621, 32, 4 }, { 1622, 32, 8 }, { 1623, 48, 8 }, { 1620, 32, 4 }, { 16220, 32, 8 },
	{ 1625, 64, 8 }, { 1626, 48, 16 }, { 16270, 64, 16 }, { 1627, 64, 16 },
}, drive_modes[] = {
	{ 85176, 40, 1, "I2C(nxp); lcd@38 { NXP; nxp,commons = <1>;" },
	{ 85176, 40, 2, "I2C(nxp); lcd@38 { NXP; nxp,commons = <2>;" },
	{ 85176, 40, 3, "I2C(nxp); lcd@38 { NXP; nxp,commons = <3>;" },
	{ 85176, 40, 4, "I2C(nxp); lcd@38 { NXP;" },
	{ 9796, 20, 4, "I2C(rohm); lcd@3e { ROHM;" },
};

#define LARGEST (&chips[ARRAY_SIZE(chips) - 1])

static __u64 seed = 1621;

/* The unused segments of the node being printed */
static unsigned int pool[1024], pool_size, pool_coms;

static void begin_node(const char *name, unsigned int index, const struct chip *chip, bool shuffle)
{
	printf("%s-%u { ", name, index);
	if (chip->i2c)
		puts(chip->i2c);
	else
		printf("compatible = \"holtek,ht%u\"; WIRES(sim%u);\n", chip->number, chip->number);
	pool_coms = chip->coms;
	for (pool_size = 0; pool_size < chip->segs * chip->coms; pool_size++) {
		unsigned int other = shuffle ? random_below(&seed, pool_size + 1) : pool_size;

		pool[pool_size] = pool[other];
		pool[other] = pool_size;
	}
}

static void end_node(const struct chip *chip)
{
	puts(chip->i2c ? "}; };" : "};");
}

/* With @odd, some pairs are missing or repeat the one before. */
static void print_pairs(const char *property, unsigned int count, bool odd)
{
	printf(" %s = <", property);
	for (unsigned int i = 0, taken = 0; i < count; i++) {
		if (!pool_size || (odd && !random_below(&seed, 4))) {
			printf(" SEGLCD_NONE");
			continue;
		}
		if (!odd || !taken++ || random_below(&seed, 4))
			pool_size--;
		printf(" %u %u", pool[pool_size] / pool_coms, pool[pool_size] % pool_coms);
	}
	printf(">;");
}

/* With @odd, it has half digits. */
static void print_random_glass(unsigned int index, const struct chip *chip, bool odd)
{
	static const char * const marks[] = { "dot-segments", "comma-segments", "colon-segments" };
	static const unsigned int kinds[] = { 7, 7, 7, 14, 16 };
	unsigned int digits = 2 + random_below(&seed, chip->coms <= 4 ? 4 : 9);
	unsigned int first_row = 1 + random_below(&seed, digits - 1);

	begin_node("random", index, chip, true);
	if (index % 2)
		printf("display-row-chars = <%u %u>;\n", first_row, digits - first_row);
	printf("leds {\n");
	for (unsigned int i = 0; i < 3; i++) {
		printf("led@%u { function = \"icon%u\";", i, i);
		print_pairs("reg", 1, false);
		printf(" };\n");
	}
	printf("}; digits {\n");
	for (unsigned int i = 0; i < digits; i++) {
		printf("digit@%x { reg = <%u>;", i, i);
		print_pairs("segments", kinds[random_below(&seed, ARRAY_SIZE(kinds))],
			    odd && !random_below(&seed, 3));
		for (unsigned int mark = 0; mark < ARRAY_SIZE(marks); mark++)
			if (!random_below(&seed, 2 + mark))
				print_pairs(marks[mark], mark == 2 ? 2 : 1, false);
		printf(" };\n");
	}
	printf("};\n");
	end_node(chip);
}

/* Leaves out the segments that @wired lacks, and puts those of @tied on one pair. */
static void print_wiring(unsigned int count, unsigned int wired, unsigned int tied)
{
	unsigned int shared = pool[--pool_size];

	printf(" segments = <");
	for (unsigned int i = 0; i < count; i++) {
		unsigned int pair = shared;

		if (wired >> i & 1 && !(tied >> i & 1))
			pair = pool[--pool_size];
		if (wired >> i & 1)
			printf(" %u %u", pair / pool_coms, pair % pool_coms);
		else
			printf(" SEGLCD_NONE");
	}
	printf(">;");
}

/* Signs, half digits and tied segments as meters have them, and at random */
static void print_meter_glass(unsigned int index, const struct chip *chip)
{
	static const unsigned int usual[][2] = {
		{ 0x40 }, { 0x06, 0x06 }, { 0x46, 0x06 }, { 0x00 }, { 0x7f, 0x09 }, { 0x5f, 0x59 },
	};
	static const unsigned int kinds[] = { 7, 7, 14, 16 };
	unsigned int digits = 3 + random_below(&seed, 4);

	begin_node("meter", index, chip, true);
	printf("digits {\n");
	for (unsigned int i = 0; i < digits && pool_size >= MOST_PER_DIGIT; i++) {
		unsigned int count = kinds[random_below(&seed, ARRAY_SIZE(kinds))];
		unsigned int a = 1 << random_below(&seed, count),
			     b = 1 << random_below(&seed, count);
		unsigned int kind = random_below(&seed, i ? 24 : 9);

		printf("digit@%x { reg = <%u>;", i, i);
		if (kind < ARRAY_SIZE(usual))
			print_wiring(7, usual[kind][0], usual[kind][1]);
		else
			print_wiring(count, kind % 5 == 1 ? ~(a | b) : ~0U,
				     kind % 5 == 2 ? a | b : 0);
		if (random_below(&seed, 4))
			print_pairs("dot-segments", 1, false);
		printf(" };\n");
	}
	printf("};\n");
	end_node(chip);
}

static void print_large_glass(const char *name, unsigned int digits, unsigned int icons,
			      const char *logs)
{
	begin_node(name, digits + icons, LARGEST, false);
	if (logs)
		printf("logs = \"%s\";\n", logs);
	printf("digits {\n");
	for (unsigned int i = 0; i < digits; i++) {
		printf("digit@%x { reg = <%u>;", i, i);
		print_pairs("segments", 7, false);
		printf(" };\n");
	}
	printf("}; leds {\n");
	for (unsigned int i = 0; i < icons; i++) {
		printf("led@%x {", i);
		print_pairs("reg", 1, false);
		printf(" };\n");
	}
	printf("}; };\n");
}

/* Only signs and half digits with points, on which a line of ones that ends in a 2 fails late */
static void print_worst_glass(unsigned int digits)
{
	begin_node("worst", digits, LARGEST, false);
	printf("digits {\n");
	for (unsigned int i = 0; i < digits; i++) {
		printf("digit@%x { reg = <%u>;", i, i);
		print_wiring(7, 0x46, 0x06);
		print_pairs("dot-segments", 1, false);
		printf(" };\n");
	}
	printf("}; };\n");
}

static void print_junk(const char *property)
{
	static const unsigned int values[] = { 0, 1, 2, 3, 4, 31, 32, 255, 256, 1U << 31, ~0U };
	static const unsigned int lengths[] = { 1, 1, 2, 2, 3, 14, 28, 32, 34, 600 };
	static const char * const others[] = { "", " = \"rc\"", " = \"\"", " = [01]", " = <>" };

	printf(" %s", property);
	if (!random_below(&seed, 4)) {
		printf("%s;", others[random_below(&seed, ARRAY_SIZE(others))]);
		return;
	}

	printf(" = <");
	for (unsigned int n = lengths[random_below(&seed, ARRAY_SIZE(lengths))],
	     choices = random_below(&seed, 2) ? 4 : ARRAY_SIZE(values); n; n--)
		printf(" %u", values[random_below(&seed, choices)]);
	printf(">;");
}

static bool damaged(const char *property)
{
	if (random_below(&seed, 24))
		return false;
	print_junk(property);
	return true;
}

/* Mostly right, so that the probe gets deep into the node before it meets the damage. */
static void print_fuzzed_node(unsigned int index)
{
	static const char * const properties[] = {
		"holtek,commons", "holtek,bias", "holtek,clock-source", "clock-frequency",
		"timeout-sec", "holtek,refresh-ms", "#pwm-cells", "holtek,buzzer",
		"holtek,irq-resets-system", "display-row-chars",
	};

	begin_node("fuzzed", index, &chips[index % 3], true);
	for (unsigned int i = 0; i < ARRAY_SIZE(properties); i++)
		damaged(properties[i]);
	printf("\ndigits {\n");
	for (unsigned int i = 0; i < 3; i++) {
		printf("digit@%u {", i);
		if (!damaged("reg"))
			printf(" reg = <%u>;", i);
		if (!damaged("segments"))
			print_pairs("segments", 7, true);
		damaged("dot-segments");
		damaged("colon-segments");
		printf(" };\n");
	}
	printf("}; leds { led@0 {");
	if (!damaged("reg"))
		print_pairs("reg", 2, true);
	damaged("function");
	damaged("label");
	damaged("default-state");
	damaged("max-brightness");
	printf(" }; }; };\n");
}

/* Displays that each keep a processor as busy as they can, on chips of their own */
static void print_heavy_display(unsigned int index)
{
	printf("sim_heavy%u: sim-heavy-%u { CHIP(1627); };\n", index, index);
	printf("heavy-%u { compatible = \"holtek,ht1627\"; WIRES(sim_heavy%u);\n", index, index);
	printf("clock-frequency = <50000>; };\n");
}

int main(void)
{
	printf("/ {\n");
	for (unsigned int i = 0; i < RANDOM_GLASSES; i++)
		print_random_glass(i, &chips[i % ARRAY_SIZE(chips)], i >= RANDOM_GLASSES / 2);
	for (unsigned int i = 0; i < FUZZED_NODES; i++)
		print_fuzzed_node(i);
	for (unsigned int i = 0; i < METER_GLASSES; i++)
		print_meter_glass(i, &chips[1]);
	for (unsigned int i = 0; i < 2 * ARRAY_SIZE(drive_modes); i++) {
		print_random_glass(RANDOM_GLASSES + i, &drive_modes[i / 2], i % 2);
		print_meter_glass(METER_GLASSES + i, &drive_modes[i / 2]);
	}
	for (unsigned int digits = 64; digits <= 256; digits *= 2)
		print_worst_glass(digits);
	for (unsigned int i = 0; i < HEAVY_DISPLAYS; i++)
		print_heavy_display(i);
	print_large_glass("digits", 73, 0, NULL);
	print_large_glass("digits", 146, 0, NULL);
	print_large_glass("limits", 256, 256, NULL);
	print_large_glass("bad-digits", 257, 0, ": digits: 257 nodes, but the limit is 256");
	print_large_glass("bad-icons", 0, 257, ": leds: 257 nodes, but the limit is 256");
	printf("};\n");
	return 0;
}
