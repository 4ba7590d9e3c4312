/* SPDX-License-Identifier: GPL-2.0-only */
/* Using the watchdog, set to log so that the guest lives on. */
#ifndef SELFTESTS_DOG_H
#define SELFTESTS_DOG_H

#include <fcntl.h>
#include <linux/watchdog.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "rig.h"

#define ACTION		"/sys/module/ht162x/parameters/expiry_action"
/* A thread sends the frames, and the core keeps 20 ms between two feeds. */
#define DOG_SETTLES_MS	30
#define CHIP_DID_NOT	"watchdog expired (the chip did not fire"

static inline int try_open_watchdog(const struct rig *rig)
{
	if (write_text(ACTION, "log"))
		fatal("cannot set the action");
	return open(rig_child_node(rig, WATCHDOG), O_WRONLY | O_CLOEXEC);
}

static inline int start_watchdog(const struct rig *rig, int timeout)
{
	int fd = try_open_watchdog(rig);

	if (fd < 0 || ioctl(fd, WDIOC_SETTIMEOUT, &timeout))
		fatal("cannot start the watchdog: %m");
	sleep_ms(DOG_SETTLES_MS);
	return fd;
}

static inline void feed(int fd)
{
	if (write(fd, "", 1) != 1)
		fatal("cannot write to the watchdog: %m");
}

static inline void feed_for(int fd, int ms, int interval_ms)
{
	for (long long end = now_ns() + ms * MS; now_ns() < end; sleep_ms(interval_ms))
		feed(fd);
}

static inline void magic_close(int fd)
{
	dprintf(fd, "V");
	close(fd);
	sleep_ms(DOG_SETTLES_MS);
}

/* Feeds once more, and returns the milliseconds until IRQ falls, or -1 after @limit_ms. */
static inline long long starve(const struct rig *rig, int fd, int limit_ms)
{
	long long fed = now_ns();

	feed(fd);
	sleep_ms(limit_ms);
	return sim_get(rig, "expiries") ? (sim_get(rig, "expired_ns") - fed) / MS : -1;
}

#endif
