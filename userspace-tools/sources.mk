# SPDX-License-Identifier: GPL-2.0-only
# Files that touch no device, from the top of the tree. Unit tests and fuzzers link them too.
# Whoever includes this is one folder down.

in_tree = $(patsubst ../%,%,$(wildcard $(addprefix ../,$1)))

PURE_SOURCES := $(addprefix drivers/auxdisplay/ht162x/,chip.c command.c frame.c properties.c) \
	drivers/auxdisplay/ht16c2x/chip.c drivers/auxdisplay/pcf8576/chip.c \
	$(addprefix drivers/auxdisplay/seglcd/, \
		charlcd.c charset.c devicetree.c digit.c fit.c font.c glass.c layout.c \
		number.c property.c terminal.c) \
	$(filter-out %/interrupts.c, \
		$(call in_tree,$(patsubst %,userspace-tools/%/*.c,map import devicetree panel lib)))
