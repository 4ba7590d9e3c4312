# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_HT162X) += ht162x.o

ht162x-y := access.o bitbang.o chip.o class-ops.o command.o core.o detect.o frame.o gpio.o \
	    irq.o irq-owner.o link.o module.o power.o properties.o resources.o settings.o \
	    sysfs.o timebase.o wire-test.o
ht162x-$(CONFIG_SPI_MASTER) += spi.o
ht162x-$(CONFIG_INPUT) += beeper.o
ht162x-$(CONFIG_PWM) += pwm.o
ht162x-$(CONFIG_WATCHDOG_CORE) += expiry.o sleep.o watchdog.o
