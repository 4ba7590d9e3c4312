// SPDX-License-Identifier: GPL-2.0-only
/*
 * One scenario, in which the first call to a bus or a supply fails or hangs,
 * then the second, and so on. Within 12 s of the end of each outage, the chip
 * has to hold what sysfs says, with no new write.
 */

#include <linux/input.h>

#include "dog-model.h"
#include "dog.h"
#include "fixtures.h"
#include "trouble.h"

#define HEALS_MS	12000
#define LONG_OUTAGE_MS	30000
#define TIMEOUT		3
#define FEED_MS		(900 * TIMEOUT)

struct outage {
	const char *name;
	int calls, hang_ms;
	/* The chip loses its power unnoticed, just as the outage ends. */
	bool brownout;
};

static const struct outage outages[] = {
	/* It outlasts the tries that the drivers make at once. */
	{ "brief", 3 },
	/* It lasts until the test ends it. */
	{ "long", ENDLESS },
	{ "long, with a brown-out", ENDLESS, 0, true },
	/* The drivers' second try works, so they see hardly any trouble. */
	{ "a brown-out", 1, 0, true },
	/* It outlasts the watchdog. */
	{ "hanging", 1, 12000 },
};

struct scene {
	struct rig rig;
	struct promise promise;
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
	s->dog = has_timers(s) ? dog_open(&s->rig) : -1;
	if (s->dog >= 0)
		dog_set_timeout(s->dog, TIMEOUT);
}

static void feed_dog(struct scene *s)
{
	if (s->dog >= 0)
		dog_feed(s->dog);
}

static void restart_dog(struct scene *s)
{
	if (s->dog >= 0)
		dog_close(s->dog, true);
	sleep_ms(DOG_SETTLES_MS);
	start_dog(s);
}

static void refresh(struct scene *s)
{
	const char *default_ms = read_text(rig_file(&s->rig, "refresh_ms"));

	write_text(rig_file(&s->rig, "refresh_ms"), "50");
	sleep_ms(70);
	write_text(rig_file(&s->rig, "refresh_ms"), default_ms);
}

static void suspend_and_resume(struct scene *s)
{
	long long hang_ms = read_number(OUTAGE("hang_ms"));

	write_text(OUTAGE("supply_sticks"), "1");
	/* The driver refuses it while its bus hangs, and the alarm must come after a hang. */
	if (try_to_suspend(2 + hang_ms / 1000) && !hang_ms)
		fatal("the suspend failed");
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
	char *ram = format("%s", sim_ram(rig));

	/* With three commons, the last SEG's COM2 is refreshed only on glass that uses it. */
	if (!strcmp(rig->driver, "pcf8576") && ram[39] == '4')
		ram[39] = '0';
	if (strcmp(rig_read_ram(rig, "ram"), ram) != 0 || !sim_get(rig, "showing"))
		return false;

	return !has_timers(s) || (sim_get(rig, "tone_hz") == s->tone_hz &&
				  (sim_get(rig, "wdt") && sim_get(rig, "irq")) == (s->dog >= 0));
}

static void wait_feeding(struct scene *s, int ms)
{
	for (; ms > 0; ms -= FEED_MS) {
		feed_dog(s);
		sleep_ms(ms < FEED_MS ? ms : FEED_MS);
	}
}

/* Feeds the watchdog and then starves it. Returns what is wrong, or NULL. */
static const char *check_dog(struct scene *s, int feeding_ms)
{
	wait_feeding(s, feeding_ms);
	if (s->dog >= 0)
		sleep_ms(1000 * TIMEOUT + 5000);
	feed_dog(s);
	sleep_ms(DOG_SETTLES_MS);
	return promise_check(&s->promise);
}

static const char *check_display(struct scene *s, const struct outage *outage)
{
	const char *wrong = check_dog(s, outage->calls == ENDLESS ? LONG_OUTAGE_MS : HEALS_MS);

	if (wrong)
		return wrong;

	if (outage->calls == ENDLESS && !chip_holds_everything(s) && !rig_try_sync(&s->rig))
		return "the chip is behind, and fsync() does not say so";
	/* A brief outage that began at a suspend can have calls to spare. */
	end_outage();
	if (outage->brownout)
		sim_order(&s->rig, "brownout");

	wait_feeding(s, HEALS_MS);
	if (!chip_holds_everything(s))
		return "the chip has not healed";
	if (rig_try_sync(&s->rig))
		return "fsync() fails after the outage";
	if (!has_timers(s))
		return NULL;

	if (s->dog < 0)
		start_dog(s);
	return s->dog < 0 ? "the watchdog cannot be opened" : check_dog(s, HEALS_MS);
}

