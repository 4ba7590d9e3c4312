// SPDX-License-Identifier: GPL-2.0-only
/* Any table gives a reason, or a devicetree that no name has broken out of. */

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "panel/table.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size);

static void check_output(const struct panel *panel)
{
	size_t size, quotes = 0;
	char *text;
	FILE *out = open_memstream(&text, &size);

	panel_write_dts(panel, out);
	fclose(out);
	for (size_t i = 0; i < size; i++) {
		quotes += text[i] == '"';
		assert((text[i] >= ' ' && text[i] <= '~') || quotes % 2 == 0);
		assert(text[i] != '\\' || text[i + 1] == 'x');
	}
	assert(quotes == 2 * (size_t)panel->num_icons);
	free(text);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	static struct panel panel;
	struct problem problem = {};

	memset(&panel, 0, sizeof(panel));
	if (table_import((const char *)data, size, &panel, &problem))
		check_output(&panel);
	else
		assert(problem.text[0]);
	return 0;
}
