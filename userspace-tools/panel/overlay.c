// SPDX-License-Identifier: GPL-2.0-only

#include <libfdt.h>
#include <stdarg.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "overlay.h"
#include "program.h"

/* A wiring with no wires, which has the macros that a panel may expect of one */
static const char no_wiring[] =
	"/dts-v1/;\n/plugin/;\n#include <dt-bindings/seglcd.h>\n"
	"#define ACTIVE_HIGH 0\n#define ACTIVE_LOW 1\n#define ACTIVE_LOW_PULL_UP 0x11\n"
	"&{/} { seglcd: panel { }; };\n&seglcd {\n#include PANEL\n};\n";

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

static char *define_panel(const char *panel)
{
	char *path = realpath(panel, NULL), *define;

	if (!path || access(path, R_OK))
		fail("cannot read %s: %m", panel);
	if (strpbrk(path, "\"\n"))
		fail("%s: cpp cannot include a path with a quote or a line end in it", path);

	define = allocate_text("-DPANEL=\"%s\"", path);
	free(path);
	return define;
}

/* With no @wiring, takes no_wiring. Returns NULL if cpp or dtc fails. */
static void *compile(const struct overlay *overlay, const char *wiring, size_t *size, bool quiet)
{
	const char *cpp[MAX_DEFINES + 16] = { "cpp", "-nostdinc", "-undef",
					      "-xassembler-with-cpp" };
	const char * const dtc[] = {
		"dtc", "-@", "-Idts", "-Odtb", "-Wno-unit_address_vs_reg",
		wiring ? "-Wno-unique_unit_address" : "-q", NULL
	};
	char * const own[] = {
		data_path(""),
		allocate_text("-DCOMPATIBLE=\"%s\"", overlay->controller->compatible),
		allocate_text("-DCHIP_%s", overlay->controller->name),
		overlay->panel ? define_panel(overlay->panel) : NULL,
	};
	char *source, *fdt;
	int count = 4;

	cpp[count++] = "-I";
	for (size_t i = 0; i < ARRAY_SIZE(own) && own[i]; i++)
		cpp[count++] = own[i];
	for (int i = 0; i < overlay->num_defines; i++)
		cpp[count++] = overlay->defines[i];
	cpp[count] = wiring ?: "-";

	source = run_program(cpp, no_wiring, size, quiet);
	fdt = source ? run_program(dtc, source, size, quiet) : NULL;
	if (!fdt && !(has_program("cpp") && has_program("dtc")))
		fail("needs cpp and dtc: sudo apt install device-tree-compiler cpp");

	for (size_t i = 0; i < ARRAY_SIZE(own); i++)
		free(own[i]);
	free(source);
	return fdt;
}

struct panel *panel_try_read(const char *path, bool quiet)
{
	const struct overlay overlay = { NULL, path, controller_find(DEFAULT_CONTROLLER) };
	struct panel *panel;
	size_t size;
	void *fdt;

	fdt = compile(&overlay, NULL, &size, quiet);
	if (!fdt)
		return NULL;

	panel = allocate(1, sizeof(*panel));
	panel_read_node(panel, fdt, fdt_path_offset(fdt, "/fragment@0/__overlay__/panel"));
	free(fdt);
	return panel;
}

struct panel *panel_read(const char *path)
{
	struct panel *panel = panel_try_read(path, false);

	if (!panel)
		fail("%s is not a panel: the body of a display's node, as 'seglcd map' writes it",
		     path);
	return panel;
}

static char *find_wiring(const struct overlay *overlay)
{
	static const char * const suffixes[] = {
		[FAMILY_HT162X] = "", [FAMILY_BARE] = "-gpio",
		[FAMILY_NXP] = "-i2c", [FAMILY_ROHM] = "-i2c",
	};
	const char *ending = strrchr(overlay->board, '.');
	char *file, *path;

	if (ending && !strcmp(ending, ".dtso"))
		return allocate_text("%s", overlay->board);

	file = allocate_text("dt-bindings/overlays/%s%s.dtso", overlay->board,
			     overlay->spi ? "-spi" : suffixes[overlay->controller->family]);
	path = data_path(file);
	free(file);
	return path;
}

void overlay_define(struct overlay *overlay, const char *fmt, ...)
{
	va_list args;
	char *text;

	va_start(args, fmt);
	if (overlay->num_defines == MAX_DEFINES || vasprintf(&text, fmt, args) < 0)
		fail("too many options for the overlay");
	va_end(args);

	overlay->defines[overlay->num_defines++] = allocate_text("-D%s", text);
	free(text);
}

void *overlay_build(struct overlay *overlay, size_t *size)
{
	char *wiring = find_wiring(overlay);
	void *fdt;

	if (access(wiring, R_OK))
		fail_usage("no wiring for board '%s' and chip '%s'", overlay->board,
			   overlay->controller->name);

	fdt = compile(overlay, wiring, size, false);
	if (!fdt)
		fail("the overlay does not compile");
	while (overlay->num_defines)
		free(overlay->defines[--overlay->num_defines]);
	free(wiring);
	return fdt;
}
