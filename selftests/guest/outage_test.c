// SPDX-License-Identifier: GPL-2.0-only
/*
 * One scenario, in which the first call to a bus or a supply fails, then the
 * second, and so on. The same things must hold after each.
 */

#include <linux/input.h>

#include "dog.h"
#include "fixtures.h"
#include "trouble.h"

/* One failure outlasts the tries that the drivers make at once, and the other all their tries. */
#define BRIEF		3
#define RETRIES_MS	14000
#define TIMEOUT		3

struct scene {
	struct rig rig;
	int beeper, dog, tone_hz;
};

static bool has_timers(const struct scene *s)
{
	return !rig_is_on(&s->rig, "i2c");
}

static void probe(struct scene *s)
{
	if (!rig_try_bind(&s->rig) && has_timers(s))
		s->beeper = rig_open_beeper(&s->rig);
}

static void show_text(struct scene *s)
{
	write_text(rig_file(&s->rig, "message"), "12.34");
}

static void switch_tone(struct scene *s)
{
	s->tone_hz = s->tone_hz ? 0 : 2000;
	send_sound(s->beeper, SND_TONE, s->tone_hz);
}

/* The open fails if the outage spoiled the test of the IRQ wire. */
static void start_dog(struct scene *s)
{
	s->dog = try_open_watchdog(&s->rig);
	ioctl(s->dog, WDIOC_SETTIMEOUT, &(int){ TIMEOUT });
}

static void feed_dog(struct scene *s)
{
	ioctl(s->dog, WDIOC_KEEPALIVE, NULL);
}

static void restart_dog(struct scene *s)
{
	magic_close(s->dog);
	start_dog(s);
}

static void refresh(struct scene *s)
{
	write_text(rig_file(&s->rig, "refresh_ms"), "50");
	sleep_ms(70);
	write_text(rig_file(&s->rig, "refresh_ms"), "0");
}

static void suspend_and_resume(struct scene *s)
{
	write_text(OUTAGE("supply_sticks"), "1");
	suspend_for(2);
	write_text(OUTAGE("supply_sticks"), "0");
	feed_dog(s);
}

static void (* const steps[])(struct scene *) = {
	probe, show_text, switch_tone, switch_tone, start_dog, feed_dog, restart_dog, refresh,
	suspend_and_resume,
};

static bool chip_holds_everything(const struct scene *s)
{
	const struct rig *rig = &s->rig;

	if (strcmp(rig_read_ram(rig, "ram"), sim_ram(rig)) != 0 || !sim_get(rig, "showing"))
		return false;

	return !has_timers(s) || (sim_get(rig, "tone_hz") == s->tone_hz &&
				  (sim_get(rig, "wdt") && sim_get(rig, "irq")) == (s->dog >= 0));
}

static void wait_feeding(struct scene *s, int ms)
{
	if (s->dog < 0)
		sleep_ms(ms);
	else
		feed_for(s->dog, ms, 900 * TIMEOUT);
}

/* Returns what is wrong, or NULL. */
static const char *check_dog(struct scene *s)
{
	int expiries = log_count("watchdog expired");

	wait_feeding(s, RETRIES_MS);
	if (log_count("watchdog expired") != expiries)
		return "the watchdog fired while it was fed";
	if (s->dog < 0)
		return NULL;

	sleep_ms(1000 * TIMEOUT + 5000);
	feed_dog(s);
	sleep_ms(DOG_SETTLES_MS);
	return log_count("watchdog expired") == expiries + 1 ? NULL : "the watchdog did not fire";
}

static const char *check_display(struct scene *s, int length)
{
	const char *wrong = log_count("watchdog expired") ? "the watchdog fired early" :
							    check_dog(s);

	if (wrong)
		return wrong;

	if (length == ENDLESS) {
		if (!chip_holds_everything(s) && !rig_try_sync(&s->rig))
			return "the chip is behind, and fsync() does not say so";
		write_text(OUTAGE("calls_to_fail"), "0");
		if (rig_try_sync(&s->rig))
			return "fsync() fails after the outage";
	}
	/* A brief outage that began at a suspend can have calls to spare. */
	write_text(OUTAGE("calls_to_fail"), "0");

	/* The test of the IRQ wire may have to be repeated. */
	wait_feeding(s, 2000);
	if (!chip_holds_everything(s))
		return "the chip has not caught up";
	if (!has_timers(s))
		return NULL;

	if (s->dog < 0)
		start_dog(s);
	return s->dog < 0 ? "the watchdog cannot be opened" : check_dog(s);
}

static bool unbinds_cleanly(struct scene *s)
{
	if (rig_child(&s->rig, "driver"))
		rig_unbind(&s->rig);
	close(s->dog);
	close(s->beeper);
	write_text(OUTAGE("calls_to_fail"), "0");

	/* With no bus, cutting the power of a lit glass is all that a driver can do. */
	if (log_count("cannot switch the"))
		return !sim_get(&s->rig, "powered");
	return rig_finish(&s->rig);
}

/* Returns what is wrong, or NULL. An endless outage is checked one step later than a brief one. */
static const char *play(const char *node, int calls_before, int length)
{
	struct scene s = { .beeper = -1, .dog = -1 };
	int steps_to_check = length == ENDLESS ? 2 : 1;
	const char *wrong = NULL;

	rig_prepare(&s.rig, node);
	write_text(OUTAGE("calls_failed"), "0");
	write_text(OUTAGE("calls_before"), format("%d", calls_before));
	write_text(OUTAGE("calls_to_fail"), format("%d", length));

	for (size_t i = 0; i < ARRAY_SIZE(steps) && steps_to_check; i++) {
		steps[i](&s);
		if (!rig_child(&s.rig, "driver"))
			break;
		sleep_ms(DOG_SETTLES_MS);
		steps_to_check -= read_number(OUTAGE("calls_failed")) > 0;
	}

	if (read_number(OUTAGE("calls_failed")) && rig_child(&s.rig, "driver"))
		wrong = check_display(&s, length);
	if (!unbinds_cleanly(&s) && !wrong)
		wrong = "the chip was left on, or saw a fault";
	return wrong;
}

FIXTURE(outage) {
	int unused;
};

FIXTURE_VARIANT(outage) {
	const char *node;
	/* The scenario makes more calls than this. */
	int least_calls;
};

FIXTURE_VARIANT_ADD(outage, gpio) { "frail", 7 };
FIXTURE_VARIANT_ADD(outage, spi) { "spi-frail", 25 };
FIXTURE_VARIANT_ADD(outage, i2c) { "i2c-frail", 25 };

FIXTURE_SETUP(outage)
{
}

FIXTURE_TEARDOWN(outage)
{
	write_text(OUTAGE("calls_to_fail"), "0");
}

TEST_F_TIMEOUT(outage, at_any_call_is_survived, 10 * LONG_TEST)
{
	int stride = (int)guest_parameter("stride"), calls = 0;

	do {
		for (int endless = 0; endless <= 1; endless++) {
			const char *wrong = play(variant->node, calls, endless ? ENDLESS : BRIEF);

			EXPECT_EQ(NULL, wrong)
				TH_LOG("after %d calls, %s: %s", calls,
				       endless ? "endless" : "brief", wrong);
		}
		calls += stride;
	} while (read_number(OUTAGE("calls_failed")));

	TH_LOG("%d calls", calls - stride);
	EXPECT_LT(variant->least_calls, calls - stride);
}

TEST_HARNESS_MAIN
