/* SPDX-License-Identifier: GPL-2.0-only */
/* Opening the display, the chip on pins or the panel that the options name. */
#ifndef SEGLCD_OPEN_H
#define SEGLCD_OPEN_H

#include "display/target.h"
#include "options.h"
#include "panel/stand-in.h"

/* The display, or the chip on the pins */
struct target open_target(const struct arguments *args);
/* The chip on the pins, set up as @panel asks unless an option says otherwise */
struct target open_pins(const struct arguments *args, const struct panel *panel);
/* The panel that --panel names, turned if that was asked for. To be freed. */
struct panel *open_panel(const char *name, bool rotate);
/* The panel with the text options and the icons that were given, to be freed */
struct stand_in *open_stand_in(const struct panel *panel, const struct arguments *args);

#endif
