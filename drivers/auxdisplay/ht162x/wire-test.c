// SPDX-License-Identifier: GPL-2.0-only
/* Testing the IRQ wire, by running the time base for a moment. */

#include <linux/delay.h>
#include <linux/devm-helpers.h>
#include <linux/property.h>

#include "ht162x.h"

/* The test runs the time base at 128 Hz. A step is a little over the slowest chip's period. */
#define HT162X_TEST_RATE	7
#define HT162X_TEST_STEP_US	20000
#define HT162X_TEST_TICKS	2
#define HT162X_TEST_STEPS	10
/* A crystal can take a second to start. */
#define HT162X_CRYSTAL_STEPS	100
#define HT162X_RETEST_MS	1000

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
	bool crystal = ht->properties.setup.clock == HT162X_CRYSTAL;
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

/* For any context. The wire is tested each second from now on, until it passes. */
void ht162x_wire_doubt(struct ht162x *ht)
{
	WRITE_ONCE(ht->irq.wire_in_doubt, true);
	queue_delayed_work(system_freezable_wq, &ht->irq.test, msecs_to_jiffies(HT162X_RETEST_MS));
}

/* Renews the verdict, and tells whether the pin was free for that. */
static bool ht162x_wire_test(struct ht162x *ht)
{
	const char *fault;

	lockdep_assert_held(&ht->irq.test_lock);
	if (ht162x_irq_claim(ht, HT162X_IRQ_WIRE_TEST))
		return false;

	fault = ht162x_find_wire_fault(ht);
	/* A test from which the watchdog took the pin has shown nothing. */
	if (!ht162x_irq_release(ht, HT162X_IRQ_WIRE_TEST))
		return false;

	WRITE_ONCE(ht->irq.wire_fault, fault);
	WRITE_ONCE(ht->irq.wire_in_doubt, !!fault);
	return true;
}

/* Renews a verdict that is in doubt, if the pin is free. The caller holds irq.test_lock. */
void ht162x_wire_retest(struct ht162x *ht)
{
	if (READ_ONCE(ht->irq.wire_in_doubt))
		ht162x_wire_test(ht);
}

/* Tests the wire now. Returns NULL if it is good, its fault, or -EBUSY if the pin is in use. */
const char *ht162x_wire_verdict(struct ht162x *ht)
{
	const char *verdict = ERR_PTR(-EBUSY);

	mutex_lock(&ht->irq.test_lock);
	if (ht162x_wire_test(ht))
		verdict = ht->irq.wire_fault;
	if (!IS_ERR_OR_NULL(verdict))
		ht162x_wire_doubt(ht);
	mutex_unlock(&ht->irq.test_lock);
	return verdict;
}

static void ht162x_wire_work(struct work_struct *work)
{
	struct ht162x *ht = container_of(work, struct ht162x, irq.test.work);

	mutex_lock(&ht->irq.test_lock);
	ht162x_wire_retest(ht);
	if (READ_ONCE(ht->irq.wire_in_doubt))
		ht162x_wire_doubt(ht);
	mutex_unlock(&ht->irq.test_lock);
}

int ht162x_wire_init(struct ht162x *ht)
{
	ht->irq.wire_fault = "could not be tested yet";
	return devm_delayed_work_autocancel(ht->dev, &ht->irq.test, ht162x_wire_work);
}

/* Returns once the first test of the wire is over. The display takes text meanwhile. */
void ht162x_wire_first_test(struct ht162x *ht)
{
	WRITE_ONCE(ht->irq.wire_in_doubt, true);
	ht162x_wire_work(&ht->irq.test.work);
}

/* Returns -EIO, and logs why, if the wire failed its last test. Does not sleep. */
int ht162x_wire_check(struct ht162x *ht)
{
	const char *fault = READ_ONCE(ht->irq.wire_fault);
	struct fwnode_reference_args line = {};

	/* No test can run beside the time base, so the wire may have been mended since. */
	if (atomic_read(&ht->irq.user) == HT162X_IRQ_TIMEBASE)
		return -EBUSY;
	if (!fault)
		return 0;

	fwnode_property_get_reference_args(dev_fwnode(ht->dev), "irq-gpios", "#gpio-cells", 0, 0,
					   &line);
	dev_err_ratelimited(ht->dev, "no watchdog: IRQ (irq-gpios, line %llu of %pfwP) %s; check its wire and its pull-up\n",
			    line.args[0], line.fwnode, fault);
	fwnode_handle_put(line.fwnode);
	return -EIO;
}
