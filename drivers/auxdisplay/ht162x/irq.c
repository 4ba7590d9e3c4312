// SPDX-License-Identifier: GPL-2.0-only
/* The IRQ pin: who has it, its interrupt, and the test of its wire. */

#include <linux/delay.h>
#include <linux/devm-helpers.h>
#include <linux/interrupt.h>
#include <linux/log2.h>
#include <linux/sysfs.h>

#include "ht162x.h"

/* The test runs the time base at 128 Hz. A step is a little over the slowest chip's period. */
#define HT162X_TEST_RATE	7
#define HT162X_TEST_STEP_US	20000
#define HT162X_TEST_TICKS	2
#define HT162X_TEST_STEPS	10
/* A crystal can take a second to start. */
#define HT162X_CRYSTAL_STEPS	100
#define HT162X_RETEST_MS	1000

/* Returns -EBUSY if another user has the pin. Does not sleep, and sends nothing. */
int ht162x_irq_claim(struct ht162x *ht, enum ht162x_irq_user user)
{
	int old = atomic_cmpxchg(&ht->irq.user, HT162X_IRQ_UNUSED, user);

	return old == HT162X_IRQ_UNUSED || old == user ? 0 : -EBUSY;
}

void ht162x_irq_release(struct ht162x *ht, enum ht162x_irq_user user)
{
	atomic_cmpxchg(&ht->irq.user, user, HT162X_IRQ_UNUSED);
}

/* In hard interrupt context even on PREEMPT_RT, unless the line can sleep. */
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
		ht162x_watchdog_irq(ht);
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

/* Waits for up to @steps, and tells whether the line fell HT162X_TEST_TICKS times. */
static bool ht162x_line_ticks(struct ht162x *ht, unsigned int steps)
{
	atomic_set(&ht->irq.test_edges, 0);
	while (steps-- && atomic_read(&ht->irq.test_edges) < HT162X_TEST_TICKS)
		fsleep(HT162X_TEST_STEP_US);
	return atomic_read(&ht->irq.test_edges) >= HT162X_TEST_TICKS;
}

/* A good wire follows the time base and then rests high. Returns NULL for one. */
static const char *ht162x_find_wire_fault(struct ht162x *ht)
{
	bool crystal = ht->setup.clock == HT162X_CRYSTAL;
	bool follows;

	ht162x_set_timer(ht, HT162X_IRQ_WIRE_TEST, HT162X_TIMEBASE, HT162X_TEST_RATE,
			 HT162X_CLEAR_TIMER);
	follows = ht162x_line_ticks(ht, crystal ? HT162X_CRYSTAL_STEPS : HT162X_TEST_STEPS);
	ht162x_set_timer(ht, HT162X_IRQ_WIRE_TEST, HT162X_NO_TIMER, 0, 0);

	/* The last tick may still be on its way through an expander. */
	fsleep(HT162X_TEST_STEP_US);
	if (ht162x_line_ticks(ht, 1))
		return "changes by itself";
	if (gpiod_get_value_cansleep(ht->irq.gpio))
		return "stays low";
	return follows ? NULL : "does not follow the chip";
}

/* Repeats until the wire passes, so that a user can mend it while the display is bound. */
static void ht162x_test_wire(struct work_struct *work)
{
	struct ht162x *ht = container_of(work, struct ht162x, irq.test.work);
	const char *fault = ht->irq.wire_fault;

	mutex_lock(&ht->irq.test_lock);
	if (!ht162x_irq_claim(ht, HT162X_IRQ_WIRE_TEST)) {
		fault = ht162x_find_wire_fault(ht);
		ht162x_irq_release(ht, HT162X_IRQ_WIRE_TEST);
	}
	mutex_unlock(&ht->irq.test_lock);

	WRITE_ONCE(ht->irq.wire_fault, fault);
	if (fault)
		queue_delayed_work(system_freezable_wq, &ht->irq.test,
				   msecs_to_jiffies(HT162X_RETEST_MS));
}

/* Returns once the first test of the wire is over. The display takes text meanwhile. */
int ht162x_irq_test_wire(struct ht162x *ht)
{
	int ret;

	ret = devm_delayed_work_autocancel(ht->dev, &ht->irq.test, ht162x_test_wire);
	if (ret)
		return ret;

	ht->irq.wire_fault = "could not be tested yet";
	ht162x_test_wire(&ht->irq.test.work);
	return 0;
}

/* Returns -EIO, and logs why, if the wire failed its last test. Does not sleep. */
int ht162x_irq_check_wire(struct ht162x *ht)
{
	const char *fault = READ_ONCE(ht->irq.wire_fault);
	struct fwnode_reference_args line = {};

	if (!fault)
		return 0;

	fwnode_property_get_reference_args(dev_fwnode(ht->dev), "irq-gpios", "#gpio-cells", 0, 0,
					   &line);
	dev_err_ratelimited(ht->dev, "no watchdog: IRQ (irq-gpios, line %llu of %pfwP) %s; check its wire and its pull-up\n",
			    line.args[0], line.fwnode, fault);
	fwnode_handle_put(line.fwnode);
	return -EIO;
}

/* Runs the time base at @hz, which is a power of two, or stops it for 0. */
int ht162x_set_timebase(struct ht162x *ht, unsigned int hz)
{
	int ret = 0;

	mutex_lock(&ht->irq.test_lock);
	if (hz) {
		ret = ht162x_irq_claim(ht, HT162X_IRQ_TIMEBASE);
		ht162x_set_timer(ht, HT162X_IRQ_TIMEBASE, HT162X_TIMEBASE, ilog2(hz),
				 HT162X_CLEAR_TIMER);
	} else {
		ht162x_set_timer(ht, HT162X_IRQ_TIMEBASE, HT162X_NO_TIMER, 0, 0);
		ht162x_irq_release(ht, HT162X_IRQ_TIMEBASE);
	}
	if (!ret)
		WRITE_ONCE(ht->irq.timebase_hz, hz);
	mutex_unlock(&ht->irq.test_lock);
	return ret;
}

/* sysfs_notify() looks the file up each time, and sleeps to do so. */
void ht162x_irq_notify(struct ht162x *ht, struct device *display)
{
	WRITE_ONCE(ht->irq.ticks_file, sysfs_get_dirent(display->kobj.sd, "timebase_count"));
}

static void ht162x_put_ticks_file(void *data)
{
	struct ht162x *ht = data;

	sysfs_put(ht->irq.ticks_file);
}

int ht162x_irq_request(struct ht162x *ht)
{
	struct gpio_desc *gpio = ht->irq.gpio;
	unsigned long edge = gpiod_is_active_low(gpio) ? IRQF_TRIGGER_FALLING : IRQF_TRIGGER_RISING;
	int irq, ret;

	mutex_init(&ht->irq.test_lock);
	ret = devm_add_action_or_reset(ht->dev, ht162x_put_ticks_file, ht);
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
