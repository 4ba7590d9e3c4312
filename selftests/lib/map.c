// SPDX-License-Identifier: GPL-2.0-only

#include <arpa/inet.h>
#include <errno.h>
#include <linux/map_to_7segment.h>
#include <string.h>

#include "map.h"
#include "reader.h"

static int map_read_cells(const char *path, unsigned int *cells, int max)
{
	int size = read_bytes(path, cells, max * sizeof(*cells));
	int count = size < 0 ? 0 : size / 4;

	for (int i = 0; i < count; i++)
		cells[i] = ntohl(cells[i]);
	return count;
}

struct map_bits map_read_bits(const struct map *map, const char *path)
{
	struct map_bits bits = {};
	unsigned int cells[32];
	int count = map_read_cells(path, cells, 32);

	for (int i = 0; i + 1 < count; i += 2)
		bits.bit[bits.count++] = cells[i] == 0xff ? -1 :
					 (int)(cells[i] * map->stride + cells[i + 1]);
	return bits;
}

/* The fonts are tested by themselves, so here the driver's are good enough. */
static void read_font(struct map *map, const struct rig *rig, int count)
{
	SEG7_DEFAULT_MAP(kernels);
	unsigned char font[256] = {};

	/* Wide digits fall back on this one even where it has no file. */
	memcpy(font, kernels.table, sizeof(kernels.table));
	font['B'] = font['b'];
	font['D'] = font['d'];
	read_bytes(rig_file(rig, format("map_seg%d", count)), font, sizeof(font));

	for (size_t i = 0; i < 128; i++)
		map->font[count][i] = count == 7 ? font[i] : font[2 * i] << 8 | font[2 * i + 1];
}

void map_read(struct map *map, const struct rig *rig)
{
	static const char * const marks[] = { "dot", "comma", "colon" };

	map->ram_size = (int)strlen(sim_ram(rig)) / 2;
	map->stride = map->ram_size <= 20 ? 4 : map->ram_size <= 64 ? 8 : 16;
	if (rig_is_on(rig, "i2c"))
		map->stride = read_number(rig_file(rig, "num_coms")) == 8 ? 8 : 4;

	for (map->digits = 0; map->digits < 256; map->digits++) {
		const char *node = format("%s/digits/digit@%x", rig->path, map->digits);
		struct map_digit *digit = &map->digit[map->digits];

		if (!exists(node))
			break;
		digit->segments = map_read_bits(map, format("%s/segments", node));
		for (int i = 0; i < 3; i++)
			digit->mark[i] = map_read_bits(map,
						       format("%s/%s-segments", node, marks[i]));
	}

	read_font(map, rig, 7);
	read_font(map, rig, 14);
	read_font(map, rig, 16);
	map->row_width[0] = map->digits;
	map->rows = map_read_cells(format("%s/display-row-chars", rig->path),
				   (unsigned int *)map->row_width, 8) ?: 1;
}

bool map_has_mark(const struct map_digit *digit, int mark)
{
	for (int i = 0; i < digit->mark[mark].count; i++)
		if (digit->mark[mark].bit[i] >= 0)
			return true;
	return false;
}

static int font_entry(const struct map *map, int count, char glyph)
{
	if (glyph == MAP_DEGREE)
		return count == 7 ? 0x63 : count == 14 ? 0xe3 : 0xa06;
	return map->font[count][(unsigned char)glyph];
}

static bool lights_exactly(const struct map_bits *bits, int segments)
{
	for (int i = 0; i < bits->count; i++) {
		bool lit = false;

		for (int j = 0; j < bits->count; j++)
			lit |= segments >> j & 1 && bits->bit[j] >= 0 &&
			       bits->bit[j] == bits->bit[i];
		if (lit != (segments >> i & 1))
			return false;
	}
	return true;
}

bool map_has_segments(const struct map_digit *digit)
{
	for (int i = 0; i < digit->segments.count; i++)
		if (digit->segments.bit[i] >= 0)
			return true;
	return false;
}

