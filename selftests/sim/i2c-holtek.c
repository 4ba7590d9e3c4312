// SPDX-License-Identifier: GPL-2.0-only
/* What Holtek's chips on I2C make of a transfer, from the HT16C24A's and the AiP16C22's sheets. */

#include <linux/ktime.h>

#include "i2c-sim.h"

/* The bits of the voltage command */
#define DE	0x20
#define VE	0x10
#define STEP	0x0f

static unsigned int ram_bytes(const struct i2c_chip *chip)
{
	switch (chip->registers.commons) {
	case 4:
		return chip->segs / 2;
	case 8:
		return chip->segs - 4;
	default:
		return 2 * (chip->segs - 12);
	}
}

/* The nibbles are those of a display's ram file, where pins that are commons have zeros. */
unsigned int holtek_nibbles(const struct i2c_chip *chip, u8 *nibbles)
{
	unsigned int count = chip->registers.commons == 8 ? 8 : 0;

	memset(nibbles, 0, count);
	for (unsigned int i = 0; i < ram_bytes(chip) && count < I2C_MAX_NIBBLES; i++) {
		nibbles[count++] = chip->ram[i] & 15;
		nibbles[count++] = chip->ram[i] >> 4;
	}
	return count;
}

static bool suits_the_board(const struct i2c_chip *chip)
{
	unsigned int voltage = chip->registers.voltage;

	if (!strcmp(chip->vlcd_wiring, "vdd"))
		return !voltage;
	if (!strcmp(chip->vlcd_wiring, "resistor"))
		return !(voltage & (DE | VE)) && voltage & STEP;
	return !*chip->vlcd_wiring || voltage & DE;
}

static void set_voltage(struct i2c_chip *chip, u8 value)
{
	chip->registers.voltage = value;
	chip->count.undefined += value > (DE | VE | STEP);
	chip->count.shared_pin += chip->registers.on && !suits_the_board(chip);
}

static void set_glass(struct i2c_chip *chip, bool on)
{
	bool was_on = chip->registers.on;

	chip->registers.on = on;
	chip->count.mode_changes += was_on && !on;
	chip->count.shared_pin += on && !suits_the_board(chip);
	chip->count.dirty_starts += on && !was_on && memchr(chip->written, 0, ram_bytes(chip));
}

static void set_drive(struct i2c_chip *chip, u8 value)
{
	struct i2c_registers *r = &chip->registers;

	if (value > (chip->holtek == 24 ? 15 : 3)) {
		chip->count.undefined++;
		return;
	}
	r->bias = value & 4 ? 5 : 3 + (value & 1);
	r->commons = value & 8 ? 16 : value & 2 ? 8 : 4;
}

/* Each of these obeys the command that begins a transfer, and returns where its data begins. */
static size_t command_of_22(struct i2c_chip *chip, const u8 *bytes, size_t len)
{
	struct i2c_registers *r = &chip->registers;
	u8 code = bytes[0];

	if (code <= 0x15) {
		r->pointer = code;
		return 1;
	}

	if ((code & 0xc0) == 0x40) {
		set_voltage(chip, code & 0x3f);
	} else if ((code & 0xe2) == 0x80) {
		r->bias = code & 1 ? 2 : 3;
		r->fast_frames = code & 0x10;
		set_glass(chip, (code & 0x0c) == 0x0c);
	} else if ((code & 0xfc) == 0xc0) {
		r->blink = code & 3;
	} else {
		chip->count.undefined++;
	}
	chip->count.undefined += len > 1;
	return len;
}

static size_t command_of_others(struct i2c_chip *chip, const u8 *bytes, size_t len)
{
	struct i2c_registers *r = &chip->registers;

	if (len < 2)
		return len;

	if (bytes[0] == 0x80 && bytes[1] < ram_bytes(chip)) {
		r->pointer = bytes[1];
		return 2;
	}

	if (bytes[0] == 0x82)
		set_drive(chip, bytes[1]);
	else if (bytes[0] == 0x84)
		set_glass(chip, (bytes[1] & 3) == 3);
	else if (bytes[0] == 0x86)
		r->fast_frames = bytes[1] & 1;
	else if (bytes[0] == 0x88)
		r->blink = bytes[1] & 3;
	else if (bytes[0] == 0x8a)
		set_voltage(chip, bytes[1]);
	else
		chip->count.undefined++;
	chip->count.undefined += len > 2;
	return len;
}

static unsigned int take_pointer(struct i2c_chip *chip)
{
	unsigned int pointer = chip->registers.pointer % ram_bytes(chip);

	chip->registers.pointer = (pointer + 1) % ram_bytes(chip);
	return pointer;
}

void holtek_receive(struct i2c_chip *chip, const u8 *bytes, size_t len)
{
	if (!len)
		return;

	for (size_t i = (chip->holtek == 22 ? command_of_22 : command_of_others)(chip, bytes, len);
	     i < len; i++) {
		unsigned int pointer = take_pointer(chip);

		chip->ram[pointer] = bytes[i];
		chip->written[pointer] = 1;
		chip->count.overruns += !chip->registers.pointer && i + 1 < len;
	}
}

u8 holtek_send(struct i2c_chip *chip)
{
	return chip->ram[take_pointer(chip)];
}

void holtek_power_on(struct i2c_chip *chip)
{
	chip->registers = (struct i2c_registers){ .commons = 4, .bias = 3, .voltage = DE | VE };
	for (unsigned int i = 0; i < sizeof(chip->ram); i++)
		chip->ram[i] = chip->ram[i] * 5 + i * 7 + (ktime_get_ns() >> i % 16);
}

void holtek_scramble(struct i2c_chip *chip)
{
	chip->registers = (struct i2c_registers){
		.on = true, .commons = chip->holtek == 22 ? 4 : 8, .bias = 4, .blink = 3,
		.pointer = 7, .fast_frames = true, .voltage = VE | 9,
	};
}
