/* SPDX-License-Identifier: GPL-2.0-only */
/* What the chip should hold, and sending it what it lacks. No kernel state. */
#ifndef _HT162X_LINK_H
#define _HT162X_LINK_H

#include "bus.h"
#include "command.h"

#define HT162X_TOO_SLOW \
	"cannot keep WR phases under 125 us: the GPIOs are too slow or the system too busy; carrying on"

/**
 * enum ht162x_power - whether the chips can be sent frames
 * @HT162X_UNPOWERED: They should run, but their supplies are not on yet. Sending fails.
 * @HT162X_RUNNING: They have power, and are sent every change.
 * @HT162X_SUSPENDED: They were switched off. Changes are kept for the resume.
 * @HT162X_RETAINED: The glass stays lit for a shutdown, and all else was switched off.
 */
enum ht162x_power {
	HT162X_UNPOWERED,
	HT162X_RUNNING,
	HT162X_SUSPENDED,
	HT162X_RETAINED,
};

struct ht162x_link;

/**
 * struct ht162x_link_owner - how a link shares itself with other callers
 * @wanted: tells whether one is waiting, so that the frame should end early
 * @give_way: lets them in, between two frames of a transfer
 * @too_slow: called once, when stretched frames first have to count as sent
 */
struct ht162x_link_owner {
	bool (*wanted)(struct ht162x_link *link);
	void (*give_way)(struct ht162x_link *link);
	void (*too_slow)(struct ht162x_link *link);
};

/**
 * struct ht162x_shadow - what is known of one chip
 * @sent: the settings that it has, unless @pending puts them in doubt
 * @pending: HT162X_CONFIGURE and the like, still to be done
 * @lcd_on_pending: LCD ON has to be sent, once no RAM is stale
 */
struct ht162x_shadow {
	struct ht162x_state sent;
	unsigned int pending;
	bool lcd_on_pending;
};

/**
 * struct ht162x_link - what the chip should hold, and what it has yet to be sent
 * @owner: who serialises the calls
 * @setup: the chip
 * @bus: the way to it
 * @state: the settings that users asked for
 * @shadows: each chip; the first has the timer and the tone
 * @ram: the image, chip after chip
 * @stale: laid out as @ram; the non-zero nibbles have to be sent
 * @power: whether the chips can be sent frames
 * @errors: frames in a row that the bus failed to send
 * @error: why the last of them failed
 * @stretch_retries: stretched frames since the last progress
 * @ignore_stretching: the WR maximum cannot be met, so stretched frames count as sent
 * @warned: the owner has been told that the maximum cannot be met
 * @stretched_frames: may be read at any time
 */
struct ht162x_link {
	const struct ht162x_link_owner *owner;
	const struct ht162x_setup *setup;
	struct ht162x_bus *bus;

	struct ht162x_state state;
	struct ht162x_shadow shadows[HT162X_MAX_CHIPS];
	u8 ram[HT162X_MAX_RAM];
	u8 stale[HT162X_MAX_RAM];
	enum ht162x_power power;

	unsigned int errors;
	int error;
	unsigned int stretch_retries;
	bool ignore_stretching;
	bool warned;
	unsigned long stretched_frames;
};

void ht162x_set_image(struct ht162x_link *link, const u8 *ram, bool enable);
void ht162x_add_pending(struct ht162x_link *link, unsigned int pending);
void ht162x_distrust_chips(struct ht162x_link *link, unsigned int pending);
int ht162x_flush_commands(struct ht162x_link *link);
int ht162x_flush(struct ht162x_link *link);
int ht162x_switch_off(struct ht162x_link *link, enum ht162x_power power);
int ht162x_send_command(struct ht162x_link *link, u8 command);
void ht162x_send_empty_write(struct ht162x_link *link);
int ht162x_receive(struct ht162x_link *link, u8 *ram);
int ht162x_echo(struct ht162x_link *link, unsigned int chip);

#endif