/* The segments that show @glyph on @digit with nothing added or missing, or -1 */
static int map_shape(const struct map *map, const struct map_digit *digit, char glyph)
{
	int count = digit->segments.count;
	int added = (int)widen_shape(count, glyph == '7' ? 0x20 : 0);
	int dropped = (int)widen_shape(count, glyph == '6' ? 0x01 : glyph == '9' ? 0x08 : 0);
	int wide = font_entry(map, count, glyph);
	int seven = (int)widen_shape(count, font_entry(map, 7, glyph));
	const int forms[] = { wide, (wide | added) & ~dropped, seven, (seven | added) & ~dropped };

	for (int i = 0; i < 4 && map_has_segments(digit); i++)
		if ((forms[i] || !i) && lights_exactly(&digit->segments, forms[i]))
			return forms[i];
	return -1;
}

bool map_is_full(const struct map *map, const struct map_digit *digit)
{
	for (const char *figure = "0123456789"; *figure; figure++)
		if (map_shape(map, digit, *figure) < 0)
			return false;
	return true;
}

bool map_takes(const struct map *map, const struct map_digit *digit, char glyph)
{
	if (glyph == MAP_MINUS_ONE)
		return !map_is_full(map, digit) && map_shape(map, digit, '-') >= 0 &&
		       map_shape(map, digit, '1') >= 0;
	return glyph == ' ' || map_shape(map, digit, glyph) >= 0 || map_is_full(map, digit);
}

unsigned int map_lit(const struct map_bits *bits, const char *nibbles)
{
	unsigned int lit = 0;

	for (int i = 0; i < bits->count; i++) {
		int bit = bits->bit[i];

		if (bit >= 0)
			lit |= (strcspn("0123456789abcdef", (char[]){ nibbles[bit / 4], '\0' }) >>
				bit % 4 & 1) << i;
	}
	return lit;
}

static int glyph_segments(const struct map *map, const struct map_digit *digit, char glyph)
{
	int shape = map_shape(map, digit, glyph);

	if (glyph == MAP_MINUS_ONE)
		return map_shape(map, digit, '-') | map_shape(map, digit, '1');
	return shape >= 0 ? shape : font_entry(map, digit->segments.count, glyph);
}

static void set_bits(unsigned char *ram, const struct map_bits *bits, unsigned int which, bool on)
{
	for (int i = 0; i < bits->count; i++) {
		int bit = bits->bit[i];

		if (bit >= 0 && which >> i & 1)
			ram[bit / 8] = (ram[bit / 8] & ~(1 << bit % 8)) | on << bit % 8;
	}
}

void map_draw(const struct map *map, const char *cells, unsigned char *ram)
{
	const char *p = cells;

	for (int i = 0; i < map->digits; i++) {
		const struct map_digit *digit = &map->digit[i];

		set_bits(ram, &digit->segments, ~0U, false);
		for (int mark = 0; mark < 3; mark++)
			set_bits(ram, &digit->mark[mark], ~0U, false);

		p += *p == '\\';
		if (!*p)
			fatal("'%s' has too few digits", cells);
		set_bits(ram, &digit->segments, glyph_segments(map, digit, *p++), true);

		for (; *p && strchr(MAP_MARKS, *p); p++) {
			int mark = (int)strcspn(MAP_MARKS, (char[]){ *p, '\0' });

			if (!map_has_mark(digit, mark))
				fatal("digit %d has no '%c' for '%s'", i, *p, cells);
			set_bits(ram, &digit->mark[mark], ~0U, true);
		}
	}
	if (*p)
		fatal("'%s' has too many digits", cells);
}

const char *picture(const struct rig *rig, const char *cells)
{
	static struct map map;
	static char mapped[sizeof(rig->node)];
	unsigned char ram[MAX_RAM] = {};

	if (strcmp(mapped, rig->node) != 0)
		map_read(&map, rig);
	memcpy(mapped, rig->node, sizeof(mapped));
	map_draw(&map, cells, ram);
	return to_nibbles(ram, map.ram_size);
}
