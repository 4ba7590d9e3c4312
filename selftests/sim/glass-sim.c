// SPDX-License-Identifier: GPL-2.0-only
/*
 * Bare glass on a GPIO controller. It integrates the voltage across each
 * segment, and decides from the RMS of the last frame what can be seen.
 * Lines 0 to 3 are commons, each between two equal resistors; segments follow,
 * and then the line that may feed those resistors.
 */

#include <linux/gpio/driver.h>
#include <linux/math64.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/panic_notifier.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "sim.h"

#define COMS		4
#define SEGS		32
#define DIVIDER		(COMS + SEGS)
#define LINES		(DIVIDER + 1)
#define IMAGE_SIZE	(SEGS * COMS / 8)
#define MAX_IMAGES	8
/* A segment fades once it has not been scanned for this long. */
#define FADE_NS		(100 * NSEC_PER_MSEC)
/* A periodic stall catches an access that comes this near to its time. */
#define NEAR_NS		(20 * NSEC_PER_USEC)

/* Voltages are in halves of VDD. */
enum { LOW, MID, HIGH };

struct glass_segment {
	s64 frame_square;
	s64 window_sum, window_square;
};

/* A stall of @us at the moment that @countdown reaches, and then at @period_ns from it */
struct glass_stall {
	unsigned int countdown, us;
	s64 period_ns, next_ns;
};

struct glass {
	struct gpio_chip gpio;
	struct notifier_block panic;
	u32 coms, segs;
	bool switched_divider, pulled_down;
	unsigned int access_us;
	struct glass_stall stall;

	raw_spinlock_t lock; /* guards all that follows */
	u8 level[LINES];
	unsigned int last_com;
	struct glass_segment segment[SEGS][COMS];
	s64 integrated_ns, frame_start_ns, window_start_ns, window_end_ns;
	u8 visible[IMAGE_SIZE];
	/* In the window: frames begun, line changes, and the different images seen */
	unsigned int frames, changes, num_images;
	u8 images[MAX_IMAGES][IMAGE_SIZE];
	bool live_in_suspend;
};

static struct glass *to_glass(struct gpio_chip *gpio)
{
	return container_of(gpio, struct glass, gpio);
}

/* An undriven segment line with no pull follows the commons, so nothing lies across it. */
static int glass_voltage(const struct glass *glass, unsigned int seg, unsigned int com)
{
	int common = glass->level[com], segment = glass->level[COMS + seg];

	if (segment == MID && !glass->pulled_down)
		return 0;
	if (common == MID && glass->switched_divider && glass->level[DIVIDER] != HIGH)
		common = LOW;
	return common - (segment == MID ? LOW : segment);
}

static bool glass_live(const struct glass *glass)
{
	for (unsigned int seg = 0; seg < glass->segs; seg++)
		for (unsigned int com = 0; com < glass->coms; com++)
			if (glass_voltage(glass, seg, com))
				return true;
	return false;
}

static void glass_integrate(struct glass *glass)
{
	s64 now = ktime_get_ns();
	s64 span = now - glass->integrated_ns;
	s64 in_window = clamp_t(s64, glass->window_end_ns - glass->integrated_ns, 0, span);

	for (unsigned int seg = 0; seg < glass->segs; seg++) {
		for (unsigned int com = 0; com < glass->coms; com++) {
			struct glass_segment *segment = &glass->segment[seg][com];
			int voltage = glass_voltage(glass, seg, com);

			segment->frame_square += voltage * voltage * span;
			segment->window_square += voltage * voltage * in_window;
			segment->window_sum += voltage * in_window;
		}
	}
	glass->integrated_ns = now;
}

static void glass_note_image(struct glass *glass)
{
	for (unsigned int i = 0; i < glass->num_images; i++)
		if (!memcmp(glass->images[i], glass->visible, IMAGE_SIZE))
			return;
	if (glass->num_images < MAX_IMAGES)
		memcpy(glass->images[glass->num_images++], glass->visible, IMAGE_SIZE);
}

