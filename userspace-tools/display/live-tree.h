/* SPDX-License-Identifier: GPL-2.0-only */
/* The running kernel's devicetree. A node is an offset in live_tree(), and negative for none. */
#ifndef SEGLCD_LIVE_TREE_H
#define SEGLCD_LIVE_TREE_H

#include "panel/panel.h"
#include "seglcd/map.h"

#define DEVICETREE	"/sys/firmware/devicetree/base"

/* The whole tree, which is flattened once. It is empty on a machine that has none. */
const void *live_tree(void);
/* Has it flattened anew, as an overlay has come or gone. Earlier nodes are then void. */
void live_tree_changed(void);
/* The node whose directory is @path, and all below it, as a tree of its own. To be freed. */
void *live_flatten(const char *path);
/* Reads the panel of the node whose directory is @path. To be freed. */
struct panel *live_read_panel(const char *path);

/* The name that setup gave the display whose node is called @node_name, to be freed */
char *name_in_node(const char *node_name);
/* The same of @node. It is empty if the display has none. */
char *live_display_name(int node);
/* The first display after @node that is enabled. The root is 0. */
int live_next_display(int node);
/* The display that has this name, or for NULL any */
int live_find_named(const char *name);
bool live_has_display(const char *name);

/* The device that was made of @node, as a path in /sys to be freed, or NULL */
char *live_device(int node);
/* The file that takes the name of @device to probe it again, to be freed */
char *live_probe_file(const char *device);
/* Who holds a line of @property, such as cs-gpios, to be freed, or NULL; and which line */
char *live_line_holder(int node, const char *property, unsigned int *number);

#endif
