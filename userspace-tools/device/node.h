/* SPDX-License-Identifier: GPL-2.0-only */
/* A node of the running kernel's devicetree. */
#ifndef SEGLCD_NODE_H
#define SEGLCD_NODE_H

#include "panel/panel.h"

/* Reads the panel of the node whose directory is @path. To be freed. */
struct panel *node_read_panel(const char *path);

#endif
