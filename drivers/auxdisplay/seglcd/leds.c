// SPDX-License-Identifier: GPL-2.0-only
/* Icons, bar graphs and the backlight as LED class devices. */

#include <linux/leds.h>

#include "internal.h"

struct seglcd_led {
	struct led_classdev cdev;
	struct seglcd *lcd;
	struct seglcd_icon *icon;
};

#define to_seglcd_led(c) container_of(c, struct seglcd_led, cdev)

/* Tells whether @icon shows its pair number @i, from 0, at the level @lit. */
static bool seglcd_icon_shows(const struct seglcd_icon *icon, unsigned int lit, unsigned int i)
{
	return icon->pointer ? i + 1 == lit : i < lit;
}

/* Where a pointer points in @bits. A pair that it shares may be lit for another icon. */
static unsigned int seglcd_find_place(const struct seglcd_icon *icon, const u8 *bits)
{
	if (icon->lit && (icon->bits[icon->lit - 1] == SEGLCD_BIT_NONE ||
			  seglcd_bit(bits, icon->bits[icon->lit - 1])))
		return icon->lit;

	for (unsigned int i = 0; i < icon->len && !icon->shared; i++)
		if (seglcd_bit(bits, icon->bits[i]))
			return i + 1;
	return 0;
}

/* The image may also have been changed through the ram file or the device node. */
static unsigned int seglcd_count_lit(const struct seglcd_icon *icon, const u8 *bits)
{
	unsigned int lit = 0;

	if (icon->pointer)
		return seglcd_find_place(icon, bits);

	for (unsigned int i = 0; i < icon->len; i++) {
		if (seglcd_bit(bits, icon->bits[i]))
			lit = i + 1;
		else if (icon->bits[i] != SEGLCD_BIT_NONE)
			return icon->symbol ? 0 : lit;
	}
	return icon->symbol && lit ? icon->len : lit;
}

/* Updates @icon->lit from the image. A shared pair that is lit may be another icon's. */
static void seglcd_catch_up(struct seglcd *lcd, struct seglcd_icon *icon)
{
	u8 bits[SEGLCD_IMAGE_SIZE];

	seglcd_image_read(lcd, bits);
	if (!icon->shared) {
		icon->lit = seglcd_count_lit(icon, bits);
		return;
	}

	for (icon = lcd->map.icons; icon < lcd->map.icons + lcd->map.num_icons; icon++)
		if (icon->shared)
			icon->lit = min_t(unsigned int, icon->lit, seglcd_count_lit(icon, bits));
}

/* What @icon shares stays lit in @patch, and unless it blinks, is left out of @blinking. */
static void seglcd_keep_shared(const struct seglcd_icon *icon, struct seglcd_patch *patch,
			       struct seglcd_patch *blinking)
{
	for (unsigned int i = 0; icon->shared && i < icon->lit; i++) {
		u16 bit = icon->bits[i];

		if (!seglcd_icon_shows(icon, icon->lit, i))
			continue;
		if (seglcd_bit(patch->mask, bit))
			seglcd_patch_assign(patch, bit, true);
		if (!icon->blinks)
			blinking->mask[bit / 8] &= ~BIT(bit % 8);
	}
}

static void seglcd_draw_icon(struct seglcd_patch *patch, const struct seglcd_icon *icon,
			     unsigned int lit)
{
	for (unsigned int i = 0; i < icon->len; i++)
		seglcd_patch_merge(patch, icon->bits[i], seglcd_icon_shows(icon, lit, i));
}

static void seglcd_set_icon(struct seglcd *lcd, struct seglcd_icon *icon, unsigned int brightness,
			    bool blinks)
{
	struct seglcd_patch patch = {}, blinking = {};
	bool steady = !blinks && !icon->blinks && !icon->shared;

	lockdep_assert_held(&lcd->icon_lock);

	if (icon->shared)
		seglcd_catch_up(lcd, icon);
	icon->lit = icon->symbol && brightness ? icon->len : min_t(unsigned int, brightness,
								   icon->len);
	icon->blinks = blinks;

	seglcd_draw_icon(&patch, icon, icon->lit);
	if (steady) {
		seglcd_image_apply(lcd, &patch);
		return;
	}

	for (unsigned int i = 0; i < lcd->map.num_icons; i++)
		if (lcd->map.icons[i].blinks)
			seglcd_draw_icon(&blinking, &lcd->map.icons[i], 0);
	for (unsigned int i = 0; i < lcd->map.num_icons; i++)
		seglcd_keep_shared(&lcd->map.icons[i], &patch, &blinking);
	seglcd_image_apply_blinking(lcd, &patch, SEGLCD_ICONS_BLINK, &blinking);
}

