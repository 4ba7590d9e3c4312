// SPDX-License-Identifier: GPL-2.0-only
/* Telling the user why a property or a write was refused. */

#include <linux/export.h>
#include <linux/printk.h>
#include <linux/stdarg.h>

#include "internal.h"

/**
 * seglcd_bad_property() - fail a probe, naming the node and the property
 * @dev: the device being probed
 * @node: its node, or one below it
 * @property: the property at fault
 * @fmt: what is wrong, with no line end
 * @...: arguments for @fmt
 *
 * Return: -EINVAL.
 */
int seglcd_bad_property(struct device *dev, const struct fwnode_handle *node,
			const char *property, const char *fmt, ...)
{
	struct va_format problem = { .fmt = fmt };
	va_list args;

	va_start(args, fmt);
	problem.va = &args;
	dev_err(dev, "%pfw: %s: %pV\n", node, property, &problem);
	va_end(args);
	return -EINVAL;
}
EXPORT_SYMBOL_GPL(seglcd_bad_property);

/* Says why a write to @file is refused, at a rate that cannot flood the log. */
void seglcd_complain(struct seglcd *lcd, const char *file, const char *fmt, ...)
{
	struct va_format problem = { .fmt = fmt };
	va_list args;

	if (!__ratelimit(&lcd->complaints))
		return;

	va_start(args, fmt);
	problem.va = &args;
	dev_err(&lcd->dev, "%s: %pV\n", file, &problem);
	va_end(args);
}
