/* SPDX-License-Identifier: GPL-2.0-only */
/* What the chip should hold, and sending it what it lacks. No kernel state. */
#ifndef _HT162X_LINK_H
#define _HT162X_LINK_H

#include "bus.h"
#include "command.h"

#define HT162X_TOO_SLOW \
	"cannot keep WR phases under 125 us: the GPIOs are too slow or the system too busy; carrying on"

enum ht162x_proof {
	HT162X_NO_PROOF,
	HT162X_PROOF_TICKING,
	HT162X_PROOF_QUIET,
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
 * @lcd_on_pending: LCD ON is to follow RAM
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
 * @online: the chip has power and may be sent frames
 * @asleep: everything is to be off, whatever @state says
 * @retain: but for the glass
 * @watchdog_paused: the watchdog is to be off, whatever @state says
 * @proof: what stands in for it while the IRQ wire is tested
 * @errors: frames in a row that the bus failed to send
 * @error: why the last of them failed
 * @stretch_retries: stretched frames since the last progress
 * @ignore_stretching: the WR maximum cannot be met, so stretched frames count as sent
 * @warned: the owner has been told
 * @stretched_frames: may be read at any time
 * @armed: the timer last sent, likewise
 */
struct ht162x_link {
	const struct ht162x_link_owner *owner;
	const struct ht162x_setup *setup;
	struct ht162x_bus *bus;

	struct ht162x_state state;
	struct ht162x_shadow shadows[HT162X_MAX_CHIPS];
	u8 ram[HT162X_MAX_RAM];
	u8 stale[HT162X_MAX_RAM];
	bool online;
	bool asleep;
	bool retain;
	bool watchdog_paused;
	enum ht162x_proof proof;

	unsigned int errors;
	int error;
	unsigned int stretch_retries;
	bool ignore_stretching;
	bool warned;
	unsigned long stretched_frames;
	enum ht162x_timer armed;
};

void ht162x_set_image(struct ht162x_link *link, const u8 *ram, bool enable);
void ht162x_add_pending(struct ht162x_link *link, unsigned int pending);
void ht162x_distrust_chips(struct ht162x_link *link, unsigned int pending);
int ht162x_flush_commands(struct ht162x_link *link);
int ht162x_flush(struct ht162x_link *link);
int ht162x_send_command(struct ht162x_link *link, u8 command);
void ht162x_send_nothing(struct ht162x_link *link);
int ht162x_receive(struct ht162x_link *link, u8 *ram);
int ht162x_echo(struct ht162x_link *link, unsigned int chip);

#endif
