# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_SEGLCD) += seglcd.o

seglcd-y := blink.o chardev.o charlcd.o charset.o core.o devicetree.o digit.o fit.o \
	    font.o glass.o image.o layout.o log.o minors.o number.o property.o refresh.o \
	    row.o row-sysfs.o sysfs.o terminal.o text.o throttle.o
seglcd-$(CONFIG_LEDS_CLASS) += leds.o
