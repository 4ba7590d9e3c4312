// SPDX-License-Identifier: GPL-2.0-only
/* What the simulated chip makes of each edge, and every limit that it checks. */

#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/random.h>

#include "ht162x-sim.h"

static void sim_fault_if(struct sim *sim, enum sim_fault fault, bool broken)
{
	sim->count.faults[fault] += broken;
}

/* Undriven, the interface is pulled up and the switched lines are off. */
static bool sim_host_level(const struct sim *sim, enum sim_pin pin)
{
	if (!sim->output[pin] || (pin == PIN_DATA && sim->data_cut))
		return pin <= PIN_IRQ;
	return sim->value[pin] ^ (sim->inverted && (pin == PIN_CS || pin == PIN_WR));
}

bool sim_pin_level(const struct sim *sim, enum sim_pin pin)
{
	if (pin == PIN_IRQ)
		return sim_irq_level(sim);
	if (pin == PIN_DATA && sim->frame.driving && !sim->data_cut)
		return sim->frame.driven_level;
	return sim->level[pin];
}

static void sim_keep_stuck_bits(struct sim *sim)
{
	unsigned int low = sim->stuck_low - 1, high = sim->stuck_high - 1;

	if (low / 4 < SIM_MAX_NIBBLES)
		sim->ram[low / 4] &= ~BIT(low % 4);
	if (high / 4 < SIM_MAX_NIBBLES)
		sim->ram[high / 4] |= BIT(high % 4);
}

void sim_power_on_reset(struct sim *sim)
{
	sim_divider_catch_up(sim);
	get_random_bytes(sim->ram, sizeof(sim->ram));
	for (unsigned int i = 0; i < SIM_MAX_NIBBLES; i++)
		sim->ram[i] &= 0xf;
	bitmap_zero(sim->written, SIM_MAX_NIBBLES);
	sim->registers = (struct sim_registers){ .rate = 7, .pitch_hz = 4000 };
	sim->frame = (struct sim_frame){ .field = FIELD_LOST };
	sim_divider_clear(sim, true, true);
	sim_divider_update_irq(sim);
}

/* Returns false past the last address. */
static bool sim_in_ram(struct sim *sim)
{
	if (sim->wraps && sim->frame.address == sim->model->nibbles)
		sim->frame.address = 0;
	sim_fault_if(sim, FAULT_OVERRUN, sim->frame.address >= sim->model->nibbles && !sim->on_spi);
	return sim->frame.address < sim->model->nibbles;
}

static void sim_take_mode(struct sim *sim)
{
	struct sim_frame *frame = &sim->frame;

	frame->mode = frame->shift;
	if (frame->mode == 0b100)
		frame->field = FIELD_COMMAND;
	else if (frame->mode == 0b101 || frame->mode == 0b110)
		frame->field = FIELD_ADDRESS;
	else
		frame->field = FIELD_LOST;
	sim_fault_if(sim, FAULT_BAD_MODE, frame->field == FIELD_LOST);
}

static void sim_take_bit(struct sim *sim, bool bit)
{
	struct sim_frame *frame = &sim->frame;

	if (frame->field == FIELD_WRITE)
		frame->shift |= bit << frame->bits;
	else
		frame->shift = frame->shift << 1 | bit;
	frame->bits++;

	if (frame->field == FIELD_WRITE && frame->bits == 4) {
		if (sim_in_ram(sim)) {
			__set_bit(frame->address, sim->written);
			sim->ram[frame->address++] = frame->shift;
			sim_keep_stuck_bits(sim);
		}
	} else if (frame->field == FIELD_MODE && frame->bits == 3) {
		sim_take_mode(sim);
	} else if (frame->field == FIELD_COMMAND && frame->bits == 9) {
		sim_run_command(sim, frame->shift >> 1);
	} else if (frame->field == FIELD_ADDRESS && frame->bits == sim->model->address_bits) {
		frame->address = frame->shift;
		frame->field = frame->mode == 0b101 ? FIELD_WRITE : FIELD_READ;
	} else if (frame->field == FIELD_READ) {
		sim_fault_if(sim, FAULT_BAD_MODE, true);
	} else if (frame->field != FIELD_LOST) {
		return;
	}
	frame->shift = 0;
	frame->bits = 0;
}

static void sim_clock_edge(struct sim *sim, bool high, s64 now)
{
	if (high)
		sim->clock_rose_ns = now;
	else if (!sim->frame.clocked)
		sim_fault_if(sim, FAULT_CS_SETUP, now - sim->changed_ns[PIN_CS] < 500);
	sim->frame.clocked = true;
}

static void sim_wr_edge(struct sim *sim, bool high, s64 now, s64 width)
{
	struct sim_frame *frame = &sim->frame;

	sim_fault_if(sim, FAULT_WR_SHORT, width < (sim->five_volt ? 1670 : 3340));
	if (!sim->count.shortest_wr_ns || width < sim->count.shortest_wr_ns)
		sim->count.shortest_wr_ns = width;
	if (width > 125000 && frame->clocked) {
		sim->count.wr_long++;
		frame->stretched = true;
		frame->garble_bit = sim->fragile;
	}

	sim_clock_edge(sim, high, now);
	if (!high)
		return;

	sim_fault_if(sim, FAULT_DATA_SETUP, now - sim->changed_ns[PIN_DATA] < 60);
	sim->wr_rose_ns = now;
	sim->count.clocks++;
	frame->clocks++;
	sim_take_bit(sim, sim->level[PIN_DATA] ^ frame->garble_bit);
	frame->garble_bit = false;
}

