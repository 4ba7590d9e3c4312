// SPDX-License-Identifier: GPL-2.0-only
/*
 * Segment glass driven straight from GPIOs, at 1/2 bias as in Holtek's note
 * HA0214E: each common goes high, then low, while the others rest at VDD/2 as
 * inputs between two resistors. A segment line opposes the common to show.
 *
 * DC destroys the glass, so what matters most is that the two halves of each
 * common's turn last equally long. Changing a GPIO's direction may sleep, which
 * is why this is a thread and not a timer.
 */

#include <linux/completion.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/kthread.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/panic_notifier.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/sched.h>

#include "seglcd.h"

#define GLASS_MAX_COMS		4
#define GLASS_MAX_SEGS		32
#define GLASS_MIN_HZ		25
#define GLASS_MAX_HZ		250
#define GLASS_DEFAULT_HZ	60
/* With more of a phase spent switching, the on-to-off ratio falls under 1.49. */
#define GLASS_SWITCH_SHARE	16
#define GLASS_SPEED_TRIES	4
/* An imbalance this small can wait for the common's next turn, and so for another image. */
#define GLASS_SLACK_NS		(250 * NSEC_PER_USEC)
#define GLASS_MAX_PAYBACKS	4

struct glass_lines {
	struct gpio_desc *desc[GLASS_MAX_SEGS];
	unsigned int count;
};

/* The segment lines that show on each common */
struct glass_image {
	unsigned long lit[GLASS_MAX_COMS];
};

/**
 * struct glass - a glass and its scan
 * @coms: the common lines
 * @segs: the segment lines
 * @divider: feeds the resistors of the commons, or NULL
 * @phase_ns: half of a common's turn
 * @slack_ns: the imbalance that is not paid back at once
 * @panic: rests the glass on a panic
 * @thread: scans the glass; parked while there is nothing to show
 * @lock: guards @scanning, @suspended and @wanted, and the pins while not scanning
 * @scanning: @thread is not parked
 * @suspended: nothing is to be shown
 * @wanted: the image to show
 * @offered: @wanted is new, and stays as it is until @taken completes
 * @taken: the thread has copied @wanted
 * @holding: the thread is waiting out a phase, so holds no lock of the GPIO driver
 */
struct glass {
	struct glass_lines coms;
	struct glass_lines segs;
	struct gpio_desc *divider;
	u32 phase_ns;
	u32 slack_ns;
	struct notifier_block panic;
	struct task_struct *thread;

	struct mutex lock; /* see above */
	bool scanning;
	bool suspended;
	struct glass_image wanted;
	bool offered;
	struct completion taken;

	bool holding;
};

/* Raw values throughout: a line's polarity flag must not put DC on the glass. */
static void glass_set_segs(struct glass *glass, unsigned long levels)
{
	gpiod_set_raw_array_value_cansleep(glass->segs.count, glass->segs.desc, NULL, &levels);
}

static int glass_ground(const struct glass_lines *lines)
{
	int error = 0;

	for (unsigned int i = 0; i < lines->count; i++)
		error = gpiod_direction_output_raw(lines->desc[i], 0) ?: error;
	return error;
}

/* Every line low leaves no voltage on any segment. */
static int glass_rest(struct glass *glass)
{
	int error = glass_ground(&glass->segs);

	error = glass_ground(&glass->coms) ?: error;
	return gpiod_direction_output(glass->divider, 0) ?: error;
}

/* One common is static drive, which needs no VDD/2. */
static int glass_release(struct glass *glass, unsigned int com)
{
	return glass->coms.count > 1 ? gpiod_direction_input(glass->coms.desc[com]) : 0;
}

static int glass_release_all(struct glass *glass)
{
	int error = gpiod_direction_output(glass->divider, 1);

	for (unsigned int com = 0; com < glass->coms.count; com++)
		error = glass_release(glass, com) ?: error;
	return error;
}

/*
 * Holds one polarity for at least @ns, and returns how long it really lasted,
 * negative if low. Only time in which the segment lines surely had this polarity
 * counts: a stall booked to the wrong one would be doubled by paying it back.
 * Both polarities take the same steps, so that the time left out cancels.
 */
static s64 glass_phase(struct glass *glass, unsigned int com, unsigned long lit, bool high, s64 ns)
{
	ktime_t start, end;

	glass_set_segs(glass, high ? ~lit : lit);
	start = ktime_get();
	end = ktime_add_ns(start, max_t(s64, ns, 0));
	gpiod_direction_output_raw(glass->coms.desc[com], high);

	WRITE_ONCE(glass->holding, true);
	while (ktime_before(ktime_get(), end)) {
		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&end, HRTIMER_MODE_ABS);
	}
	WRITE_ONCE(glass->holding, false);

	glass_release(glass, com);
	ns = ktime_to_ns(ktime_sub(ktime_get(), start));
	return high ? ns : -ns;
}

