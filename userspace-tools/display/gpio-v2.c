// SPDX-License-Identifier: GPL-2.0-only
/* libgpiod 2 */

#include <errno.h>
#include <gpiod.h>
#include <string.h>

#include "gpio.h"
#include "lib/util.h"

struct gpio {
	struct gpiod_line_request *request;
	unsigned int offset;
};

int gpio_find(const char *chip_path, const char *name)
{
	struct gpiod_chip *chip = gpiod_chip_open(chip_path);
	int offset;

	if (!chip)
		return -1;

	offset = gpiod_chip_get_line_offset_from_name(chip, name);
	gpiod_chip_close(chip);
	return offset;
}

static struct gpiod_line_config *new_config(unsigned int offset, bool output, bool pull_up)
{
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	struct gpiod_line_config *config = gpiod_line_config_new();

	if (!settings || !config)
		fail("out of memory");

	gpiod_line_settings_set_direction(settings, output ? GPIOD_LINE_DIRECTION_OUTPUT :
							     GPIOD_LINE_DIRECTION_INPUT);
	gpiod_line_settings_set_output_value(settings, GPIOD_LINE_VALUE_ACTIVE);
	gpiod_line_settings_set_bias(settings,
				     pull_up ? GPIOD_LINE_BIAS_PULL_UP : GPIOD_LINE_BIAS_AS_IS);
	if (gpiod_line_config_add_line_settings(config, &offset, 1, settings))
		fail("cannot configure a line: %m");
	gpiod_line_settings_free(settings);
	return config;
}

struct gpio *gpio_request(const char *chip_path, unsigned int offset, bool pull_up)
{
	struct gpiod_chip *chip = gpiod_chip_open(chip_path);
	struct gpiod_request_config *consumer;
	struct gpiod_line_request *request;
	struct gpiod_line_config *config;
	struct gpio *gpio;
	int error;

	if (!chip)
		return NULL;

	consumer = gpiod_request_config_new();
	if (!consumer)
		fail("out of memory");
	gpiod_request_config_set_consumer(consumer, GPIO_CONSUMER);
	config = new_config(offset, true, pull_up);

	request = gpiod_chip_request_lines(chip, consumer, config);
	error = errno;
	gpiod_line_config_free(config);
	gpiod_request_config_free(consumer);
	gpiod_chip_close(chip);
	errno = error;
	if (!request)
		return NULL;

	gpio = allocate(1, sizeof(*gpio));
	gpio->request = request;
	gpio->offset = offset;
	return gpio;
}

char *gpio_holder(const char *chip_path, unsigned int offset)
{
	struct gpiod_chip *chip = gpiod_chip_open(chip_path);
	struct gpiod_line_info *info = chip ? gpiod_chip_get_line_info(chip, offset) : NULL;
	const char *consumer = info ? gpiod_line_info_get_consumer(info) : NULL;
	char *holder = consumer ? strdup(consumer) : NULL;

	gpiod_line_info_free(info);
	gpiod_chip_close(chip);
	return holder;
}

int gpio_set(struct gpio *gpio, bool high)
{
	return gpiod_line_request_set_value(gpio->request, gpio->offset,
					    high ? GPIOD_LINE_VALUE_ACTIVE :
						   GPIOD_LINE_VALUE_INACTIVE);
}

int gpio_get(struct gpio *gpio)
{
	return gpiod_line_request_get_value(gpio->request, gpio->offset);
}

int gpio_set_direction(struct gpio *gpio, bool output)
{
	struct gpiod_line_config *config = new_config(gpio->offset, output, false);
	int ret = gpiod_line_request_reconfigure_lines(gpio->request, config);

	gpiod_line_config_free(config);
	return ret;
}
