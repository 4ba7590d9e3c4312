/* SPDX-License-Identifier: GPL-2.0-only */
/* Whether the running devicetree is what a line of the boot file asks for. */
#ifndef SEGLCD_RUNNING_H
#define SEGLCD_RUNNING_H

#include "board.h"

enum running {
	RUNS_AS_ASKED,
	NOT_RUNNING,
	RUNS_OTHERWISE,
	/* The display is there, but its overlay or its line is none that setup could have made. */
	CANNOT_COMPARE,
};

/* For RUNS_OTHERWISE, @difference names the first property or node that differs. */
enum running running_compare(const struct board *board, const struct boot_entry *entry,
			     struct problem *difference);

#endif
