/* SPDX-License-Identifier: GPL-2.0-only */
/* Putting a display's settings into its overlay, or on its line for a Pi's firmware. */
#ifndef SEGLCD_APPLY_SETTINGS_H
#define SEGLCD_APPLY_SETTINGS_H

#include "settings.h"

/* Fills in @overlay except for its board and panel. */
void settings_define_macros(const struct settings *settings, struct overlay *overlay);
/* The pin that @parameter has in a compiled @overlay, or NULL if it has none of the header's */
const struct header_pin *overlay_pin(const void *overlay, const struct board_type *board,
				     const struct parameter *parameter);
/* Fails if a panel has put other pins into @overlay than those that setup would print. */
void settings_check_pins(const struct settings *settings, const void *overlay);
/* Tells whether the parameter at @index goes into the overlay, and not on a Pi's boot line. */
bool settings_builds_in(const struct settings *settings, int index);

enum stored { BUILT_IN_SETTINGS, ALL_SETTINGS };

/* Gives @node the settings. All of them are for checks, as the boot loader would leave it. */
void settings_store(const struct settings *settings, void *fdt, int node, enum stored which);
/* What is left for a Pi's firmware, with commas between the words. To be freed. */
char *settings_for_boot_line(const struct settings *settings, const void *overlay);
void settings_print_wiring(const struct settings *settings);

#endif
