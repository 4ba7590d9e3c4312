// SPDX-License-Identifier: GPL-2.0-only
/* How tests read and steer a simulated chip. docs/testing.md lists the orders. */

#include <linux/module.h>
#include <linux/slab.h>

#include "ht162x-sim.h"

static const char * const sim_fault_names[SIM_FAULTS] = {
	[FAULT_WR_SHORT] = "wr_short",
	[FAULT_RD_SHORT] = "rd_short",
	[FAULT_DATA_SETUP] = "data_setup",
	[FAULT_DATA_HOLD] = "data_hold",
	[FAULT_CS_SETUP] = "cs_setup",
	[FAULT_CS_HOLD] = "cs_hold",
	[FAULT_CS_HIGH] = "cs_high",
	[FAULT_BAD_MODE] = "bad_mode",
	[FAULT_UNDEFINED_COMMAND] = "undefined_command",
	[FAULT_CUT_COMMAND] = "cut_command",
	[FAULT_CUT_NIBBLE] = "cut_nibble",
	[FAULT_OVERRUN] = "overrun",
	[FAULT_CONTENTION] = "contention",
	[FAULT_GARBAGE_SHOWN] = "garbage_shown",
	[FAULT_NO_BIAS] = "no_bias",
	[FAULT_EARLY_FRAME] = "early_frame",
	[FAULT_SHORT_POWER_OFF] = "short_power_off",
	[FAULT_SUPPLY_ORDER] = "supply_order",
	[FAULT_BACK_FEED] = "back_feed",
};

/* Formatting under the lock would stretch the clocks that are being measured. */
static struct sim *sim_snapshot(struct sim *sim)
{
	struct sim *copy = kmalloc(sizeof(*copy), GFP_KERNEL);

	if (copy) {
		raw_spin_lock_irq(&sim->lock);
		*copy = *sim;
		raw_spin_unlock_irq(&sim->lock);
	}
	return copy;
}

static void sim_show_counters(struct seq_file *s, const struct sim_counters *count)
{
	u64 faults = 0;

	for (unsigned int i = 0; i < SIM_FAULTS; i++) {
		seq_printf(s, "%s %llu\n", sim_fault_names[i], count->faults[i]);
		faults += count->faults[i];
	}
	seq_printf(s, "faults %llu\nwr_long %llu\nstretched_frames %llu\nmasked_edges %llu\n",
		   faults, count->wr_long, count->stretched_frames, count->masked_edges);
	seq_printf(s, "frames %llu\nclocks %llu\nread_clocks %llu\n",
		   count->frames, count->clocks, count->read_clocks);
	seq_printf(s, "feeds %llu\nexpiries %llu\nexpired_ns %lld\nirq_edges %llu\n",
		   count->feeds, count->expiries, count->expired_ns, count->irq_edges);
	seq_printf(s, "first_ns %lld\nlast_ns %lld\nbusy_ns %lld\nshortest_wr_ns %lld\n",
		   count->first_ns, count->last_ns, count->busy_ns, count->shortest_wr_ns);
	seq_printf(s, "disturbances %llu\n", count->disturbances);
	seq_printf(s, "commands %*ph\n", count->logged, count->log);
}

static int sim_state_show(struct seq_file *s, void *unused)
{
	struct sim *sim = sim_snapshot(s->private);
	const struct sim_registers *r;

	if (!sim)
		return -ENOMEM;

	r = &sim->registers;
	sim_show_counters(s, &sim->count);
	seq_printf(s, "powered %d\noscillating %d\nshowing %d\ntone_hz %u\nlight %d\n",
		   sim->powered, sim_oscillating(sim), sim_showing(sim), sim_tone_hz(sim),
		   sim->level[PIN_LIGHT]);
	seq_printf(s, "clock %u\nbias %u\nrate %u\ntest %d\n", r->clock, r->bias, r->rate, r->test);
	seq_printf(s, "timer %d\nwdt %d\nirq %d\nirq_low %d\n", r->timer, r->wdt, r->irq,
		   sim->divider.irq_low);
	seq_printf(s, "spi_errors %u\nwrite_errors %u\n", sim->spi_errors, sim->write_errors);
	seq_printf(s, "pull_ups %u\n", sim->pull_ups);
	seq_printf(s, "active %d\nactive_in_suspend %d\nram ", sim_active(sim),
		   sim->active_in_suspend);
	for (unsigned int i = 0; i < sim->model->nibbles; i++)
		seq_putc(s, hex_asc[sim->ram[i]]);
	seq_puts(s, "\nlit_with ");
	for (unsigned int i = 0; i < sim->model->nibbles; i++)
		seq_putc(s, hex_asc[sim->lit_with[i]]);
	seq_putc(s, '\n');
	kfree(sim);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_state);

