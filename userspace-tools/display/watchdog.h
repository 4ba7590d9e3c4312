/* SPDX-License-Identifier: GPL-2.0-only */
/* The state of a watchdog, from sysfs, as opening its device node would start it. */
#ifndef SEGLCD_WATCHDOG_H
#define SEGLCD_WATCHDOG_H

#include <stdbool.h>
#include <sys/types.h>

/* A kernel without WATCHDOG_SYSFS does not tell. */
enum watchdog_state { WATCHDOG_STOPPED, WATCHDOG_RUNS, WATCHDOG_UNKNOWN };

enum watchdog_state watchdog_state(dev_t device);
/* False if the display of that node of the running tree has no watchdog */
bool watchdog_of_node_may_run(int node);

#endif
