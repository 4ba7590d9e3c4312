// SPDX-License-Identifier: GPL-2.0-only
/* Any table gives a reason, or a devicetree that no name has broken out of. */

#include <assert.h>
#include <ctype.h>
#include <stdlib.h>

#include "devicetree/write-panel.h"
#include "import/import.h"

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
		assert(!iscntrl((unsigned char)text[i]) || quotes % 2 == 0);
		assert(text[i] != '\\' || text[i + 1] == 'x');
	}
	assert(quotes == 2 * (size_t)panel->num_icons);
	free(text);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	static const char * const renames[] = { "n=m", "col=2col" };
	static struct table table;
	/* The length picks the options, so that every byte is the table's. */
	const struct import_options options = {
		{ size % 8 == 1 ? "5-4" : NULL, size % 8 == 2 ? "3,0" : NULL }, renames,
		size % 8 == 3 ? 2 : 0,
	};
	struct problem problem = {};
	struct image image;
	FILE *nowhere;

	table_clear(&table);
	if (!import_table((const char *)data, size, &options, &table, &problem)) {
		assert(problem.text[0]);
		return 0;
	}

	nowhere = fopen("/dev/null", "we");
	report_contents(&table, nowhere);
	if (panel_insert_leads(&table.panel, &problem))
		check_output(&table.panel);
	image = panel_image(&table.panel, true);
	panel_draw(&table.panel, &image, nowhere);
	panel_draw_svg(&table.panel, &image, nowhere);
	fclose(nowhere);
	return 0;
}
