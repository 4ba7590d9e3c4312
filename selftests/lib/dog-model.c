// SPDX-License-Identifier: GPL-2.0-only

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "dog-model.h"
#include "dog.h"

#define US_PER_SECOND	1000000LL
#define MOST_LATE_US	(5 * US_PER_SECOND)
/* A suspend or a resume that keeps the system awake for longer than this is stuck. */
#define SUSPEND_US	US_PER_SECOND
/* A note comes just before what it tells of. */
#define NOTE_US		20000

void dog_note(const char *fmt, ...)
{
	char note[64];
	va_list args;

	va_start(args, fmt);
	vsnprintf(note, sizeof(note), fmt, args);
	va_end(args);
	if (write_text("/dev/kmsg", format("<6>test: %s\n", note)))
		fatal("cannot write to the log");
}

int dog_open(const struct rig *rig)
{
	bool was_running = !strcmp(read_text(rig_child(rig, WATCHDOG "/state")), "active");
	long long timeout = read_number(rig_child(rig, WATCHDOG "/timeout"));
	int fd;

	/* The core does not count the opening of a running watchdog as a feed. */
	if (!was_running)
		dog_note("timeout %lld", timeout);
	fd = try_open_watchdog(rig);
	if (fd < 0)
		dog_note("stop, as it did not open");
	return fd;
}

void dog_feed(int fd)
{
	dog_note("feed");
	feed(fd);
}

void dog_set_timeout(int fd, int timeout)
{
	dog_note("timeout %d", timeout);
	if (ioctl(fd, WDIOC_SETTIMEOUT, &timeout))
		fatal("cannot set the timeout: %m");
}

void dog_close(int fd, bool magic)
{
	dog_note("%s", magic ? "stop" : "feed, by a close with no V");
	if (magic)
		dprintf(fd, "V");
	close(fd);
}

void promise_begin(struct promise *promise, bool wired_to_reset)
{
	*promise = (struct promise){ .wired_to_reset = wired_to_reset };
	promise->log = must_open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	lseek(promise->log, 0, SEEK_END);
}

void promise_end(struct promise *promise)
{
	close(promise->log);
}

static bool is_due(const struct promise *promise)
{
	return promise->running && promise->unfed_us >= promise->timeout * US_PER_SECOND;
}

static bool is_overdue(const struct promise *promise)
{
	return promise->running && !promise->fired &&
	       promise->unfed_us - promise->frozen_us >
	       promise->timeout * US_PER_SECOND + MOST_LATE_US + NOTE_US;
}

static void restart_count(struct promise *promise)
{
	promise->running = true;
	promise->fired = false;
	promise->unfed_us = 0;
	promise->frozen_us = 0;
}

/* Programs are frozen on the way down and on the way up. Either way may get stuck. */
static void end_way(struct promise *promise)
{
	long long took_us = promise->unfed_us - promise->suspend_began_us;

	if (took_us < SUSPEND_US)
		promise->frozen_us += took_us;
	promise->suspend_began_us = promise->unfed_us;
}

static void follow_suspend(struct promise *promise, const char *event)
{
	if (strstr(event, "system: asleep")) {
		promise->asleep = true;
		end_way(promise);
	} else if (strstr(event, "system: awake")) {
		promise->asleep = false;
	} else if (strstr(event, "system: sticks") || strstr(event, "PM: suspend exit")) {
		end_way(promise);
	} else if (strstr(event, "system: goes on")) {
		/* It had to fire if it became overdue meanwhile. Otherwise frozen time is free. */
		if (strstr(event, "were frozen") && !is_overdue(promise))
			promise->frozen_us += promise->unfed_us - promise->suspend_began_us;
		promise->suspend_began_us = promise->unfed_us;
	} else if (strstr(event, "PM: suspend entry")) {
		promise->suspend_began_us = promise->unfed_us;
	}
}

/* Returns how @event breaks the promise, or NULL. */
static const char *follow(struct promise *promise, long long time_us, const char *event)
{
	const char *timeout = strstr(event, "test: timeout ");

	if (!promise->asleep)
		promise->unfed_us += time_us - promise->last_event_us;
	promise->last_event_us = time_us;
	follow_suspend(promise, event);
	if (is_overdue(promise))
		return "it did not fire in time";

	if (strstr(event, "watchdog expired")) {
		if (promise->fired || !is_due(promise))
			return promise->fired ? "it fired twice" : "it fired early";
		promise->fired = true;
		promise->expiries++;
	} else if (strstr(event, "pulls IRQ low")) {
		if (promise->wired_to_reset && !is_due(promise))
			return "the chip reset the board early";
	} else if (strstr(event, "test: stop")) {
		promise->running = false;
	} else if (timeout) {
		promise->timeout = (int)strtol(timeout + strlen("test: timeout "), NULL, 10);
		restart_count(promise);
	} else if (strstr(event, "test: feed")) {
		restart_count(promise);
	}
	return NULL;
}

const char *promise_check(struct promise *promise)
{
	const char *broken = NULL;
	char record[1024];
	ssize_t len;

	dog_note("check");
	/* A record begins "LEVEL,NUMBER,MICROSECONDS,". */
	while (!broken && (len = read(promise->log, record, sizeof(record) - 1)) > 0) {
		const char *time;

		record[len] = '\0';
		time = strchr(strchr(record, ',') + 1, ',') + 1;
		broken = follow(promise, strtoll(time, NULL, 10), record);
	}
	if (broken)
		run("dmesg | grep -v 'test: check' | tail -n 40 | sed 's/^/# /'");
	return broken;
}
