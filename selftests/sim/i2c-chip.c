// SPDX-License-Identifier: GPL-2.0-only
/* What the chips on I2C make of the bytes of a transfer. */

#include <linux/ktime.h>

#include "i2c-sim.h"

static void reset_registers(struct i2c_chip *chip)
{
	chip->registers = (struct i2c_registers){
		.commons = 4, .bias = 3, .drive = chip->rohm ? 2 : 0,
	};
}

void i2c_chip_power_on(struct i2c_chip *chip)
{
	reset_registers(chip);
	for (unsigned int seg = 0; seg < chip->segs; seg++)
		chip->ram[seg] = (chip->ram[seg] * 5 + seg * 7 + (ktime_get_ns() >> seg % 16)) & 15;
	if (chip->holtek)
		holtek_power_on(chip);
	memset(chip->written, 0, sizeof(chip->written));
	chip->confused = false;
}

/* As a failed power-on reset, or an earlier program, might leave it */
void i2c_chip_scramble(struct i2c_chip *chip)
{
	struct i2c_registers *r = &chip->registers;

	i2c_chip_power_on(chip);
	if (chip->holtek) {
		holtek_scramble(chip);
		return;
	}

	*r = (struct i2c_registers){ .on = true, .bias = 2, .blink = 3, .pointer = 7 };
	r->commons = chip->rohm ? 4 : 2;
	if (chip->rohm) {
		r->drive = 0x1f;
		r->external_clock = 1;
		r->all_pixels = 2;
		chip->confused = true;
	} else {
		r->counter = 3;
		r->bank_in = 1;
		r->power_saving = 1;
	}
}

/* Only one and two commons leave room for a second bank. */
static unsigned int bank_shift(const struct i2c_chip *chip, unsigned int bank)
{
	return chip->registers.commons <= 2 ? 2 * bank : 0;
}

static u8 i2c_chip_shown(const struct i2c_chip *chip, const u8 *ram, unsigned int seg)
{
	return ram[seg] >> bank_shift(chip, chip->registers.bank_out) &
	       (BIT(chip->registers.commons) - 1);
}

/* Lays RAM out as a display's ram file, and returns how many nibbles that has. */
unsigned int i2c_chip_nibbles(const struct i2c_chip *chip, u8 *nibbles)
{
	if (chip->holtek)
		return holtek_nibbles(chip, nibbles);

	for (unsigned int seg = 0; seg < chip->segs; seg++)
		nibbles[seg] = i2c_chip_shown(chip, chip->ram, seg);
	return chip->segs;
}

bool i2c_chip_showing(const struct i2c_chip *chip)
{
	const struct i2c_registers *r = &chip->registers;

	return chip->powered && r->on && !r->blink && !r->external_clock && !r->all_pixels;
}

static void set_mode(struct i2c_chip *chip, u8 code)
{
	struct i2c_registers *r = &chip->registers;
	unsigned int commons = chip->rohm ? 4 : (code + 3) % 4 + 1;
	bool was_on = r->on, dirty = false;

	chip->count.mode_changes += was_on && (commons != r->commons || !(code & 8));
	chip->count.four_while_lit += commons == 4 && (was_on || code & 8);
	r->commons = commons;
	r->on = code & 8;
	r->bias = code & 4 ? 2 : 3;
	r->power_saving = !chip->rohm && code & 16;

	for (unsigned int seg = 0; seg < chip->segs; seg++)
		dirty |= i2c_chip_shown(chip, chip->written, seg) != BIT(commons) - 1;
	chip->count.dirty_starts += r->on && !was_on && dirty;
}

static void nxp_command(struct i2c_chip *chip, u8 code)
{
	struct i2c_registers *r = &chip->registers;

	switch (code) {
	case 0x00 ... 0x27:
		chip->count.undefined += code >= chip->segs;
		r->pointer = code % chip->segs;
		break;
	case 0x40 ... 0x5f:
		set_mode(chip, code);
		break;
	case 0x60 ... 0x67:
		r->counter = code & 7;
		break;
	case 0x70 ... 0x77:
		r->blink = code & 3;
		break;
	case 0x78 ... 0x7b:
		r->bank_in = code >> 1 & 1;
		r->bank_out = code & 1;
		break;
	default:
		chip->count.undefined++;
	}
}

