// SPDX-License-Identifier: GPL-2.0-only
/*
 * The oscillator, its divider, the watchdog's latch and the open-drain IRQ pin.
 * Where the data sheets are silent it takes the harsher reading: the latch is set
 * even while the watchdog is disabled, and only CLR WDT clears it.
 */

#include <linux/irq.h>
#include <linux/irqdesc.h>
#include <linux/math64.h>

#include "ht162x-sim.h"

#define PERIOD		32768
#define HALF_PERIOD	(PERIOD / 2)
#define EXPIRY		(4 * PERIOD)

/* SYS DIS cannot stop an external clock. */
bool sim_oscillating(const struct sim *sim)
{
	return sim->powered && (sim->registers.system || sim->registers.clock == 0x1c);
}

bool sim_irq_level(const struct sim *sim)
{
	return !sim->divider.line_low && ktime_get_ns() >= sim->divider.glitch_end_ns;
}

/* Counts the cycles since the last call. Comes before any change to the registers. */
void sim_divider_catch_up(struct sim *sim)
{
	struct sim_divider *divider = &sim->divider;
	s64 now = ktime_get_ns();

	if (sim_oscillating(sim)) {
		u64 scaled = (now - divider->updated_ns) * sim->oscillator_hz + divider->remainder;

		divider->position += div64_u64_rem(scaled, NSEC_PER_SEC, &divider->remainder)
				     << sim->registers.rate;
		divider->latch |= divider->position >= EXPIRY;
		divider->position &= EXPIRY - 1;
	}
	divider->updated_ns = now;
}

void sim_divider_clear(struct sim *sim, bool timebase, bool watchdog)
{
	if (timebase)
		sim->divider.position &= ~(u64)(PERIOD - 1);
	if (watchdog) {
		sim->divider.position &= PERIOD - 1;
		sim->divider.latch = false;
	}
}

static void sim_line_edge(struct sim *sim, unsigned int type)
{
	if (sim->irq_type & type)
		hrtimer_start(&sim->irq_timer, ktime_get(), HRTIMER_MODE_ABS_HARD);
}

/* Noise pulls the line low for a while. */
void sim_glitch(struct sim *sim, unsigned int us)
{
	if (sim_irq_level(sim))
		sim_line_edge(sim, IRQ_TYPE_EDGE_FALLING);
	sim->divider.glitch_end_ns = ktime_get_ns() + (s64)us * NSEC_PER_USEC;
}

/* Comes after any change to the registers. */
void sim_divider_update_irq(struct sim *sim)
{
	const struct sim_registers *r = &sim->registers;
	struct sim_divider *divider = &sim->divider;
	bool expired = r->wdt && divider->latch;
	bool tick = r->timer && (divider->position & HALF_PERIOD);
	bool low = sim->powered && r->irq && (expired || tick);
	bool line_low = sim->irq_wire == WIRE_GOOD ? low : sim->irq_wire == WIRE_STUCK_LOW;

	if (low && !divider->irq_low) {
		sim->count.irq_edges++;
		sim->count.expiries += expired;
		if (expired) {
			sim->count.expired_ns = divider->updated_ns;
			dev_info(sim->gpio.parent, "the chip's watchdog pulls IRQ low\n");
		}
	}
	if (line_low != divider->line_low)
		sim_line_edge(sim, line_low ? IRQ_TYPE_EDGE_FALLING : IRQ_TYPE_EDGE_RISING);
	divider->irq_low = low;
	divider->line_low = line_low;

	if (sim_oscillating(sim) && r->irq && (r->wdt || r->timer)) {
		u32 left = HALF_PERIOD - (divider->position & (HALF_PERIOD - 1));
		u64 cycles = DIV_ROUND_UP(left, 1U << r->rate);
		u64 ns = div_u64(cycles * NSEC_PER_SEC - divider->remainder, sim->oscillator_hz);

		hrtimer_start(&divider->timer, divider->updated_ns + ns + 1, HRTIMER_MODE_ABS_HARD);
	}
}

static enum hrtimer_restart sim_half_period(struct hrtimer *timer)
{
	struct sim *sim = container_of(timer, struct sim, divider.timer);

	raw_spin_lock(&sim->lock);
	sim_divider_catch_up(sim);
	sim_divider_update_irq(sim);
	raw_spin_unlock(&sim->lock);
	return HRTIMER_NORESTART;
}

static enum hrtimer_restart sim_interrupt(struct hrtimer *timer)
{
	generic_handle_irq_safe(container_of(timer, struct sim, irq_timer)->irq);
	return HRTIMER_NORESTART;
}

void sim_divider_init(struct sim *sim)
{
	sim->oscillator_hz = PERIOD;
	sim_timer_setup(&sim->divider.timer, sim_half_period);
	sim_timer_setup(&sim->irq_timer, sim_interrupt);
}
