/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The map of a glass, as the devicetree gives it. The seglcd command reads it with
 * the same code.
 */
#ifndef _SEGLCD_MAP_H
#define _SEGLCD_MAP_H

#include <linux/bitmap.h>

#include "../seglcd.h"
#include "glass.h"

/* The node of a display is called this, and then perhaps a dash and its name. */
#define SEGLCD_NODE_NAME	"segment-lcd"

/**
 * struct seglcd_icon - an icon, a bar graph or the backlight
 * @node: its description, if it has one
 * @bits: brightness n shows the first n of these
 * @len: how many there are
 * @symbol: any brightness shows them all
 * @pointer: brightness n shows the nth alone
 * @shared: some belong to another icon too
 * @lit: how many it shows, or which; the display's icon_lock guards this and @blinks
 * @blinks: it goes dark every other period
 */
struct seglcd_icon {
	struct fwnode_handle *node;
	u16 *bits;
	u8 len;
	bool symbol;
	bool pointer;
	bool shared;
	u8 lit;
	bool blinks;
};

struct seglcd_map {
	struct seglcd_glass glass;
	struct seglcd_icon *icons;
	unsigned int num_icons;
	/* The bits of RAM that belong to a digit or an icon */
	DECLARE_BITMAP(mapped, SEGLCD_MAX_RAM_BITS);
};

/* devicetree.c */
int seglcd_read_map(struct device *dev, const struct seglcd_controller *controller,
		    struct seglcd_map *map);

/* property.c */
int seglcd_read_flag(struct device *dev, const struct fwnode_handle *node, const char *property,
		     bool *flag);
int seglcd_read_retain(struct device *dev, bool possible, bool *retain);
int seglcd_read_default_message(struct device *dev, unsigned int num_rows, const char **text);

#endif
