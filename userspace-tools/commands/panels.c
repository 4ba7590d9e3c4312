// SPDX-License-Identifier: GPL-2.0-only
/* panels: those that are shipped. */

#include <stdlib.h>

#include "commands.h"
#include "devicetree/panel-file.h"

void cmd_panels(const struct arguments *args)
{
	glob_t files = panel_list();

	(void)args;
	for (size_t i = 0; i < files.gl_pathc; i++) {
		struct panel *panel = panel_read(files.gl_pathv[i]);
		char *name = panel_name(files.gl_pathv[i]);

		printf("%-20s%-10s", name,
		       panel->controller ? panel->controller->name : DEFAULT_CONTROLLER);
		panel_describe(panel, stdout);
		putchar('\n');
		free(name);
		free(panel);
	}
	globfree(&files);
}