/* The ideal mean squares are (n + 3) / n for on and (n - 1) / n for off. */
static void glass_end_frame(struct glass *glass)
{
	s64 threshold = (glass->integrated_ns - glass->frame_start_ns) * (glass->coms + 1);

	memset(glass->visible, 0, IMAGE_SIZE);
	for (unsigned int seg = 0; seg < glass->segs; seg++) {
		for (unsigned int com = 0; com < glass->coms; com++) {
			struct glass_segment *segment = &glass->segment[seg][com];

			if (segment->frame_square * glass->coms > threshold)
				glass->visible[seg / 2] |= BIT(seg % 2 * COMS + com);
			segment->frame_square = 0;
		}
	}
	glass->frame_start_ns = glass->integrated_ns;

	if (glass->integrated_ns < glass->window_end_ns) {
		glass->frames++;
		glass_note_image(glass);
	}
}

static bool glass_stall_due(struct glass_stall *stall)
{
	s64 now = ktime_get_ns();

	if (stall->countdown) {
		stall->next_ns = now + stall->period_ns;
		return !--stall->countdown;
	}

	while (stall->period_ns && now > stall->next_ns + NEAR_NS)
		stall->next_ns += stall->period_ns;
	return stall->period_ns && now > stall->next_ns - NEAR_NS;
}

/* A caller may be preempted just before its access takes effect, or just after. */
static void glass_maybe_stall(struct glass_stall *stall)
{
	if (stall->us && glass_stall_due(stall))
		sim_sleep_us(stall->us);
}

/* @mask and @high have a bit for each line. */
static void glass_drive(struct glass *glass, u64 mask, u64 high, bool output)
{
	unsigned long flags;

	if (glass->access_us)
		sim_sleep_us(glass->access_us);
	glass_maybe_stall(&glass->stall);

	raw_spin_lock_irqsave(&glass->lock, flags);
	glass_integrate(glass);
	/* A common may have several goes in one turn. */
	if ((mask & high & 1) && glass->level[0] != HIGH && (glass->coms == 1 || glass->last_com))
		glass_end_frame(glass);
	if (output && (mask & GENMASK(COMS - 1, 0)))
		glass->last_com = __ffs64(mask);
	for (unsigned int line = 0; mask >> line; line++)
		if (mask >> line & 1)
			glass->level[line] = !output ? MID : high >> line & 1 ? HIGH : LOW;
	glass->changes++;
	glass->pulled_down &= !output;
	raw_spin_unlock_irqrestore(&glass->lock, flags);

	glass_maybe_stall(&glass->stall);
}

static sim_set_t glass_set(struct gpio_chip *gpio, unsigned int line, int value)
{
	if (to_glass(gpio)->level[line] != MID)
		glass_drive(to_glass(gpio), BIT_ULL(line), (u64)!!value << line, true);
	return SIM_SET_DONE;
}

static sim_set_t glass_set_multiple(struct gpio_chip *gpio, unsigned long *mask,
				    unsigned long *bits)
{
	u64 lines = 0, high = 0;
	unsigned int line;

	for_each_set_bit(line, mask, gpio->ngpio) {
		lines |= (u64)(to_glass(gpio)->level[line] != MID) << line;
		high |= (u64)test_bit(line, bits) << line;
	}
	glass_drive(to_glass(gpio), lines, high, true);
	return SIM_SET_DONE;
}

/* As through pinctrl, whose mutex makes these sleep on any controller */
static int glass_direction_input(struct gpio_chip *gpio, unsigned int line)
{
	might_sleep();
	glass_drive(to_glass(gpio), BIT_ULL(line), 0, false);
	return 0;
}

static int glass_direction_output(struct gpio_chip *gpio, unsigned int line, int value)
{
	might_sleep();
	glass_drive(to_glass(gpio), BIT_ULL(line), (u64)!!value << line, true);
	return 0;
}

static int glass_get_direction(struct gpio_chip *gpio, unsigned int line)
{
	return to_glass(gpio)->level[line] == MID ? GPIO_LINE_DIRECTION_IN :
						    GPIO_LINE_DIRECTION_OUT;
}

static int glass_get(struct gpio_chip *gpio, unsigned int line)
{
	return to_glass(gpio)->level[line] == HIGH;
}

static void glass_look(struct glass *glass, u8 *visible)
{
	glass_integrate(glass);
	memcpy(visible, glass->visible, IMAGE_SIZE);
	if (glass->integrated_ns - glass->frame_start_ns > FADE_NS)
		memset(visible, 0, IMAGE_SIZE);
}

