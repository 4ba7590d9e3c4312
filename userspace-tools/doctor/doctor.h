/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of doctor. Each stops at its first fault, so each runs in a process of its own. */
#ifndef SEGLCD_DOCTOR_H
#define SEGLCD_DOCTOR_H

#include "display/sysfs.h"

#define RUN_SETUP	"sudo seglcd setup PANEL    ('seglcd panels' lists them)"
#define RUN_UDEV	"sudo udevadm trigger --action=add -s seglcd -s leds -s input -s watchdog"

/* report.c */
PRINTF(1, 2) void passed(const char *fmt, ...);
PRINTF(1, 2) void not_checked(const char *fmt, ...);
/* @fmt says what is wrong, and on its further lines what mends it. */
PRINTF(1, 2) noreturn void fail_check(const char *fmt, ...);
/* Returns true in the part's process, which has to exit, and false once that has ended. */
bool in_next_part(int *faults);
/* The start of a command that changes one display, and keeps its other settings */
char *setup_command(const char *name);

/* boot.c. Returns the number of faults. */
int check_boot_file(void);
/* probe.c. Returns the display that the driver made of @node. */
struct display check_driver(const char *node, const struct controller *controller);
/* display.c */
void check_display_works(const struct display *display, const char *node);
/* watchdog.c */
void check_watchdog_links(void);
void check_systemds_watchdog(void);

#endif
