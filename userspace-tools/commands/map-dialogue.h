/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_MAP_DIALOGUE_H
#define SEGLCD_MAP_DIALOGUE_H

#include "display/target.h"
#include "map/mapper.h"

/* Asks until nothing is left, and saves each answer in @path. Returns false if the user left. */
bool map_converse(const struct target *target, struct mapper *mapper, const char *path);
/* Asks whether the finished mapping at @path is to be used again. */
bool map_wants_finished(const char *path);

#endif