static int glass_state_show(struct seq_file *s, void *unused)
{
	u64 dc = 0, weakest_on = U64_MAX, strongest_off = 0, window_us;
	struct glass *glass = s->private;
	u8 visible[IMAGE_SIZE];
	bool live;

	raw_spin_lock_irq(&glass->lock);
	glass_look(glass, visible);
	live = glass_live(glass);
	window_us = div_u64(glass->window_end_ns - glass->window_start_ns, NSEC_PER_USEC) ?: 1;
	for (unsigned int seg = 0; seg < glass->segs; seg++) {
		for (unsigned int com = 0; com < glass->coms; com++) {
			const struct glass_segment *segment = &glass->segment[seg][com];

			dc = max_t(u64, dc, abs(segment->window_sum));
			if (visible[seg / 2] & BIT(seg % 2 * COMS + com))
				weakest_on = min_t(u64, weakest_on, segment->window_square);
			else
				strongest_off = max_t(u64, strongest_off, segment->window_square);
		}
	}
	raw_spin_unlock_irq(&glass->lock);

	/* As the time for which all of VDD would do the same */
	seq_printf(s, "dc_us %llu\n", div_u64(dc, 2 * NSEC_PER_USEC));
	/* In millionths of VDD: a half of it for 1 ns in each microsecond is 500. */
	seq_printf(s, "dc_ppm %llu\n", div64_u64(dc * 500, window_us));
	seq_printf(s, "on_rms_ppm %u\noff_rms_ppm %u\n",
		   weakest_on == U64_MAX ? 0 :
		   (u32)int_sqrt64(div64_u64(weakest_on * 1000, window_us) * 250000),
		   (u32)int_sqrt64(div64_u64(strongest_off * 1000, window_us) * 250000));
	seq_printf(s, "frames %u\nchanges %u\nimages %u\nlive %d\nlive_in_suspend %d\n",
		   glass->frames, glass->changes, glass->num_images, live, glass->live_in_suspend);
	seq_printf(s, "divider %d\nram ", glass->level[DIVIDER] == HIGH);
	for (unsigned int seg = 0; seg < glass->segs; seg++)
		seq_putc(s, hex_asc[visible[seg / 2] >> (seg % 2 * COMS) & 0xf]);
	seq_putc(s, '\n');
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(glass_state);

static int glass_image_show(struct seq_file *s, void *unused)
{
	struct glass *glass = s->private;
	u8 visible[IMAGE_SIZE];

	raw_spin_lock_irq(&glass->lock);
	glass_look(glass, visible);
	raw_spin_unlock_irq(&glass->lock);
	return seq_write(s, visible, DIV_ROUND_UP(glass->segs, 2));
}
DEFINE_SHOW_ATTRIBUTE(glass_image);

/* The window closes by itself, so that a reader who is late does not lengthen it. */
static void glass_open_window(struct glass *glass, unsigned int ms)
{
	raw_spin_lock_irq(&glass->lock);
	glass_integrate(glass);
	for (unsigned int seg = 0; seg < SEGS; seg++) {
		for (unsigned int com = 0; com < COMS; com++) {
			glass->segment[seg][com].window_sum = 0;
			glass->segment[seg][com].window_square = 0;
		}
	}
	glass->window_start_ns = glass->integrated_ns;
	glass->window_end_ns = glass->window_start_ns + (s64)ms * NSEC_PER_MSEC;
	glass->frames = 0;
	glass->changes = 0;
	glass->num_images = 0;
	glass->live_in_suspend = true;
	raw_spin_unlock_irq(&glass->lock);
}

/* As on a Pi: the supply stays on, and every pin becomes an input with its pull. */
static void glass_power_off(struct glass *glass)
{
	glass_drive(glass, GENMASK_ULL(LINES - 1, 0), 0, false);
	glass->pulled_down = true;
}

static ssize_t glass_control_write(struct file *file, const char __user *buf, size_t count,
				   loff_t *pos)
{
	struct glass *glass = file->private_data;
	struct sim_order order;

	if (sim_read_order(&order, buf, count))
		return -EINVAL;

	if (!strcmp(order.word, "reset"))
		glass_open_window(glass, order.arg[0]);
	else if (!strcmp(order.word, "access_us") && glass->gpio.can_sleep)
		glass->access_us = order.arg[0];
	else if (!strcmp(order.word, "poweroff"))
		glass_power_off(glass);
	else if (!strcmp(order.word, "stall"))
		glass->stall = (struct glass_stall){ order.arg[0], order.arg[1],
						     order.arg[2] * NSEC_PER_USEC };
	else if (!strcmp(order.word, "play") && order.arg[0] < COMS + SEGS)
		glass_drive(glass, BIT_ULL(order.arg[0]), (u64)(order.arg[1] & 1) << order.arg[0],
			    order.arg[1] != 2);
	else
		return -EINVAL;
	return count;
}

static const struct file_operations glass_control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = glass_control_write,
};

