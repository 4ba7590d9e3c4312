// SPDX-License-Identifier: GPL-2.0-only
/* A module with a chip on I2C: its backlight and supply as GPIOs, and its files. */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "i2c-sim.h"

/* As on the simulated HT162x */
enum { PIN_LIGHT = 5, PIN_VDD, PIN_VLCD, NUM_PINS };

/* A Holtek chip resets only if its supply was off for this long. */
#define LEAST_OFF_NS	(20 * NSEC_PER_MSEC)

static const struct model {
	const char *name;
	unsigned int segs, address, holtek;
} models[] = {
	{ "c21", 20, 0x38, 21 }, { "c22", 44, 0x3f, 22 }, { "c23", 56, 0x3e, 23 },
	{ "c24", 72, 0x3d, 24 }, { "9796", 20, 0x3e }, { "8562", 32, 0x38 }, { "8566", 24, 0x3e },
	{ "", 40, 0x38 },
};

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
		chip->count.supplies += chip->holtek && value &&
					ktime_get_ns() - chip->off_ns < LEAST_OFF_NS;
		chip->off_ns = ktime_get_ns();
		chip->ready_ns = ktime_get_ns() + (chip->rohm ? 100 : 1000) * NSEC_PER_USEC;
	}
	if (pin == PIN_VLCD)
		chip->vlcd_on = value;
	chip->count.supplies += chip->vlcd_on && !chip->powered;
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

	if (pin == PIN_VLCD)
		return chip->vlcd_on;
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
	u8 nibbles[I2C_MAX_NIBBLES];

	raw_spin_lock_irq(&chip->lock);
	seq_puts(s, "ram ");
	for (unsigned int i = 0, count = i2c_chip_nibbles(chip, nibbles); i < count; i++)
		seq_putc(s, hex_asc_lo(nibbles[i]));
	seq_printf(s, "\nshowing %d\nactive %d\nactive_in_suspend %d\npowered %d\nlight %d\n",
		   i2c_chip_showing(chip), module_active(chip), chip->active_in_suspend,
		   chip->powered, chip->light);
	seq_printf(s, "commons %u\nbias %u\ndrive %u\npower_saving %u\n", r->commons, r->bias,
		   r->drive, r->power_saving);
	seq_printf(s, "voltage %u\nfast_frames %d\nshared_pin %u\nsupplies %u\n", r->voltage,
		   r->fast_frames, n->shared_pin, n->supplies);
	seq_printf(s, "frames %u\nbytes %u\ndirty_starts %u\nmode_changes %u\n", n->frames,
		   n->bytes, n->dirty_starts, n->mode_changes);
	seq_printf(s, "four_while_lit %u\n", n->four_while_lit);
	seq_printf(s, "unpowered %u\nundefined %u\noverruns %u\nfaults %u\n", n->unpowered,
		   n->undefined, n->overruns,
		   n->unpowered + n->undefined + n->overruns + n->shared_pin + n->supplies);
	raw_spin_unlock_irq(&chip->lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(module_state);

static int module_glass_show(struct seq_file *s, void *unused)
{
	struct i2c_chip *chip = s->private;
	u8 nibbles[I2C_MAX_NIBBLES];

	raw_spin_lock_irq(&chip->lock);
	for (unsigned int i = 0, count = i2c_chip_nibbles(chip, nibbles); i < count; i += 2)
		seq_putc(s, i2c_chip_showing(chip) * (nibbles[i] | nibbles[i + 1] << 4));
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
	const struct model *model = models;
	const char *name = "";
	int ret;

	if (!chip)
		return -ENOMEM;

	raw_spin_lock_init(&chip->lock);
	device_property_read_string(dev, "chip", &name);
	chip->rohm = strstr(name, "9796");
	while (!strstr(name, model->name))
		model++;
	chip->holtek = model->holtek;
	chip->segs = model->segs;
	chip->address = model->address + device_property_present(dev, "sa0-high");
	chip->vlcd_wiring = "";
	device_property_read_string(dev, "vlcd", &chip->vlcd_wiring);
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
	/* Linux 6.1 has just 512 GPIOs, so Holtek's chips get pins only to switch supplies. */
	ret = chip->holtek && !chip->switched ? 0 : devm_gpiochip_add_data(dev, &chip->gpio, chip);
	return ret ?: sim_add_files(dev, chip, &module_state_fops, &module_control_fops,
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
