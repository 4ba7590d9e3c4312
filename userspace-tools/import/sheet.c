// SPDX-License-Identifier: GPL-2.0-only
/* Telling the user of a sheet: a place in it, or all of it. */

#include "sheet.h"

const char * const axis_names[NUM_AXES] = { "SEG", "COM" };

bool refuse_at(struct problem *problem, struct place place, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vsnprintf(problem->text, sizeof(problem->text), fmt, args);
	va_end(args);
	return refuse(problem, "row %d, column %d: %s", place.row, place.column, problem->text);
}

static void write_name(const struct sheet *sheet, enum axis axis, int index, FILE *out)
{
	static const char * const prefixes[FULL_NAME + 1] = { "no.", "pin" };
	const struct side *side = &sheet->sides[axis];

	fprintf(out, "%s%-4d", prefixes[side->kind.rank] ?: axis_names[axis],
		side->pins[index].number);
}

void sheet_write(const struct sheet *sheet, FILE *out)
{
	enum axis across = sheet->across;

	if (!sheet->sides[!across].count)
		return;

	fputs("       ", out);
	for (int i = 0; i < sheet->sides[across].count; i++)
		write_name(sheet, across, i, out);

	for (int row = 0; row < sheet->sides[!across].count; row++) {
		fputc('\n', out);
		write_name(sheet, !across, row, out);
		for (int i = 0; i < sheet->sides[across].count; i++) {
			const char *text = across == SEG ? sheet->entries[i][row].text :
							   sheet->entries[row][i].text;

			fprintf(out, "%-6s ", *text ? text : "-");
		}
	}
	fputc('\n', out);
}
