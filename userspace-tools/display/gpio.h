/* SPDX-License-Identifier: GPL-2.0-only */
/* Single GPIO lines, over either major version of libgpiod. */
#ifndef SEGLCD_GPIO_H
#define SEGLCD_GPIO_H

#include <linux/gpio/consumer.h>
#include <stdbool.h>

#define GPIO_CONSUMER	"seglcd"

struct gpio;

/* Takes a line's name or CHIP:OFFSET as an output that is high, or says why it cannot. */
struct gpio_desc *gpio_open(const char *role, const char *line, bool active_low);

/* gpio-v1.c or gpio-v2.c. These return -1 or NULL, with errno. */
int gpio_find(const char *chip_path, const char *name);
struct gpio *gpio_request(const char *chip_path, unsigned int offset, bool pull_up);
/* The name of whoever holds a line, to be freed */
char *gpio_holder(const char *chip_path, unsigned int offset);
int gpio_set(struct gpio *gpio, bool high);
int gpio_get(struct gpio *gpio);
int gpio_set_direction(struct gpio *gpio, bool output);

#endif
