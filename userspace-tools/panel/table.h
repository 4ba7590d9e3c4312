/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_TABLE_H
#define SEGLCD_TABLE_H

#include "panel.h"

#define MAX_TABLE_SIZE	(1024UL * 1024)

/* Fills an empty @panel from the pin table of a glass drawing. */
bool table_import(const char *bytes, size_t size, struct panel *panel, struct problem *problem);

#endif
