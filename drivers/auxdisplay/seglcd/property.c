// SPDX-License-Identifier: GPL-2.0-only
/* Reading and checking single properties, for the class and its controllers. */

#include <linux/export.h>
#include <linux/string.h>

#include "layout.h"
#include "map.h"

/**
 * seglcd_read_ranged_property() - read an optional number, and check it
 * @dev: the device being probed
 * @property: the property of its node
 * @min: the least value allowed
 * @max: the greatest
 * @value: holds the default, and receives the value
 *
 * Return: 0, or -EINVAL after logging why.
 */
int seglcd_read_ranged_property(struct device *dev, const char *property,
				u32 min, u32 max, u32 *value)
{
	if (!device_property_present(dev, property))
		return 0;

	if (device_property_count_u32(dev, property) != 1 ||
	    device_property_read_u32(dev, property, value))
		return seglcd_bad_property(dev, dev_fwnode(dev), property, "must be one cell");

	if (*value < min || *value > max)
		return seglcd_bad_property(dev, dev_fwnode(dev), property,
					   "%u is outside %u to %u", *value, min, max);
	return 0;
}
EXPORT_SYMBOL_GPL(seglcd_read_ranged_property);

/* "symbol = <0>" would read as true, so a flag with a value is refused. */
int seglcd_read_flag(struct device *dev, const struct fwnode_handle *node, const char *property,
		     bool *flag)
{
	*flag = fwnode_property_present(node, property);
	if (*flag && fwnode_property_count_u8(node, property) > 0)
		return seglcd_bad_property(dev, node, property, "takes no value");
	return 0;
}

int seglcd_read_retain(struct device *dev, bool possible, bool *retain)
{
	static const char property[] = "retain-state-shutdown";
	int ret;

	ret = seglcd_read_flag(dev, dev_fwnode(dev), property, retain);
	if (ret || !*retain || possible)
		return ret;

	return seglcd_bad_property(dev, dev_fwnode(dev), property,
				   "this glass cannot show anything without the processor");
}

/* Leaves *@text alone if there is no such message. */
int seglcd_read_default_message(struct device *dev, unsigned int num_rows, const char **text)
{
	static const char property[] = "default-message";

	if (!device_property_present(dev, property))
		return 0;

	if (device_property_string_array_count(dev, property) != 1 ||
	    device_property_read_string(dev, property, text))
		return seglcd_bad_property(dev, dev_fwnode(dev), property,
					   "must be one string, with \\n between its lines");

	if (strlen(*text) > SEGLCD_MAX_MESSAGE ||
	    seglcd_split_lines(*text, strlen(*text), NULL, NULL, 0) > num_rows)
		return seglcd_bad_property(dev, dev_fwnode(dev), property,
					   "must have at most %d bytes, and no more lines than the %u rows",
					   SEGLCD_MAX_MESSAGE, num_rows);
	return 0;
}
