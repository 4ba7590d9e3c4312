// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sending the chip what it lacks, a frame at a time.
 *
 * The data sheets do not say what a stretched clock does, so the word that it
 * fell in is taken to be garbled. The frame ends after that word, which keeps a
 * garbled mode or address from doing harm, and a later frame sends the rest.
 */

#include <linux/compiler.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "link.h"

#define HT162X_MAX_TRIES	16
#define HT162X_MAX_ERRORS	3

/* Where the RAM of @chip begins in the image */
static unsigned int ht162x_offset(const struct ht162x_link *link, unsigned int chip)
{
	return chip * ht162x_nibbles(link->setup->chip) / 2;
}

static unsigned int ht162x_ram_size(const struct ht162x_link *link)
{
	return ht162x_offset(link, link->bus->num_chips);
}

void ht162x_set_image(struct ht162x_link *link, const u8 *ram, bool enable)
{
	for (unsigned int i = 0, size = ht162x_ram_size(link); i < size; i++) {
		link->stale[i] |= link->ram[i] ^ ram[i];
		link->ram[i] = ram[i];
	}
	link->state.lcd = enable;
}

void ht162x_add_pending(struct ht162x_link *link, unsigned int pending)
{
	for (unsigned int chip = 0; chip < link->bus->num_chips; chip++)
		link->shadows[chip].pending |= pending;
}

/* Has @pending done on every chip, and all of RAM sent again. */
void ht162x_distrust_chips(struct ht162x_link *link, unsigned int pending)
{
	ht162x_add_pending(link, pending);
	memset(link->stale, 0xff, sizeof(link->stale));
}

static void ht162x_make_stale(struct ht162x_link *link, unsigned int chip, struct ht162x_run run)
{
	for (unsigned int i = run.start; i < run.end; i++)
		ht162x_set_nibble(link->stale + ht162x_offset(link, chip), i, 1);
}

static bool ht162x_frame_intact(const struct ht162x_link *link)
{
	return !link->bus->stretched || link->ignore_stretching;
}

/* Returns whether the frame may go on. */
static bool ht162x_send_word(struct ht162x_link *link, struct ht162x_word word)
{
	link->bus->ops->write(link->bus, word);
	return ht162x_frame_intact(link);
}

static bool ht162x_begin(struct ht162x_link *link, unsigned int chip, enum ht162x_mode mode)
{
	link->bus->ops->begin(link->bus, chip);
	return ht162x_send_word(link, ht162x_mode_word(mode));
}

static bool ht162x_begin_at(struct ht162x_link *link, unsigned int chip, enum ht162x_mode mode,
			    unsigned int address)
{
	if (!ht162x_begin(link, chip, mode))
		return false;

	return ht162x_send_word(link, ht162x_address_word(link->setup->chip, address));
}

static int ht162x_end(struct ht162x_link *link)
{
	int ret = link->bus->ops->end(link->bus);

	link->error = ret;
	link->errors = ret ? link->errors + 1 : 0;
	if (link->bus->stretched)
		WRITE_ONCE(link->stretched_frames, link->stretched_frames + 1);

	if (!ht162x_frame_intact(link) && ++link->stretch_retries >= HT162X_MAX_TRIES) {
		if (!link->warned)
			link->owner->too_slow(link);
		link->warned = true;
		link->ignore_stretching = true;
	}
	return ret;
}

static bool ht162x_bus_is_down(const struct ht162x_link *link)
{
	return link->errors >= HT162X_MAX_ERRORS;
}

/* Ends a flush. The next one sends again whatever failed in this one. */
static int ht162x_result(struct ht162x_link *link)
{
	int ret = link->errors ? link->error : 0;

	link->errors = 0;
	link->stretch_retries = 0;
	return link->power == HT162X_UNPOWERED ? -ENXIO : ret;
}

static void ht162x_send_commands(struct ht162x_link *link, unsigned int chip,
				 const struct ht162x_commands *commands)
{
	bool intact = ht162x_begin(link, chip, HT162X_MODE_COMMAND);

	for (unsigned int i = 0; i < commands->count && intact; i++)
		intact = ht162x_send_word(link, ht162x_command_word(commands->code[i]));

	if (ht162x_end(link) || !intact)
		link->shadows[chip].pending |= HT162X_CONFIGURE | HT162X_UNDO_GARBLED;
	else
		link->shadows[chip].pending = 0;
}