/*
 * A late wake-up is paid back at once, while the image is still the same.
 * @balance is how much longer this common has been high than low; returns the new one.
 */
static s64 glass_turn(struct glass *glass, unsigned int com, unsigned long lit, s64 ns, s64 balance)
{
	balance += glass_phase(glass, com, lit, true, (ns - balance) / 2);
	balance += glass_phase(glass, com, lit, false, balance);

	for (unsigned int i = 0; i < GLASS_MAX_PAYBACKS && abs(balance) > glass->slack_ns; i++)
		balance += glass_phase(glass, com, lit, balance < 0, abs(balance));
	return balance;
}

static void glass_scan(struct glass *glass)
{
	s64 balance[GLASS_MAX_COMS] = {};
	struct glass_image image = {};
	ktime_t turn_end;

	glass_release_all(glass);
	turn_end = ktime_get();

	while (!kthread_should_park() && !kthread_should_stop()) {
		/* Pairs with the release in glass_apply(). */
		if (smp_load_acquire(&glass->offered)) {
			image = glass->wanted;
			WRITE_ONCE(glass->offered, false);
			complete(&glass->taken);
		}

		for (unsigned int com = 0; com < glass->coms.count; com++) {
			ktime_t now = ktime_get();

			/* Hurrying to make up for a long stall would dim this common. */
			if (ktime_after(now, ktime_add_ns(turn_end, glass->phase_ns / 4)))
				turn_end = now;
			turn_end = ktime_add_ns(turn_end, 2 * glass->phase_ns);
			balance[com] = glass_turn(glass, com, image.lit[com], turn_end - now,
						  balance[com]);
		}
	}
	glass_rest(glass);
}

static int glass_thread(void *glass)
{
	while (!kthread_should_stop()) {
		if (kthread_should_park())
			kthread_parkme();
		else
			glass_scan(glass);
	}
	return 0;
}

/* Returns once the glass shows @glass->wanted, or rests if there is nothing to show. */
static void glass_apply(struct glass *glass)
{
	bool scan = !glass->suspended && memchr_inv(&glass->wanted, 0, sizeof(glass->wanted));

	lockdep_assert_held(&glass->lock);

	if (scan) {
		/* Publishes wanted to the thread. */
		smp_store_release(&glass->offered, true);
		if (!glass->scanning)
			kthread_unpark(glass->thread);
		wait_for_completion(&glass->taken);
	} else if (glass->scanning) {
		kthread_park(glass->thread);
	}
	glass->scanning = scan;
}

static int glass_show(struct device *dev, const u8 *ram, bool enable)
{
	struct glass *glass = dev_get_drvdata(dev);
	struct glass_image image = {};

	for (unsigned int seg = 0; enable && seg < glass->segs.count; seg++)
		for (unsigned int com = 0; com < glass->coms.count; com++)
			if (ram[seg / 2] & BIT(seg % 2 * GLASS_MAX_COMS + com))
				image.lit[com] |= BIT(seg);

	mutex_lock(&glass->lock);
	glass->wanted = image;
	glass_apply(glass);
	mutex_unlock(&glass->lock);
	return 0;
}

static int glass_set_suspended(struct device *dev, bool suspended)
{
	struct glass *glass = dev_get_drvdata(dev);

	mutex_lock(&glass->lock);
	glass->suspended = suspended;
	glass_apply(glass);
	mutex_unlock(&glass->lock);
	return 0;
}

static bool glass_lines_sleep(const struct glass_lines *lines)
{
	for (unsigned int i = 0; i < lines->count; i++)
		if (gpiod_cansleep(lines->desc[i]))
			return true;
	return false;
}

/* Nothing can be scheduled any more, and hanging here would prevent the restart. */
static int glass_panic(struct notifier_block *notifier, unsigned long event, void *unused)
{
	struct glass *glass = container_of(notifier, struct glass, panic);

	if (READ_ONCE(glass->holding) && !gpiod_cansleep(glass->divider) &&
	    !glass_lines_sleep(&glass->coms) && !glass_lines_sleep(&glass->segs))
		glass_rest(glass);
	return NOTIFY_DONE;
}

/* One at a time: gpiod_get_array() keeps the first line if it runs out of memory. */
static int glass_get_lines(struct device *dev, struct glass_lines *lines, const char *name,
			   const char *property, int max)
{
	int count = gpiod_count(dev, name);

	if (count < 1 || count > max)
		return seglcd_bad_property(dev, dev_fwnode(dev), property,
					   "must be 1 to %d lines", max);

	for (lines->count = 0; lines->count < count; lines->count++) {
		/* Driving some lines before all are ours could leave DC behind. */
		struct gpio_desc *line = devm_gpiod_get_index(dev, name, lines->count, GPIOD_ASIS);

		if (IS_ERR(line))
			return dev_err_probe(dev, PTR_ERR(line), "%pfw: %s: cannot get line %u\n",
					     dev_fwnode(dev), property, lines->count);
		lines->desc[lines->count] = line;
	}
	return 0;
}

