/* SPDX-License-Identifier: GPL-2.0-only */
/* Other programs, and the files that came with this one. */
#ifndef SEGLCD_PROGRAM_H
#define SEGLCD_PROGRAM_H

#include <stdbool.h>
#include <stddef.h>

/*
 * Runs a program on @input, and returns its output with a NUL added, or NULL if
 * it failed. Its errors go to ours, unless it is to be @quiet.
 */
char *run_program(const char * const *argv, const char *input, size_t *size, bool quiet);
bool has_program(const char *name);
/* The path of @file among the panels and wirings that came with this program, to be freed */
char *data_path(const char *file);

#endif
