/* SPDX-License-Identifier: GPL-2.0-only */
/* The ways in which a table can give a wrong panel with no error. */
#ifndef SEGLCD_DOUBTS_H
#define SEGLCD_DOUBTS_H

#include "reading.h"

void find_doubts(struct reading *reading);

#endif
