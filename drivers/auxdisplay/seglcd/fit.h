/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding the place of a line on its row. No kernel state. */
#ifndef _SEGLCD_FIT_H
#define _SEGLCD_FIT_H

#include "glass.h"
#include "number.h"

/* Both leave the row blank and return false if the line does not fit. */
bool seglcd_fit_text(const struct seglcd_row *row, struct seglcd_span text, bool align_right);
bool seglcd_fit_number(const struct seglcd_row *row, const struct seglcd_number *number,
		       bool align_right);

#endif
