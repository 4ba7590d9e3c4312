/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_LINUX_GPIO_CONSUMER_H
#define SEGLCD_LINUX_GPIO_CONSUMER_H

#include <linux/types.h>

/* display/gpio.c has these on libgpiod. As in the kernel, they ignore a NULL line. */
struct gpio_desc;

int gpiod_direction_input(struct gpio_desc *desc);
int gpiod_direction_output(struct gpio_desc *desc, int value);
int gpiod_get_value_cansleep(const struct gpio_desc *desc);
void gpiod_set_value_cansleep(struct gpio_desc *desc, int value);

static inline int gpiod_cansleep(const struct gpio_desc *desc)
{
	(void)desc;
	return 0;
}

#endif
