// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "lib/shell.h"
#include "table.h"

void table_clear(struct table *table)
{
	free(table->as_read);
	free(table->guesses);
	free(table->faults);
	memset(table, 0, sizeof(*table));
}

void table_guess(struct table *table, char *cure, const char *fmt, ...)
{
	va_list args;
	char *guess;

	va_start(args, fmt);
	guess = vallocate_text(fmt, args);
	va_end(args);
	append_text(&table->guesses, "guess: %s; %s\n", guess, cure);
	table->num_guesses++;
	free(guess);
	free(cure);
}

static void append_upper(char **text, const char *word)
{
	bool is_name = starts_with(word, ICON_PREFIX);

	for (; *word; word++)
		append_text(text, "%c", is_name ? *word : toupper((unsigned char)*word));
}

void append_rename(char **text, const char *from, const char *to)
{
	char *rename = NULL;

	append_upper(&rename, from);
	append_text(&rename, "=");
	append_upper(&rename, to);
	append_word(text, "--as");
	append_word(text, rename);
	free(rename);
}

bool table_has_twin(const struct table *table, const struct table_cell *cell)
{
	for_each_cell(other, table)
		if (other != cell && !strcmp(other->text, cell->text))
			return true;
	return false;
}

bool table_is_fatal(const struct table *table)
{
	for_each_cell(cell, table)
		if (cell->doubt >= DOUBT_FIRST_FATAL)
			return true;
	return false;
}

void cell_doubt(struct table_cell *cell, enum doubt doubt, const char *remark, ...)
{
	va_list args;

	cell->doubt = doubt;
	va_start(args, remark);
	vsnprintf(cell->remark, sizeof(cell->remark), remark, args);
	va_end(args);
}

void cell_make_icon(struct table_cell *cell)
{
	cell->label = (struct label){ LABEL_ICON };
	memcpy(cell->label.name, cell->text, MAX_ICON_NAME);
}
