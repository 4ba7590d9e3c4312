// SPDX-License-Identifier: GPL-2.0-only
/* libgpiod 1.6 */

#include <gpiod.h>
#include <string.h>

#include "gpio.h"
#include "lib/util.h"

struct gpio {
	struct gpiod_line *line;
};

int gpio_find(const char *chip_path, const char *name)
{
	struct gpiod_chip *chip = gpiod_chip_open(chip_path);
	struct gpiod_line *line;
	int offset;

	if (!chip)
		return -1;

	line = gpiod_chip_find_line(chip, name);
	offset = line ? (int)gpiod_line_offset(line) : -1;
	gpiod_chip_close(chip);
	return offset;
}

/* The chip stays open, as the line lives in it. */
static struct gpiod_line *get_line(const char *chip_path, unsigned int offset)
{
	struct gpiod_chip *chip = gpiod_chip_open(chip_path);

	return chip ? gpiod_chip_get_line(chip, offset) : NULL;
}

struct gpio *gpio_request(const char *chip_path, unsigned int offset, bool pull_up)
{
	int flags = pull_up ? GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_UP : 0;
	struct gpiod_line *line = get_line(chip_path, offset);
	struct gpio *gpio;

	if (!line || gpiod_line_request_output_flags(line, GPIO_CONSUMER, flags, 1))
		return NULL;

	gpio = allocate(1, sizeof(*gpio));
	gpio->line = line;
	return gpio;
}

char *gpio_holder(const char *chip_path, unsigned int offset)
{
	struct gpiod_line *line = get_line(chip_path, offset);
	const char *consumer = line ? gpiod_line_consumer(line) : NULL;

	return consumer ? strdup(consumer) : NULL;
}

int gpio_set(struct gpio *gpio, bool high)
{
	return gpiod_line_set_value(gpio->line, high);
}

int gpio_get(struct gpio *gpio)
{
	return gpiod_line_get_value(gpio->line);
}

int gpio_set_direction(struct gpio *gpio, bool output)
{
	return output ? gpiod_line_set_direction_output(gpio->line, 1) :
			gpiod_line_set_direction_input(gpio->line);
}
