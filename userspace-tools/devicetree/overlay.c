// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <libfdt.h>
#include <stdarg.h>
#include <stdlib.h>
#include <unistd.h>

#include "compile.h"
#include "fwnode.h"
#include "lib/program.h"
#include "overlay.h"
#include "read-panel.h"
#include "write-panel.h"

/* Spare bytes for the properties that are added to an overlay once it is compiled */
#define ROOM	(256UL * 1024)

bool tree_is_compiled(const char *path)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
	fdt32_t magic = 0;

	/* A pipe refuses pread(), and so loses nothing. */
	if (fd >= 0 && pread(fd, &magic, sizeof(magic), 0) < 0)
		magic = 0;
	if (fd >= 0)
		close(fd);
	return fdt32_to_cpu(magic) == FDT_MAGIC;
}

static char *define_panel(const char *panel)
{
	char *path = realpath(panel, NULL), *define;

	if (!path || access(path, R_OK))
		fail("cannot read %s: %m", panel);
	if (tree_is_compiled(path))
		fail("%s is compiled, and an overlay is built from a panel's source", panel);
	if (strpbrk(path, "\"\n"))
		fail("%s: cpp cannot include a path with a quote or a line end in it", path);

	define = allocate_text("-DPANEL=\"%s\"", path);
	free(path);
	return define;
}

void *overlay_compile(const struct overlay *overlay, const char *wiring, bool quiet)
{
	const char *options[MAX_CPP_OPTIONS] = { "-I" };
	char * const own[] = {
		data_path(""),
		allocate_text("-DCOMPATIBLE=\"%s\"", overlay->controller->compatible),
		allocate_text("-DCHIP_%s", overlay->controller->name),
		overlay->panel ? define_panel(overlay->panel) : NULL,
	};
	int count = 1;
	void *fdt;

	for (size_t i = 0; i < ARRAY_SIZE(own) && own[i]; i++)
		options[count++] = own[i];
	for (int i = 0; i < overlay->num_defines; i++)
		options[count++] = overlay->defines[i];

	fdt = compile_sources(wiring, overlay->panel, options, overlay->board, quiet);
	for (size_t i = 0; i < ARRAY_SIZE(own); i++)
		free(own[i]);
	return fdt;
}

static char *find_wiring(const struct overlay *overlay)
{
	static const char * const suffixes[] = {
		[FAMILY_HT162X] = "", [FAMILY_BARE] = "-gpio",
		[FAMILY_NXP] = "-i2c", [FAMILY_ROHM] = "-i2c", [FAMILY_HT16C2X] = "-i2c",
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

void *tree_copy(const void *fdt, size_t room)
{
	int size = (int)(fdt_totalsize(fdt) + room);
	void *copy = allocate(size, 1);

	if (fdt_open_into(fdt, copy, size))
		fail("a devicetree is damaged");
	return copy;
}

void overlay_rotate(void *fdt)
{
	struct panel *panel = allocate(1, sizeof(*panel));
	int node = node_by_label(fdt, DISPLAY_LABEL);

	panel_read_node(panel, fdt, node);
	panel_rotate_or_fail(panel);
	panel_store_digits(panel, fdt, node);
	free(panel);
}

void *overlay_build(struct overlay *overlay)
{
	char *wiring = find_wiring(overlay);
	void *compiled, *fdt;

	if (access(wiring, R_OK))
		fail_usage("no wiring for board '%s' and chip '%s'", overlay->board,
			   overlay->controller->name);

	compiled = overlay_compile(overlay, wiring, false);
	if (!compiled)
		fail("the overlay does not compile");

	fdt = tree_copy(compiled, ROOM);
	while (overlay->num_defines)
		free(overlay->defines[--overlay->num_defines]);
	free(compiled);
	free(wiring);
	return fdt;
}

size_t overlay_pack(void *fdt)
{
	fdt_pack(fdt);
	return fdt_totalsize(fdt);
}
