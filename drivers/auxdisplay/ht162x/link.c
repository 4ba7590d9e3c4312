// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sending the chip what it lacks, a frame at a time.
 *
 * The data sheets do not say what a stretched clock does, so the word that it
 * fell in is taken to be garbled. The frame ends after that word, which keeps a
 * garbled mode or address from doing harm, and what is left stays due.
 */

#include <linux/compiler.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "link.h"

#define HT162X_MAX_TRIES	16

static unsigned int ht162x_ram_size(const struct ht162x_link *link)
{
	return ht162x_nibbles(link->setup->chip) / 2;
}

void ht162x_set_image(struct ht162x_link *link, const u8 *ram, bool enable)
{
	for (unsigned int i = 0; i < ht162x_ram_size(link); i++) {
		link->stale[i] |= link->ram[i] ^ ram[i];
		link->ram[i] = ram[i];
	}
	link->state.lcd = enable;
}

/* Makes @tasks and all of RAM due. */
void ht162x_distrust_chip(struct ht162x_link *link, unsigned int tasks)
{
	link->tasks |= tasks;
	memset(link->stale, 0xff, sizeof(link->stale));
}

static bool ht162x_frame_intact(const struct ht162x_link *link)
{
	return !link->bus->stretched || link->tolerant;
}

/* Returns whether the frame may go on. */
static bool ht162x_send_word(struct ht162x_link *link, struct ht162x_word word)
{
	ht162x_bus_write(link->bus, word);
	return ht162x_frame_intact(link);
}

static bool ht162x_begin(struct ht162x_link *link, enum ht162x_mode mode)
{
	ht162x_bus_begin(link->bus);
	return ht162x_send_word(link, ht162x_mode_word(mode));
}

static bool ht162x_begin_at(struct ht162x_link *link, enum ht162x_mode mode, unsigned int address)
{
	return ht162x_begin(link, mode) &&
	       ht162x_send_word(link, ht162x_address_word(link->setup->chip, address));
}

static int ht162x_end(struct ht162x_link *link)
{
	int ret = ht162x_bus_end(link->bus);

	if (link->bus->stretched)
		WRITE_ONCE(link->stretched_frames, link->stretched_frames + 1);

	if (!ht162x_frame_intact(link) && ++link->failures >= HT162X_MAX_TRIES) {
		if (!link->warned)
			link->owner->too_slow(link);
		link->warned = true;
		link->tolerant = true;
	}
	return ret;
}

static void ht162x_send_commands(struct ht162x_link *link, const struct ht162x_commands *commands)
{
	bool intact = ht162x_begin(link, HT162X_MODE_COMMAND);

	for (unsigned int i = 0; i < commands->count && intact; i++)
		intact = ht162x_send_word(link, ht162x_command_word(commands->code[i]));
	ht162x_end(link);

	link->tasks = intact ? 0 : link->tasks | HT162X_CONFIGURE | HT162X_UNDO_GARBLED;
}

/* For a chip that is yet to be configured */
void ht162x_send_command(struct ht162x_link *link, u8 command)
{
	const struct ht162x_commands commands = { { command }, 1 };

	do {
		ht162x_send_commands(link, &commands);
	} while (link->tasks);
}

/* A write of no data, which does no harm however it is garbled, to test the timing */
void ht162x_send_nothing(struct ht162x_link *link)
{
	ht162x_begin_at(link, HT162X_MODE_WRITE, 0);
	ht162x_end(link);
}

