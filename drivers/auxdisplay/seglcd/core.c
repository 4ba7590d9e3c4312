// SPDX-License-Identifier: GPL-2.0-only
/* Segment LCD class: the life of a display, from registration to the last close. */

#include <linux/fs.h>
#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/slab.h>

#include "internal.h"

static dev_t seglcd_first_devt;

/*
 * No update can run, as the workqueue is frozen. The text may expire before it thaws,
 * so the controller is left with a dark glass to restore. It keeps that after an error too.
 */
static int seglcd_suspend(struct device *dev)
{
	struct seglcd *lcd = to_seglcd(dev);
	u8 bits[SEGLCD_IMAGE_SIZE];

	seglcd_refresh_stop(lcd);
	seglcd_image_pause(lcd);
	seglcd_image_view(lcd, bits);
	lcd->controller.show(dev->parent, bits, false);
	return 0;
}

/* This runs once the workqueue has thawed. */
static void seglcd_wake_up(struct work_struct *work)
{
	struct seglcd *lcd = container_of(work, struct seglcd, wake_up);

	seglcd_text_commit(lcd, NULL);
	/* If the controller's own resume failed, this retries it and tells fsync(). */
	seglcd_image_resume(lcd);
}

static int seglcd_resume(struct device *dev)
{
	seglcd_refresh_start(to_seglcd(dev));
	queue_work(seglcd_workqueue, &to_seglcd(dev)->wake_up);
	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(seglcd_pm_ops, seglcd_suspend, seglcd_resume);

static int seglcd_shutdown(struct device *dev)
{
	struct seglcd *lcd = to_seglcd(dev);
	u8 bits[SEGLCD_IMAGE_SIZE];

	seglcd_refresh_stop(lcd);
	seglcd_image_stop(lcd);
	if (!lcd->retain)
		return 0;

	/* The last text may still be waiting for its update, or blinking. */
	seglcd_image_read(lcd, bits);
	lcd->controller.show(dev->parent, bits, seglcd_bit(bits, SEGLCD_BIT_ENABLE));
	/* No later refresh could mend the image that stays. */
	if (lcd->controller.resend)
		lcd->controller.resend(dev->parent);
	lcd->controller.retain(dev->parent);
	return 0;
}

static void seglcd_release(struct device *dev)
{
	kfree(to_seglcd(dev));
}

static struct class seglcd_class = {
	.name = "seglcd",
	.pm = pm_sleep_ptr(&seglcd_pm_ops),
	.shutdown_pre = seglcd_shutdown,
	.dev_release = seglcd_release,
};

/* The number is free at once, even if a file keeps the rest for longer. */
static void seglcd_put(void *data)
{
	struct seglcd *lcd = data;

	if (lcd->dev.devt)
		seglcd_minor_put(MINOR(lcd->dev.devt));
	put_device(&lcd->dev);
}

static struct seglcd *devm_seglcd_alloc(struct device *parent)
{
	struct seglcd *lcd;
	int minor, ret;

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return ERR_PTR(-ENOMEM);

	ratelimit_default_init(&lcd->complaints);
	device_initialize(&lcd->dev);
	lcd->dev.class = &seglcd_class;
	lcd->dev.parent = parent;
	ret = devm_add_action_or_reset(parent, seglcd_put, lcd);
	if (ret)
		return ERR_PTR(ret);

	minor = seglcd_minor_get(parent);
	if (minor < 0)
		return ERR_PTR(minor);
	lcd->dev.devt = seglcd_first_devt + minor;

	ret = dev_set_name(&lcd->dev, "seglcd%d", minor);
	return ret ? ERR_PTR(ret) : lcd;
}

static void seglcd_unregister(void *data)
{
	struct seglcd *lcd = data;

	cdev_device_del(&lcd->cdev, &lcd->dev);
	/* This tells a reader of the log that the errors above are of no later probe. */
	dev_info(lcd->dev.parent, "%s is removed\n", dev_name(&lcd->dev));
}

static void seglcd_stop(void *data)
{
	struct seglcd *lcd = data;

	cancel_work_sync(&lcd->wake_up);
	seglcd_refresh_stop(lcd);
	seglcd_text_stop(lcd);
	seglcd_image_stop(lcd);
}

static int seglcd_show_default_message(struct seglcd *lcd)
{
	const char *text = NULL;
	int ret;

	ret = seglcd_read_default_message(lcd->dev.parent, lcd->map.glass.num_rows, &text);
	if (ret || !text)
		return ret;

	return seglcd_text_set_message(lcd, seglcd_all_rows(lcd), text, strlen(text));
}

static int seglcd_add(struct seglcd *lcd)
{
	struct device *parent = lcd->dev.parent;
	int ret;

	ret = seglcd_read_map(parent, &lcd->controller, &lcd->map);
	if (ret)
		return ret;

	ret = seglcd_read_retain(parent, lcd->controller.retain, &lcd->retain);
	if (ret)
		return ret;

	lcd->backlight = devm_gpiod_get_optional(parent, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(lcd->backlight))
		return dev_err_probe(parent, PTR_ERR(lcd->backlight),
				     "%pfw: backlight-gpios: cannot get the line\n",
				     dev_fwnode(parent));

	INIT_WORK(&lcd->wake_up, seglcd_wake_up);
	seglcd_image_init(lcd);
	seglcd_refresh_init(lcd);
	ret = seglcd_text_init(lcd);
	if (ret)
		return ret;

	ret = devm_add_action_or_reset(parent, seglcd_stop, lcd);
	if (ret)
		return ret;

	seglcd_refresh_start(lcd);
	ret = seglcd_sysfs_init(lcd);
	if (ret)
		return ret;

	ret = seglcd_show_default_message(lcd);
	if (ret)
		return ret;

	cdev_init(&lcd->cdev, &seglcd_fops);
	lcd->cdev.owner = THIS_MODULE;
	ret = cdev_device_add(&lcd->cdev, &lcd->dev);
	if (ret)
		return ret;

	ret = devm_add_action_or_reset(parent, seglcd_unregister, lcd);
	if (ret)
		return ret;

	return seglcd_leds_register(lcd);
}

/**
 * devm_seglcd_register() - offer a controller's glass to user space
 * @parent: the controller's device, whose firmware node describes the glass
 * @controller: its geometry and operations, which are copied
 *
 * The image starts blank and enabled, and the controller must already show
 * that. Its operations may be called from now until @parent is unbound.
 *
 * Return: the class device, or an error pointer.
 */
struct device *devm_seglcd_register(struct device *parent,
				    const struct seglcd_controller *controller)
{
	struct seglcd *lcd;
	int ret;

	lcd = devm_seglcd_alloc(parent);
	if (IS_ERR(lcd))
		return ERR_CAST(lcd);

	lcd->controller = *controller;
	ret = seglcd_add(lcd);
	return ret ? ERR_PTR(ret) : &lcd->dev;
}
EXPORT_SYMBOL_GPL(devm_seglcd_register);

/**
 * seglcd_map_has_bit() - tell whether the glass has a segment on a bit of RAM
 * @display: what devm_seglcd_register() returned
 * @bit: the bit, which is below 1024
 *
 * Return: true if the devicetree gives @bit to a digit or an icon.
 */
bool seglcd_map_has_bit(struct device *display, unsigned int bit)
{
	return test_bit(bit, to_seglcd(display)->map.mapped);
}
EXPORT_SYMBOL_GPL(seglcd_map_has_bit);

static int __init seglcd_init(void)
{
	int ret;

	/* Busy programs must not hold up a scroll or a blink. */
	seglcd_workqueue = alloc_workqueue("seglcd", WQ_UNBOUND | WQ_HIGHPRI | WQ_FREEZABLE, 0);
	if (!seglcd_workqueue)
		return -ENOMEM;

	ret = alloc_chrdev_region(&seglcd_first_devt, 0, SEGLCD_MAX_DISPLAYS, "seglcd");
	if (ret)
		goto destroy_workqueue;

	ret = class_register(&seglcd_class);
	if (ret)
		goto unregister_region;

	return 0;

unregister_region:
	unregister_chrdev_region(seglcd_first_devt, SEGLCD_MAX_DISPLAYS);
destroy_workqueue:
	destroy_workqueue(seglcd_workqueue);
	return ret;
}
subsys_initcall(seglcd_init);

static void __exit seglcd_exit(void)
{
	class_unregister(&seglcd_class);
	unregister_chrdev_region(seglcd_first_devt, SEGLCD_MAX_DISPLAYS);
	destroy_workqueue(seglcd_workqueue);
}
module_exit(seglcd_exit);

MODULE_DESCRIPTION("Segment LCD class");
MODULE_VERSION(SEGLCD_VERSION);
MODULE_LICENSE("GPL");
