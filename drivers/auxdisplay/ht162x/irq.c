// SPDX-License-Identifier: GPL-2.0-only
/* The interrupt of the IRQ pin, which goes to whoever has the pin. */

#include <linux/delay.h>
#include <linux/interrupt.h>
#include <linux/sysfs.h>

#include "../compat.h"
#include "ht162x.h"

/* An expiry holds IRQ low, so anything shorter than this is a glitch. */
#define HT162X_GLITCH_MS	10

static enum hrtimer_restart ht162x_glitch_is_over(struct hrtimer *timer)
{
	struct ht162x *ht = container_of(timer, struct ht162x, irq.glitch_filter);

	if (gpiod_get_value(ht->irq.gpio))
		ht162x_watchdog_irq(ht);
	return HRTIMER_NORESTART;
}

/* Tells the watchdog if IRQ stays low. A line that can sleep is in its interrupt's thread here. */
static void ht162x_filter_glitch(struct ht162x *ht)
{
	if (!gpiod_cansleep(ht->irq.gpio)) {
		hrtimer_start(&ht->irq.glitch_filter, ms_to_ktime(HT162X_GLITCH_MS),
			      HRTIMER_MODE_REL_HARD);
		return;
	}

	for (unsigned int ms = 0; ms < HT162X_GLITCH_MS; ms++) {
		if (!gpiod_get_value_cansleep(ht->irq.gpio))
			return;
		fsleep(USEC_PER_MSEC);
	}
	ht162x_watchdog_irq(ht);
}

/* This runs in hard interrupt context even on PREEMPT_RT, unless the line can sleep. */
static irqreturn_t ht162x_interrupt(int irq, void *data)
{
	struct ht162x *ht = data;

	switch (atomic_read(&ht->irq.user)) {
	case HT162X_IRQ_WIRE_TEST:
		atomic_inc(&ht->irq.test_edges);
		break;
	case HT162X_IRQ_TIMEBASE:
		atomic_long_inc(&ht->irq.ticks);
		return IRQ_WAKE_THREAD;
	case HT162X_IRQ_WATCHDOG:
		ht162x_filter_glitch(ht);
		break;
	}
	return IRQ_HANDLED;
}

/* The notification takes locks that sleep on PREEMPT_RT. */
static irqreturn_t ht162x_notify_tick(int irq, void *data)
{
	struct ht162x *ht = data;
	struct kernfs_node *ticks_file = READ_ONCE(ht->irq.ticks_file);

	if (ticks_file)
		sysfs_notify_dirent(ticks_file);
	return IRQ_HANDLED;
}

static irqreturn_t ht162x_sleeping_interrupt(int irq, void *data)
{
	if (ht162x_interrupt(irq, data) == IRQ_WAKE_THREAD)
		ht162x_notify_tick(irq, data);
	return IRQ_HANDLED;
}

/* Looks up the file that ticks are reported on, once: sysfs_notify() would sleep to do so. */
void ht162x_irq_notify(struct ht162x *ht, struct device *display)
{
	WRITE_ONCE(ht->irq.ticks_file, sysfs_get_dirent(display->kobj.sd, "timebase_count"));
}

static void ht162x_irq_clean_up(void *data)
{
	struct ht162x *ht = data;

	hrtimer_cancel(&ht->irq.glitch_filter);
	sysfs_put(ht->irq.ticks_file);
}

int ht162x_irq_request(struct ht162x *ht)
{
	struct gpio_desc *gpio = ht->irq.gpio;
	unsigned long edge = gpiod_is_active_low(gpio) ? IRQF_TRIGGER_FALLING : IRQF_TRIGGER_RISING;
	int irq, ret;

	mutex_init(&ht->irq.test_lock);
	compat_hrtimer_setup(&ht->irq.glitch_filter, ht162x_glitch_is_over, CLOCK_MONOTONIC,
			     HRTIMER_MODE_REL_HARD);
	ret = devm_add_action_or_reset(ht->dev, ht162x_irq_clean_up, ht);
	if (ret)
		return ret;

	irq = gpiod_to_irq(gpio);
	if (irq < 0)
		ret = irq;
	else if (gpiod_cansleep(gpio))
		ret = devm_request_threaded_irq(ht->dev, irq, NULL, ht162x_sleeping_interrupt,
						edge | IRQF_ONESHOT, dev_name(ht->dev), ht);
	else	/* In a thread, a task of higher priority could keep the watchdog from firing. */
		ret = devm_request_threaded_irq(ht->dev, irq, ht162x_interrupt, ht162x_notify_tick,
						edge | IRQF_NO_THREAD, dev_name(ht->dev), ht);
	if (ret < 0)
		return dev_err_probe(ht->dev, ret, "%pfw: irq-gpios: cannot get an interrupt\n",
				     dev_fwnode(ht->dev));
	return 0;
}
