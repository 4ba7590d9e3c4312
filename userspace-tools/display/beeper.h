/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's buzzer, which is an input device. */
#ifndef SEGLCD_BEEPER_H
#define SEGLCD_BEEPER_H

#include "sysfs.h"

/* Returns a file descriptor, or -1 if the display has none. */
int beeper_open(const struct display *display);
/* 0 ends the tone. */
void beeper_sound(int fd, int hz);

#endif
