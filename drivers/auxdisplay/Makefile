# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_SEGLCD) += seglcd/
obj-$(CONFIG_HT162X) += ht162x/
obj-$(CONFIG_SEGLCD_I2C) += seglcd-i2c.o
obj-$(CONFIG_HT16C2X) += ht16c2x/
obj-$(CONFIG_PCF8576) += pcf8576/
obj-$(CONFIG_SEGLCD_GPIO) += seglcd-gpio/
