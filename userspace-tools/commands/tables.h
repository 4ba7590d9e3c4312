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
/* Fails if -o cannot be replaced, or is the file @input, which may be NULL. */
void check_output(const struct arguments *args, const char *input);
/* Draws the panel on standard error. */
void tell_panel(const struct panel *panel);
/* Writes it to -o, or to standard output. @comment may be NULL. */
void output_panel(const struct panel *panel, const char *comment, const struct arguments *args);
/* Gives the command that sets it up. Each word of @options and @parameters follows a space. */
void tell_next_step(const struct arguments *args, const char *options, const char *parameters);

#endif
