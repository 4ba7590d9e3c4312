// SPDX-License-Identifier: GPL-2.0-only
/* The chip's time base and watchdog, against the kernel's clock. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/watchdog.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "board.h"

#define RATE		"32"
#define RATE_HZ		32.0
#define COUNT_SECONDS	4
#define ACTION		"/sys/module/ht162x/parameters/expiry_action"
#define TIMEOUT		4
#define LONGEST_WAIT	15

enum verdict test_time_base(struct display *display)
{
	double start, hz;
	long ticks;

	if (!exists("timebase_hz"))
		return conclude(display, SKIPPED, "IRQ is not wired to a GPIO");
	if (read_number("timebase_hz"))
		return conclude(display, SKIPPED, "the time base is in use");
	if (!write_text("timebase_hz", RATE))
		return conclude(display, errno == EBUSY ? SKIPPED : FAILED, "cannot start it: %m");

	/* A crystal takes this long to start. */
	sleep(2);
	start = seconds_now();
	ticks = read_number("timebase_count");
	sleep(COUNT_SECONDS);
	hz = (double)(read_number("timebase_count") - ticks) / (seconds_now() - start);
	write_text("timebase_hz", "0");

	/* The RC oscillator may be off by half. */
	return conclude(display, hz > RATE_HZ / 2 && hz < RATE_HZ * 1.5 ? PASSED : FAILED,
			"%.1f Hz for a nominal " RATE, hz);
}

static const char *watchdog_file(const char *watchdog, const char *file, char *text)
{
	char path[256];

	snprintf(path, sizeof(path), "%s/%s", watchdog, file);
	return read_text(path, text);
}

/* They share one expiry_action, so a test of one would disarm the others. */
static bool all_watchdogs_are_idle(void)
{
	char text[MAX_TEXT];
	bool idle = true;
	glob_t found;

	if (glob(CLASS "/*/device/watchdog/watchdog*", 0, NULL, &found))
		return false;
	for (size_t i = 0; i < found.gl_pathc; i++)
		idle &= !strcmp(watchdog_file(found.gl_pathv[i], "state", text), "inactive");
	globfree(&found);
	return idle;
}

/* Returns why the watchdog has to be left alone, or NULL. */
static const char *find_obstacle(const char *watchdog)
{
	char text[MAX_TEXT];

	if (exists("device/of_node/holtek,irq-resets-system"))
		return "it would reset the board";
	if (strcmp(watchdog_file(watchdog, "nowayout", text), "0") != 0)
		return "it may be impossible to stop";
	if (!all_watchdogs_are_idle() || read_number("timebase_hz"))
		return "a watchdog or the time base is in use";
	return NULL;
}

static enum verdict await_expiry(struct display *display, int log)
{
	double start = seconds_now(), waited;
	char record[MAX_TEXT];

	while ((waited = seconds_now() - start) < LONGEST_WAIT) {
		ssize_t len = read(log, record, sizeof(record) - 1);

		record[len < 0 ? 0 : len] = '\0';
		if (strstr(record, "the chip did not fire"))
			return conclude(display, FAILED,
					"the chip did not fire, and the kernel stood in");
		if (strstr(record, "watchdog expired"))
			return conclude(display, waited > TIMEOUT - 0.1 ? PASSED : FAILED,
					"it fired after %.1f s of %d", waited, TIMEOUT);
		if (len < 0)
			poll(&(struct pollfd){ log, POLLIN }, 1, 100);
	}
	return conclude(display, FAILED, "it did not fire in %d s", LONGEST_WAIT);
}

static enum verdict starve(struct display *display, const char *node, int log)
{
	int fd = open(node, O_WRONLY | O_CLOEXEC), timeout = TIMEOUT, old;
	enum verdict verdict;

	if (fd < 0)
		return conclude(display, errno == EBUSY ? SKIPPED : FAILED,
				"cannot open %s, and dmesg may say why: %m", node);

	if (ioctl(fd, WDIOC_GETTIMEOUT, &old) || ioctl(fd, WDIOC_SETTIMEOUT, &timeout)) {
		verdict = conclude(display, FAILED, "cannot set its timeout: %m");
	} else {
		verdict = await_expiry(display, log);
		ioctl(fd, WDIOC_SETTIMEOUT, &old);
	}
	if (write(fd, "V", 1) != 1)
		verdict = conclude(display, FAILED, "cannot stop it: %m");
	close(fd);
	return verdict;
}

enum verdict test_watchdog(struct display *display)
{
	char watchdog[128], node[64], action[MAX_TEXT], text[MAX_TEXT];
	enum verdict verdict;
	glob_t found;
	int log;

	if (glob("device/watchdog/watchdog*", 0, NULL, &found))
		return conclude(display, SKIPPED, "IRQ is not wired");
	snprintf(watchdog, sizeof(watchdog), "%s", found.gl_pathv[0]);
	globfree(&found);
	snprintf(node, sizeof(node), "/dev%s", strrchr(watchdog, '/'));

	if (find_obstacle(watchdog))
		return conclude(display, SKIPPED, "%s", find_obstacle(watchdog));
	log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (log < 0)
		return conclude(display, FAILED, "cannot read the kernel's log: %m");
	lseek(log, 0, SEEK_END);

	if (*read_text(ACTION, action) && write_text(ACTION, "log"))
		verdict = starve(display, node, log);
	else
		verdict = conclude(display, FAILED, "cannot set expiry_action: %m");
	close(log);

	if (verdict != SKIPPED && strcmp(watchdog_file(watchdog, "state", text), "inactive") != 0)
		return conclude(display, FAILED, "it still runs, so expiry_action stays at log");
	write_text(ACTION, action);
	return verdict;
}
