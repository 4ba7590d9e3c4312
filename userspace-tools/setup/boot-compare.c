// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>
#include <string.h>

#include "boot-compare.h"

static char *meaning(const struct board *board, const char *text)
{
	char *expanded = board_expand(board, text), *settings;
	size_t size;
	FILE *out = open_memory(&settings, &size);

	board->type->loader->write_meaning(expanded, out);
	fclose(out);
	free(expanded);
	return settings;
}

bool boot_means_the_same(const struct board *board, const char *before, const char *after,
			 bool may_gain)
{
	char *old = meaning(board, before), *new = meaning(board, after);
	const char *left = old;
	bool kept;

	for (const char *line = new; *line; line += strcspn(line, "\n") + 1)
		if (!strncmp(left, line, strcspn(line, "\n") + 1))
			left += strcspn(line, "\n") + 1;

	kept = !*left && (may_gain || !strcmp(old, new));
	free(old);
	free(new);
	return kept;
}
