/* SPDX-License-Identifier: GPL-2.0-only */
/* Waits that Ctrl-C ends. */
#ifndef SEGLCD_INTERRUPTS_H
#define SEGLCD_INTERRUPTS_H

#include <stdbool.h>

/* From now on, signals that would end the program only end its waits. */
void catch_interrupts(void);
bool interrupted(void);
/* Returns false if interrupted. */
bool pause_ms(int ms);

#endif
