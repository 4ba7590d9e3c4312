// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sending the chip what it lacks, a frame at a time.
 *
 * The data sheets do not say what a stretched clock does, so the word that it
 * fell in is taken to be garbled. The frame ends after that word, which keeps a
 * garbled mode or address from doing harm, and what is left stays due.
 */

#include <linux/sched.h>

#include "ht162x.h"

#define HT162X_MAX_TRIES	16
#define HT162X_FIRST_RECHECK_MS	1000
#define HT162X_LAST_RECHECK_MS	64000

static void ht162x_recheck_work(struct work_struct *work);

void ht162x_link_init(struct ht162x *ht)
{
	rt_mutex_init(&ht->link.lock);
	INIT_DELAYED_WORK(&ht->link.recheck, ht162x_recheck_work);
	init_waitqueue_head(&ht->link.served);
	ht->link.recheck_ms = HT162X_FIRST_RECHECK_MS;
	ht->link.state.lcd = true;
}

/* On slow GPIOs a whole transfer can outlast the watchdog. */
void ht162x_lock_urgently(struct ht162x *ht)
{
	atomic_inc(&ht->link.urgent);
	rt_mutex_lock(&ht->link.lock);
	atomic_dec(&ht->link.urgent);
	wake_up(&ht->link.served);
}

/* Makes @tasks and all of RAM due. */
void ht162x_distrust_chip(struct ht162x_link *link, unsigned int tasks)
{
	link->tasks |= tasks;
	memset(link->stale, 0xff, sizeof(link->stale));
}

static void ht162x_give_way(struct ht162x_link *link)
{
	rt_mutex_unlock(&link->lock);
	wait_event(link->served, !atomic_read(&link->urgent));
	cond_resched();
	rt_mutex_lock(&link->lock);
}

static bool ht162x_frame_intact(const struct ht162x *ht)
{
	return !ht->bus.stretched || ht->link.tolerant;
}

/* Returns whether the frame may go on. */
static bool ht162x_send_word(struct ht162x *ht, struct ht162x_word word)
{
	ht162x_bus_write(&ht->bus, word);
	return ht162x_frame_intact(ht);
}

static bool ht162x_begin(struct ht162x *ht, enum ht162x_mode mode)
{
	lockdep_assert_held(&ht->link.lock);

	ht162x_bus_begin(&ht->bus);
	return ht162x_send_word(ht, ht162x_mode_word(mode));
}

static bool ht162x_begin_at(struct ht162x *ht, enum ht162x_mode mode, unsigned int address)
{
	return ht162x_begin(ht, mode) &&
	       ht162x_send_word(ht, ht162x_address_word(ht->setup.chip, address));
}

static int ht162x_end(struct ht162x *ht)
{
	struct ht162x_link *link = &ht->link;
	int ret = ht162x_bus_end(&ht->bus);

	if (ht->bus.stretched)
		WRITE_ONCE(link->stretched_frames, link->stretched_frames + 1);

	if (!ht162x_frame_intact(ht) && ++link->failures >= HT162X_MAX_TRIES) {
		if (!link->warned)
			dev_warn(ht->dev, "cannot keep WR phases under 125 us: the GPIOs are too slow or the system too busy; carrying on\n");
		link->warned = true;
		link->tolerant = true;
	}
	return ret;
}

void ht162x_send_commands(struct ht162x *ht, const struct ht162x_commands *commands)
{
	struct ht162x_link *link = &ht->link;
	bool intact = ht162x_begin(ht, HT162X_MODE_COMMAND);

	for (unsigned int i = 0; i < commands->count && intact; i++)
		intact = ht162x_send_word(ht, ht162x_command_word(commands->code[i]));
	ht162x_end(ht);

	link->tasks = intact ? 0 : link->tasks | HT162X_CONFIGURE | HT162X_UNDO_GARBLED;
}

void ht162x_send_run(struct ht162x *ht, struct ht162x_run run)
{
	struct ht162x_link *link = &ht->link;
	bool intact = ht162x_begin_at(ht, HT162X_MODE_WRITE, run.start);

	for (unsigned int i = run.start; i < run.end && intact; i++) {
		intact = ht162x_send_word(ht, ht162x_nibble_word(ht162x_get_nibble(link->ram, i)));
		ht162x_set_nibble(link->stale, i, !intact);
		if (intact)
			link->failures = 0;
		if (atomic_read(&link->urgent))
			break;
	}
	ht162x_end(ht);
}

static struct ht162x_state ht162x_effective_state(const struct ht162x_link *link)
{
	struct ht162x_state state = link->asleep ? (struct ht162x_state){} : link->state;

	if (link->retain)
		state.lcd = link->state.lcd;
	if (state.timer == HT162X_WATCHDOG && link->watchdog_paused)
		state.timer = HT162X_NO_TIMER;
	if (state.timer == HT162X_WATCHDOG && link->proof != HT162X_NO_PROOF)
		state.timer = link->proof == HT162X_PROOF_TICKING ? HT162X_TIMEBASE : HT162X_NO_TIMER;
	return state;
}

