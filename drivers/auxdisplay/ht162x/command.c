// SPDX-License-Identifier: GPL-2.0-only
/*
 * No setting can be read back and power-on reset may fail, so a configuration
 * names them all. Sending one twice changes nothing. A change names only its own.
 */

#include "command.h"

static void ht162x_add(struct ht162x_commands *commands, u8 code)
{
	commands->code[commands->count++] = code;
}

/* CLR WDT alone leaves the divider running on every chip but the HT1621. */
static void ht162x_add_clear(struct ht162x_commands *commands)
{
	ht162x_add(commands, HT162X_CLR_TIMER);
	ht162x_add(commands, HT162X_CLR_WDT);
}

static void ht162x_add_timer_enable(struct ht162x_commands *commands, enum ht162x_timer timer)
{
	ht162x_add(commands, timer == HT162X_WATCHDOG ? HT162X_WDT_EN : HT162X_TIMER_EN);
}

static void ht162x_add_timer(struct ht162x_commands *commands, const struct ht162x_state *state,
			     unsigned int pending)
{
	bool in_doubt = pending & (HT162X_CLEAR_TIMER | HT162X_UNDO_GARBLED);

	if (state->timer == HT162X_NO_TIMER)
		ht162x_add(commands, HT162X_IRQ_DIS);
	if (state->timer != HT162X_TIMEBASE)
		ht162x_add(commands, HT162X_TIMER_DIS);
	/* On the HT1621, WDT DIS also stops the time base, so a running one is spared it. */
	if (state->timer == HT162X_NO_TIMER || (state->timer == HT162X_TIMEBASE && in_doubt))
		ht162x_add(commands, HT162X_WDT_DIS);

	/* The rate comes before IRQ EN, as at the power-on rate the watchdog expires in 31 ms. */
	ht162x_add(commands, HT162X_F1 + state->rate);
	if (pending & HT162X_CLEAR_TIMER)
		ht162x_add_clear(commands);

	if (state->timer != HT162X_NO_TIMER) {
		ht162x_add_timer_enable(commands, state->timer);
		ht162x_add(commands, HT162X_IRQ_EN);
	}
}

static void ht162x_add_tone(struct ht162x_commands *commands, const struct ht162x_chip *chip,
			    enum ht162x_tone tone, bool sounding)
{
	if (tone == HT162X_SILENT) {
		ht162x_add(commands, HT162X_TONE_OFF);
		return;
	}

	ht162x_add(commands, tone == HT162X_2KHZ ? HT162X_TONE_2K : HT162X_TONE_4K);
	if (chip->has_tone_on && !sounding)
		ht162x_add(commands, HT162X_TONE_ON);
}

static bool ht162x_needs_oscillator(const struct ht162x_state *state)
{
	return state->lcd || state->timer != HT162X_NO_TIMER || state->tone != HT162X_SILENT;
}

static void ht162x_add_oscillator(struct ht162x_commands *commands,
				  const struct ht162x_setup *setup, bool on)
{
	/* Some chips are reported to lose the bias at SYS DIS, so it precedes every SYS EN. */
	if (on && setup->chip->has_bias)
		ht162x_add(commands, HT162X_BIAS + 4 * (setup->commons - 2) + (setup->bias == 3));
	ht162x_add(commands, on ? HT162X_SYS_EN : HT162X_SYS_DIS);
}

/* Every setting but LCD ON, which has to wait for RAM */
struct ht162x_commands ht162x_plan_configuration(const struct ht162x_setup *setup,
						 const struct ht162x_state *state,
						 unsigned int pending)
{
	u8 clock = setup->chip->clock_command[setup->clock];
	struct ht162x_commands commands = {};

	ht162x_add(&commands, HT162X_NORMAL);
	if (!state->lcd || (pending & HT162X_HIDE_RAM))
		ht162x_add(&commands, HT162X_LCD_OFF);
	if (clock != HT162X_ONLY_CLOCK)
		ht162x_add(&commands, clock);

	ht162x_add_timer(&commands, state, pending);
	ht162x_add_oscillator(&commands, setup, ht162x_needs_oscillator(state));
	ht162x_add_tone(&commands, setup->chip, state->tone, false);
	return commands;
}

static void ht162x_change_timer(struct ht162x_commands *commands, const struct ht162x_state *from,
				const struct ht162x_state *to, unsigned int pending)
{
	bool switches = from->timer != to->timer;

	if (switches && to->timer == HT162X_NO_TIMER)
		ht162x_add(commands, HT162X_IRQ_DIS);
	if (switches && from->timer != HT162X_NO_TIMER)
		ht162x_add(commands,
			   from->timer == HT162X_WATCHDOG ? HT162X_WDT_DIS : HT162X_TIMER_DIS);

	if (from->rate != to->rate)
		ht162x_add(commands, HT162X_F1 + to->rate);
	if (pending & HT162X_CLEAR_TIMER)
		ht162x_add_clear(commands);

	if (switches && to->timer != HT162X_NO_TIMER)
		ht162x_add_timer_enable(commands, to->timer);
	if (switches && from->timer == HT162X_NO_TIMER)
		ht162x_add(commands, HT162X_IRQ_EN);
}

/* The commands that take a chip from the state @from to @to, except for LCD ON */
struct ht162x_commands ht162x_plan_change(const struct ht162x_setup *setup,
					  const struct ht162x_state *from,
					  const struct ht162x_state *to, unsigned int pending)
{
	struct ht162x_commands commands = {};

	if (from->lcd && !to->lcd)
		ht162x_add(&commands, HT162X_LCD_OFF);

	ht162x_change_timer(&commands, from, to, pending);
	if (ht162x_needs_oscillator(from) != ht162x_needs_oscillator(to))
		ht162x_add_oscillator(&commands, setup, ht162x_needs_oscillator(to));
	if (from->tone != to->tone)
		ht162x_add_tone(&commands, setup->chip, to->tone, from->tone != HT162X_SILENT);
	return commands;
}
