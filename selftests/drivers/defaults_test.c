// SPDX-License-Identifier: GPL-2.0-only
/* With no setting, every shipped panel shows what programs print rightly rounded, or dashes. */

#include <dirent.h>

#include "fixtures.h"
#include "reader.h"

#define READINGS	60
#define PANELS		"/share/seglcd/dt-bindings/panels"

/* A text, and the number that it means, with no separator and no unit */
struct reading {
	const char *text, *number;
};

/* Python's repr() has the fewest figures that give the same double. */
static const char *python_repr(double value)
{
	int figures = 1;

	while (strtod(format("%.*g", figures, value), NULL) != value)
		figures++;
	return format("%.*g", figures < 16 ? 15 : figures, value);
}

static const char *with_groups(const char *number, char separator, char point)
{
	size_t whole = strcspn(number, ".");
	char text[64] = "", *end = text;

	for (size_t i = 0; number[i]; i++) {
		if (i && i < whole && number[i - 1] != '-' && (whole - i) % 3 == 0)
			*end++ = separator;
		*end++ = (char)(i == whole ? point : number[i]);
	}
	return format("%s", text);
}

static struct reading random_reading(__u64 *seed)
{
	static const double scales[] = { 0.000000001, 0.001, 0.01, 0.1, 0.1, 1, 10, 1000 };
	static const char * const units[] = {
		"\u00b0C", "\u00b0F", "%", "hPa", "kWh", "W", "V", "A", "lx", "ppm", "km/h", "mm",
		"s", "min", "EUR", "dBm", "Hz", "m\u00b3", "W/m\u00b2", "L", "gal", "inHg", "psi",
	};
	static const char groupings[][3] = { ",.", ".,", "'.", "_." };
	double value = ((int)random_below(seed, 4000) - 1000) * scales[random_below(seed, 8)];
	const char *fixed = format("%.*f", 1 + (int)random_below(seed, 2), value), *number;
	const char *grouping = groupings[random_below(seed, ARRAY_SIZE(groupings))];
	const char * const numbers[] = {
		python_repr(value), python_repr((float)value), format("%f", value),
		format("%g", value), format("%.0f", value), fixed,
	};

	if (!random_below(seed, 6))
		return (struct reading){ with_groups(fixed, grouping[0], grouping[1]), fixed };

	number = numbers[random_below(seed, ARRAY_SIZE(numbers))];
	if (random_below(seed, 2))
		return (struct reading){ number, number };
	return (struct reading){ format("%s%s%s", number, random_below(seed, 3) ? " " : "",
					units[random_below(seed, ARRAY_SIZE(units))]), number };
}

/* What a person reads on the first row, up to the first letter */
static const char *read_row(const struct map *map, const char *nibbles)
{
	char text[256] = "", *end = text;

	for (int x = 0; x < map->row_width[0]; x++) {
		const struct map_digit *digit = &map->digit[x];
		unsigned int lit = map_lit(&digit->segments, nibbles);

		end = stpcpy(end, read_shape(lit, digit->segments.count));
		if (map_lit(&digit->mark[0], nibbles) || map_lit(&digit->mark[1], nibbles))
			end = stpcpy(end, ".");
	}
	return format("%.*s", (int)strcspn(text, OTHER_SHAPE), text);
}

static bool is_dashes(const char *seen)
{
	return *seen && !seen[strspn(seen, "-")];
}

/* The figures differ by at most half a step of the last one. A tie goes away from zero. */
static bool is_rounding_of(const char *seen, const char *number)
{
	const char *point = strchr(seen, '.');
	int decimals = point ? (int)strlen(point + 1) : 0;
	double nudged = strtod(number, NULL) * 1.000000000000001;
	const char *right = format("%.*f", decimals, nudged);

	/* An exponent is never rounded, and the person has read up to its e. */
	if (strchr(number, 'e'))
		return !strcmp(seen, format("%.*s", (int)strcspn(number, "e"), number));
	return !strcmp(seen, right + (*right == '-' && !strtod(right, NULL)));
}

/* The text of a shown file as map_draw() takes it, with every row filled up */
static const char *cells_of(const struct map *map, const char *shown)
{
	char cells[1024] = "", *end = cells;

	for (int y = 0; y < map->rows; y++, shown += *shown == '\n') {
		for (int x = 0; x < map->row_width[y]; x++) {
			bool one_digit = !strncmp(shown, "-1", 2) &&
					 (int)strcspn(shown, "\n") - !!strchr(shown, '.') -
					 !!strstr(shown, "\u00b0") > map->row_width[y] - x;

			shown += one_digit || *shown == '\302';
			*end++ = '\\';
			*end++ = (char)(one_digit ? MAP_MINUS_ONE :
					strchr("\n", *shown) ? ' ' : *shown);
			for (shown += !strchr("\n", *shown); *shown && strchr(MAP_MARKS, *shown);)
				*end++ = *shown++;
		}
	}
	return format("%s", cells);
}

static int try_readings(struct __test_metadata *_metadata, struct rig *rig, __u64 *seed)
{
	static struct map map;
	int fitted = 0;

	map_read(&map, rig);
	for (int i = 0; i < READINGS; i++) {
		struct reading reading = random_reading(seed);
		const char *ram = rig_show(rig, reading.text), *seen = read_row(&map, ram);
		const char *shown = read_text(rig_file(rig, "shown"));

		fitted += !is_dashes(seen);
		EXPECT_TRUE(is_dashes(seen) || is_rounding_of(seen, reading.number))
			TH_LOG("%s: '%s' reads '%s'", rig->node, reading.text, seen);
		/* The tests' drawing knows neither a panel's own shapes nor a point on a digit. */
		if (!strpbrk(reading.text, "e\302"))
			EXPECT_STREQ(seen, read_row(&map, picture(rig, cells_of(&map, shown))))
				TH_LOG("%s: shown is '%s'", rig->node, shown);

		/* Nothing scrolls, so that holds at every moment. */
		sleep_ms(600);
		EXPECT_STREQ(ram, sim_ram(rig));
	}
	return fitted;
}

TEST_F_TIMEOUT(display, every_panel_shows_the_truth_or_dashes, LONG_TEST)
{
	DIR *folder = opendir(PANELS);
	int panels = 0, fitted = 0;
	struct dirent *file;
	__u64 seed = 39;

	ASSERT_NE(NULL, folder);
	while ((file = readdir(folder))) {
		if (*file->d_name == '.')
			continue;

		rig_start(RIG, format("%.*s", (int)strcspn(file->d_name, "."), file->d_name));
		fitted += try_readings(_metadata, RIG, &seed);
		panels++;
		EXPECT_TRUE(rig_finish(RIG));
	}
	closedir(folder);
	TH_LOG("%d of %d readings fitted, on %d panels", fitted, panels * READINGS, panels);
	EXPECT_LE(23, panels);
	EXPECT_LT(panels * READINGS / 2, fitted);
}

TEST_HARNESS_MAIN
