/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_LINUX_DEVICE_H
#define SEGLCD_LINUX_DEVICE_H

#include <assert.h>
#include <errno.h>
#include <linux/types.h>

#define __printf(fmt, args)		__attribute__((__format__(__printf__, fmt, args)))
#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array)		(sizeof(array) / sizeof((array)[0]))
#endif
#define sizeof_field(type, member)	sizeof(((type *)0)->member)
/* Warnings are left to the driver. */
#define dev_warn(dev, ...)		((void)(dev))
#define devm_kzalloc(dev, size, flags)	devm_kcalloc(dev, 1, size, flags)

/* devicetree/fwnode.c has these. */
struct device;
struct attribute_group;

void *devm_kcalloc(struct device *dev, size_t count, size_t size, int flags);

#endif
