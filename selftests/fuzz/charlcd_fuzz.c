// SPDX-License-Identifier: GPL-2.0-only
/* No stream of codes leaves the glass, however it is split between two writers. */

#include "glass.h"
#include "seglcd/charlcd.h"

#define WRITE_SIZE	19

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct seglcd_terminal terminal = {};
	struct seglcd_parser parsers[2] = {};
	struct seglcd_cell *scratch;
	struct seglcd_fonts fonts;
	struct seglcd_glass glass;

	if (size < SHAPE_BYTES)
		return 0;

	glass = make_glass(data);
	scratch = calloc(glass.num_digits, sizeof(*scratch));
	terminal.glass = &glass;
	terminal.marks_take_columns = size % 2;
	seglcd_fonts_init(&fonts);

	for (size_t i = SHAPE_BYTES; i < size; i += WRITE_SIZE) {
		seglcd_parse(&parsers[data[i] % 2], &terminal, data + i,
			     size - i < WRITE_SIZE ? size - i : WRITE_SIZE);
		seglcd_terminal_draw(&terminal, &fonts, scratch, &(struct seglcd_patch){});
	}
	seglcd_parse_end(&parsers[0], &terminal);
	seglcd_parse_end(&parsers[1], &terminal);

	check_and_free_glass(&glass);
	free(scratch);
	return 0;
}