/* Sends one command to the first chip, which the probe has yet to configure. */
int ht162x_send_command(struct ht162x_link *link, u8 command)
{
	const struct ht162x_commands commands = { { command }, 1 };

	do {
		ht162x_send_commands(link, 0, &commands);
	} while (link->shadows[0].pending && !ht162x_bus_is_down(link));
	return ht162x_result(link);
}

/* A write of no data, which does no harm however it is garbled, to test the timing */
void ht162x_send_empty_write(struct ht162x_link *link)
{
	ht162x_begin_at(link, 0, HT162X_MODE_WRITE, 0);
	ht162x_end(link);
}

static void ht162x_send_run(struct ht162x_link *link, unsigned int chip, struct ht162x_run run)
{
	bool intact = ht162x_begin_at(link, chip, HT162X_MODE_WRITE, run.start);
	const u8 *ram = link->ram + ht162x_offset(link, chip);
	u8 *stale = link->stale + ht162x_offset(link, chip);

	for (unsigned int i = run.start; i < run.end && intact; i++) {
		intact = ht162x_send_word(link, ht162x_nibble_word(ht162x_get_nibble(ram, i)));
		ht162x_set_nibble(stale, i, !intact);
		if (intact)
			link->stretch_retries = 0;
		if (link->owner->wanted(link))
			run.end = i + 1;
	}

	if (link->bus->whole_bytes)
		ht162x_send_word(link, ht162x_padding_word(link->setup->chip, ram, run));
	if (ht162x_end(link))
		ht162x_make_stale(link, chip, run);
}

/* Each of these three sends @chip a frame of its kind, and returns false if none was needed. */
static bool ht162x_send_settings(struct ht162x_link *link, unsigned int chip)
{
	const struct ht162x_state only_glass = { .lcd = link->state.lcd };
	struct ht162x_state state = chip ? only_glass : link->state;
	struct ht162x_shadow *shadow = &link->shadows[chip];
	bool configure = shadow->pending & HT162X_CONFIGURE;
	struct ht162x_commands commands;

	if (configure)
		commands = ht162x_plan_configuration(link->setup, &state, shadow->pending);
	else
		commands = ht162x_plan_change(link->setup, &shadow->sent, &state, shadow->pending);

	if (configure || state.lcd != shadow->sent.lcd)
		shadow->lcd_on_pending = state.lcd;
	shadow->sent = state;

	if (commands.count)
		ht162x_send_commands(link, chip, &commands);
	return commands.count;
}

static bool ht162x_send_ram(struct ht162x_link *link, unsigned int chip)
{
	const u8 *stale = link->stale + ht162x_offset(link, chip);
	struct ht162x_run run;
	bool found;

	if (link->bus->whole_bytes)
		found = ht162x_next_byte_run(link->setup->chip, stale, 0, &run);
	else
		found = ht162x_next_run(link->setup->chip, stale, 0, &run);
	if (found)
		ht162x_send_run(link, chip, run);
	return found;
}

static bool ht162x_send_lcd_on(struct ht162x_link *link, unsigned int chip)
{
	static const struct ht162x_commands lcd_on = { { HT162X_LCD_ON }, 1 };

	if (!link->shadows[chip].lcd_on_pending ||
	    memchr_inv(link->stale, 0, ht162x_ram_size(link)))
		return false;

	link->shadows[chip].lcd_on_pending = false;
	ht162x_send_commands(link, chip, &lcd_on);
	return true;
}

static bool ht162x_send_to_any(struct ht162x_link *link,
			       bool (*send)(struct ht162x_link *link, unsigned int chip))
{
	for (unsigned int chip = 0; chip < link->bus->num_chips; chip++)
		if (send(link, chip))
			return true;
	return false;
}

/* Sends the most pressing frame. Returns false if there was none that could be sent. */
static bool ht162x_send_next(struct ht162x_link *link, bool with_ram)
{
	if (link->power != HT162X_RUNNING || ht162x_bus_is_down(link))
		return false;
	if (ht162x_send_to_any(link, ht162x_send_settings))
		return true;
	if (with_ram && ht162x_send_to_any(link, ht162x_send_ram))
		return true;
	return ht162x_send_to_any(link, ht162x_send_lcd_on);
}

/* Sends the settings that the chips lack. Stale RAM is left to the transfer under way. */
int ht162x_flush_commands(struct ht162x_link *link)
{
	while (ht162x_send_next(link, false))
		;
	return ht162x_result(link);
}