static bool unbinds_cleanly(struct scene *s)
{
	if (rig_child(&s->rig, "driver"))
		rig_unbind(&s->rig);
	close(s->dog);
	close(s->beeper);
	end_outage();

	/* With no bus, cutting the power of a lit glass is all that a driver can do. */
	if (log_count("cannot switch the"))
		return !sim_get(&s->rig, "powered");
	return rig_finish(&s->rig);
}

/* Returns what is wrong, or NULL. A long outage is checked one step later than a brief one. */
static const char *play(const char *node, int calls_before, const struct outage *outage)
{
	struct scene s = { .beeper = -1, .dog = -1 };
	int steps_to_check = outage->calls == ENDLESS || outage->hang_ms ? 2 : 1;
	const char *wrong = NULL;

	rig_prepare(&s.rig, node);
	promise_begin(&s.promise, false);
	begin_outage(calls_before, outage->calls, outage->hang_ms);

	for (size_t i = 0; i < ARRAY_SIZE(steps) && steps_to_check; i++) {
		steps[i](&s);
		if (!rig_child(&s.rig, "driver"))
			break;
		sleep_ms(DOG_SETTLES_MS);
		steps_to_check -= read_number(OUTAGE("calls_failed")) > 0;
	}

	if (read_number(OUTAGE("calls_failed")) && rig_child(&s.rig, "driver"))
		wrong = check_display(&s, outage);
	promise_end(&s.promise);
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
FIXTURE_VARIANT_ADD(outage, ht16c2x) { "ht16c21-frail", 25 };

FIXTURE_SETUP(outage)
{
}

FIXTURE_TEARDOWN(outage)
{
	end_outage();
}

TEST_F_TIMEOUT(outage, at_any_call_is_survived, 10 * LONG_TEST)
{
	int stride = (int)guest_parameter("stride"), calls = 0;

	do {
		for (size_t i = 0; i < ARRAY_SIZE(outages); i++) {
			const char *wrong = play(variant->node, calls, &outages[i]);

			EXPECT_EQ(NULL, wrong)
				TH_LOG("after %d calls, %s: %s", calls, outages[i].name, wrong);
		}
		calls += stride;
	} while (read_number(OUTAGE("calls_failed")));

	TH_LOG("%d calls", calls - stride);
	EXPECT_LT(variant->least_calls, calls - stride);
}

TEST_F_TIMEOUT(display, a_reading_that_was_written_in_an_outage_shows_after_it, LONG_TEST)
{
	rig_start(RIG, "spi-frail");
	rig_set(RIG, "expire_ms", "10000");
	rig_show(RIG, "121.5");
	begin_outage(0, ENDLESS, 0);
	for (int i = 0; i < 15; i++, sleep_ms(2000))
		write_text(rig_file(RIG, "message"), "148.0");
	end_outage();
	sleep_ms(1000);
	EXPECT_SHOWS("148.0  ", sim_ram(RIG));
}

/* The chip's RAM is random from here on, and the next refresh is never. */
static void start_and_brown_out(struct rig *rig, const char *node, const char *enable)
{
	rig_start(rig, node);
	rig_set(rig, "refresh_ms", "0");
	rig_show(rig, "12.34");
	rig_set(rig, "enable", enable);
	sleep_ms(200);
	sim_order(rig, "brownout");
}

static bool shows_its_image(const struct rig *rig)
{
	sleep_ms(200);
	return sim_get(rig, "showing") && !strcmp(rig_read_ram(rig, "ram"), sim_ram(rig));
}

TEST_F(display, starting_the_watchdog_after_a_brownout_lights_no_garbage)
{
	int dog;

	start_and_brown_out(RIG, "frail", "1");
	dog = dog_open(RIG);
	EXPECT_TRUE(shows_its_image(RIG));
	EXPECT_EQ(0, sim_get(RIG, "garbage_shown"));
	dog_close(dog, true);
}

TEST_F(display, repairing_a_command_after_a_brownout_lights_no_garbage)
{
	start_and_brown_out(RIG, "frail", "1");
	sim_order(RIG, "stall 9 0 1");
	rig_set(RIG, "timebase_hz", "1");
	EXPECT_TRUE(shows_its_image(RIG));
	EXPECT_EQ(0, sim_get(RIG, "garbage_shown"));
}

TEST_F(display, enabling_after_a_brownout_lights_no_garbage)
{
	static const char * const nodes[] = { "frail", "spi-frail", "i2c-four", "ht16c21-frail" };

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		start_and_brown_out(RIG, nodes[i], "0");
		rig_set(RIG, "enable", "1");
		EXPECT_TRUE(shows_its_image(RIG))
			TH_LOG("%s", nodes[i]);
		EXPECT_TRUE(rig_finish(RIG));
	}
}

TEST_HARNESS_MAIN
