// SPDX-License-Identifier: GPL-2.0-only
/* The GPIO controller that the simulated chip is wired to. */

#include <linux/delay.h>
#include <linux/irq.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "ht162x-sim.h"

#define STALL_US	200
/* As the PCIe link to a Pi 5's GPIOs */
#define LINK_IDLE_NS	32000
#define LINK_BUNCH_NS	50
#define LINK_READ_NS	1000

static const char * const sim_pin_names[SIM_PINS] = {
	"CS", "WR", "DATA", "RD", "IRQ", "LIGHT", "VDD", "VLCD"
};

static struct sim *to_sim(struct gpio_chip *gpio)
{
	return container_of(gpio, struct sim, gpio);
}

/* The time that an I2C expander would take */
static void sim_access(struct sim *sim)
{
	if (!sim->gpio.can_sleep)
		return;

	might_sleep();
	if (sim->access_us)
		sim_sleep_us(sim->access_us);
	udelay(sim->spin_us);
}

/* An expander that does not acknowledge a write leaves its pins as they were. */
static bool sim_write_fails(struct sim *sim)
{
	if (!sim->write_errors)
		return false;

	if (sim->writes_before_errors) {
		sim->writes_before_errors--;
		return false;
	}
	sim->write_errors--;
	return true;
}

/* Stands for a preemption just before a chosen edge. */
static void sim_stall(struct sim *sim)
{
	if (sim->stall_after--)
		return;

	sim->stall_after = sim->stall_every;
	sim->stalls--;
	udelay(sim->stall_us ?: STALL_US);
}

/* When an access made now reaches the pins, over a link that takes @wake_us to wake */
static s64 sim_landing(struct sim *sim)
{
	s64 now = ktime_get_mono_fast_ns();

	if (!sim->wake_us)
		return now;

	if (now - sim->landed_ns >= LINK_IDLE_NS)
		sim->landed_ns = now + sim->wake_us * NSEC_PER_USEC;
	else
		sim->landed_ns = max(now, sim->landed_ns + LINK_BUNCH_NS);
	return sim->landed_ns;
}

static int sim_drive(struct sim *sim, enum sim_pin pin, bool output, bool value)
{
	unsigned long flags;

	sim_access(sim);
	if (sim_write_fails(sim))
		return -EIO;
	if (sim->stalls && (pin == PIN_WR || sim->stall_any_pin))
		sim_stall(sim);

	raw_spin_lock_irqsave(&sim->lock, flags);
	sim->count.masked_edges += !!irqs_disabled_flags(flags);
	sim_drive_at(sim, pin, output, value, sim_landing(sim));
	raw_spin_unlock_irqrestore(&sim->lock, flags);

	if (sim->neighbour && pin >= PIN_WR && pin <= PIN_RD)
		sim_drive(sim->neighbour, pin, output, value);
	return 0;
}

static sim_set_t sim_set(struct gpio_chip *gpio, unsigned int pin, int value)
{
	struct sim *sim = to_sim(gpio);

	/* Hearing only CS, it times a frame without its own cost. */
	if (!sim->deaf || pin == PIN_CS)
		sim_drive(sim, pin, sim->output[pin], value);
	return SIM_SET_DONE;
}

static int sim_get(struct gpio_chip *gpio, unsigned int pin)
{
	struct sim *sim = to_sim(gpio);

	sim_access(sim);
	if (sim->wake_us) {
		s64 answer_ns = sim_landing(sim) + LINK_READ_NS;

		while (ktime_get_mono_fast_ns() < answer_ns)
			cpu_relax();
	}

	for (struct sim *other = sim->neighbour; other && pin == PIN_DATA;
	     other = other->neighbour) {
		if (other->frame.driving) {
			sim->count.faults[FAULT_CONTENTION] += sim->frame.driving;
			sim = other;
		}
	}
	return sim_pin_level(sim, pin);
}

static int sim_direction_input(struct gpio_chip *gpio, unsigned int pin)
{
	might_sleep();
	return sim_drive(to_sim(gpio), pin, false, false);
}

static int sim_direction_output(struct gpio_chip *gpio, unsigned int pin, int value)
{
	might_sleep();
	return sim_drive(to_sim(gpio), pin, true, value);
}

