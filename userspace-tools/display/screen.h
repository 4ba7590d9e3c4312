/* SPDX-License-Identifier: GPL-2.0-only */
/* A glass that is drawn again at each change: in place on a terminal, and elsewhere in turn. */
#ifndef SEGLCD_SCREEN_H
#define SEGLCD_SCREEN_H

#include "panel/panel.h"

/* There is one screen in a process, as the exit has to give the terminal back. */
void screen_open(FILE *out, bool in_place);
void screen_draw(const struct panel *panel, const struct image *image);

#endif
