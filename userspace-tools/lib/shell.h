/* SPDX-License-Identifier: GPL-2.0-only */
/* The commands that we advise, which a user will paste into a shell. */
#ifndef SEGLCD_SHELL_H
#define SEGLCD_SHELL_H

/* Appends a space and @word to *@command, which is allocated or NULL, quoted if it has to be. */
void append_word(char **command, const char *word);
/* The same for a file's name, which must not pass for an option */
void append_path(char **command, const char *path);

#endif
