// SPDX-License-Identifier: GPL-2.0-only
/* Seeded schedules of everything that can happen to a watchdog, against a model of its promise. */

#include "dog-model.h"
#include "dog.h"
#include "fixtures.h"
#include "trouble.h"

#define STEPS		40
#define WATCHDOG_THREAD	50

struct schedule {
	struct rig rig;
	struct promise promise;
	__u64 seed;
	int fd;
};

#define PICK(s, ...)	pick(s, (const int[]){ __VA_ARGS__ }, ARRAY_SIZE(((int[]){ __VA_ARGS__ })))

static int pick(struct schedule *s, const int *choices, unsigned int count)
{
	return choices[random_below(&s->seed, count)];
}

static void open_or_feed(struct schedule *s)
{
	if (s->fd < 0)
		s->fd = dog_open(&s->rig);
	else
		dog_feed(s->fd);
}

static void new_timeout(struct schedule *s)
{
	open_or_feed(s);
	if (s->fd >= 0)
		dog_set_timeout(s->fd, PICK(s, 1, 2, 3, 5, 10));
}

static void close_it(struct schedule *s)
{
	if (s->fd >= 0)
		dog_close(s->fd, PICK(s, true, true, false));
	s->fd = -1;
}

/* Often for just under the timeout, or for just over the latest that it may fire */
static int pick_ms(struct schedule *s)
{
	int timeout_ms = 1000 * s->promise.timeout;

	return PICK(s, 10, 700, 3000, timeout_ms - 100, timeout_ms + 5200) +
	       (int)random_below(&s->seed, 90) + (timeout_ms ? 0 : 100);
}

static void wait_a_while(struct schedule *s)
{
	sleep_ms(pick_ms(s));
}

static void suspend(struct schedule *s)
{
	/* It may fail: the bus may have hung, or a transfer may fail in the resume. */
	try_to_suspend(PICK(s, 2, 15));
}

static void fail_a_suspend(struct schedule *s)
{
	fail_to_suspend();
}

static void suspend_beside_a_stuck_driver(struct schedule *s)
{
	enum suspend_step step = random_below(&s->seed, NUM_STEPS);

	suspend_and_stick(2, step, pick_ms(s));
}

static void have_suspends_refused(struct schedule *s)
{
	set_parameter(SYSTEM("refuse_early"), 1);
	for (int i = 0; i < 3; i++)
		suspend_and_stick(2, BEFORE_FREEZING, pick_ms(s));
	set_parameter(SYSTEM("refuse_early"), 0);
}

static void stall(struct schedule *s)
{
	int priority = s->promise.wired_to_reset ? WATCHDOG_THREAD - 1 : PICK(s, 10, 60, 99);

	dog_note("a task of priority %d", priority);
	stall_others(priority, pick_ms(s));
}

/* A task that outranks the driver's thread feeds the watchdog, or stops it, and keeps running. */
static void feed_urgently(struct schedule *s)
{
	open_or_feed(s);
	if (s->fd < 0)
		return;

	dog_note("a busy task of priority 80");
	become_real_time(80);
	for (int i = 0; i < 10; i++) {
		dog_feed(s->fd);
		stay_busy(500);
	}
	if (PICK(s, false, true)) {
		dog_close(s->fd, true);
		s->fd = -1;
		stay_busy(5000);
	}
	leave_real_time();
}

/* For a moment, or until it is mended */
static void fail_the_bus(struct schedule *s)
{
	int calls = PICK(s, 0, 0, 3, ENDLESS);

	dog_note("%d calls fail", calls);
	begin_outage(0, calls, 0);
	if (rig_is_on(&s->rig, "platform"))
		sim_order(&s->rig, "absent %d", calls == ENDLESS);
}

static void hang_the_bus(struct schedule *s)
{
	dog_note("the bus hangs");
	begin_outage(0, 1, 20000);
	write_text(rig_file(&s->rig, "message"), format("%u", random_below(&s->seed, 999999)));
	sleep_ms(1000);
	if (s->promise.running && PICK(s, false, true))
		suspend(s);
	open_or_feed(s);
	if (PICK(s, false, true))
		close_it(s);
	sleep_ms(20000);
	end_outage();
}

static void upset_the_chip(struct schedule *s)
{
	static const char * const orders[] = {
		"irq_wire 0", "irq_wire 0", "irq_wire 0", "irq_wire 1", "irq_wire 2", "brownout",
		"expire", "glitch 30000",
	};
	const char *order = orders[random_below(&s->seed, ARRAY_SIZE(orders))];

	dog_note("%s", order);
	sim_order(&s->rig, "%s", order);
}

static void change_the_oscillator(struct schedule *s)
{
	sim_order(&s->rig, "oscillator_hz %d", PICK(s, 18000, 32768, 48000));
}

/* Wired to reset, the chip would reset the board early after any of the last three. */
#define FAULTY_STEPS	3
static void (* const steps[])(struct schedule *) = {
	open_or_feed, open_or_feed, open_or_feed, new_timeout, new_timeout, close_it,
	wait_a_while, wait_a_while, wait_a_while, wait_a_while, suspend, fail_a_suspend, stall,
	suspend_beside_a_stuck_driver, suspend_beside_a_stuck_driver, have_suspends_refused,
	feed_urgently, change_the_oscillator,
	fail_the_bus, hang_the_bus, upset_the_chip,
};

/* Returns how the promise was broken, or NULL. */
static const char *play(struct schedule *s, const char *node, bool wired_to_reset)
{
	unsigned int kinds = ARRAY_SIZE(steps) - (wired_to_reset ? FAULTY_STEPS : 0);
	const char *broken = NULL;

	rig_start(&s->rig, node);
	promise_begin(&s->promise, wired_to_reset);
	for (int i = 0; i < STEPS && !broken; i++) {
		steps[random_below(&s->seed, kinds)](s);
		broken = promise_check(&s->promise);
	}
	promise_end(&s->promise);

	end_outage();
	/* A watchdog that is left running pins the module. */
	if (s->fd < 0 && s->promise.running)
		s->fd = try_open_watchdog(&s->rig);
	magic_close(s->fd);
	rig_unbind(&s->rig);
	return broken;
}

FIXTURE(schedule) {
	int unused;
};

FIXTURE_VARIANT(schedule) {
	const char *node;
	bool wired_to_reset;
};

FIXTURE_VARIANT_ADD(schedule, gpio) { "pdc-6x1" };
FIXTURE_VARIANT_ADD(schedule, expander) { "small-expander" };
FIXTURE_VARIANT_ADD(schedule, spi) { "spi-frail" };
FIXTURE_VARIANT_ADD(schedule, wired_to_reset) { "irq-resets", true };

FIXTURE_SETUP(schedule)
{
}

FIXTURE_TEARDOWN(schedule)
{
	end_outage();
}

TEST_F_TIMEOUT(schedule, keeps_the_promise, 100 * LONG_TEST)
{
	long first = strtol(getenv("first_schedule") ?: "1", NULL, 10);
	int expiries = 0;

	for (long seed = first; seed < first + guest_parameter("schedules"); seed++) {
		struct schedule s = { .seed = 1000 * seed + strlen(variant->node), .fd = -1 };
		const char *broken = play(&s, variant->node, variant->wired_to_reset);

		ASSERT_EQ(NULL, broken)
			TH_LOG("schedule %ld: %s", seed, broken);
		expiries += s.promise.expiries;
	}
	TH_LOG("%d expiries", expiries);
	EXPECT_LT(0, expiries);
}

TEST_HARNESS_MAIN
