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

/* What a program may use. The first two are in bytes. */
struct limits {
	size_t memory, output;
	int seconds;
};

/* Likewise, with its errors in the file @errors. *@size is set even if it fails. */
char *run_limited(const char * const *argv, const char *input, size_t *size, int errors,
		  const struct limits *limits);
/* A file that holds @text at first; and what it holds in the end, to be freed */
int memory_file(const char *text);
char *memory_file_close(int fd, size_t *size);

bool has_program(const char *name);
/* The path of @file among the panels and wirings that came with this program, to be freed */
char *data_path(const char *file);

#endif
