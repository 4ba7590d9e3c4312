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

#include <linux/hrtimer.h>
#include <linux/kthread.h>
#include <linux/panic_notifier.h>
#include <linux/sched.h>

#include "scan.h"

#define SEGLCD_GPIO_SPEED_TRIES	4
/* An imbalance this small can wait for the common's next turn, and so for another image. */
#define SEGLCD_GPIO_SLACK_NS		(250 * NSEC_PER_USEC)
#define SEGLCD_GPIO_MAX_PAYBACKS	4

/* Raw values throughout: a line's polarity flag must not put DC on the glass. */
static void seglcd_gpio_set_segs(struct seglcd_gpio *lcd, unsigned long levels)
{
	gpiod_set_raw_array_value_cansleep(lcd->segs.count, lcd->segs.desc, NULL, &levels);
}

/* Every line is switched even after an error, as stopping half way would leave DC. */
static void keep_error(int *error, int ret)
{
	if (ret)
		*error = ret;
}

/* Every line low leaves no voltage on any segment. */
static int seglcd_gpio_rest(struct seglcd_gpio *lcd)
{
	int error = 0;

	for (unsigned int i = 0; i < lcd->segs.count; i++)
		keep_error(&error, gpiod_direction_output_raw(lcd->segs.desc[i], 0));
	for (unsigned int i = 0; i < lcd->coms.count; i++)
		keep_error(&error, gpiod_direction_output_raw(lcd->coms.desc[i], 0));
	keep_error(&error, gpiod_direction_output(lcd->divider, 0));
	return error;
}

/* One common is static drive, which needs no VDD/2. */
static int seglcd_gpio_release(struct seglcd_gpio *lcd, unsigned int com)
{
	return lcd->coms.count > 1 ? gpiod_direction_input(lcd->coms.desc[com]) : 0;
}

static int seglcd_gpio_release_all(struct seglcd_gpio *lcd)
{
	int error = gpiod_direction_output(lcd->divider, 1);

	for (unsigned int com = 0; com < lcd->coms.count; com++)
		keep_error(&error, seglcd_gpio_release(lcd, com));
	return error;
}

/*
 * Holds one polarity for at least @ns, and returns how long it really lasted,
 * negative if low. Only time in which the segment lines surely had this polarity
 * counts: a stall booked to the wrong one would be doubled by paying it back.
 * Both polarities take the same steps, so that the time left out cancels.
 */
static s64 seglcd_gpio_phase(struct seglcd_gpio *lcd, unsigned int com, unsigned long lit,
			     bool high, s64 ns)
{
	ktime_t start, end;

	seglcd_gpio_set_segs(lcd, high ? ~lit : lit);
	start = ktime_get();
	end = ktime_add_ns(start, max_t(s64, ns, 0));
	gpiod_direction_output_raw(lcd->coms.desc[com], high);

	WRITE_ONCE(lcd->holding, true);
	while (ktime_before(ktime_get(), end)) {
		set_current_state(TASK_IDLE);
		schedule_hrtimeout(&end, HRTIMER_MODE_ABS);
	}
	WRITE_ONCE(lcd->holding, false);

	seglcd_gpio_release(lcd, com);
	ns = ktime_to_ns(ktime_sub(ktime_get(), start));
	return high ? ns : -ns;
}

/*
 * A late wake-up is paid back at once, while the image is still the same.
 * @balance is how much longer this common has been high than low; returns the new one.
 */
static s64 seglcd_gpio_turn(struct seglcd_gpio *lcd, unsigned int com, unsigned long lit, s64 ns,
			    s64 balance)
{
	balance += seglcd_gpio_phase(lcd, com, lit, true, (ns - balance) / 2);
	balance += seglcd_gpio_phase(lcd, com, lit, false, balance);

	for (unsigned int i = 0; i < SEGLCD_GPIO_MAX_PAYBACKS && abs(balance) > lcd->slack_ns; i++)
		balance += seglcd_gpio_phase(lcd, com, lit, balance < 0, abs(balance));
	return balance;
}

static void seglcd_gpio_scan(struct seglcd_gpio *lcd)
{
	s64 balance[SEGLCD_GPIO_MAX_COMS] = {};
	struct seglcd_gpio_image image = {};
	ktime_t turn_end;

	seglcd_gpio_release_all(lcd);
	turn_end = ktime_get();

	while (!kthread_should_park() && !kthread_should_stop()) {
		/* Pairs with the release in seglcd_gpio_apply(). */
		if (smp_load_acquire(&lcd->offered)) {
			image = lcd->wanted;
			WRITE_ONCE(lcd->offered, false);
			complete(&lcd->taken);
		}

		for (unsigned int com = 0; com < lcd->coms.count; com++) {
			ktime_t now = ktime_get();

			/* Hurrying to make up for a long stall would dim this common. */
			if (ktime_after(now, ktime_add_ns(turn_end, lcd->phase_ns / 4)))
				turn_end = now;
			turn_end = ktime_add_ns(turn_end, 2 * lcd->phase_ns);
			balance[com] = seglcd_gpio_turn(lcd, com, image.lit[com], turn_end - now,
							balance[com]);
		}
	}
	seglcd_gpio_rest(lcd);
}

