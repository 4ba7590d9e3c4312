// SPDX-License-Identifier: GPL-2.0-only
/* Seeded glasses and texts, against a second, plain reading of the text rules. */

#include <ctype.h>

#include "fixtures.h"

#define TEXTS_PER_GLASS	25

static struct map map;

/* Spells out @mark if @digit has it free. */
static bool take_mark(const struct map_digit *digit, bool *used, char mark, char **cells)
{
	int index = (int)strcspn(MAP_MARKS, (char[]){ mark, '\0' });

	if (index == 1 && (used[1] || !map_has_mark(digit, 1)))
		index = 0;
	if (index == 3 || used[index] || !map_has_mark(digit, index))
		return false;

	used[index] = true;
	*(*cells)++ = MAP_MARKS[index];
	return true;
}

static void take_digit(char glyph, bool *used, char **cells)
{
	*cells += sprintf(*cells, "\\%c", glyph);
	memset(used, 0, 3 * sizeof(*used));
}

/*
 * Spells out @padding blanks and @text on a row, as map_draw() takes it.
 * Returns how many marks took a digit, or -1 if it does not fit there.
 */
static int spell(const struct map_digit *row, int width, int padding, const char *text,
		 bool squeeze, char *cells)
{
	int x = 0, own = 0;
	bool used[3] = {};

	for (text = format("%*s%s", padding, "", text); *text; text++) {
		if (x && take_mark(&row[x - 1], used, *text, &cells))
			continue;
		if (x == width)
			return -1;

		own += !!strchr(MAP_MARKS, *text);
		if (squeeze && !strncmp(text, "-1", 2) && map_takes(&map, &row[x], MAP_MINUS_ONE)) {
			take_digit(MAP_MINUS_ONE, used, &cells);
			squeeze = false;
			text++;
		} else if (map_takes(&map, &row[x], *text)) {
			take_digit(*text, used, &cells);
		} else {
			take_digit(' ', used, &cells);
			if (map_has_segments(&row[x]) || !take_mark(&row[x], used, *text, &cells))
				return -1;
		}
		x++;
	}
	sprintf(cells, "%*s", width - x, "");
	return own;
}

/* A line that scrolls starts at the left, and comes round again, with a blank between figures. */
static void spell_scrolling(const struct map_digit *row, int width, const char *line, char *cells)
{
	int first = 0, last = 0;
	size_t i = 0, len;
	bool used[3];

	for (const char *c = line; *c; c++) {
		last = strchr(MAP_MARKS, *c) ? last : (unsigned char)*c;
		first = first ? first : last;
	}
	if (isdigit(first) && isdigit(last))
		line = format("%s ", line);
	len = strlen(line);

	for (int x = 0; x < width; x++) {
		bool full = map_is_full(&map, &row[x]);

		take_digit((char)(full ? line[i++ % len] : ' '), used, &cells);
		while (full && take_mark(&row[x], used, line[i % len], &cells))
			i++;
	}
	*cells = '\0';
}

static void spell_row(const struct map_digit *row, int width, const char *line, bool right,
		      char *cells)
{
	for (int squeeze = 0; squeeze < 2; squeeze++) {
		int best = -1, fewest = 0;

		for (int padding = 0; padding <= width; padding++) {
			int own = spell(row, width, padding, line, squeeze, cells);

			if (own >= 0 && (best < 0 || own < fewest || (right && own == fewest))) {
				best = padding;
				fewest = own;
			}
		}
		if (best >= 0) {
			spell(row, width, best, line, squeeze, cells);
			return;
		}
	}
	spell_scrolling(row, width, line, cells);
}

static void random_line(__u64 *seed, int width, char *line)
{
	static const char alphabet[] = "0123456789AbXw- \260....,,::";

	for (int len = (int)random_below(seed, width + 4); len; len--)
		*line++ = alphabet[random_below(seed, sizeof(alphabet) - 1)];
	*line = '\0';
}

static void clear_unused_commons(const struct rig *rig, unsigned char *ram)
{
	long long commons = read_number(rig_file(rig, "num_coms"));

	for (int i = 0; i < map.ram_size && commons < 4; i++)
		ram[i] &= 0x11 * ((1 << commons) - 1);
}

TEST_F_TIMEOUT(display, text_follows_the_rules_and_changes_no_other_bit, LONG_TEST)
{
	__u64 seed = 3;
	int glasses;

	for (glasses = 0; exists(format(DEVICETREE "/random-%d", glasses)); glasses++) {
		unsigned char ram[MAX_RAM] = {};

		rig_start(RIG, format("random-%d", glasses));
		map_read(&map, RIG);
		rig_set(RIG, "scroll_step_ms", "0");
		rig_set(RIG, "overflow", "scroll");
		random_fill(&seed, ram, map.ram_size);
		clear_unused_commons(RIG, ram);
		rig_set_ram(RIG, ram, map.ram_size);

		for (int i = 0; i < TEXTS_PER_GLASS; i++) {
			char message[128] = "", cells[256] = "";
			bool right = random_below(&seed, 2);

			for (int y = 0, first = 0; y < map.rows; first += map.row_width[y++]) {
				char *line = message + strlen(message);

				random_line(&seed, map.row_width[y], line);
				spell_row(&map.digit[first], map.row_width[y], line, right,
					  cells + strlen(cells));
				sprintf(line + strlen(line), "\n");
			}
			write_text(rig_file(RIG, "align"), right ? "right" : "left");
			map_draw(&map, cells, ram);
			ASSERT_STREQ(to_nibbles(ram, map.ram_size), rig_show(RIG, message))
				TH_LOG("%s: text %d, '%s'", self->rig.node, i, cells);
		}
		EXPECT_TRUE(rig_finish(RIG));
	}
	EXPECT_LT(0, glasses);
}

TEST_HARNESS_MAIN
