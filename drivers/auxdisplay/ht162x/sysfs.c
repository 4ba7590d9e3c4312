// SPDX-License-Identifier: GPL-2.0-only
/* The files that an HT162x adds to /sys/class/seglcd/seglcdN. */

#include <linux/kstrtox.h>
#include <linux/log2.h>
#include <linux/sysfs.h>

#include "ht162x.h"

#define HT162X_MAX_TIMEBASE_HZ	128

static struct ht162x *display_to_ht162x(struct device *display)
{
	return dev_get_drvdata(display->parent);
}

static ssize_t stretched_frames_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%lu\n", READ_ONCE(display_to_ht162x(dev)->link.stretched_frames));
}
static DEVICE_ATTR_RO(stretched_frames);

static ssize_t timebase_hz_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(display_to_ht162x(dev)->irq.timebase_hz));
}

static ssize_t timebase_hz_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	struct ht162x *ht = display_to_ht162x(dev);
	unsigned int hz;
	int ret;

	ret = kstrtouint(buf, 10, &hz);
	if (ret)
		return ret;

	if (hz && (!is_power_of_2(hz) || hz > HT162X_MAX_TIMEBASE_HZ))
		return -EINVAL;

	ret = ht162x_set_timebase(ht, hz);
	if (ret)
		return ret;

	return count;
}
static DEVICE_ATTR_RW(timebase_hz);

static ssize_t timebase_count_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%lu\n", atomic_long_read(&display_to_ht162x(dev)->irq.ticks));
}
static DEVICE_ATTR_RO(timebase_count);

static ssize_t irq_wire_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const char *fault = ht162x_wire_verdict(display_to_ht162x(dev));

	return IS_ERR(fault) ? PTR_ERR(fault) : sysfs_emit(buf, "%s\n", fault ?: "good");
}
static DEVICE_ATTR_ADMIN_RO(irq_wire);

static struct attribute *ht162x_attrs[] = {
	&dev_attr_stretched_frames.attr,
	&dev_attr_timebase_hz.attr,
	&dev_attr_timebase_count.attr,
	&dev_attr_irq_wire.attr,
	NULL
};

static umode_t ht162x_attr_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	if (attr == &dev_attr_stretched_frames.attr)
		return attr->mode;

	return ht162x_has_timebase(display_to_ht162x(kobj_to_dev(kobj))) ? attr->mode : 0;
}

const struct attribute_group ht162x_group = {
	.attrs = ht162x_attrs,
	.is_visible = ht162x_attr_is_visible,
};
