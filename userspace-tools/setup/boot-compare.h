/* SPDX-License-Identifier: GPL-2.0-only */
/* Whether an edit leaves the user's settings in a boot file meaning what they did. */
#ifndef SEGLCD_BOOT_COMPARE_H
#define SEGLCD_BOOT_COMPARE_H

#include "board.h"

/* Our overlays and their parameters do not count. With @may_gain, @after can have more settings. */
bool boot_means_the_same(const struct board *board, const char *before, const char *after,
			 bool may_gain);

#endif
