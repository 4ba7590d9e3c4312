// SPDX-License-Identifier: GPL-2.0-only
/* A module with a chip on I2C: its backlight and supply as GPIOs, and its files. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "i2c-sim.h"

/* As on the simulated HT162x */
enum { PIN_LIGHT = 5, PIN_VDD, NUM_PINS };

static sim_set_t module_set(struct gpio_chip *gpio, unsigned int pin, int value)
{
	struct i2c_chip *chip = gpiochip_get_data(gpio);
	unsigned long flags;

	raw_spin_lock_irqsave(&chip->lock, flags);
	if (pin == PIN_LIGHT)
		chip->light = value;
	if (pin == PIN_VDD && chip->switched && value != chip->powered) {
		i2c_chip_power_on(chip);
		chip->powered = value;
		chip->ready_ns = ktime_get_ns() + (chip->rohm ? 100 : 1000) * NSEC_PER_USEC;
	}
	raw_spin_unlock_irqrestore(&chip->lock, flags);
	return SIM_SET_DONE;
}

static int module_output(struct gpio_chip *gpio, unsigned int pin, int value)
{
	module_set(gpio, pin, value);
	return 0;
}

static int module_get(struct gpio_chip *gpio, unsigned int pin)
{
	struct i2c_chip *chip = gpiochip_get_data(gpio);

	return pin == PIN_LIGHT ? chip->light : chip->powered;
}

static int module_direction(struct gpio_chip *gpio, unsigned int pin)
{
	return GPIO_LINE_DIRECTION_OUT;
}

static bool module_active(const struct i2c_chip *chip)
{
	return chip->light || (chip->powered && (chip->switched || chip->registers.on));
}

static int module_state_show(struct seq_file *s, void *unused)
{
	struct i2c_chip *chip = s->private;
	const struct i2c_registers *r = &chip->registers;
	const struct i2c_counts *n = &chip->count;

	raw_spin_lock_irq(&chip->lock);
	seq_puts(s, "ram ");
	for (unsigned int seg = 0; seg < chip->segs; seg++)
		seq_putc(s, hex_asc_lo(i2c_chip_shown(chip, chip->ram, seg)));
	seq_printf(s, "\nshowing %d\nactive %d\nactive_in_suspend %d\npowered %d\nlight %d\n",
		   i2c_chip_showing(chip), module_active(chip), chip->active_in_suspend,
		   chip->powered, chip->light);
	seq_printf(s, "commons %u\nbias %d\ndrive %u\npower_saving %u\n", r->commons,
		   r->half_bias ? 2 : 3, r->drive, r->power_saving);
	seq_printf(s, "frames %u\nbytes %u\ndirty_starts %u\nmode_changes %u\n", n->frames,
		   n->bytes, n->dirty_starts, n->mode_changes);
	seq_printf(s, "four_while_lit %u\n", n->four_while_lit);
	seq_printf(s, "unpowered %u\nundefined %u\noverruns %u\nfaults %u\n", n->unpowered,
		   n->undefined, n->overruns, n->unpowered + n->undefined + n->overruns);
	raw_spin_unlock_irq(&chip->lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(module_state);

static int module_glass_show(struct seq_file *s, void *unused)
{
	struct i2c_chip *chip = s->private;

	raw_spin_lock_irq(&chip->lock);
	for (unsigned int seg = 0; seg < chip->segs; seg += 2)
		seq_putc(s,
			 i2c_chip_showing(chip) * (i2c_chip_shown(chip, chip->ram, seg) |
						   i2c_chip_shown(chip, chip->ram, seg + 1) << 4));
	raw_spin_unlock_irq(&chip->lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(module_glass);

static int module_obey(struct i2c_chip *chip, const struct sim_order *order)
{
	if (!strcmp(order->word, "reset"))
		chip->count = (struct i2c_counts){};
	else if (!strcmp(order->word, "brownout"))
		i2c_chip_power_on(chip);
	else if (!strcmp(order->word, "scramble"))
		i2c_chip_scramble(chip);
	else if (!strcmp(order->word, "flip") && order->arg[0] < chip->segs)
		chip->ram[order->arg[0]] ^= 15;
	else if (!strcmp(order->word, "absent"))
		chip->absent = order->arg[0];
	else if (!strcmp(order->word, "i2c_errors"))
		chip->errors = order->arg[0];
	else
		return -EINVAL;
	return 0;
}

static ssize_t module_control(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	struct i2c_chip *chip = file->private_data;
	struct sim_order order;
	int ret;

	ret = sim_read_order(&order, buf, count);
	if (ret)
		return ret;

	raw_spin_lock_irq(&chip->lock);
	ret = module_obey(chip, &order);
	raw_spin_unlock_irq(&chip->lock);
	return ret ?: (ssize_t)count;
}

static const struct file_operations module_control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = module_control,
};

static int module_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct i2c_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	const char *name = "";

	if (!chip)
		return -ENOMEM;

	raw_spin_lock_init(&chip->lock);
	device_property_read_string(dev, "chip", &name);
	chip->rohm = strstr(name, "9796");
	chip->segs = chip->rohm ? 20 : 40;
	chip->address = chip->rohm ? 0x3e : 0x38 + device_property_present(dev, "sa0-high");
	device_property_read_u32(dev, "subaddress", &chip->subaddress);
	chip->switched = device_property_present(dev, "switched-supplies");
	chip->powered = !chip->switched;
	i2c_chip_power_on(chip);

	chip->gpio = (struct gpio_chip){
		.label = dev_name(dev),
		.parent = dev,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = NUM_PINS,
		.get = module_get,
		.set = module_set,
		.get_direction = module_direction,
		.direction_output = module_output,
	};
	platform_set_drvdata(pdev, chip);
	return devm_gpiochip_add_data(dev, &chip->gpio, chip) ?:
	       sim_add_files(dev, chip, &module_state_fops, &module_control_fops,
			     &module_glass_fops);
}

static int module_suspend(struct device *dev)
{
	struct i2c_chip *chip = dev_get_drvdata(dev);

	chip->active_in_suspend = module_active(chip);
	return 0;
}

static const struct dev_pm_ops module_pm_ops = { .suspend_noirq = module_suspend };

/* No test is left to ask, so the runner reads this off the console. */
static void module_shutdown(struct platform_device *pdev)
{
	struct i2c_chip *chip = platform_get_drvdata(pdev);

	if (!chip->count.frames)
		return;

	if (i2c_chip_showing(chip) && !chip->light)
		dev_crit(&pdev->dev, "shows %*phN at shutdown\n", 12, chip->ram);
	else
		dev_crit(&pdev->dev, "%s at shutdown\n", module_active(chip) ? "active" : "quiet");
	sim_let_console_print();
}

static const struct of_device_id module_of_match[] = {
	{ .compatible = "seglcd,i2c-chip-sim" },
	{ }
};

struct platform_driver i2c_module_driver = {
	.driver = {
		.name = "i2c-chip-sim",
		.of_match_table = module_of_match,
		.pm = &module_pm_ops,
	},
	.probe = module_probe,
	.shutdown = module_shutdown,
};
