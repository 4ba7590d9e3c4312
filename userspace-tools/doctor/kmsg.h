/* SPDX-License-Identifier: GPL-2.0-only */
/* What the kernel's log says of a probe. */
#ifndef SEGLCD_KMSG_H
#define SEGLCD_KMSG_H

#include <stdbool.h>

struct probe_error {
	enum {
		NOTHING_LOGGED,
		/* The driver could not get a line of @property. */
		LINE_REFUSED,
		/* Likewise, and the reason was that it is in use. */
		LINE_BUSY,
		/* Another device has one of the pins of the node's pin group. */
		PIN_TAKEN,
		NO_CHIP_ANSWERS,
		OTHER_ERROR,
	} kind;
	/* The line of the log */
	char text[1024];
	/* Such as cs-gpios */
	char property[32];
};

/* Finds the first error of the last probe of @device. Returns false if the log cannot be read. */
bool kmsg_probe_error(const char *device, struct probe_error *error);

#endif
