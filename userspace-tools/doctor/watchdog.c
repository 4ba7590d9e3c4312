// SPDX-License-Identifier: GPL-2.0-only
/* doctor: whether those who feed our watchdog feed anything at all. */

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "display/watchdog.h"
#include "doctor.h"
#include "lib/program.h"

#define WATCHDOG_LINK	"/dev/watchdog-ht162x"

static enum verdict check_links(void)
{
	enum verdict verdict = NO_FAULT;
	glob_t links = {};
	struct stat status;

	glob(WATCHDOG_LINK "*", 0, NULL, &links);
	for (size_t i = 0; i < links.gl_pathc && !verdict; i++)
		if (!lstat(links.gl_pathv[i], &status) && S_ISREG(status.st_mode))
			verdict = wrong("%s is a plain file, so feeding it protects nothing.\n"
					"  sudo rm %s\n  " RUN_UDEV,
					links.gl_pathv[i], links.gl_pathv[i]);
	globfree(&links);
	return verdict;
}

/* To be freed, or NULL if systemd does not answer */
static char *ask_systemd(const char *property)
{
	const char * const argv[] = { "systemctl", "show", "--value", "-p", property, NULL };
	size_t size;
	char *value = run_program(argv, "", &size, true);

	if (value)
		value[strcspn(value, "\n")] = '\0';
	return value;
}

static enum verdict check_systemds_device(const char *device)
{
	const char *name = device + strlen(WATCHDOG_LINK);
	struct stat status;

	if (stat(device, &status) || !S_ISCHR(status.st_mode))
		return wrong("systemd's watchdog %s is missing, so no watchdog at all is armed.\n"
			     "  Wire IRQ, and: %s irq_pin",
			     device, setup_command(name + (*name == '-')));
	if (watchdog_state(status.st_rdev) == WATCHDOG_UNKNOWN)
		return not_checked("whether systemd feeds %s, as this kernel hides that", device);
	if (watchdog_state(status.st_rdev) == WATCHDOG_STOPPED)
		return wrong("systemd has not armed its watchdog %s.\n"
			     "  sudo systemctl daemon-reexec",
			     device);
	return passed("systemd feeds %s", device);
}

static enum verdict check_systemd(void)
{
	enum verdict verdict = NO_FAULT;
	char *device, *timeout;

	if (access("/run/systemd/system", F_OK))
		return NO_FAULT;

	device = ask_systemd("WatchdogDevice");
	timeout = ask_systemd("RuntimeWatchdogUSec");
	if (!device || !timeout)
		not_checked("systemd's watchdog, as systemctl gave no answer");
	else if (starts_with(device, WATCHDOG_LINK) && strcmp(timeout, "0") != 0)
		verdict = check_systemds_device(device);
	free(timeout);
	free(device);
	return verdict;
}

enum verdict check_watchdog(void)
{
	return check_links() ?: check_systemd();
}
