// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: verdicts TREE FOLDER
 * Writes why the seglcd command refuses each display of the tree, for probe_test.
 */

#include <libfdt.h>
#include <stdlib.h>

#include "devicetree/check.h"

int main(int argc, char **argv)
{
	size_t size;
	char *fdt = argc == 3 ? read_file(argv[1], 16 << 20, &size) : NULL;
	int node;

	if (!fdt)
		fail("usage: verdicts TREE FOLDER");

	fdt_for_each_subnode(node, fdt, 0) {
		char *path = allocate_text("%s/%s", argv[2], fdt_get_name(fdt, node, NULL));
		int on_bus = fdt_subnode_offset(fdt, node, "lcd");
		struct problem problem;

		if (fdt_getprop(fdt, node, "sim", NULL) &&
		    !check_display(fdt, on_bus < 0 ? node : on_bus, WHOLE_WIRING, &problem)) {
			FILE *out = fopen(path, "we");

			if (!out || fputs(problem.text, out) < 0 || fclose(out))
				fail("%s: %m", path);
		}
		free(path);
	}
	free(fdt);
	return 0;
}
