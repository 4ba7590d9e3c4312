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
