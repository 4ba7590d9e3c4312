/* SPDX-License-Identifier: GPL-2.0-only */
/* The ways in which a table can give a wrong panel with no error. */
#ifndef SEGLCD_DOUBTS_H
#define SEGLCD_DOUBTS_H

#include "reading.h"

/* Those that show in the labels alone, and those that show once the panel is made */
void doubt_labels(struct reading *reading);
void doubt_panel(struct reading *reading);

#endif
