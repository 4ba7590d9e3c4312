/* SPDX-License-Identifier: GPL-2.0-only */
/* The checks of doctor. Each says what it found, and stops at its first fault. */
#ifndef SEGLCD_DOCTOR_H
#define SEGLCD_DOCTOR_H

#include "display/sysfs.h"

#define RUN_SETUP	"sudo seglcd setup PANEL    ('seglcd panels' lists them)"
#define RUN_UDEV	"sudo udevadm trigger --action=add -s seglcd -s leds -s input -s watchdog"

/* NO_FAULT is zero, so "first() ?: second()" makes the second check only after a good first. */
enum verdict { NO_FAULT, FAULT };

/* report.c */
PRINTF(1, 2) enum verdict passed(const char *fmt, ...);
PRINTF(1, 2) enum verdict not_checked(const char *fmt, ...);
/* @fmt says what is wrong, and on its further lines what mends it. */
PRINTF(1, 2) enum verdict wrong(const char *fmt, ...);
/* The start of a command that changes one display, valid until the next call */
const char *setup_command(const char *name);
const char *setup_command_for(int node);

/* boot.c */
enum verdict check_boot_file(void);
/* probe.c. Finds the @display that the driver made of @node, a node of the running tree. */
enum verdict check_driver(int node, struct display *display);
/* display.c */
enum verdict check_display_works(const struct display *display, int node);
/* bare-glass.c */
enum verdict check_bare_glass(int node);
/* watchdog.c */
enum verdict check_watchdog(void);

#endif
