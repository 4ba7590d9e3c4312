/* SPDX-License-Identifier: GPL-2.0-only */
/* An overlay's parameters: a Pi's firmware applies them, and a BeagleBone's are built in. */
#ifndef SEGLCD_PARAMETERS_H
#define SEGLCD_PARAMETERS_H

#include "board.h"
#include "panel/overlay.h"

#define MAX_PARAMETERS	56

struct settings {
	enum board_kind board;
	const struct controller *controller;
	bool spi;
	/* For each parameter there is, its value in the usual spelling, or NULL */
	const char *values[MAX_PARAMETERS];
};

/* Tells whether @text begins with the name of one. */
bool parameter_exists(const char *text);

/* @words are NAME=VALUE or NAME, and end with NULL. @panel may be NULL. */
bool settings_parse(struct settings *settings, enum board_kind board, const struct panel *panel,
		    const char * const *words, struct problem *problem);
/*
 * Fills in @overlay but for its board and panel, and
 * lists in @words, to be freed, what is left for the firmware.
 */
void settings_apply(const struct settings *settings, struct overlay *overlay, char **words);
void settings_print_wiring(const struct settings *settings);

#endif
