/* SPDX-License-Identifier: GPL-2.0-only */
/* The drivers' modules on this system. */
#ifndef SEGLCD_MODULE_H
#define SEGLCD_MODULE_H

#include <stdbool.h>

bool module_is_loaded(const char *name);
/* For the running kernel. One that is loaded counts. */
bool module_is_installed(const char *name);
/* Returns why the running kernel cannot have the modules, to be freed, or NULL if it can. */
char *module_kernel_problem(void);

#endif
