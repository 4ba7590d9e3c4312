// SPDX-License-Identifier: GPL-2.0-only
/* Which commands each simulated chip has, and what they do. */

#include <linux/string.h>

#include "ht162x-sim.h"

static const struct sim_model sim_models[] = {
	{ 1620, 32, 6, { 0x20, 0x21, 0x24, 0x25, 0x28, 0x29 } },
	{ 1621, 32, 6, { 0x20, 0x21, 0x24, 0x25, 0x28, 0x29, 0x09, 0x0c, 0x0e, 0x14, 0x18, 0x1c } },
	{ 1622, 64, 6, { 0x18, 0x1c } },
	{ 16220, 64, 6 },
	{ 1623, 96, 7, { 0x18, 0x1c } },
	{ 1625, 128, 7, { 0x18, 0x1c } },
	{ 1626, 192, 8, { 0x18, 0x1c } },
	{ 1627, 256, 8, { 0x18, 0x1c } },
	{ 16270, 256, 8 },
};

const struct sim_model *sim_find_model(unsigned int number)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(sim_models); i++)
		if (sim_models[i].number == number)
			return &sim_models[i];
	return NULL;
}

static bool sim_has_command(const struct sim *sim, u8 code)
{
	switch (code) {
	case 0x00 ... 0x08:
	case 0x0d:
	case 0x0f:
	case 0x40:
	case 0x60:
	case 0x80:
	case 0x88:
	case 0xa0 ... 0xa7:
	case 0xe3:
		return true;
	default:
		return strchr(sim->model->extra_commands, code);
	}
}

bool sim_showing(const struct sim *sim)
{
	return sim_oscillating(sim) && sim->registers.lcd;
}

unsigned int sim_tone_hz(const struct sim *sim)
{
	return sim_oscillating(sim) && sim->registers.tone ? sim->registers.pitch_hz : 0;
}

bool sim_active(const struct sim *sim)
{
	const struct sim_registers *r = &sim->registers;

	return sim->level[PIN_LIGHT] ||
	       (sim->powered && (r->system || r->lcd || r->tone || r->irq || r->wdt || r->timer));
}

static void sim_lcd_on(struct sim *sim)
{
	sim->count.faults[FAULT_GARBAGE_SHOWN] += !bitmap_full(sim->written, sim->model->nibbles);
	sim->count.faults[FAULT_NO_BIAS] += sim_has_command(sim, 0x20) && !sim->registers.bias;
	if (!sim->registers.lcd)
		memcpy(sim->lit_with, sim->ram, sizeof(sim->ram));
	sim->registers.lcd = true;
}

static void sim_obey(struct sim *sim, u8 code)
{
	struct sim_registers *r = &sim->registers;
	bool ht1621 = sim->model->number == 1621;

	switch (code) {
	case 0x00:
		/* Forgetting the bias is the worst that users have reported. */
		r->system = false;
		r->lcd = false;
		r->bias = 0;
		break;
	case 0x01:
		r->system = true;
		break;
	case 0x02:
		r->lcd = false;
		break;
	case 0x03:
		sim_lcd_on(sim);
		break;
	case 0x04:
	case 0x06:
		r->timer = code == 0x06;
		break;
	case 0x05:
		r->wdt = false;
		r->timer &= !ht1621;
		break;
	case 0x07:
		r->wdt = true;
		break;
	case 0x08:
	case 0x09:
		r->tone = code == 0x09;
		break;
	case 0x0c:
	case 0x0d:
		sim_divider_clear(sim, true, false);
		break;
	case 0x0e:
	case 0x0f:
		sim_divider_clear(sim, ht1621, true);
		sim->count.feeds++;
		break;
	case 0x14 ... 0x1c:
		r->clock = code;
		break;
	case 0x20 ... 0x29:
		r->bias = code;
		break;
	case 0x40:
	case 0x60:
		r->pitch_hz = code == 0x40 ? 4000 : 2000;
		r->tone |= !ht1621;
		break;
	case 0x80:
	case 0x88:
		r->irq = code == 0x88;
		break;
	case 0xa0 ... 0xa7:
		r->rate = code & 7;
		break;
	case 0xe3:
		r->test = false;
		break;
	}
}

void sim_run_command(struct sim *sim, u8 code)
{
	unsigned int tone_hz = sim_tone_hz(sim);
	bool showing = sim_showing(sim);

	if (sim->count.logged < SIM_LOG_SIZE)
		sim->count.log[sim->count.logged++] = code;

	if (!sim_has_command(sim, code)) {
		sim->count.faults[FAULT_UNDEFINED_COMMAND]++;
		sim->registers.test |= code == 0xe0;
		return;
	}

	sim_divider_catch_up(sim);
	sim_obey(sim, code);
	sim->count.disturbances += showing != sim_showing(sim) || tone_hz != sim_tone_hz(sim);
	sim_divider_update_irq(sim);
}
