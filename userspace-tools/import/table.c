// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "table.h"

void table_note(struct table *table, const char *fmt, ...)
{
	size_t len = strlen(table->notes);
	va_list args;

	va_start(args, fmt);
	vsnprintf(table->notes + len, sizeof(table->notes) - len, fmt, args);
	va_end(args);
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
