// SPDX-License-Identifier: GPL-2.0-only
/* The files in /sys/class/seglcd/seglcdN, except those of the rows. */

#include <linux/bitmap.h>
#include <linux/kernel.h>
#include <linux/kstrtox.h>
#include <linux/string.h>

#include "internal.h"

/* Each period of blinking takes one update, so it cannot be shorter than their interval. */
#define SEGLCD_MIN_BLINK_MS	DIV_ROUND_UP(1000, SEGLCD_UPDATES_PER_SECOND)

static ssize_t ram_read(struct file *file, struct kobject *kobj,
			COMPAT_BIN_CONST struct bin_attribute *attr,
			char *buf, loff_t offset, size_t count)
{
	u8 bits[SEGLCD_IMAGE_SIZE];

	seglcd_image_view(to_seglcd(kobj_to_dev(kobj)), bits);
	memcpy(buf, bits + offset, count);
	return count;
}

static ssize_t ram_write(struct file *file, struct kobject *kobj,
			 COMPAT_BIN_CONST struct bin_attribute *attr,
			 char *buf, loff_t offset, size_t count)
{
	struct seglcd_patch patch = {};

	memcpy(patch.value + offset, buf, count);
	memset(patch.mask + offset, 0xff, count);
	seglcd_text_overwrite(to_seglcd(kobj_to_dev(kobj)), &patch);
	return count;
}

static ssize_t chip_ram_read(struct file *file, struct kobject *kobj,
			     COMPAT_BIN_CONST struct bin_attribute *attr,
			     char *buf, loff_t offset, size_t count)
{
	struct seglcd *lcd = to_seglcd(kobj_to_dev(kobj));
	u8 ram[SEGLCD_MAX_RAM];
	int ret;

	ret = seglcd_image_sync(lcd);
	if (ret)
		return ret;

	ret = lcd->controller.read_ram(lcd->dev.parent, ram);
	if (ret) {
		/* A chip that stopped answering may have lost its power. */
		seglcd_image_request_update(lcd, true);
		return ret;
	}

	memcpy(buf, ram + offset, count);
	return count;
}

static ssize_t enable_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	u8 bits[SEGLCD_IMAGE_SIZE];

	seglcd_image_read(to_seglcd(dev), bits);
	return sysfs_emit(buf, "%d\n", seglcd_bit(bits, SEGLCD_BIT_ENABLE));
}

static ssize_t enable_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	bool enable;

	if (kstrtobool(buf, &enable))
		return -EINVAL;

	seglcd_image_assign(to_seglcd(dev), SEGLCD_BIT_ENABLE, enable);
	return count;
}
static DEVICE_ATTR_RW(enable);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_seglcd(dev)->refresh.period_ms));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	u32 ms;
	int ret;

	ret = kstrtou32(buf, 10, &ms);
	if (ret)
		return ret;

	seglcd_refresh_set_period(to_seglcd(dev), ms);
	return count;
}
static DEVICE_ATTR_RW(refresh_ms);

/* The node's label, or else the NAME of a node that is called segment-lcd-NAME */
static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const char *label;
	int len;

	if (!device_property_read_string(dev->parent, "label", &label))
		return sysfs_emit(buf, "%s\n", label);

	label = seglcd_node_name(dev->parent, &len);
	return sysfs_emit(buf, "%.*s\n", len, label);
}
static DEVICE_ATTR_RO(label);

static ssize_t num_segs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_seglcd(dev)->controller.segs);
}
static DEVICE_ATTR_RO(num_segs);

static ssize_t num_coms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_seglcd(dev)->controller.coms);
}
static DEVICE_ATTR_RO(num_coms);

static ssize_t fold_marks_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n",
			  !READ_ONCE(to_seglcd(dev)->text.terminal.marks_take_columns));
}

static ssize_t fold_marks_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	bool fold;

	if (kstrtobool(buf, &fold))
		return -EINVAL;

	seglcd_text_set_fold_marks(to_seglcd(dev), fold);
	return count;
}
static DEVICE_ATTR_RW(fold_marks);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_seglcd(dev)->text.scroll_step_ms));
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	unsigned int ms;
	int ret;

	ret = kstrtouint(buf, 10, &ms);
	if (ret)
		return ret;

	seglcd_text_set_scroll_step(to_seglcd(dev), ms);
	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static struct device_attribute dev_attr_blink_digits;

static u8 seglcd_blinking_parts(const struct device_attribute *attr)
{
	return attr == &dev_attr_blink_digits ? SEGLCD_BLINK_SEGMENTS : SEGLCD_BLINK_MARKS;
}

static ssize_t blink_list_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	DECLARE_BITMAP(digits, SEGLCD_MAX_DIGITS) = {};

	seglcd_text_get_blinking(to_seglcd(dev), seglcd_blinking_parts(attr), digits);
	return sysfs_emit(buf, "%*pbl\n", SEGLCD_MAX_DIGITS, digits);
}

static ssize_t blink_list_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	DECLARE_BITMAP(digits, SEGLCD_MAX_DIGITS);
	struct seglcd *lcd = to_seglcd(dev);
	int ret = -EINVAL;

	/* The parser would stop at a second line, or at a NUL, and call that success. */
	if (strcspn(buf, "\n") >= seglcd_trim_line_ends(buf, count))
		ret = bitmap_parselist(buf, digits, lcd->map.glass.num_digits);
	if (ret) {
		seglcd_complain(lcd, attr->attr.name,
				"must be a list such as 0-1,3 of the digits 0 to %u",
				lcd->map.glass.num_digits - 1);
		return ret;
	}

	seglcd_text_set_blinking(lcd, seglcd_blinking_parts(attr), digits);
	return count;
}

