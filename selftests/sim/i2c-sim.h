/* SPDX-License-Identifier: GPL-2.0-only */
/* A simulated LCD controller on I2C, from the PCF8576's and the BU9796A's data sheets. */
#ifndef _I2C_SIM_H
#define _I2C_SIM_H

#include <linux/gpio/driver.h>
#include <linux/platform_device.h>

#include "sim.h"

struct i2c_registers {
	bool on, half_bias;
	unsigned int commons, blink, pointer;
	/* NXP's */
	unsigned int counter, bank_in, bank_out, power_saving;
	/* Rohm's */
	unsigned int drive, external_clock, all_pixels;
};

struct i2c_counts {
	unsigned int frames, bytes;
	/* Its faults */
	unsigned int unpowered, undefined, overruns;
	/* Times that the glass went on with bits that nobody had written */
	unsigned int dirty_starts;
	unsigned int mode_changes;
	/* Times that four commons were selected while the glass was on, or as it went on */
	unsigned int four_while_lit;
};

struct i2c_chip {
	raw_spinlock_t lock; /* guards all below */
	struct gpio_chip gpio;
	bool rohm, switched;
	unsigned int segs, address, subaddress;

	bool powered, light, active_in_suspend;
	s64 ready_ns;
	/* Its power-on reset failed, so it ignores the bus until a STOP. */
	bool confused;
	struct i2c_registers registers;
	u8 ram[40], written[40];
	struct i2c_counts count;

	unsigned int absent, errors;
};

/* i2c-chip.c; the caller holds the lock. */
void i2c_chip_power_on(struct i2c_chip *chip);
void i2c_chip_scramble(struct i2c_chip *chip);
int i2c_chip_receive(struct i2c_chip *chip, unsigned int address, const u8 *bytes, size_t len,
		     bool outage);
u8 i2c_chip_shown(const struct i2c_chip *chip, const u8 *ram, unsigned int seg);
bool i2c_chip_showing(const struct i2c_chip *chip);

/* i2c-module.c */
extern struct platform_driver i2c_module_driver;

#endif
