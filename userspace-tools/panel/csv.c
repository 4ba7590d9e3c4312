// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include "csv.h"
#include "label.h"

void csv_open(struct csv *csv, const char *text, char delimiter)
{
	*csv = (struct csv){
		.next = text,
		.delimiter = delimiter,
		.storage = allocate(strlen(text) + 1, 1),
		.cells = allocate(strlen(text) + 1, sizeof(*csv->cells)),
	};
}

void csv_close(struct csv *csv)
{
	free(csv->storage);
	free(csv->cells);
}

/* Copies up to the closing quote, where two quotes stand for one. */
static char *copy_quoted(struct csv *csv, char *out)
{
	const char *in = csv->next + 1;

	for (; *in && (in[0] != '"' || in[1] == '"'); in += 1 + (*in == '"'))
		*out++ = *in;
	csv->open_quote = !*in;
	csv->next = in + !!*in;
	return out;
}

static char *copy_cell(struct csv *csv, char *out)
{
	while (*csv->next == ' ' || (*csv->next == '\t' && csv->delimiter != '\t'))
		csv->next++;
	if (*csv->next == '"')
		out = copy_quoted(csv, out);

	while (*csv->next && *csv->next != csv->delimiter && !strchr("\r\n", *csv->next))
		*out++ = *csv->next++;
	*out++ = '\0';
	return out;
}

bool csv_next_row(struct csv *csv)
{
	char *out = csv->storage;

	if (!*csv->next)
		return false;

	csv->row++;
	for (csv->num_cells = 0;; csv->next++) {
		char *cell = out;

		out = copy_cell(csv, cell);
		label_normalise(cell);
		csv->cells[csv->num_cells++] = cell;
		if (*csv->next != csv->delimiter)
			break;
	}

	csv->next += *csv->next == '\r';
	csv->next += *csv->next == '\n';
	return true;
}