/* What can be seen, laid out as a display's ram file */
static int sim_glass_show(struct seq_file *s, void *unused)
{
	struct sim *sim = sim_snapshot(s->private);

	if (!sim)
		return -ENOMEM;

	for (unsigned int i = 0; i < sim->model->nibbles; i += 2)
		seq_putc(s, sim_showing(sim) ? sim->ram[i] | sim->ram[i + 1] << 4 : 0);
	kfree(sim);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_glass);

static unsigned int *sim_find_setting(struct sim *sim, const char *word)
{
	const struct {
		const char *word;
		unsigned int *value;
	} settings[] = {
		{ "oscillator_hz", &sim->oscillator_hz },
		{ "five_volt", &sim->five_volt },
		{ "fragile", &sim->fragile },
		{ "absent", &sim->absent },
		{ "stuck_low", &sim->stuck_low },
		{ "stuck_high", &sim->stuck_high },
		{ "data_cut", &sim->data_cut },
		{ "deaf", &sim->deaf },
		{ "access_us", &sim->access_us },
		{ "spin_us", &sim->spin_us },
		{ "stray_bits", &sim->stray_bits },
		{ "wraps", &sim->wraps },
		{ "spi_errors", &sim->spi_errors },
		{ "spi_shared", &sim->spi_shared },
		{ "spi_late_idle", &sim->spi_late_idle },
		{ "wake_us", &sim->wake_us },
		{ "irq_wire", &sim->irq_wire },
		{ "crosstalk_us", &sim->crosstalk_us },
		{ "stall_us", &sim->stall_us },
		{ "stall_any_pin", &sim->stall_any_pin },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(settings); i++)
		if (!strcmp(word, settings[i].word))
			return settings[i].value;
	return NULL;
}

/* A failed power-on reset, or what a crashed system left behind */
static void sim_scramble(struct sim *sim)
{
	sim_power_on_reset(sim);
	memset(sim->ram, 0xf, sizeof(sim->ram));
	sim->registers = (struct sim_registers){
		.system = true, .lcd = true, .timer = true, .irq = true, .tone = true, .test = true,
		.pitch_hz = 4000,
	};
	/* The time base is in its low half. */
	sim->divider.position = 16384;
}

/* An edge at a stated time, which no real caller could hit exactly. Level 2 is undriven. */
static void sim_play(struct sim *sim, unsigned int delay_ns, enum sim_pin pin, unsigned int level)
{
	sim->played_ns += delay_ns;
	sim_drive_at(sim, pin, level != 2, level, sim->played_ns);
}

static int sim_obey_order(struct sim *sim, const struct sim_order *order)
{
	unsigned int *setting = sim_find_setting(sim, order->word);
	const unsigned int *arg = order->arg;

	if (setting && (arg[0] || setting != &sim->oscillator_hz)) {
		*setting = arg[0];
	} else if (!strcmp(order->word, "reset")) {
		memset(&sim->count, 0, sizeof(sim->count));
		sim->played_ns = ktime_get_ns();
		sim->active_in_suspend = true;
	} else if (!strcmp(order->word, "brownout")) {
		sim_power_on_reset(sim);
	} else if (!strcmp(order->word, "scramble")) {
		sim_scramble(sim);
	} else if (!strcmp(order->word, "arm")) {
		sim->registers = (struct sim_registers){ .system = true, .wdt = true, .irq = true };
	} else if (!strcmp(order->word, "expire")) {
		sim->registers.wdt = true;
		sim->registers.irq = true;
		sim->divider.latch = true;
	} else if (!strcmp(order->word, "glitch")) {
		sim_glitch(sim, arg[0]);
	} else if (!strcmp(order->word, "flip") && arg[0] < sim->model->nibbles) {
		sim->ram[arg[0]] ^= 0xf;
	} else if (!strcmp(order->word, "stall")) {
		sim->stall_after = arg[0];
		sim->stall_every = arg[1];
		sim->stalls = arg[2];
	} else if (!strcmp(order->word, "write_errors")) {
		sim->write_errors = arg[0];
		sim->writes_before_errors = arg[1];
	} else if (!strcmp(order->word, "play") && arg[1] < SIM_PINS) {
		sim_play(sim, arg[0], arg[1], arg[2]);
	} else {
		return -EINVAL;
	}
	return 0;
}

static ssize_t sim_control_write(struct file *file, const char __user *buf, size_t count,
				 loff_t *pos)
{
	struct sim *sim = file->private_data;
	struct sim_order order;
	int ret;

	ret = sim_read_order(&order, buf, count);
	if (ret)
		return ret;

	raw_spin_lock_irq(&sim->lock);
	sim_divider_catch_up(sim);
	ret = sim_obey_order(sim, &order);
	sim_divider_update_irq(sim);
	raw_spin_unlock_irq(&sim->lock);
	return ret ?: (ssize_t)count;
}

static const struct file_operations sim_control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = sim_control_write,
};

int sim_control_init(struct sim *sim)
{
	return sim_add_files(sim->gpio.parent, sim, &sim_state_fops, &sim_control_fops,
			     &sim_glass_fops);
}