/* No test is left to ask, so the runner reads this off the console. */
static void glass_report(struct glass *glass, const char *when)
{
	if (glass->changes)
		dev_emerg(glass->gpio.parent, "%s at %s\n",
			  glass_live(glass) || glass->level[DIVIDER] == HIGH ? "live" : "quiet",
			  when);
}

static int glass_panic(struct notifier_block *notifier, unsigned long event, void *unused)
{
	glass_report(container_of(notifier, struct glass, panic), "panic");
	return NOTIFY_DONE;
}

static void glass_shutdown(struct platform_device *pdev)
{
	glass_report(platform_get_drvdata(pdev), "shutdown");
	sim_let_console_print();
}

static int glass_suspend(struct device *dev)
{
	struct glass *glass = dev_get_drvdata(dev);

	glass->live_in_suspend = glass_live(glass);
	return 0;
}

static const struct dev_pm_ops glass_pm_ops = { .suspend_noirq = glass_suspend };

static void glass_forget_panic(void *notifier)
{
	atomic_notifier_chain_unregister(&panic_notifier_list, notifier);
}

static int glass_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct glass *glass;

	glass = devm_kzalloc(dev, sizeof(*glass), GFP_KERNEL);
	if (!glass)
		return -ENOMEM;

	if (device_property_read_u32(dev, "commons", &glass->coms) || glass->coms > COMS ||
	    device_property_read_u32(dev, "segments", &glass->segs) || glass->segs > SEGS)
		return dev_err_probe(dev, -EINVAL, "commons or segments is missing or too large\n");

	raw_spin_lock_init(&glass->lock);
	glass->switched_divider = device_property_present(dev, "switched-divider");
	memset(glass->level, MID, sizeof(glass->level));
	glass->gpio = (struct gpio_chip){
		.label = dev_name(dev),
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		/* Linux 6.1 has 512 lines for all the simulators together. */
		.ngpio = glass->switched_divider ? LINES : COMS + glass->segs,
		.can_sleep = device_property_present(dev, "sleeps"),
		.get = glass_get,
		.set = glass_set,
		.set_multiple = glass_set_multiple,
		.get_direction = glass_get_direction,
		.direction_input = glass_direction_input,
		.direction_output = glass_direction_output,
	};
	platform_set_drvdata(pdev, glass);

	glass->panic.notifier_call = glass_panic;
	glass->panic.priority = INT_MIN;
	atomic_notifier_chain_register(&panic_notifier_list, &glass->panic);
	return devm_add_action_or_reset(dev, glass_forget_panic, &glass->panic) ?:
	       devm_gpiochip_add_data(dev, &glass->gpio, glass) ?:
	       sim_add_files(dev, glass, &glass_state_fops, &glass_control_fops, &glass_image_fops);
}

static const struct of_device_id glass_of_match[] = {
	{ .compatible = "seglcd,glass-sim" },
	{ }
};

static struct platform_driver glass_driver = {
	.driver = {
		.name = "glass-sim",
		.of_match_table = glass_of_match,
		.pm = &glass_pm_ops,
	},
	.probe = glass_probe,
	.shutdown = glass_shutdown,
};
module_platform_driver(glass_driver);

MODULE_DESCRIPTION("Simulated segment glass on a GPIO controller");
MODULE_LICENSE("GPL");