#define SEGLCD_BLINK_ATTR(name) \
	struct device_attribute dev_attr_##name = \
		__ATTR(name, 0644, blink_list_show, blink_list_store)

static SEGLCD_BLINK_ATTR(blink_digits);
static SEGLCD_BLINK_ATTR(blink_marks);

static ssize_t blink_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_seglcd(dev)->image.blink.period_ms));
}

static ssize_t blink_ms_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	unsigned int ms;

	if (kstrtouint(buf, 10, &ms) || ms < SEGLCD_MIN_BLINK_MS) {
		seglcd_complain(to_seglcd(dev), attr->attr.name, "must be a number from %d to %u",
				SEGLCD_MIN_BLINK_MS, UINT_MAX);
		return -EINVAL;
	}

	seglcd_image_set_blink_ms(to_seglcd(dev), ms);
	return count;
}
static DEVICE_ATTR_RW(blink_ms);

struct seglcd_font_attribute {
	struct device_attribute attr;
	unsigned int num_segments;
	size_t offset;
	size_t size;
};

#define to_font_attribute(a) container_of(a, struct seglcd_font_attribute, attr)

static ssize_t font_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct seglcd_font_attribute *font = to_font_attribute(attr);
	struct seglcd *lcd = to_seglcd(dev);

	seglcd_text_get_font(lcd, (u8 *)&lcd->text.fonts + font->offset, buf, font->size);
	return font->size;
}

static ssize_t font_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	const struct seglcd_font_attribute *font = to_font_attribute(attr);
	struct seglcd *lcd = to_seglcd(dev);

	if (count != font->size) {
		seglcd_complain(lcd, attr->attr.name, "a font is %zu bytes in one write, not %zu",
				font->size, count);
		return -EINVAL;
	}

	seglcd_text_set_font(lcd, (u8 *)&lcd->text.fonts + font->offset, buf, count);
	return count;
}

#define SEGLCD_FONT_ATTR(n)						\
	struct seglcd_font_attribute map_seg##n = {			\
		.attr = __ATTR(map_seg##n, 0644, font_show, font_store),\
		.num_segments = (n),					\
		.offset = offsetof(struct seglcd_fonts, seg##n),	\
		.size = sizeof_field(struct seglcd_fonts, seg##n),	\
	}

static SEGLCD_FONT_ATTR(7);
static SEGLCD_FONT_ATTR(14);
static SEGLCD_FONT_ATTR(16);

static struct attribute *seglcd_attrs[] = {
	&dev_attr_enable.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_label.attr,
	&dev_attr_num_segs.attr,
	&dev_attr_num_coms.attr,
	&dev_attr_fold_marks.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_blink_digits.attr,
	&dev_attr_blink_marks.attr,
	&dev_attr_blink_ms.attr,
	&map_seg7.attr.attr,
	&map_seg14.attr.attr,
	&map_seg16.attr.attr,
	NULL
};

static bool seglcd_has_digit_of(const struct seglcd_glass *glass, unsigned int num_segments)
{
	for (unsigned int i = 0; i < glass->num_digits; i++)
		if (glass->digits[i].num_segments == num_segments)
			return true;
	return false;
}

static umode_t seglcd_attr_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct device_attribute *dev_attr = container_of(attr, struct device_attribute, attr);
	const struct seglcd *lcd = to_seglcd(kobj_to_dev(kobj));
	const struct seglcd_glass *glass = &lcd->map.glass;
	bool applies = true;

	if (dev_attr->show == font_show)
		applies = seglcd_has_digit_of(glass, to_font_attribute(dev_attr)->num_segments);
	else if (dev_attr == &dev_attr_scroll_step_ms || dev_attr == &dev_attr_fold_marks ||
		 dev_attr->show == blink_list_show)
		applies = glass->num_digits;
	else if (dev_attr == &dev_attr_blink_ms)
		applies = glass->num_digits || lcd->map.num_icons;
	else if (dev_attr == &dev_attr_refresh_ms)
		applies = lcd->controller.resend;

	return applies ? attr->mode : 0;
}

int seglcd_sysfs_init(struct seglcd *lcd)
{
	size_t size = DIV_ROUND_UP(lcd->controller.segs * lcd->controller.stride, 8);
	unsigned int row_groups = lcd->map.glass.num_rows + 1;
	const struct attribute_group **groups;

	/* Those of the rows, the class's, the controller's, and NULL */
	groups = devm_kcalloc(lcd->dev.parent, row_groups + 3, sizeof(*groups), GFP_KERNEL);
	if (!groups)
		return -ENOMEM;

	lcd->ram_attr = (struct bin_attribute)__BIN_ATTR_RW(ram, size);
	sysfs_bin_attr_init(&lcd->ram_attr);
	lcd->bin_attrs[0] = &lcd->ram_attr;

	if (lcd->controller.read_ram) {
		/* A read keeps the wire and a processor busy, so not every user may make one. */
		lcd->chip_ram_attr = (struct bin_attribute)__BIN_ATTR_RO(chip_ram, size);
		lcd->chip_ram_attr.attr.mode = 0440;
		sysfs_bin_attr_init(&lcd->chip_ram_attr);
		lcd->bin_attrs[1] = &lcd->chip_ram_attr;
	}

	lcd->group.attrs = seglcd_attrs;
	lcd->group.is_visible = seglcd_attr_is_visible;
	lcd->group.bin_attrs = lcd->bin_attrs;
	groups[row_groups] = &lcd->group;
	groups[row_groups + 1] = lcd->controller.group;
	lcd->dev.groups = groups;
	return seglcd_row_groups(lcd, groups);
}