static int seglcd_gpio_thread(void *lcd)
{
	while (!kthread_should_stop()) {
		if (kthread_should_park())
			kthread_parkme();
		else
			seglcd_gpio_scan(lcd);
	}
	return 0;
}

/* Returns once the glass shows @lcd->wanted, or rests if there is nothing to show. */
static void seglcd_gpio_apply(struct seglcd_gpio *lcd)
{
	bool scan = !lcd->suspended && memchr_inv(&lcd->wanted, 0, sizeof(lcd->wanted));

	lockdep_assert_held(&lcd->lock);

	if (scan) {
		/* Publishes wanted to the thread. */
		smp_store_release(&lcd->offered, true);
		if (!lcd->scanning)
			kthread_unpark(lcd->thread);
		wait_for_completion(&lcd->taken);
	} else if (lcd->scanning) {
		kthread_park(lcd->thread);
	}
	lcd->scanning = scan;
}

int seglcd_gpio_show(struct device *dev, const u8 *ram, bool enable)
{
	struct seglcd_gpio *lcd = dev_get_drvdata(dev);
	struct seglcd_gpio_image image = {};

	for (unsigned int seg = 0; enable && seg < lcd->segs.count; seg++)
		for (unsigned int com = 0; com < lcd->coms.count; com++)
			if (ram[seg / 2] & BIT(seg % 2 * SEGLCD_GPIO_MAX_COMS + com))
				image.lit[com] |= BIT(seg);

	mutex_lock(&lcd->lock);
	lcd->wanted = image;
	seglcd_gpio_apply(lcd);
	mutex_unlock(&lcd->lock);
	return 0;
}

int seglcd_gpio_set_suspended(struct device *dev, bool suspended)
{
	struct seglcd_gpio *lcd = dev_get_drvdata(dev);

	mutex_lock(&lcd->lock);
	lcd->suspended = suspended;
	seglcd_gpio_apply(lcd);
	mutex_unlock(&lcd->lock);
	return 0;
}

static bool seglcd_gpio_lines_sleep(const struct seglcd_gpio_lines *lines)
{
	for (unsigned int i = 0; i < lines->count; i++)
		if (gpiod_cansleep(lines->desc[i]))
			return true;
	return false;
}

/* Rests the glass on a panic. It must neither sleep nor hang, or there would be no restart. */
static int seglcd_gpio_panic(struct notifier_block *notifier, unsigned long event, void *unused)
{
	struct seglcd_gpio *lcd = container_of(notifier, struct seglcd_gpio, panic);

	if (READ_ONCE(lcd->holding) && !gpiod_cansleep(lcd->divider) &&
	    !seglcd_gpio_lines_sleep(&lcd->coms) && !seglcd_gpio_lines_sleep(&lcd->segs))
		seglcd_gpio_rest(lcd);
	return NOTIFY_DONE;
}

/* Times a few blank turns, and keeps the best so that a preemption does not count. */
int seglcd_gpio_time_switching(struct seglcd_gpio *lcd, s64 *ns)
{
	int ret = seglcd_gpio_rest(lcd);

	if (ret)
		return ret;

	ret = seglcd_gpio_release_all(lcd);
	*ns = S64_MAX;
	for (unsigned int i = 0; i < SEGLCD_GPIO_SPEED_TRIES && !ret; i++) {
		ktime_t start = ktime_get();

		seglcd_gpio_phase(lcd, 0, 0, true, 0);
		seglcd_gpio_phase(lcd, 0, 0, false, 0);
		*ns = min(*ns, ktime_to_ns(ktime_sub(ktime_get(), start)) / 2);
	}
	keep_error(&ret, seglcd_gpio_rest(lcd));
	return ret;
}

static void seglcd_gpio_stop(void *data)
{
	struct seglcd_gpio *lcd = data;

	kthread_stop(lcd->thread);
	atomic_notifier_chain_unregister(&panic_notifier_list, &lcd->panic);
}

int seglcd_gpio_start(struct device *dev, struct seglcd_gpio *lcd, s64 switch_ns)
{
	/* An imbalance below the GPIOs' switching time cannot be corrected. */
	lcd->slack_ns = SEGLCD_GPIO_SLACK_NS + switch_ns;
	mutex_init(&lcd->lock);
	init_completion(&lcd->taken);

	lcd->thread = kthread_create(seglcd_gpio_thread, lcd, "seglcd/%s", dev_name(dev));
	if (IS_ERR(lcd->thread))
		return PTR_ERR(lcd->thread);

	sched_set_fifo(lcd->thread);
	kthread_park(lcd->thread);

	lcd->panic.notifier_call = seglcd_gpio_panic;
	atomic_notifier_chain_register(&panic_notifier_list, &lcd->panic);
	return devm_add_action_or_reset(dev, seglcd_gpio_stop, lcd);
}