/* The commands that are due, which are then taken to be sent */
static struct ht162x_commands ht162x_take_commands(struct ht162x *ht)
{
	struct ht162x_link *link = &ht->link;
	struct ht162x_state state = ht162x_effective_state(link);
	bool configure = link->tasks & HT162X_CONFIGURE;
	struct ht162x_commands commands;

	if (configure)
		commands = ht162x_plan_configuration(&ht->setup, &state, link->tasks);
	else
		commands = ht162x_plan_change(&ht->setup, &link->sent, &state, link->tasks);

	if (configure || state.lcd != link->sent.lcd)
		link->lcd_on_due = state.lcd;
	link->sent = state;
	WRITE_ONCE(link->armed, state.timer);
	return commands;
}

/* Sends the most pressing frame. Returns false if there was none to send. */
static bool ht162x_send_next(struct ht162x *ht, bool with_ram)
{
	static const struct ht162x_commands lcd_on = { { HT162X_LCD_ON }, 1 };
	struct ht162x_link *link = &ht->link;
	struct ht162x_commands commands;
	struct ht162x_run run;

	if (!link->online)
		return false;

	commands = ht162x_take_commands(ht);
	if (commands.count) {
		ht162x_send_commands(ht, &commands);
	} else if (ht162x_next_run(ht->setup.chip, link->stale, 0, &run)) {
		if (!with_ram)
			return false;
		ht162x_send_run(ht, run);
	} else if (link->lcd_on_due) {
		link->lcd_on_due = false;
		ht162x_send_commands(ht, &lcd_on);
	} else {
		return false;
	}
	return true;
}

/* A display that nobody writes to would otherwise keep what a stretched frame did. */
static void ht162x_plan_recheck(struct ht162x_link *link)
{
	if (!link->tolerant)
		link->recheck_ms = HT162X_FIRST_RECHECK_MS;
	else if (!link->asleep)
		queue_delayed_work(system_freezable_wq, &link->recheck,
				   msecs_to_jiffies(link->recheck_ms));
}

/* Sends the commands that are due. Stale RAM is left to the transfer under way. */
void ht162x_flush_commands(struct ht162x *ht)
{
	while (ht162x_send_next(ht, false))
		;
	ht->link.failures = 0;
	ht162x_plan_recheck(&ht->link);
}

static void ht162x_send_all(struct ht162x *ht)
{
	while (ht162x_send_next(ht, true))
		ht162x_give_way(&ht->link);
	ht->link.failures = 0;
}

/* Sends everything that is due. */
void ht162x_flush(struct ht162x *ht)
{
	struct ht162x_link *link = &ht->link;

	ht162x_send_all(ht);

	/* A frame on time shows that the trouble has passed: mend what it did. */
	if (link->tolerant && !ht->bus.stretched) {
		link->tolerant = false;
		ht162x_distrust_chip(link, HT162X_CONFIGURE);
		ht162x_send_all(ht);
	}
	ht162x_plan_recheck(link);
}

static int ht162x_recheck(struct ht162x *ht, void *unused)
{
	struct ht162x_link *link = &ht->link;

	if (!link->tolerant || !link->online)
		return 0;

	/* A write of nothing, which does no harm however it is garbled */
	ht162x_begin_at(ht, HT162X_MODE_WRITE, 0);
	ht162x_end(ht);
	link->recheck_ms = min_t(unsigned int, 2 * link->recheck_ms, HT162X_LAST_RECHECK_MS);
	ht162x_flush(ht);
	return 0;
}

static void ht162x_recheck_work(struct work_struct *work)
{
	ht162x_transfer(container_of(work, struct ht162x, link.recheck.work), ht162x_recheck, NULL);
}

/* Reads from *@address toward @end in one frame. */
static int ht162x_receive_run(struct ht162x *ht, u8 *ram, unsigned int *address, unsigned int end)
{
	int nibble = 0;

	if (ht162x_begin_at(ht, HT162X_MODE_READ, *address)) {
		do {
			nibble = ht162x_bus_read_nibble(&ht->bus);
			if (nibble < 0)
				break;
			ht162x_set_nibble(ram, (*address)++, nibble);
		} while (*address < end && !atomic_read(&ht->link.urgent));
		ht->link.failures = 0;
	}
	return ht162x_end(ht) ?: min(nibble, 0);
}

int ht162x_receive(struct ht162x *ht, u8 *ram, unsigned int nibbles)
{
	unsigned int address = 0;
	int ret = 0;

	while (address < nibbles && !ret) {
		ret = ht->link.online ? ht162x_receive_run(ht, ram, &address, nibbles) : -ENODEV;
		ht162x_give_way(&ht->link);
	}
	return ret;
}
