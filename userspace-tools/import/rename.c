// SPDX-License-Identifier: GPL-2.0-only
/* --as OLD=NEW */

#include <stdlib.h>
#include <string.h>

#include "steps.h"
#include "lib/encoding.h"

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

const char *renames_find(struct rename *renames, const char *text)
{
	return find_rename(renames, text, false);
}

bool renames_drop(struct rename *renames, const char *text)
{
	for (; renames->from; renames++) {
		if (!strcmp(renames->from, text) && is_dashes(renames->to, "-")) {
			renames->used = true;
			return true;
		}
	}
	return false;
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
	const char *whole = renames_find(renames, place) ?: renames_find(renames, cell->text);

	cell->renamed = whole;
	cell->confirmed = whole && !strcmp(whole, cell->text);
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

/* Each of the @options has passed check_rename(). */
struct rename *renames_parse(const char * const *options, int count)
{
	struct rename *renames = allocate(count + 1, sizeof(*renames));

	for (int i = 0; i < count; i++) {
		int len = 1 + (int)strcspn(options[i] + 1, "=");

		renames[i].from = allocate_text("%.*s", len, options[i]);
		renames[i].to = allocate_text("%s", options[i] + len + 1);
		text_normalise(renames[i].from);
		text_normalise(renames[i].to);
	}
	return renames;
}

void rename_cells(struct rename *renames, struct table *table)
{
	for_each_cell(cell, table)
		if (cell->place.row)
			rename_cell(renames, cell);
}

bool check_renames_used(const struct rename *renames, const char * const *options,
			struct problem *problem)
{
	for (int i = 0; renames[i].from; i++)
		if (!renames[i].used)
			return refuse(problem,
				      "--as %.60s: no cell of the table is that, or another --as took it",
				      options[i]);
	return true;
}

void renames_free(struct rename *renames)
{
	for (int i = 0; renames[i].from; i++) {
		free(renames[i].from);
		free(renames[i].to);
	}
	free(renames);
}
