/* SPDX-License-Identifier: GPL-2.0-only */
/* A node of the running kernel's devicetree. */
#ifndef SEGLCD_NODE_H
#define SEGLCD_NODE_H

#include "panel/panel.h"

/* Reads the panel of the node whose directory is @path. To be freed. */
struct panel *node_read_panel(const char *path);
/* The directory of the @n'th display that is enabled, to be freed, or NULL */
char *node_find_display(int n, const struct controller **controller);
/* The device that was made of @node, as a path in /sys to be freed, or NULL */
char *node_device(const char *node);
/* Who holds a line of @property, such as cs-gpios, to be freed, or NULL; and which line */
char *node_line_holder(const char *node, const char *property, int *offset);

#endif
