// SPDX-License-Identifier: GPL-2.0-only

#include <libfdt.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "check.h"
#include "fwnode.h"
#include "lib/program.h"
#include "names.h"
#include "overlay.h"
#include "panel-file.h"
#include "read-panel.h"

#define FRAGMENT	"/fragment@0/__overlay__"

glob_t panel_list(void)
{
	char *pattern = data_path("dt-bindings/panels/*.dtsi");
	glob_t found = {};

	if (glob(pattern, 0, NULL, &found))
		fail("no panels in %s: is seglcd installed whole?", pattern);
	free(pattern);
	return found;
}

char *panel_find(const char *name)
{
	char *file = allocate_text("dt-bindings/panels/%s.dtsi", name), *path = data_path(file);
	struct stat status;

	free(file);
	if (!stat(name, &status) && !S_ISDIR(status.st_mode)) {
		free(path);
		return allocate_text("%s", name);
	}
	if (access(path, F_OK))
		fail("'%s' is no file, nor a panel that 'seglcd panels' lists", name);
	return path;
}

char *panel_name(const char *path)
{
	const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
	const char *dot = strrchr(name, '.');

	return allocate_text("%.*s", (int)(dot && dot > name ? dot - name : strlen(name)), name);
}

/* Tells whether @path has no property, and no child but @child and dtc's own tables. */
static bool has_only(const void *fdt, const char *path, const char *child)
{
	int node = fdt_path_offset(fdt, path), other;

	fdt_for_each_subnode(other, fdt, node) {
		const char *name = fdt_get_name(fdt, other, NULL);

		if (strcmp(name, child) != 0 &&
		    (node || !(strstr(name, "_fixups__") || !strcmp(name, "__symbols__"))))
			return false;
	}
	return fdt_first_property_offset(fdt, node) < 0;
}

/* Takes @fdt over. */
static struct panel *read_checked(void *fdt, int node, const char *path)
{
	struct panel *panel = allocate(1, sizeof(*panel));
	struct problem problem;

	if (!check_display(fdt, node, NO_WIRING, &problem))
		fail("the driver would refuse %s: %s", path, problem.text);

	panel_read_node(panel, fdt, node);
	free(fdt);
	return panel;
}

/* The first display of an overlay, or of a board's whole tree */
static struct panel *read_compiled(const char *path)
{
	size_t size = 0;
	void *fdt = read_file(path, MAX_TREE, &size);
	int node = 0;

	if (!fdt)
		fail("%s: %s", path, why_unread(MAX_TREE));
	if (size < sizeof(struct fdt_header) || fdt_check_full(fdt, size))
		fail("%s is damaged", path);

	while (node >= 0 && !(controller_of_node(fdt, node) && node_is_enabled(fdt, node)))
		node = fdt_next_node(fdt, node, NULL);
	if (node < 0)
		fail("%s has no display", path);
	return read_checked(fdt, node, path);
}

void panel_check_names(const void *fdt, int node, const char *path)
{
	struct problem problem;

	if (!check_names(fdt, node, &problem))
		fail("%s: %s", path, problem.text);
}

static struct panel *read_panel(const char *path, bool quiet, bool checks_names)
{
	const struct overlay overlay = { NULL, path, controller_find(DEFAULT_CONTROLLER) };
	char *wiring;
	void *fdt;
	int node;

	if (tree_is_compiled(path))
		return read_compiled(path);

	wiring = data_path("dt-bindings/overlays/no-wiring.dtso");
	fdt = overlay_compile(&overlay, wiring, quiet);
	free(wiring);
	if (!fdt && !quiet)
		fail("%s is not a panel: the body of a display's node, as 'seglcd map' writes it",
		     path);
	if (!fdt)
		return NULL;

	node = fdt_path_offset(fdt, FRAGMENT "/panel");
	if (node < 0 || !has_only(fdt, "/", "fragment@0") || !has_only(fdt, FRAGMENT, "panel"))
		fail("%s reaches outside the display's node, which a panel may not", path);
	if (checks_names)
		panel_check_names(fdt, node, path);
	return read_checked(fdt, node, path);
}

struct panel *panel_try_read(const char *path)
{
	return read_panel(path, true, true);
}

struct panel *panel_read(const char *path)
{
	return read_panel(path, false, true);
}

struct panel *panel_read_installed(const char *path)
{
	return read_panel(path, false, false);
}

void panel_check_not_empty(const struct panel *panel, const char *path)
{
	if (!panel->num_digits && !panel->num_icons)
		fail("%s has no digits and no icons; for no map, set up 'bare'", path);
}