static void ht162x_send_run(struct ht162x_link *link, struct ht162x_run run)
{
	bool intact = ht162x_begin_at(link, HT162X_MODE_WRITE, run.start);

	for (unsigned int i = run.start; i < run.end && intact; i++) {
		intact = ht162x_send_word(link, ht162x_nibble_word(ht162x_get_nibble(link->ram, i)));
		ht162x_set_nibble(link->stale, i, !intact);
		if (intact)
			link->failures = 0;
		if (link->owner->wanted(link))
			break;
	}
	ht162x_end(link);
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
static struct ht162x_commands ht162x_take_commands(struct ht162x_link *link)
{
	struct ht162x_state state = ht162x_effective_state(link);
	bool configure = link->tasks & HT162X_CONFIGURE;
	struct ht162x_commands commands;

	if (configure)
		commands = ht162x_plan_configuration(link->setup, &state, link->tasks);
	else
		commands = ht162x_plan_change(link->setup, &link->sent, &state, link->tasks);

	if (configure || state.lcd != link->sent.lcd)
		link->lcd_on_due = state.lcd;
	link->sent = state;
	WRITE_ONCE(link->armed, state.timer);
	return commands;
}

/* Sends the most pressing frame. Returns false if there was none to send. */
static bool ht162x_send_next(struct ht162x_link *link, bool with_ram)
{
	static const struct ht162x_commands lcd_on = { { HT162X_LCD_ON }, 1 };
	struct ht162x_commands commands;
	struct ht162x_run run;

	if (!link->online)
		return false;

	commands = ht162x_take_commands(link);
	if (commands.count) {
		ht162x_send_commands(link, &commands);
	} else if (ht162x_next_run(link->setup->chip, link->stale, 0, &run)) {
		if (!with_ram)
			return false;
		ht162x_send_run(link, run);
	} else if (link->lcd_on_due) {
		link->lcd_on_due = false;
		ht162x_send_commands(link, &lcd_on);
	} else {
		return false;
	}
	return true;
}

/* Sends the commands that are due. Stale RAM is left to the transfer under way. */
void ht162x_flush_commands(struct ht162x_link *link)
{
	while (ht162x_send_next(link, false))
		;
	link->failures = 0;
}

static void ht162x_send_all(struct ht162x_link *link)
{
	while (ht162x_send_next(link, true))
		link->owner->give_way(link);
	link->failures = 0;
}

/* Sends everything that is due. */
void ht162x_flush(struct ht162x_link *link)
{
	ht162x_send_all(link);

	/* A frame on time shows that the trouble has passed: mend what it did. */
	if (link->tolerant && !link->bus->stretched) {
		link->tolerant = false;
		ht162x_distrust_chip(link, HT162X_CONFIGURE);
		ht162x_send_all(link);
	}
}

/* Reads from the start of @run in one frame, and moves that past what it got. */
static int ht162x_receive_frame(struct ht162x_link *link, u8 *ram, struct ht162x_run *run)
{
	int nibble = 0;

	if (ht162x_begin_at(link, HT162X_MODE_READ, run->start)) {
		do {
			nibble = ht162x_bus_read_nibble(link->bus);
			if (nibble < 0)
				break;
			ht162x_set_nibble(ram, run->start++, nibble);
		} while (run->start < run->end && !link->owner->wanted(link));
		link->failures = 0;
	}
	return ht162x_end(link) ?: nibble < 0 ? nibble : 0;
}

static int ht162x_receive_run(struct ht162x_link *link, u8 *ram, struct ht162x_run run)
{
	int ret = 0;

	while (run.start < run.end && !ret) {
		ret = link->online ? ht162x_receive_frame(link, ram, &run) : -ENODEV;
		link->owner->give_way(link);
	}
	return ret;
}

int ht162x_receive(struct ht162x_link *link, u8 *ram)
{
	memset(ram, 0, ht162x_ram_size(link));
	return ht162x_receive_run(link, ram, (struct ht162x_run){ 0, 2 * ht162x_ram_size(link) });
}

/* A stretched frame ends early, which must not pass for a missing chip. */
static void ht162x_send_whole_run(struct ht162x_link *link, struct ht162x_run run)
{
	for (unsigned int i = run.start; i < run.end; i++)
		ht162x_set_nibble(link->stale, i, 1);

	for (; run.start < run.end; run.start++)
		while (ht162x_get_nibble(link->stale, run.start))
			ht162x_send_run(link, run);
}

/* Returns -ENXIO unless a pattern that is written comes back. Then puts the image back. */
int ht162x_echo(struct ht162x_link *link)
{
	static const u8 pattern[] = { 0x5a, 0xc3 };
	const struct ht162x_run run = { 0, 2 * sizeof(pattern) };
	u8 image[sizeof(pattern)], echo[sizeof(pattern)] = {};
	int ret;

	memcpy(image, link->ram, sizeof(image));
	memcpy(link->ram, pattern, sizeof(pattern));
	ht162x_send_whole_run(link, run);
	ret = ht162x_receive_run(link, echo, run);

	memcpy(link->ram, image, sizeof(image));
	ht162x_send_whole_run(link, run);
	return ret ?: memcmp(echo, pattern, sizeof(pattern)) ? -ENXIO : 0;
}
