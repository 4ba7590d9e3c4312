// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include "shell.h"
#include "util.h"

#define PLAIN	"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_.,:+/=@-"

void append_word(char **command, const char *word)
{
	const char *quote = !*word || word[strspn(word, PLAIN)] ? "'" : "";
	size_t size;
	char *inside;
	FILE *out = open_memory(&inside, &size);

	for (; *word; word++)
		if (*word == '\'')
			fputs("'\\''", out);
		else
			fputc(*word, out);
	fclose(out);
	append_text(command, " %s%s%s", quote, inside, quote);
	free(inside);
}

void append_path(char **command, const char *path)
{
	char *word = allocate_text("%s%s", *path == '-' ? "./" : "", path);

	append_word(command, word);
	free(word);
}
