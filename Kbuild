# SPDX-License-Identifier: GPL-2.0-only
# Out of tree there is no Kconfig, so everything is a module.
export CONFIG_SEGLCD := m
export CONFIG_HT162X := m
export CONFIG_SEGLCD_I2C := $(if $(CONFIG_I2C),m)
export CONFIG_HT16C2X := $(if $(CONFIG_I2C),m)
export CONFIG_PCF8576 := $(if $(CONFIG_I2C),m)
export CONFIG_SEGLCD_GPIO := m

# For <dt-bindings/seglcd.h>
subdir-ccflags-y := -I$(src)

obj-m := drivers/auxdisplay/
