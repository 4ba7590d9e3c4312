/* SPDX-License-Identifier: GPL-2.0-only */
/* The state of a watchdog, from sysfs, as opening its device node would start it. */
#ifndef SEGLCD_WATCHDOG_H
#define SEGLCD_WATCHDOG_H

#include <stdbool.h>
#include <sys/types.h>

/* Both are also true if the kernel is built not to tell. */
bool watchdog_runs(dev_t device);
/* False if the display of that node of the running tree has no watchdog */
bool watchdog_of_node_runs(int node);

#endif
