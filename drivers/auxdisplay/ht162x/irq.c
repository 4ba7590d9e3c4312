// SPDX-License-Identifier: GPL-2.0-only
/* The IRQ pin: a tick of the time base, or the watchdog's expiry. */

#include <linux/delay.h>
#include <linux/interrupt.h>
#include <linux/sysfs.h>

#include "ht162x.h"

/* A little over the period of the slowest time base that the proof can get */
#define HT162X_PROOF_STEP_US	20000
#define HT162X_PROOF_TICKS	2
#define HT162X_PROOF_STEPS	10
/* A crystal can take a second to start. */
#define HT162X_CRYSTAL_STEPS	100

/* In hard interrupt context even on PREEMPT_RT, unless the line can sleep. */
static irqreturn_t ht162x_interrupt(int irq, void *data)
{
	struct ht162x *ht = data;

	atomic_inc(&ht->irq_edges);
	switch (READ_ONCE(ht->link.armed)) {
	case HT162X_TIMEBASE:
		if (READ_ONCE(ht->link.proof) != HT162X_NO_PROOF)
			break;
		atomic_long_inc(&ht->ticks);
		return IRQ_WAKE_THREAD;
	case HT162X_WATCHDOG:
		ht162x_watchdog_irq(ht);
		break;
	case HT162X_NO_TIMER:
		break;
	}
	return IRQ_HANDLED;
}

/* The notification takes locks that sleep on PREEMPT_RT. */
static irqreturn_t ht162x_notify_tick(int irq, void *data)
{
	struct kernfs_node *ticks_file = READ_ONCE(((struct ht162x *)data)->ticks_file);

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

static int ht162x_dead_wire(struct ht162x *ht, const char *symptom)
{
	struct fwnode_reference_args line = {};

	fwnode_property_get_reference_args(dev_fwnode(ht->dev), "irq-gpios", "#gpio-cells", 0, 0,
					   &line);
	dev_err_ratelimited(ht->dev, "no watchdog: IRQ (irq-gpios, line %llu of %pfwP) %s; check its wire and its pull-up\n",
			    line.args[0], line.fwnode, symptom);
	fwnode_handle_put(line.fwnode);
	return -EIO;
}

/* Waits for up to @steps until the line has fallen @wanted times, and tells whether it has. */
static bool ht162x_sees_edges(struct ht162x *ht, int wanted, unsigned int steps)
{
	atomic_set(&ht->irq_edges, 0);
	while (steps-- && atomic_read(&ht->irq_edges) < wanted)
		fsleep(HT162X_PROOF_STEP_US);
	return atomic_read(&ht->irq_edges) >= wanted;
}

/*
 * Proves that an expiry would be heard: the line rests high, and then follows
 * the time base. On success the caller must start the watchdog.
 */
int ht162x_irq_prove(struct ht162x *ht)
{
	bool crystal = ht->setup.clock == HT162X_CRYSTAL;
	bool ticks, noisy, low;
	int ret;

	ret = ht162x_set_proof(ht, HT162X_PROOF_TICKING);
	if (ret)
		return ret;

	ticks = ht162x_sees_edges(ht, HT162X_PROOF_TICKS,
				  crystal ? HT162X_CRYSTAL_STEPS : HT162X_PROOF_STEPS);
	ht162x_set_proof(ht, HT162X_PROOF_QUIET);

	/* The last tick may still be on its way through an expander. */
	fsleep(HT162X_PROOF_STEP_US);
	noisy = ht162x_sees_edges(ht, HT162X_PROOF_TICKS, 1);
	low = gpiod_get_value_cansleep(ht->irq);
	if (ticks && !noisy && !low)
		return 0;

	ht162x_stop_timer(ht, HT162X_WATCHDOG);
	return ht162x_dead_wire(ht, noisy ? "changes by itself" :
				low ? "stays low" : "does not follow the chip");
}

/* sysfs_notify() looks the file up each time, and sleeps to do so. */
void ht162x_irq_notify(struct ht162x *ht, struct device *display)
{
	WRITE_ONCE(ht->ticks_file, sysfs_get_dirent(display->kobj.sd, "timebase_count"));
}

static void ht162x_put_ticks_file(void *ht)
{
	sysfs_put(((struct ht162x *)ht)->ticks_file);
}

int ht162x_irq_request(struct ht162x *ht)
{
	unsigned long edge = gpiod_is_active_low(ht->irq) ? IRQF_TRIGGER_FALLING :
							    IRQF_TRIGGER_RISING;
	int irq, ret;

	ret = devm_add_action_or_reset(ht->dev, ht162x_put_ticks_file, ht);
	if (ret)
		return ret;

	irq = gpiod_to_irq(ht->irq);
	if (irq < 0)
		ret = irq;
	else if (gpiod_cansleep(ht->irq))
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
