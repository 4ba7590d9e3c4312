// SPDX-License-Identifier: GPL-2.0-only
/* --as OLD=NEW, where OLD is a label, a pair such as 4,0, or a letter of every digit. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "encoding.h"
#include "reading.h"

#define SEPARATORS	"+,/&"

struct rename {
	char *from, *to;
	bool used;
};

/* All are applied at once, so that H=I and I=J do not make a J of an H. */
static const char *find_whole(struct rename *renames, const char *text)
{
	for (; renames->from; renames++) {
		if (!strcmp(renames->from, text)) {
			renames->used = true;
			return renames->to;
		}
	}
	return NULL;
}

static const char *find_letter(struct rename *renames, const char *name, size_t len)
{
	for (; renames->from; renames++) {
		if (strlen(renames->from) == len && !strncmp(renames->from, name, len) &&
		    part_by_name(renames->to, strlen(renames->to)) >= 0) {
			renames->used = true;
			return renames->to;
		}
	}
	return NULL;
}

/* Writes one 1N or N1 with its letter renamed, the digit first. Returns false if it has none. */
static bool rename_piece(struct rename *renames, const char *piece, size_t len, FILE *out)
{
	size_t before = strspn(piece, "0123456789. "), letters = 0;
	bool digit_first = before && before < len && strcspn(piece, "0123456789") < before;
	const char *name = piece + (before < len ? before : len), *to;

	while (name + letters < piece + len &&
	       (digit_first || isalpha((unsigned char)name[letters])))
		letters++;

	if (!digit_first && (name + letters == piece + len ||
			     name + letters + strspn(name + letters, "0123456789 ") < piece + len))
		return false;
	to = find_letter(renames, name, letters);
	if (!to)
		return false;

	if (digit_first)
		fprintf(out, "%.*s%s", (int)before, piece, to);
	else
		fprintf(out, "%.*s%s", (int)(piece + len - name - letters), name + letters, to);
	return true;
}

static bool rename_cell(struct rename *renames, int pair, struct table_cell *cell)
{
	char *place = allocate_text("%d,%d", SEG_OF(pair), COM_OF(pair)), *text;
	const char *whole = find_whole(renames, place) ?: find_whole(renames, cell->text);
	bool renamed = whole;
	size_t size;
	FILE *out = open_memory(&text, &size);

	for (const char *piece = cell->text; !whole && *piece;) {
		size_t len = strcspn(piece, SEPARATORS);

		if (rename_piece(renames, piece, len, out))
			renamed = true;
		else
			fprintf(out, "%.*s", (int)len, piece);
		piece += len;
		if (*piece)
			fputc(*piece++, out);
	}
	fclose(out);

	snprintf(cell->text, sizeof(cell->text), "%s", whole ?: text);
	text_normalise(cell->text);
	free(text);
	free(place);
	return renamed;
}

static bool parse_rename(const char *option, struct rename *rename, struct problem *problem)
{
	const char *equals = strchr(option + !!*option, '=');

	if (!equals)
		return refuse(problem, "--as %.60s: must be OLD=NEW", option);

	rename->from = allocate_text("%.*s", (int)(equals - option), option);
	rename->to = allocate_text("%s", equals + 1);
	text_normalise(rename->from);
	text_normalise(rename->to);
	return true;
}

bool rename_labels(const struct import_options *options, struct table *table, bool *renamed,
		   struct problem *problem)
{
	struct rename *renames = allocate(options->num_renames + 1, sizeof(*renames));
	bool ok = true;

	for (int i = 0; i < options->num_renames && ok; i++)
		ok = parse_rename(options->renames[i], &renames[i], problem);

	for (int pair = 0; pair < MAX_PAIRS && ok && options->num_renames; pair++)
		renamed[pair] = table->cells[pair].row &&
				rename_cell(renames, pair, &table->cells[pair]);

	for (int i = 0; i < options->num_renames; i++) {
		if (ok && !renames[i].used)
			ok = refuse(problem,
				    "--as %.60s: no cell of the table is that, or another --as took it",
				    options->renames[i]);
		free(renames[i].from);
		free(renames[i].to);
	}
	free(renames);
	return ok;
}
