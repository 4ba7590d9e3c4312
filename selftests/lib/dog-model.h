/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The watchdog's promise: it fires when, and only when, it has gone unfed for its
 * timeout, counted in time awake, and it is at most 5 s late. The model reads the
 * kernel's log, where tests note what they do, as they may be frozen or stuck meanwhile.
 */
#ifndef SELFTESTS_DOG_MODEL_H
#define SELFTESTS_DOG_MODEL_H

#include "rig.h"

struct promise {
	int log;
	/* The chip's own expiry counts too, as it cannot be overruled. */
	bool wired_to_reset;
	bool running, fired, asleep;
	int timeout;
	long long last_event_us, unfed_us;
	/* Time awake with programs frozen, which may count or not */
	long long suspend_began_us, frozen_us;
	int expiries;
};

void promise_begin(struct promise *promise, bool wired_to_reset);
/* Reads what has happened since the last call. Returns how the promise was broken, or NULL. */
const char *promise_check(struct promise *promise);
void promise_end(struct promise *promise);

/* These do what they say, and tell the model. */
int dog_open(const struct rig *rig);
void dog_feed(int fd);
void dog_set_timeout(int fd, int timeout);
void dog_close(int fd, bool magic);
/* Adds a line to the story that a broken promise prints. */
PRINTF(1, 2) void dog_note(const char *fmt, ...);

#endif
