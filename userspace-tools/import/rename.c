// SPDX-License-Identifier: GPL-2.0-only
/* --as OLD=NEW */

#include <stdlib.h>
#include <string.h>

#include "steps.h"
#include "lib/encoding.h"

struct rename {
	char *from, *to;
	bool used;
};

/* A @letter of every digit can only become another part. */
static const char *find_rename(struct rename *renames, const char *text, bool letter)
{
	for (; renames->from; renames++) {
		if (!strcmp(renames->from, text) &&
		    (!letter || part_by_name(renames->to, strlen(renames->to)) >= 0)) {
			renames->used = true;
			return renames->to;
		}
	}
	return NULL;
}

/* Adds one 1N or N1 to *@text, with the digit first if its letter is renamed. Tells if it was. */
static bool rename_piece(struct rename *renames, const char *piece, int len, char **text)
{
	char number[16], letter[16];
	const char *to = NULL;
	int end = 0;

	if (sscanf(piece, " %15[0-9.] %15[a-z12] %n", number, letter, &end) == 2 ||
	    sscanf(piece, " %15[a-z] %15[0-9] %n", letter, number, &end) == 2)
		to = end == len ? find_rename(renames, letter, true) : NULL;

	if (to)
		append_text(text, "%s%s%.1s", number, to, piece + len);
	else
		append_text(text, "%.*s", len + 1, piece);
	return to;
}

/* All are applied at once, so that H=I and I=J do not make a J of an H. */
static void rename_cell(struct rename *renames, struct table_cell *cell)
{
	char *place = allocate_text("%d,%d", SEG_OF(cell->pair), COM_OF(cell->pair)), *text = NULL;
	const char *whole = find_rename(renames, place, false) ?:
				    find_rename(renames, cell->text, false);

	cell->renamed = whole;
	for (const char *piece = cell->text; !whole && *piece; piece += !!*piece) {
		size_t len = strcspn(piece, "+,/&");

		cell->renamed |= rename_piece(renames, piece, (int)len, &text);
		piece += len;
	}
	if (cell->renamed)
		snprintf(cell->text, sizeof(cell->text), "%s", whole ?: text);
	free(text);
	free(place);
}

bool check_rename(const char *option, struct problem *problem)
{
	if (!strchr(option + !!*option, '='))
		return refuse(problem, "--as %.60s: must be OLD=NEW", option);
	return true;
}

static bool parse_rename(const char *option, struct rename *rename, struct problem *problem)
{
	const char *equals = strchr(option + !!*option, '=');

	if (!check_rename(option, problem))
		return false;

	rename->from = allocate_text("%.*s", (int)(equals - option), option);
	rename->to = allocate_text("%s", equals + 1);
	text_normalise(rename->from);
	text_normalise(rename->to);
	return true;
}

bool rename_cells(const char * const *options, int count, struct table *table,
		  struct problem *problem)
{
	struct rename *renames = allocate(count + 1, sizeof(*renames));
	bool ok = true;

	for (int i = 0; i < count && ok; i++)
		ok = parse_rename(options[i], &renames[i], problem);

	for_each_cell(cell, table)
		if (ok && cell->place.row)
			rename_cell(renames, cell);

	for (int i = 0; i < count; i++) {
		if (ok && !renames[i].used)
			ok = refuse(problem,
				    "--as %.60s: no cell of the table is that, or another --as took it",
				    options[i]);
		free(renames[i].from);
		free(renames[i].to);
	}
	free(renames);
	return ok;
}