static void seglcd_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct seglcd_led *led = to_seglcd_led(cdev);
	unsigned long flags;

	spin_lock_irqsave(&led->lcd->icon_lock, flags);
	seglcd_set_icon(led->lcd, led->icon, brightness, brightness && led->icon->blinks);
	spin_unlock_irqrestore(&led->lcd->icon_lock, flags);
}

static enum led_brightness seglcd_led_get(struct led_classdev *cdev)
{
	struct seglcd_led *led = to_seglcd_led(cdev);
	unsigned long flags;
	unsigned int lit;

	spin_lock_irqsave(&led->lcd->icon_lock, flags);
	seglcd_catch_up(led->lcd, led->icon);
	lit = led->icon->lit;
	spin_unlock_irqrestore(&led->lcd->icon_lock, flags);
	return led->icon->symbol ? !!lit : lit;
}

/* At the display's own period an icon joins its phase. The LED core times any other. */
static int seglcd_led_blink(struct led_classdev *cdev, unsigned long *on_ms, unsigned long *off_ms)
{
	struct seglcd_led *led = to_seglcd_led(cdev);
	unsigned int period_ms = READ_ONCE(led->lcd->image.blink.period_ms);
	bool in_phase = *on_ms == *off_ms && (!*on_ms || *on_ms == period_ms);
	unsigned long flags;

	spin_lock_irqsave(&led->lcd->icon_lock, flags);
	if (in_phase || led->icon->blinks)
		seglcd_set_icon(led->lcd, led->icon, led->icon->lit ?: cdev->max_brightness,
				in_phase);
	spin_unlock_irqrestore(&led->lcd->icon_lock, flags);
	if (!in_phase)
		return -EINVAL;

	*on_ms = period_ms;
	*off_ms = period_ms;
	return 0;
}

static void seglcd_led_unregister(void *data)
{
	struct led_classdev *cdev = data;

	/* The LED core drops the trigger before its file, so a late write could leave one set. */
	mutex_lock(&cdev->led_access);
	led_sysfs_disable(cdev);
	mutex_unlock(&cdev->led_access);

	led_classdev_unregister(cdev);
}

static int seglcd_led_register(struct seglcd *lcd, struct seglcd_icon *icon, const char *name)
{
	struct device *parent = lcd->dev.parent;
	struct fwnode_handle *node = icon->node;
	struct led_init_data init_data = {
		.fwnode = node,
		.default_label = name,
		.devicename = dev_name(&lcd->dev),
		.devname_mandatory = true,
	};
	struct seglcd_led *led;
	int ret;

	led = devm_kzalloc(parent, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->lcd = lcd;
	led->icon = icon;
	led->cdev.max_brightness = icon->symbol ? 1 : icon->len;
	led->cdev.blink_set = node ? seglcd_led_blink : NULL;
	led->cdev.brightness_set = seglcd_led_set;
	led->cdev.brightness_get = seglcd_led_get;
	if (fwnode_property_match_string(node, "default-state", "on") == 0)
		seglcd_led_set(&led->cdev, icon->len);

	/* A child of the display, so that udev and users find it there. */
	ret = led_classdev_register_ext(&lcd->dev, &led->cdev, &init_data);
	if (ret)
		return dev_err_probe(parent, ret, "%pfw: cannot register the LED\n",
				     node ?: dev_fwnode(parent));

	return devm_add_action_or_reset(parent, seglcd_led_unregister, &led->cdev);
}

static int seglcd_backlight_register(struct seglcd *lcd)
{
	static u16 bit = SEGLCD_BIT_BACKLIGHT;
	struct seglcd_icon *icon = devm_kzalloc(lcd->dev.parent, sizeof(*icon), GFP_KERNEL);

	if (!icon)
		return -ENOMEM;

	icon->bits = &bit;
	icon->len = 1;
	return seglcd_led_register(lcd, icon, ":backlight");
}

int seglcd_leds_register(struct seglcd *lcd)
{
	unsigned int stride = lcd->controller.stride;

	spin_lock_init(&lcd->icon_lock);
	for (unsigned int i = 0; i < lcd->map.num_icons; i++) {
		struct seglcd_icon *icon = &lcd->map.icons[i];
		char name[32];
		int ret;

		/* For an icon with no label, function or colour */
		snprintf(name, sizeof(name), ":icon-%u-%u", icon->bits[0] / stride,
			 icon->bits[0] % stride);
		ret = seglcd_led_register(lcd, icon, name);
		if (ret)
			return ret;
	}

	return lcd->backlight ? seglcd_backlight_register(lcd) : 0;
}
