# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_SEGLCD_GPIO) += seglcd-gpio.o

seglcd-gpio-y := probe.o scan.o
