# SPDX-License-Identifier: GPL-2.0-only
obj-$(CONFIG_PCF8576) += pcf8576.o

pcf8576-y := chip.o core.o
