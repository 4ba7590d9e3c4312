// SPDX-License-Identifier: GPL-2.0-only
/* The N of seglcdN, which programs rely on, so it must not follow the order of the probes. */

#include <linux/bitmap.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/string.h>

#include "internal.h"

/* As the devicetree specification has it */
#define SEGLCD_MAX_NODE_NAME	31

static DEFINE_MUTEX(seglcd_minors_lock);
static DECLARE_BITMAP(seglcd_minors, SEGLCD_MAX_DISPLAYS);
/* The name of the display that had each number last, if it had one */
static char seglcd_last_names[SEGLCD_MAX_DISPLAYS][SEGLCD_MAX_NODE_NAME + 1];

/* Returns the NAME of a node that is called segment-lcd-NAME, and its length, which may be 0. */
const char *seglcd_node_name(struct device *parent, int *len)
{
	const char *name = fwnode_get_name(dev_fwnode(parent)) ?: "";
	size_t prefix = str_has_prefix(name, SEGLCD_NODE_NAME "-");

	*len = prefix ? strcspn(name + prefix, "@") : 0;
	return name + prefix;
}

/* Number 0 is kept for the node that is called just segment-lcd, if there is one. */
static unsigned int seglcd_lowest_minor(struct device *parent)
{
	struct device_node *node;

	if (of_node_name_eq(dev_of_node(parent), SEGLCD_NODE_NAME))
		return 0;

	for_each_node_by_name(node, SEGLCD_NODE_NAME) {
		if (of_device_is_available(node)) {
			of_node_put(node);
			return 1;
		}
	}
	return 0;
}

/* A display with a name gets the number that it had last, and any other the lowest. */
int seglcd_minor_get(struct device *parent)
{
	unsigned int lowest = seglcd_lowest_minor(parent), minor;
	char name[SEGLCD_MAX_NODE_NAME + 1];
	const char *start;
	int len;

	start = seglcd_node_name(parent, &len);
	strscpy(name, start, min_t(size_t, len + 1, sizeof(name)));

	mutex_lock(&seglcd_minors_lock);
	for (minor = lowest; minor < SEGLCD_MAX_DISPLAYS; minor++)
		if (len && !test_bit(minor, seglcd_minors) &&
		    !strcmp(seglcd_last_names[minor], name))
			break;
	if (minor == SEGLCD_MAX_DISPLAYS)
		minor = find_next_zero_bit(seglcd_minors, SEGLCD_MAX_DISPLAYS, lowest);
	if (minor < SEGLCD_MAX_DISPLAYS) {
		__set_bit(minor, seglcd_minors);
		strscpy(seglcd_last_names[minor], name, sizeof(name));
	}
	mutex_unlock(&seglcd_minors_lock);

	return minor < SEGLCD_MAX_DISPLAYS ? minor : -ENOSPC;
}

void seglcd_minor_put(unsigned int minor)
{
	mutex_lock(&seglcd_minors_lock);
	__clear_bit(minor, seglcd_minors);
	mutex_unlock(&seglcd_minors_lock);
}
