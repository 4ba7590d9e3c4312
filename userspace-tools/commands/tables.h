/* SPDX-License-Identifier: GPL-2.0-only */
/* What import and map share: reading a pin table, its doubts, and writing the panel. */
#ifndef SEGLCD_TABLES_H
#define SEGLCD_TABLES_H

#include "import/import.h"
#include "options.h"

/* Reads the pin table in @path, or for "-" on standard input. To be freed. */
struct table *open_table(const char *path, const struct arguments *args);
/* Shows the table as it was read, and fails. */
noreturn void fail_with_table(const struct table *table, const char *reason);
/* Says what had to be assumed of the table, and what is in doubt. */
void tell_doubts(const struct table *table);
/* Prints each line that @report writes as a message. */
void tell_user(void (*report)(const struct table *, FILE *), const struct table *table);
/* Writes @panel to standard output, with the rows that were asked for. */
void output_panel(struct panel *panel, const struct arguments *args);

#endif
