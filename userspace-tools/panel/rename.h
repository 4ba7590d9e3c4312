/* SPDX-License-Identifier: GPL-2.0-only */
/* --as OLD=NEW, where OLD is a label, a pair such as 4,0, or a letter of every digit. */
#ifndef SEGLCD_RENAME_H
#define SEGLCD_RENAME_H

#include "table.h"

bool check_rename(const char *option, struct problem *problem);
/* Rewrites each text of @table as the @count @options say. */
bool rename_labels(const char * const *options, int count, struct table *table,
		   struct problem *problem);

#endif