/* Times a few blank turns, and keeps the best so that a preemption does not count. */
static int glass_check_speed(struct device *dev, struct glass *glass, u32 hz)
{
	s64 best_ns = S64_MAX;
	int ret;

	ret = glass_rest(glass) ?: glass_release_all(glass);
	for (unsigned int i = 0; i < GLASS_SPEED_TRIES && !ret; i++) {
		ktime_t start = ktime_get();

		glass_phase(glass, 0, 0, true, 0);
		glass_phase(glass, 0, 0, false, 0);
		best_ns = min(best_ns, ktime_to_ns(ktime_sub(ktime_get(), start)) / 2);
	}
	ret = glass_rest(glass) ?: ret;
	if (ret)
		return dev_err_probe(dev, ret, "cannot set the direction of the lines\n");

	if (best_ns > glass->phase_ns / GLASS_SWITCH_SHARE)
		return seglcd_bad_property(dev, dev_fwnode(dev), "frame-rate-hz",
					   "the GPIOs are too slow for %u Hz: they switch in %lld ns, and must in %u",
					   hz, best_ns, glass->phase_ns / GLASS_SWITCH_SHARE);

	/* No phase is more exact than the GPIOs are quick. */
	glass->slack_ns = GLASS_SLACK_NS + best_ns;
	return 0;
}

static void glass_stop(void *data)
{
	struct glass *glass = data;

	kthread_stop(glass->thread);
	atomic_notifier_chain_unregister(&panic_notifier_list, &glass->panic);
}

static int glass_start(struct device *dev, struct glass *glass)
{
	glass->thread = kthread_create(glass_thread, glass, "seglcd/%s", dev_name(dev));
	if (IS_ERR(glass->thread))
		return PTR_ERR(glass->thread);

	sched_set_fifo(glass->thread);
	kthread_park(glass->thread);

	glass->panic.notifier_call = glass_panic;
	atomic_notifier_chain_register(&panic_notifier_list, &glass->panic);
	return devm_add_action_or_reset(dev, glass_stop, glass);
}

static int glass_probe(struct platform_device *pdev)
{
	struct seglcd_controller controller = { .stride = GLASS_MAX_COMS, .show = glass_show };
	struct device *dev = &pdev->dev;
	u32 hz = GLASS_DEFAULT_HZ;
	struct glass *glass;
	int ret;

	glass = devm_kzalloc(dev, sizeof(*glass), GFP_KERNEL);
	if (!glass)
		return -ENOMEM;

	mutex_init(&glass->lock);
	init_completion(&glass->taken);
	platform_set_drvdata(pdev, glass);

	ret = seglcd_read_ranged_property(dev, "frame-rate-hz", GLASS_MIN_HZ, GLASS_MAX_HZ, &hz) ?:
	      glass_get_lines(dev, &glass->coms, "common", "common-gpios", GLASS_MAX_COMS) ?:
	      glass_get_lines(dev, &glass->segs, "segment", "segment-gpios", GLASS_MAX_SEGS);
	if (ret)
		return ret;

	glass->divider = devm_gpiod_get_optional(dev, "divider", GPIOD_OUT_LOW);
	if (IS_ERR(glass->divider))
		return dev_err_probe(dev, PTR_ERR(glass->divider),
				     "%pfw: divider-gpios: cannot get the line\n", dev_fwnode(dev));

	/* Half a hertz fast, or the tick could delay the same edge in every frame, which is DC. */
	glass->phase_ns = NSEC_PER_SEC / ((2 * hz + 1) * glass->coms.count);
	ret = glass_check_speed(dev, glass, hz) ?: glass_start(dev, glass);
	if (ret)
		return ret;

	controller.segs = glass->segs.count;
	controller.coms = glass->coms.count;
	return PTR_ERR_OR_ZERO(devm_seglcd_register(dev, &controller));
}

static int glass_suspend(struct device *dev)
{
	return glass_set_suspended(dev, true);
}

static int glass_resume(struct device *dev)
{
	return glass_set_suspended(dev, false);
}

static DEFINE_SIMPLE_DEV_PM_OPS(glass_pm_ops, glass_suspend, glass_resume);

static void glass_shutdown(struct platform_device *pdev)
{
	glass_suspend(&pdev->dev);
}

static const struct of_device_id glass_of_match[] = {
	{ .compatible = "gpio-segment-lcd" },
	{ }
};
MODULE_DEVICE_TABLE(of, glass_of_match);

static struct platform_driver glass_driver = {
	.driver = {
		.name = "seglcd-gpio",
		.of_match_table = glass_of_match,
		.pm = pm_sleep_ptr(&glass_pm_ops),
	},
	.probe = glass_probe,
	.shutdown = glass_shutdown,
};
module_platform_driver(glass_driver);

MODULE_DESCRIPTION("Segment LCD driven straight from GPIOs");
MODULE_LICENSE("GPL");
