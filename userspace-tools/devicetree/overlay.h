/* SPDX-License-Identifier: GPL-2.0-only */
/* Building overlays, through cpp and dtc. */
#ifndef SEGLCD_OVERLAY_H
#define SEGLCD_OVERLAY_H

#include "panel/panel.h"

#define MAX_DEFINES	32
/* The largest file that is read as a devicetree */
#define MAX_TREE	(4UL << 20)
/* What a wiring calls the display's node */
#define DISPLAY_LABEL	"seglcd"

struct overlay {
	/* A board's name, or a .dtso file */
	const char *board;
	/* A file, or NULL for no map */
	const char *panel;
	const struct controller *controller;
	bool spi;
	/* Further options for cpp, which overlay_build() frees */
	char *defines[MAX_DEFINES];
	int num_defines;
};

/* Defines a macro for cpp, given as NAME or NAME=VALUE. */
PRINTF(2, 3) void overlay_define(struct overlay *overlay, const char *fmt, ...);
/* Returns @wiring compiled, to be freed, or NULL. cpp or dtc then says why, unless @quiet. */
void *overlay_compile(const struct overlay *overlay, const char *wiring, bool quiet);
/* Returns the overlay with room for more properties, to be freed. */
void *overlay_build(struct overlay *overlay);
/* Turns the digits of its display upside down. */
void overlay_rotate(void *fdt);
/* Takes the spare room out of an overlay, and returns its size. */
size_t overlay_pack(void *fdt);
/* Tells whether the file begins as a compiled devicetree does. */
bool tree_is_compiled(const char *path);
/* A copy of any devicetree with @room more bytes, to be freed */
void *tree_copy(const void *fdt, size_t room);

#endif
