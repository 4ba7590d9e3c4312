/* SPDX-License-Identifier: GPL-2.0-only */
/* What import and map share: reading a pin table, its doubts, and writing the panel. */
#ifndef SEGLCD_TABLES_H
#define SEGLCD_TABLES_H

#include "import/import.h"
#include "options.h"

/* Reads the pin table in @path, or for "-" on standard input. */
struct table *open_table(const char *path, const struct arguments *args);
void close_table(struct table *table);
/* Shows the table as it was read, and then each guess and fault. */
void tell_reading(const struct table *table);
/* Prints each line of @text, which may be NULL, as a message. */
void tell_lines(const char *text);
/* Puts the signs of @panel among its digits, and those into the rows that were asked for. */
void finish_panel(struct panel *panel, const struct arguments *args);
/* Writes @panel to standard output, and draws it on standard error. */
void output_panel(const struct panel *panel);

#endif
