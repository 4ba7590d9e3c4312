/* SPDX-License-Identifier: GPL-2.0-only */
/* A simulated LCD controller on I2C, from the data sheets of NXP, Rohm and Holtek. */
#ifndef _I2C_SIM_H
#define _I2C_SIM_H

#include <linux/gpio/driver.h>
#include <linux/platform_device.h>

#include "sim.h"

#define I2C_MAX_NIBBLES	240

struct i2c_registers {
	bool on;
	unsigned int commons, bias, blink, pointer;
	/* NXP's */
	unsigned int counter, bank_in, bank_out, power_saving;
	/* Rohm's */
	unsigned int drive, external_clock, all_pixels;
	/* Holtek's */
	unsigned int voltage;
	bool fast_frames;
};

struct i2c_counts {
	unsigned int frames, bytes;
	/* Its faults */
	unsigned int unpowered, undefined, overruns, shared_pin, supplies;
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
	/* 21 to 24, or 0 for another maker's chip */
	unsigned int holtek;
	/* What the board has on its shared pin, or empty if that is not known */
	const char *vlcd_wiring;
	unsigned int segs, address, subaddress;

	bool powered, vlcd_on, light, active_in_suspend;
	s64 ready_ns, off_ns;
	/* Its power-on reset failed, so it ignores the bus until a STOP. */
	bool confused;
	struct i2c_registers registers;
	/* A byte for each SEG, but on Holtek's chips the bytes as they are sent */
	u8 ram[I2C_MAX_NIBBLES / 2], written[I2C_MAX_NIBBLES / 2];
	struct i2c_counts count;

	unsigned int absent, errors;
};

/* i2c-chip.c; the caller holds the lock. */
void i2c_chip_power_on(struct i2c_chip *chip);
void i2c_chip_scramble(struct i2c_chip *chip);
int i2c_chip_receive(struct i2c_chip *chip, unsigned int address, const u8 *bytes, size_t len,
		     bool fails);
int i2c_chip_send(struct i2c_chip *chip, unsigned int address, u8 *bytes, size_t len,
		  bool fails);
unsigned int i2c_chip_nibbles(const struct i2c_chip *chip, u8 *nibbles);
bool i2c_chip_showing(const struct i2c_chip *chip);

/* i2c-holtek.c; likewise */
void holtek_power_on(struct i2c_chip *chip);
void holtek_scramble(struct i2c_chip *chip);
void holtek_receive(struct i2c_chip *chip, const u8 *bytes, size_t len);
u8 holtek_send(struct i2c_chip *chip);
unsigned int holtek_nibbles(const struct i2c_chip *chip, u8 *nibbles);

/* i2c-module.c */
extern struct platform_driver i2c_module_driver;

#endif