/* Read-modify-write is not simulated: RD outside a read frame counts as a fault. */
static void sim_rd_edge(struct sim *sim, bool high, s64 now, s64 width)
{
	struct sim_frame *frame = &sim->frame;

	sim_fault_if(sim, FAULT_RD_SHORT, width < (sim->five_volt ? 3340 : 6670));
	sim_clock_edge(sim, high, now);

	if (frame->field != FIELD_READ) {
		sim_fault_if(sim, FAULT_BAD_MODE, !high);
	} else if (!high) {
		sim_fault_if(sim, FAULT_CONTENTION, sim->output[PIN_DATA]);
		frame->driving = true;
		frame->driven_level = sim_in_ram(sim) &&
				      (sim->ram[frame->address] >> frame->bits & 1);
	} else {
		sim->count.read_clocks++;
		frame->bits = (frame->bits + 1) % 4;
		frame->address += !frame->bits;
	}
}

static void sim_cut_short(struct sim *sim)
{
	struct sim_frame *frame = &sim->frame;

	if (!sim->on_spi) {
		sim_fault_if(sim, FAULT_CUT_COMMAND, frame->field == FIELD_COMMAND);
		sim_fault_if(sim, FAULT_CUT_NIBBLE,
			     frame->field == FIELD_WRITE || frame->field == FIELD_READ);
	}
	if (frame->field == FIELD_WRITE && sim->stray_bits && sim_in_ram(sim))
		sim->ram[frame->address] = (sim->ram[frame->address] & 0xf << frame->bits) |
					   frame->shift;
}

static void sim_cs_edge(struct sim *sim, bool high, s64 now, s64 width)
{
	struct sim_frame *frame = &sim->frame;

	if (high) {
		sim_fault_if(sim, FAULT_CS_HOLD,
			     !sim->level[PIN_WR] || !sim->level[PIN_RD] ||
			     (frame->clocked && now - sim->clock_rose_ns < 1000));
		if (frame->bits)
			sim_cut_short(sim);
		/* The shortest command takes 12 clocks, so such a frame can have done nothing. */
		if (sim->on_spi && frame->began_low && frame->clocks < 12)
			memcpy(sim->count.faults, sim->faults_before, sizeof(sim->count.faults));
		sim->count.stretched_frames += frame->stretched;
		sim->count.busy_ns += width;
		sim->count.last_ns = now;
		if (sim->crosstalk_us)
			sim_glitch(sim, sim->crosstalk_us);
	} else {
		sim_fault_if(sim, FAULT_CS_HIGH, width < 4000);
		sim_fault_if(sim, FAULT_EARLY_FRAME,
			     sim->switched && now - sim->changed_ns[PIN_VDD] < NSEC_PER_MSEC);
		if (!sim->count.frames++)
			sim->count.first_ns = now;
	}
	*frame = (struct sim_frame){ .field = FIELD_MODE, .began_low = !sim->level[PIN_WR] };
	if (frame->began_low)
		memcpy(sim->faults_before, sim->count.faults, sizeof(sim->count.faults));
}

static void sim_supply_edge(struct sim *sim, enum sim_pin pin, bool high, s64 width)
{
	sim_fault_if(sim, FAULT_SUPPLY_ORDER,
		     (sim->level[PIN_VLCD] && !sim->level[PIN_VDD]) || (!high && sim_showing(sim)));
	if (pin != PIN_VDD)
		return;

	sim_fault_if(sim, FAULT_SHORT_POWER_OFF, high && width < 20 * NSEC_PER_MSEC);
	sim->powered = high;
	sim_power_on_reset(sim);
}

static bool sim_fed_through_pins(const struct sim *sim)
{
	for (unsigned int pin = PIN_CS; pin <= PIN_RD; pin++)
		if (sim->output[pin] && sim->level[pin])
			return true;
	return false;
}

static void sim_edge(struct sim *sim, enum sim_pin pin, bool high, s64 now, s64 width)
{
	bool listening = sim->powered && !sim->absent;
	bool selected = listening && !sim->level[PIN_CS];

	if (pin == PIN_WR && selected)
		sim_wr_edge(sim, high, now, width);
	else if (pin == PIN_DATA && selected)
		sim_fault_if(sim, FAULT_DATA_HOLD, now - sim->wr_rose_ns < 1000);
	else if (pin == PIN_RD && selected)
		sim_rd_edge(sim, high, now, width);
	else if (pin == PIN_CS && listening)
		sim_cs_edge(sim, high, now, width);
	else if (pin >= PIN_VDD && sim->switched)
		sim_supply_edge(sim, pin, high, width);
}

static void sim_pin_changed(struct sim *sim, enum sim_pin pin, s64 now)
{
	bool high = sim_host_level(sim, pin);

	if (pin == PIN_DATA)
		sim_fault_if(sim, FAULT_CONTENTION, sim->frame.driving && sim->output[pin]);

	if (high != sim->level[pin]) {
		sim->level[pin] = high;
		sim_edge(sim, pin, high, now, now - sim->changed_ns[pin]);
		sim->changed_ns[pin] = now;
	}

	/* An SPI controller cannot let go, so a switched chip needs a buffer in between. */
	if (!sim->powered && !sim->on_spi)
		sim_fault_if(sim, FAULT_BACK_FEED, sim_fed_through_pins(sim));
}

/* The host sets the direction and the value of @pin at @now. */
void sim_drive_at(struct sim *sim, enum sim_pin pin, bool output, bool value, s64 now)
{
	sim->output[pin] = output;
	sim->value[pin] = value;
	sim_pin_changed(sim, pin, now);
}
EXPORT_SYMBOL_GPL(sim_drive_at);
