// SPDX-License-Identifier: GPL-2.0-only
/* Telling the user of a sheet: a place in it, or all of it. */

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#include "lib/encoding.h"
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

/* Stands for the header, in place of a row or a column */
#define HEADER	(-1)

/* The pin of a common is no row or column of its own. */
static bool is_shown(const struct side *side, int index)
{
	return index == HEADER || side->pins[index].used || !side->pins[index].common;
}

static char *name_of_pin(const struct sheet *sheet, enum axis axis, int index)
{
	const struct side *side = &sheet->sides[axis];
	int number = side->pins[index].number;

	/* Pins with no names are counted, except for those that are not shown. */
	for (int i = 0; i < index && !side->kind.rank; i++)
		number -= !is_shown(side, i);
	if (axis == SEG && side->kind.rank == GLASS_PIN)
		return allocate_text("pin%d", number);
	return allocate_text("%s%d", axis_names[axis], number);
}

/* As in CSV */
static char *in_quotes(const char *text)
{
	char *quoted = allocate_text("\"");

	for (; *text; text++)
		append_text(&quoted, *text == '"' ? "\"%c" : "%c", *text);
	append_text(&quoted, "\"");
	return quoted;
}

static char *text_at(const struct sheet *sheet, int row, int column)
{
	const struct entry *entry;

	if (row == HEADER && column == HEADER)
		return allocate(1, 1);
	if (row == HEADER)
		return name_of_pin(sheet, sheet->across, column);
	if (column == HEADER)
		return name_of_pin(sheet, !sheet->across, row);

	entry = sheet->across == SEG ? &sheet->entries[column][row] : &sheet->entries[row][column];
	if (!*entry->text || (entry->empty && !is_filler(entry->text, false)))
		return allocate_text("-");
	return strchr(entry->text, '|') ? in_quotes(entry->text) : allocate_text("%s", entry->text);
}

static int column_width(const struct sheet *sheet, int column)
{
	int width = 0;

	for (int row = HEADER; row < sheet->sides[!sheet->across].count; row++) {
		char *text = text_at(sheet, row, column);

		width = MAX(width, text_width(text));
		free(text);
	}
	return width;
}

/* Bars part the cells, as a name may have blanks. */
char *sheet_as_text(const struct sheet *sheet)
{
	const struct side *rows, *columns;
	int widths[1 + MAX_TABLE_PINS];
	char *table;
	size_t size;
	FILE *out;

	if (!sheet->sides[SEG].count || !sheet->sides[COM].count)
		return NULL;

	rows = &sheet->sides[!sheet->across];
	columns = &sheet->sides[sheet->across];
	for (int column = HEADER; column < columns->count; column++)
		widths[1 + column] = column_width(sheet, column);

	out = open_memory(&table, &size);
	for (int row = HEADER; row < rows->count; row++) {
		if (!is_shown(rows, row))
			continue;
		for (int column = HEADER; column < columns->count; column++) {
			char *text = text_at(sheet, row, column);
			int padding = widths[1 + column] - text_width(text);

			if (is_shown(columns, column))
				fprintf(out, "| %s%*s ", text, padding, "");
			free(text);
		}
		fputs("|\n", out);
	}
	fclose(out);
	return table;
}
