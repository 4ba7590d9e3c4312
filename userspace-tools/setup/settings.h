/* SPDX-License-Identifier: GPL-2.0-only */
/* The parameters that one display was given, read and checked. */
#ifndef SEGLCD_SETTINGS_H
#define SEGLCD_SETTINGS_H

#include "board.h"
#include "parameters.h"

struct settings {
	const struct board_type *board;
	const struct controller *controller;
	bool spi;
	/* For each parameter there is, its value in the usual spelling, or NULL */
	const char *values[MAX_PARAMETERS];
};

/*
 * @words are NAME=VALUE or NAME, and end with NULL. The first @inherited of them were given
 * earlier, and are passed over if they no longer apply. @panel may be NULL.
 */
bool settings_parse(struct settings *settings, const struct board_type *board,
		    const struct panel *panel, const char *const *words, int inherited,
		    struct problem *problem);
/* The bit that parameters of this wiring have */
unsigned int settings_wiring(const struct settings *settings);
const char *settings_value(const struct settings *settings, const char *name);
/* The pin of the parameter at @index, or NULL if that is no pin in use */
const struct header_pin *settings_pin(const struct settings *settings, int index);
/* Tells whether two displays can be on one board, and if not, what they both need. */
bool settings_coexist(const struct settings *a, const struct settings *b, struct problem *problem);

#endif
