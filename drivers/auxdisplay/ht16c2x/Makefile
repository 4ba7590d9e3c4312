# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_HT16C2X) += ht16c2x.o

ht16c2x-y := chip.o core.o
