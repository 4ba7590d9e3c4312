/* SPDX-License-Identifier: GPL-2.0-only */
/* The pins of each board's header that a display can use. */
#ifndef SEGLCD_HEADER_H
#define SEGLCD_HEADER_H

#include "board.h"

struct header_pin {
	/* As a parameter gives it: 22, or P8_11 */
	const char *name;
	/* A Pi's: its place on the header */
	int position;
	/* A BeagleBone's: its GPIO, and the offset of its pad */
	int bank, line, pad;
	bool bus_only;
};

/* Also takes GPIO22, P8.11 and P8_7. Returns NULL if there is no such pin. */
const struct header_pin *header_find(enum board_kind kind, const char *name);
/* The @n'th pin that can be a GPIO, or NULL */
const struct header_pin *header_nth(enum board_kind kind, int n);
/* The label of the GPIO controller that has @pin, to be freed; and its line there */
char *header_gpio(enum board_kind kind, const struct header_pin *pin, int *line);
/* Says which there are. */
const char *header_choices(enum board_kind kind);

#endif
