// SPDX-License-Identifier: GPL-2.0-only
/* The files that each rowY folder has, and that the display has for all its rows. */

#include <linux/kstrtox.h>
#include <linux/string.h>

#include "internal.h"

struct seglcd_rows_attribute {
	struct device_attribute attr;
	struct seglcd_rows rows;
};

static struct seglcd_rows seglcd_rows_of(struct device_attribute *attr)
{
	return container_of(attr, struct seglcd_rows_attribute, attr)->rows;
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return seglcd_text_emit_message(to_seglcd(dev), seglcd_rows_of(attr), buf);
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	int ret;

	ret = seglcd_text_set_message(to_seglcd(dev), seglcd_rows_of(attr), buf, count);
	if (ret)
		return ret;

	return count;
}

static ssize_t shown_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return seglcd_text_emit_shown(to_seglcd(dev), seglcd_rows_of(attr), buf);
}

static u32 seglcd_get(struct device *dev, struct device_attribute *attr,
		      enum seglcd_row_setting setting)
{
	return seglcd_text_get(to_seglcd(dev), seglcd_rows_of(attr).first, setting);
}

static ssize_t seglcd_refuse(struct device *dev, struct device_attribute *attr, const char *choices)
{
	seglcd_complain(to_seglcd(dev), attr->attr.name, "must be %s", choices);
	return -EINVAL;
}

static ssize_t align_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", seglcd_align_names[seglcd_get(dev, attr, SEGLCD_ALIGN)]);
}

static ssize_t align_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	int align = sysfs_match_string(seglcd_align_names, buf);

	if (align < 0)
		return seglcd_refuse(dev, attr, "left or right");

	seglcd_text_set(to_seglcd(dev), seglcd_rows_of(attr), SEGLCD_ALIGN, align);
	return count;
}

static ssize_t overflow_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n",
			  seglcd_overflow_names[seglcd_get(dev, attr, SEGLCD_OVERFLOW)]);
}

static ssize_t overflow_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	int overflow = sysfs_match_string(seglcd_overflow_names, buf);

	if (overflow < 0)
		return seglcd_refuse(dev, attr, "auto, scroll, dashes or round");

	seglcd_text_set(to_seglcd(dev), seglcd_rows_of(attr), SEGLCD_OVERFLOW, overflow);
	return count;
}

static ssize_t expire_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", seglcd_get(dev, attr, SEGLCD_EXPIRE_MS));
}

static ssize_t expire_ms_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	u32 ms;

	if (strlen(buf) != count || kstrtou32(buf, 10, &ms))
		return seglcd_refuse(dev, attr, "a number from 0 to 4294967295");

	seglcd_text_set(to_seglcd(dev), seglcd_rows_of(attr), SEGLCD_EXPIRE_MS, ms);
	return count;
}

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct seglcd_rows rows = seglcd_rows_of(attr);
	unsigned int digits = 0;

	for (unsigned int y = rows.first; y < rows.end; y++)
		digits += to_seglcd(dev)->map.glass.rows[y].width;
	return sysfs_emit(buf, "%u\n", digits);
}

/* A display with no digits has only the first. */
static const struct device_attribute seglcd_row_files[] = {
	__ATTR_RO(num_chars),
	__ATTR_RW(message),
	__ATTR_RO(shown),
	__ATTR_RW(align),
	__ATTR_RW(overflow),
	__ATTR_RW(expire_ms),
};

struct seglcd_rows_group {
	struct attribute_group group;
	char name[sizeof("row4294967295")];
	struct seglcd_rows_attribute files[ARRAY_SIZE(seglcd_row_files)];
	struct attribute *attrs[ARRAY_SIZE(seglcd_row_files) + 1];
};

static void seglcd_init_rows_group(struct seglcd_rows_group *group, struct seglcd_rows rows)
{
	unsigned int count = rows.end ? ARRAY_SIZE(seglcd_row_files) : 1;

	for (unsigned int i = 0; i < count; i++) {
		group->files[i] = (struct seglcd_rows_attribute){ seglcd_row_files[i], rows };
		group->attrs[i] = &group->files[i].attr.attr;
		sysfs_attr_init(group->attrs[i]);
	}

	snprintf(group->name, sizeof(group->name), "row%u", rows.first);
	group->group.name = rows.all ? NULL : group->name;
	group->group.attrs = group->attrs;
}

/* Fills @groups with one for each row, and then one for the display's own files. */
int seglcd_row_groups(struct seglcd *lcd, const struct attribute_group **groups)
{
	unsigned int num_rows = lcd->map.glass.num_rows;
	struct seglcd_rows_group *own;

	own = devm_kcalloc(lcd->dev.parent, num_rows + 1, sizeof(*own), GFP_KERNEL);
	if (!own)
		return -ENOMEM;

	for (unsigned int y = 0; y <= num_rows; y++) {
		struct seglcd_rows row = { y, y + 1 };

		seglcd_init_rows_group(&own[y], y < num_rows ? row : seglcd_all_rows(lcd));
		groups[y] = &own[y].group;
	}
	return 0;
}
