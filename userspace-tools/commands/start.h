/* SPDX-License-Identifier: GPL-2.0-only */
/* What setup does on the running board, once the files are in place. */
#ifndef SEGLCD_START_H
#define SEGLCD_START_H

#include "setup/board.h"

#define FIRST_TEXT	"12.34"

/* Makes the display run as @entry asks. Returns false if that takes a reboot. */
bool start_display(const struct board *board, const struct boot_entry *entry, bool changed);

#endif
