// SPDX-License-Identifier: GPL-2.0-only
/* Registering the drivers of both buses. */

#include <linux/module.h>
#include <linux/platform_device.h>

#include "ht162x.h"

static int __init ht162x_init(void)
{
	int ret;

	ret = platform_driver_register(&ht162x_gpio_driver);
	if (ret)
		return ret;

	ret = ht162x_spi_register();
	if (ret)
		platform_driver_unregister(&ht162x_gpio_driver);
	return ret;
}
module_init(ht162x_init);

static void __exit ht162x_exit(void)
{
	ht162x_spi_unregister();
	platform_driver_unregister(&ht162x_gpio_driver);
}
module_exit(ht162x_exit);

MODULE_DESCRIPTION("Holtek HT162x LCD controller driver");
MODULE_VERSION(SEGLCD_VERSION);
MODULE_LICENSE("GPL");
