// SPDX-License-Identifier: GPL-2.0-only

#include <poll.h>
#include <signal.h>
#include <stdatomic.h>

#include "interrupts.h"
#include "util.h"

static atomic_int interrupt_seen;

static void note_interrupt(int signal)
{
	interrupt_seen = signal;
}

void catch_interrupts(void)
{
	static const int signals[] = { SIGINT, SIGTERM, SIGHUP, SIGPIPE };
	const struct sigaction action = { .sa_handler = note_interrupt };

	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		sigaction(signals[i], &action, NULL);
}

bool interrupted(void)
{
	return interrupt_seen;
}

bool pause_ms(int ms)
{
	if (!interrupted())
		poll(NULL, 0, ms);
	return !interrupted();
}
