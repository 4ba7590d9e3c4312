/* SPDX-License-Identifier: GPL-2.0-only */
/* Putting a display's settings into its overlay, or on its line for a Pi's firmware. */
#ifndef SEGLCD_WIRING_H
#define SEGLCD_WIRING_H

#include "settings.h"

/* Fills in @overlay but for its board and panel. */
void wiring_define(const struct settings *settings, struct overlay *overlay);
/* Gives @node the settings. On a Pi the firmware does that, so there it is only for checks. */
void wiring_store(const struct settings *settings, void *fdt, int node);
/* The parameter at @index as a word such as rd_pin=25, to be freed */
char *wiring_word(const struct settings *settings, int index);
/* What is left for a Pi's firmware, with commas between the words. To be freed. */
char *wiring_firmware_words(const struct settings *settings);
void wiring_print(const struct settings *settings);

#endif