static void rohm_command(struct i2c_chip *chip, u8 code)
{
	struct i2c_registers *r = &chip->registers;

	switch (code) {
	case 0x00 ... 0x13:
		r->pointer = code;
		break;
	case 0x20 ... 0x3f:
		r->drive = code & 0x1f;
		break;
	case 0x40 ... 0x5f:
		set_mode(chip, code);
		break;
	case 0x68 ... 0x6b:
		chip->count.mode_changes += r->on && code & 2;
		if (code & 2)
			reset_registers(chip);
		r->external_clock = code & 1;
		break;
	case 0x70 ... 0x77:
		r->blink = code & 3;
		break;
	case 0x7c ... 0x7f:
		r->all_pixels = code & 3;
		break;
	default:
		chip->count.undefined++;
	}
}

/* Returns whether the byte is acknowledged. */
static bool store(struct i2c_chip *chip, u8 byte)
{
	struct i2c_registers *r = &chip->registers;
	unsigned int com = 0;
	bool mine = true;

	for (u8 mask = 0x80; mask; mask >>= 1) {
		u8 place = BIT(com + bank_shift(chip, r->bank_in));

		if (r->counter == chip->subaddress) {
			chip->ram[r->pointer] &= ~place;
			chip->ram[r->pointer] |= byte & mask ? place : 0;
			chip->written[r->pointer] |= place;
		} else {
			mine = false;
		}

		/* A byte of three commons ends within a SEG, and the next starts a new one. */
		if (++com < r->commons && mask != 1)
			continue;
		com = 0;
		if (++r->pointer < chip->segs)
			continue;
		r->pointer = 0;
		chip->count.overruns += mask != 1;
		r->counter = chip->rohm ? 0 : (r->counter + 1) % 8;
	}
	return mine;
}

/* Counts a transfer, and tells whether its address is acknowledged. */
static bool begin(struct i2c_chip *chip, unsigned int address, size_t len, bool *fails)
{
	bool confused = chip->confused;

	*fails |= chip->errors;
	chip->count.frames++;
	chip->count.bytes += 1 + len;
	chip->errors -= !!chip->errors;
	chip->confused = false;
	if (!chip->powered || ktime_get_ns() < chip->ready_ns) {
		chip->count.unpowered++;
		return false;
	}
	return !chip->absent && !confused && address == chip->address;
}

static bool receive_chained(struct i2c_chip *chip, const u8 *bytes, size_t len)
{
	bool commands = true;

	for (size_t i = 0; i < len; i++) {
		if (!commands && !store(chip, bytes[i]))
			return false;
		if (commands)
			(chip->rohm ? rohm_command : nxp_command)(chip, bytes[i] & 0x7f);
		commands &= bytes[i] >> 7;
	}
	return true;
}

/* Both return 0, or an adapter's error. A transfer that @fails breaks off halfway. */
int i2c_chip_receive(struct i2c_chip *chip, unsigned int address, const u8 *bytes, size_t len,
		     bool fails)
{
	if (!begin(chip, address, len, &fails))
		return -ENXIO;

	if (chip->holtek)
		holtek_receive(chip, bytes, fails ? len / 2 : len);
	else if (!receive_chained(chip, bytes, fails ? len / 2 : len))
		return -EREMOTEIO;

	if (fails)
		chip->registers.pointer = (chip->registers.pointer + 11) % chip->segs;
	return fails ? -EIO : 0;
}

int i2c_chip_send(struct i2c_chip *chip, unsigned int address, u8 *bytes, size_t len,
		  bool fails)
{
	if (!begin(chip, address, len, &fails) || !chip->holtek)
		return -ENXIO;

	for (size_t i = 0; i < len; i++)
		bytes[i] = holtek_send(chip);
	return fails ? -EIO : 0;
}
