// SPDX-License-Identifier: GPL-2.0-only
/* A saved mapping that opens can be continued, and opens the same once saved again. */

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "map/mapper.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size);

static void check_round_trip(const struct mapper *mapper)
{
	struct mapper *again = mapper_new(mapper->segs, mapper->coms);
	struct problem problem;
	size_t size;
	char *text;
	FILE *out = open_memstream(&text, &size);
	bool opened;

	progress_write(mapper, out);
	fclose(out);
	opened = progress_read(again, text, size, &problem);
	assert(opened && !memcmp(mapper->state, again->state, sizeof(again->state)));
	for (int i = 0; i < mapper->panel.num_icons; i++)
		assert(!strcmp(mapper->panel.icons[i].name, again->panel.icons[i].name));
	mapper_free(again);
	free(text);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	struct mapper *mapper = mapper_new(32, 4);
	struct image image = { 32, 4, 4 };
	struct question question = {};
	struct problem problem;

	if (progress_read(mapper, (const char *)data, size, &problem)) {
		check_round_trip(mapper);
		mapper_ask(mapper, &question);
		question_draw(&question, size, &image);
	}
	mapper_free(mapper);
	return 0;
}