static int ht162x_send_all(struct ht162x_link *link)
{
	/* After an error the link is kept, as another caller would reset the count of errors. */
	while (ht162x_send_next(link, true))
		if (!link->errors)
			link->owner->give_way(link);
	return ht162x_result(link);
}

/* Sends everything that the chips lack. */
int ht162x_flush(struct ht162x_link *link)
{
	int ret = ht162x_send_all(link);

	if (ret || !link->ignore_stretching || link->bus->stretched)
		return ret;

	/* A frame on time shows that the trouble has passed: mend what it did. */
	link->ignore_stretching = false;
	ht162x_distrust_chips(link, HT162X_CONFIGURE);
	return ht162x_send_all(link);
}

/* Switches the chips off, and keeps all but a tone for later. @power holds even after errors. */
int ht162x_switch_off(struct ht162x_link *link, enum ht162x_power power)
{
	struct ht162x_state wanted = link->state;
	int ret = 0;

	link->state = (struct ht162x_state){ .lcd = wanted.lcd && power == HT162X_RETAINED };
	ht162x_add_pending(link, HT162X_CONFIGURE);
	if (link->power == HT162X_RUNNING)
		ret = ht162x_flush_commands(link);

	wanted.tone = HT162X_SILENT;
	link->state = wanted;
	link->power = power;
	return ret;
}

/* Reads from the start of @run in one frame, and moves that past what it got. */
static int ht162x_receive_frame(struct ht162x_link *link, unsigned int chip, u8 *ram,
				struct ht162x_run *run)
{
	int nibble = 0, ret;

	if (ht162x_begin_at(link, chip, HT162X_MODE_READ, run->start)) {
		do {
			nibble = link->bus->ops->read_nibble(link->bus);
			if (nibble < 0)
				break;
			ht162x_set_nibble(ram, run->start++, nibble);
		} while (run->start < run->end && !link->owner->wanted(link));
		link->stretch_retries = 0;
	}

	ret = ht162x_end(link);
	return nibble < 0 ? nibble : ret;
}

static int ht162x_receive_run(struct ht162x_link *link, unsigned int chip, u8 *ram,
			      struct ht162x_run run)
{
	int ret = 0;

	while (run.start < run.end && !ret) {
		if (link->power != HT162X_RUNNING)
			return -ENODEV;

		ret = ht162x_receive_frame(link, chip, ram, &run);
		link->owner->give_way(link);
	}
	link->errors = 0;
	return ret;
}

/* Reads the RAM of every chip into @ram, one after another, as they share DATA. */
int ht162x_receive(struct ht162x_link *link, u8 *ram)
{
	const struct ht162x_run whole = { 0, ht162x_nibbles(link->setup->chip) };
	int ret = 0;

	memset(ram, 0, ht162x_ram_size(link));
	for (unsigned int chip = 0; chip < link->bus->num_chips && !ret; chip++)
		ret = ht162x_receive_run(link, chip, ram + ht162x_offset(link, chip), whole);
	return ret;
}

/* A stretched frame ends early, which must not pass for a missing chip. */
static void ht162x_send_whole_run(struct ht162x_link *link, unsigned int chip,
				  struct ht162x_run run)
{
	ht162x_make_stale(link, chip, run);
	for (; run.start < run.end; run.start++)
		while (ht162x_get_nibble(link->stale + ht162x_offset(link, chip), run.start) &&
		       !ht162x_bus_is_down(link))
			ht162x_send_run(link, chip, run);
}

/* Returns -ENXIO unless a pattern that is written comes back. Then puts the image back. */
int ht162x_echo(struct ht162x_link *link, unsigned int chip)
{
	static const u8 pattern[] = { 0x5a, 0xc3 };
	const struct ht162x_run run = { 0, 2 * sizeof(pattern) };
	u8 image[sizeof(pattern)], echo[sizeof(pattern)] = {};
	u8 *ram = link->ram + ht162x_offset(link, chip);
	int ret;

	memcpy(image, ram, sizeof(image));
	memcpy(ram, pattern, sizeof(pattern));
	ht162x_send_whole_run(link, chip, run);
	ret = ht162x_receive_run(link, chip, echo, run);

	memcpy(ram, image, sizeof(image));
	ht162x_send_whole_run(link, chip, run);
	if (ret)
		return ret;

	return memcmp(echo, pattern, sizeof(pattern)) ? -ENXIO : 0;
}
