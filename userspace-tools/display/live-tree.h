/* SPDX-License-Identifier: GPL-2.0-only */
/* A node of the running kernel's devicetree. */
#ifndef SEGLCD_LIVE_TREE_H
#define SEGLCD_LIVE_TREE_H

#include "panel/panel.h"
#include "seglcd/map.h"

#define DEVICETREE	"/sys/firmware/devicetree/base"

/* The node whose directory is @path, and all below it, as a flattened tree. To be freed. */
void *live_tree_flatten(const char *path);
/* The name that setup gave the display of @node, to be freed. It is empty if there is none. */
char *live_display_name(const char *node);
/* Reads the panel of the node whose directory is @path. To be freed. */
struct panel *live_read_panel(const char *path);
/* The controller of @node, or NULL if it is disabled or no display that we know */
const struct controller *live_controller(const char *node);
/* The directory of the @n'th display that is enabled, to be freed, or NULL */
char *live_find_display(int n, const struct controller **controller);
/* Likewise the display that has this name, or for NULL any */
char *live_find_named(const char *name);
bool live_has_display(const char *name);
bool live_is_on_bus(const char *node);
/* The file that takes the name of @device to probe it again, to be freed */
char *live_probe_file(const char *device);
/* The device that was made of @node, as a path in /sys to be freed, or NULL */
char *live_device(const char *node);
/* Who holds a line of @property, such as cs-gpios, to be freed, or NULL; and which line */
char *live_line_holder(const char *node, const char *property, int *offset);

#endif
