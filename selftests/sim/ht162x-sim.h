/* SPDX-License-Identifier: GPL-2.0-only */
/* An HT162x behind the pins of a GPIO controller, written from the data sheets. */
#ifndef _HT162X_SIM_H
#define _HT162X_SIM_H

#include <linux/bitmap.h>
#include <linux/gpio/driver.h>
#include <linux/spinlock.h>

#include "sim.h"

#define SIM_MAX_NIBBLES	256
#define SIM_LOG_SIZE	64

enum sim_pin { PIN_CS, PIN_WR, PIN_DATA, PIN_RD, PIN_IRQ, PIN_LIGHT, PIN_VDD, PIN_VLCD, SIM_PINS };

enum sim_fault {
	FAULT_WR_SHORT,
	FAULT_RD_SHORT,
	FAULT_DATA_SETUP,
	FAULT_DATA_HOLD,
	FAULT_CS_SETUP,
	FAULT_CS_HOLD,
	FAULT_CS_HIGH,
	FAULT_BAD_MODE,
	FAULT_UNDEFINED_COMMAND,
	FAULT_CUT_COMMAND,
	FAULT_CUT_NIBBLE,
	FAULT_OVERRUN,
	FAULT_CONTENTION,
	FAULT_GARBAGE_SHOWN,
	FAULT_NO_BIAS,
	FAULT_EARLY_FRAME,
	FAULT_SHORT_POWER_OFF,
	FAULT_SUPPLY_ORDER,
	FAULT_BACK_FEED,
	SIM_FAULTS
};

enum sim_field { FIELD_MODE, FIELD_COMMAND, FIELD_ADDRESS, FIELD_WRITE, FIELD_READ, FIELD_LOST };

enum sim_irq_wire { WIRE_GOOD, WIRE_STUCK_LOW, WIRE_OPEN };

struct sim_model {
	unsigned int number;
	unsigned int nibbles;
	unsigned int address_bits;
	/* Commands that not every chip has, ended by 0 */
	u8 extra_commands[14];
};

/* What commands set, and power-on resets */
struct sim_registers {
	bool system, lcd, timer, wdt, irq, tone, test;
	u8 clock, bias, rate;
	unsigned int pitch_hz;
};

struct sim_frame {
	enum sim_field field;
	unsigned int mode, shift, bits, address;
	bool clocked, stretched, garble_bit;
	bool driving, driven_level;
	unsigned int clocks;
	/* WR was low when CS fell. */
	bool began_low;
};

struct sim_divider {
	/* 32768 is one period of the time base, and four of them set the latch. */
	u64 position;
	u64 remainder;
	s64 updated_ns;
	/* What the chip does to IRQ, and what reaches the host */
	bool latch, irq_low, line_low;
	s64 glitch_end_ns;
	struct hrtimer timer;
};

/* Cleared by the "reset" order */
struct sim_counters {
	u64 faults[SIM_FAULTS];
	u64 frames, clocks, read_clocks, wr_long, stretched_frames, masked_edges;
	/* Commands that switched the glass, or changed the tone */
	u64 disturbances;
	u64 feeds, expiries, irq_edges;
	s64 first_ns, last_ns, busy_ns, shortest_wr_ns, expired_ns;
	u8 log[SIM_LOG_SIZE];
	unsigned int logged;
};

struct sim {
	struct gpio_chip gpio;
	const struct sim_model *model;
	bool inverted, switched;
	/* The next chip that shares its WR, DATA and RD */
	struct sim *neighbour;
	int irq;
	unsigned int irq_type;
	/* Not an irq_work, which on 32-bit ARM waits for the next tick */
	struct hrtimer irq_timer;

	raw_spinlock_t lock; /* guards all that follows */
	bool output[SIM_PINS], value[SIM_PINS], level[SIM_PINS];
	s64 changed_ns[SIM_PINS];
	s64 wr_rose_ns, clock_rose_ns, played_ns;
	bool powered;
	u8 ram[SIM_MAX_NIBBLES];
	/* The RAM when the glass last went on */
	u8 lit_with[SIM_MAX_NIBBLES];
	DECLARE_BITMAP(written, SIM_MAX_NIBBLES);
	struct sim_registers registers;
	struct sim_frame frame;
	struct sim_divider divider;
	struct sim_counters count;
	/* The faults that had been counted before a frame that began low */
	u64 faults_before[SIM_FAULTS];
	bool active_in_suspend;
	/* A bit for each pin whose pull-up was asked for */
	unsigned int pull_ups;
	/* When the last access reached the pins, or will */
	s64 landed_ns;

	/* Set by orders of the same name */
	unsigned int oscillator_hz, five_volt, fragile, absent, deaf, access_us;
	unsigned int wake_us, irq_wire, crosstalk_us, stall_us, stall_any_pin;
	unsigned int stray_bits, wraps, spi_errors, spi_shared, spi_late_idle;
	/* One more than the number of a bit of RAM that is stuck so, or 0 */
	unsigned int stuck_low, stuck_high;
	unsigned int data_cut;
	/* An SPI controller has the pins, so frames are whole bytes. */
	bool on_spi;
	unsigned int stall_after, stall_every, stalls;
	unsigned int spin_us, writes_before_errors, write_errors;
};

/* ht162x-wire.c */
bool sim_pin_level(const struct sim *sim, enum sim_pin pin);
void sim_drive_at(struct sim *sim, enum sim_pin pin, bool output, bool value, s64 now);
void sim_power_on_reset(struct sim *sim);

/* ht162x-commands.c */
const struct sim_model *sim_find_model(unsigned int number);
void sim_run_command(struct sim *sim, u8 code);
bool sim_showing(const struct sim *sim);
unsigned int sim_tone_hz(const struct sim *sim);
bool sim_active(const struct sim *sim);

/* ht162x-divider.c */
bool sim_oscillating(const struct sim *sim);
bool sim_irq_level(const struct sim *sim);
void sim_divider_init(struct sim *sim);
void sim_divider_catch_up(struct sim *sim);
void sim_divider_update_irq(struct sim *sim);
void sim_divider_clear(struct sim *sim, bool timebase, bool watchdog);
void sim_glitch(struct sim *sim, unsigned int us);

/* ht162x-control.c */
int sim_control_init(struct sim *sim);

#endif