static int sim_get_direction(struct gpio_chip *gpio, unsigned int pin)
{
	return to_sim(gpio)->output[pin] ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int sim_set_config(struct gpio_chip *gpio, unsigned int pin, unsigned long config)
{
	if (pinconf_to_config_param(config) == PIN_CONFIG_BIAS_PULL_UP)
		to_sim(gpio)->pull_ups |= BIT(pin);
	return 0;
}

static int sim_to_irq(struct gpio_chip *gpio, unsigned int pin)
{
	return pin == PIN_IRQ ? to_sim(gpio)->irq : -ENXIO;
}

static int sim_irq_set_type(struct irq_data *data, unsigned int type)
{
	((struct sim *)irq_data_get_irq_chip_data(data))->irq_type = type;
	return 0;
}

/* The core drops an interrupt that has no handler, so there is nothing to mask. */
static void sim_irq_nothing(struct irq_data *data)
{
}

static const struct irq_chip sim_irq_chip = {
	.name = "ht162x-sim",
	.irq_set_type = sim_irq_set_type,
	.irq_mask = sim_irq_nothing,
	.irq_unmask = sim_irq_nothing,
};

static void sim_stop(void *data)
{
	struct sim *sim = data;

	hrtimer_cancel(&sim->divider.timer);
	hrtimer_cancel(&sim->irq_timer);
}

static int sim_init_irq(struct sim *sim, struct device *dev)
{
	sim->irq = devm_irq_alloc_desc(dev, NUMA_NO_NODE);
	if (sim->irq < 0)
		return sim->irq;

	irq_set_chip_and_handler(sim->irq, &sim_irq_chip, handle_simple_irq);
	irq_set_chip_data(sim->irq, sim);
	irq_clear_status_flags(sim->irq, IRQ_NOREQUEST);
	sim_divider_init(sim);
	return devm_add_action_or_reset(dev, sim_stop, sim);
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim *sim;
	const char *name = "";
	u32 number = 0;
	int ret;

	sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	if (!sim)
		return -ENOMEM;

	device_property_read_string(dev, "chip", &name);
	if (!kstrtou32(name + strcspn(name, "123456789"), 10, &number))
		sim->model = sim_find_model(number);
	if (!sim->model)
		return dev_err_probe(dev, -EINVAL, "there is no chip '%s'\n", name);

	sim->neighbour = sim_find(dev, "neighbour");
	if (IS_ERR(sim->neighbour))
		return PTR_ERR(sim->neighbour);

	raw_spin_lock_init(&sim->lock);
	ret = sim_init_irq(sim, dev);
	if (ret)
		return ret;

	sim->inverted = device_property_present(dev, "inverting-buffers");
	sim->switched = device_property_present(dev, "switched-supplies");
	sim->powered = !sim->switched;
	for (unsigned int pin = PIN_CS; pin <= PIN_IRQ; pin++)
		sim->level[pin] = true;
	sim_power_on_reset(sim);

	sim->gpio = (struct gpio_chip){
		.label = dev_name(dev),
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = SIM_PINS,
		.names = device_property_present(dev, "named-lines") ? sim_pin_names : NULL,
		.can_sleep = device_property_present(dev, "sleeps"),
		.get = sim_get,
		.set = sim_set,
		.get_direction = sim_get_direction,
		.direction_input = sim_direction_input,
		.direction_output = sim_direction_output,
		.set_config = sim_set_config,
		.to_irq = sim_to_irq,
	};
	platform_set_drvdata(pdev, sim);
	return devm_gpiochip_add_data(dev, &sim->gpio, sim) ?: sim_control_init(sim);
}

static int sim_suspend(struct device *dev)
{
	struct sim *sim = dev_get_drvdata(dev);

	sim->active_in_suspend = sim_active(sim);
	return 0;
}

static const struct dev_pm_ops sim_pm_ops = { .suspend_noirq = sim_suspend };

/* No test is left to ask, so the runner reads this off the console. */
static void sim_shutdown(struct platform_device *pdev)
{
	struct sim *sim = platform_get_drvdata(pdev);
	const struct sim_registers *r = &sim->registers;

	if (!sim->count.frames)
		return;

	if (sim_showing(sim) && !(r->tone || r->irq || r->wdt || r->timer || sim->level[PIN_LIGHT]))
		dev_crit(&pdev->dev, "shows %*phN at shutdown\n", 12, sim->ram);
	else
		dev_crit(&pdev->dev, "%s at shutdown\n", sim_active(sim) ? "active" : "quiet");
	sim_let_console_print();
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "seglcd,ht162x-sim" },
	{ }
};

static struct platform_driver sim_driver = {
	.driver = {
		.name = "ht162x-sim",
		.of_match_table = sim_of_match,
		.pm = &sim_pm_ops,
	},
	.probe = sim_probe,
	.shutdown = sim_shutdown,
};
module_platform_driver(sim_driver);

MODULE_DESCRIPTION("Simulated HT162x on a GPIO controller");
MODULE_LICENSE("GPL");
