// SPDX-License-Identifier: GPL-2.0-only
/* A line that fits loses no character, and one that scrolls stays inside itself. */

#include "glass.h"
#include "seglcd/layout.h"

static void check_line(const struct seglcd_row *row, struct seglcd_line *line, bool right)
{
	bool has_full_digit = false;
	int missing = 0, shown = 0;

	seglcd_place_line(row, line, (struct seglcd_style){ right, SEGLCD_SCROLL });
	for (unsigned int step = 0; line->scrolls && step < line->len; step++) {
		assert(line->next <= line->len);
		seglcd_scroll_line(row, line);
	}
	if (line->scrolls)
		return;

	for (unsigned int i = 0; i < line->len; i++)
		missing += line->glyphs[i] != ' ';
	for (unsigned int x = 0; x < row->width; x++) {
		shown += (row->cells[x].glyph != ' ') + __builtin_popcount(row->cells[x].marks) +
			 (row->cells[x].glyph == SEGLCD_GLYPH_MINUS_ONE);
		has_full_digit |= row->digits[x].full;
	}
	/* A leading plus may go. With nowhere to scroll, the row is blank. */
	assert(shown == missing || (shown == missing - 1 && line->glyphs[0] == '+') ||
	       (!shown && !has_full_digit));
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct seglcd_line lines[3] = {};
	struct seglcd_glass glass;
	u8 *glyphs;

	if (size <= SHAPE_BYTES)
		return 0;

	glass = make_glass(data);
	glyphs = malloc(size - SHAPE_BYTES);
	seglcd_split_lines((const char *)data + SHAPE_BYTES, size - SHAPE_BYTES, glyphs, lines,
			   glass.num_rows);
	for (unsigned int y = 0; y < glass.num_rows; y++) {
		check_line(&glass.rows[y], &lines[y], size % 2);
		seglcd_place_line(&glass.rows[y], &lines[y],
				  (struct seglcd_style){ .overflow = SEGLCD_ROUND });
		assert(!lines[y].scrolls);
		seglcd_place_line(&glass.rows[y], &lines[y], (struct seglcd_style){});
	}

	check_and_free_glass(&glass);
	free(glyphs);
	return 0;
}
