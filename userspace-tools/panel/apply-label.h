/* SPDX-License-Identifier: GPL-2.0-only */
/* Putting a label into a panel. */
#ifndef SEGLCD_APPLY_LABEL_H
#define SEGLCD_APPLY_LABEL_H

#include "label.h"

/* With @repeats, a mark or an icon may have several pairs. Changes nothing if it fails. */
bool label_apply(const struct label *label, int pair, bool repeats, struct panel *panel,
		 struct problem *problem);

#endif
