// SPDX-License-Identifier: GPL-2.0-only
/* Every change to what the chip should hold. Each returns once the chip has it. */

#include <linux/delay.h>
#include <linux/jiffies.h>
#include <linux/string.h>

#include "ht162x.h"

#define HT162X_COLD_START	(HT162X_CONFIGURE | HT162X_CLEAR_TIMER | HT162X_HIDE_RAM)
/* Time for a weak pull-up to raise the open-drain IRQ line */
#define HT162X_IRQ_RISE_US	100
#define HT162X_PATTERN_TRIES	3

static struct ht162x_link *ht162x_begin_transfer(struct ht162x *ht)
{
	mutex_lock(&ht->link.transfer_lock);
	rt_mutex_lock(&ht->link.lock);
	return &ht->link;
}

static void ht162x_end_transfer(struct ht162x *ht)
{
	rt_mutex_unlock(&ht->link.lock);
	mutex_unlock(&ht->link.transfer_lock);
}

static struct ht162x_link *ht162x_begin_change(struct ht162x *ht)
{
	ht162x_lock_urgently(ht);
	return &ht->link;
}

static void ht162x_end_change(struct ht162x *ht, unsigned int tasks)
{
	ht->link.tasks |= tasks;
	ht162x_flush_commands(ht);
	rt_mutex_unlock(&ht->link.lock);
}

int ht162x_show(struct device *dev, const u8 *ram, bool enable)
{
	struct ht162x *ht = dev_get_drvdata(dev);
	struct ht162x_link *link = ht162x_begin_transfer(ht);

	for (unsigned int i = 0; i < ht162x_nibbles(ht->setup.chip) / 2; i++) {
		link->stale[i] |= link->ram[i] ^ ram[i];
		link->ram[i] = ram[i];
	}
	link->state.lcd = enable;

	ht162x_flush(ht);
	ht162x_end_transfer(ht);
	return 0;
}

int ht162x_read_ram(struct device *dev, u8 *ram)
{
	struct ht162x *ht = dev_get_drvdata(dev);
	int ret;

	ht162x_begin_transfer(ht);
	memset(ram, 0, ht162x_nibbles(ht->setup.chip) / 2);
	ret = ht162x_receive(ht, ram, ht162x_nibbles(ht->setup.chip));
	ht162x_end_transfer(ht);
	return ret;
}

void ht162x_retain(struct device *dev)
{
	struct ht162x *ht = dev_get_drvdata(dev);

	ht162x_begin_change(ht)->retain = true;
	ht162x_end_change(ht, 0);
}

/* Without HT162X_CLEAR_TIMER, which would feed the watchdog. */
void ht162x_resend(struct ht162x *ht)
{
	ht162x_distrust_chip(ht162x_begin_transfer(ht), HT162X_CONFIGURE);
	ht162x_flush(ht);
	ht162x_end_transfer(ht);
}

/* A time base left running holds IRQ low half the time, so it is stopped first. */
static bool ht162x_watchdog_latched(struct ht162x *ht)
{
	static const struct ht162x_commands stop_timebase = { { HT162X_TIMER_DIS }, 1 };

	if (gpiod_get_value_cansleep(ht->irq) <= 0)
		return false;

	/* A stretched frame ends early, and leaves tasks due. */
	do {
		ht162x_send_commands(ht, &stop_timebase);
	} while (ht->link.tasks);

	fsleep(HT162X_IRQ_RISE_US);
	return gpiod_get_value_cansleep(ht->irq) > 0;
}

static int ht162x_echo_pattern(struct ht162x *ht)
{
	static const u8 pattern[] = { 0x5a, 0xc3 };
	struct ht162x_run run = { 0, 2 * sizeof(pattern) };
	u8 echo[sizeof(pattern)] = {};
	int ret;

	memcpy(ht->link.ram, pattern, sizeof(pattern));
	/* A stretched frame ends early, which must not pass for a missing chip. */
	for (; run.start < run.end; run.start++)
		while (ht162x_get_nibble(ht->link.stale, run.start))
			ht162x_send_run(ht, run);
	memset(ht->link.ram, 0, sizeof(pattern));

	ret = ht162x_receive(ht, echo, run.end);
	return ret ?: memcmp(echo, pattern, sizeof(pattern)) ? -ENXIO : 0;
}

/* Learns what the wiring can tell of a chip just powered, and leaves its glass off. */
int ht162x_identify(struct ht162x *ht)
{
	struct ht162x_link *link = ht162x_begin_transfer(ht);
	int ret = 0;

	link->online = true;
	ht->expired_last_boot = ht162x_watchdog_latched(ht);

	for (unsigned int i = 0; ht->bus.rd && i < HT162X_PATTERN_TRIES; i++) {
		ht162x_distrust_chip(link, HT162X_COLD_START);
		ht162x_flush_commands(ht);
		ret = ht162x_echo_pattern(ht);
		if (!ret)
			break;
	}
	ht162x_end_transfer(ht);
	return ret;
}

void ht162x_wake(struct ht162x *ht)
{
	struct ht162x_link *link = ht162x_begin_transfer(ht);

	link->online = true;
	link->asleep = false;
	WRITE_ONCE(link->fed_at, jiffies);
	ht162x_distrust_chip(link, HT162X_COLD_START);
	ht162x_flush(ht);
	ht162x_end_transfer(ht);
}

/* Switches everything off. Changes are remembered until ht162x_wake(), but for a tone. */
void ht162x_sleep(struct ht162x *ht)
{
	struct ht162x_link *link = ht162x_begin_change(ht);

	link->asleep = true;
	link->state.tone = HT162X_SILENT;
	link->tasks |= HT162X_CONFIGURE;
	ht162x_flush_commands(ht);
	link->online = false;
	ht162x_end_change(ht, 0);
}

void ht162x_set_tone(struct ht162x *ht, enum ht162x_tone tone)
{
	struct ht162x_link *link = ht162x_begin_change(ht);

	if (!link->asleep)
		link->state.tone = tone;
	ht162x_end_change(ht, 0);
}

static struct ht162x_state ht162x_get_state(struct ht162x *ht)
{
	struct ht162x_state state;

	rt_mutex_lock(&ht->link.lock);
	state = ht->link.state;
	rt_mutex_unlock(&ht->link.lock);
	return state;
}

bool ht162x_sounding(struct ht162x *ht)
{
	return ht162x_get_state(ht).tone != HT162X_SILENT;
}

int ht162x_start_timer(struct ht162x *ht, enum ht162x_timer timer, u8 rate)
{
	struct ht162x_link *link = ht162x_begin_change(ht);

	if (link->state.timer != HT162X_NO_TIMER && link->state.timer != timer) {
		ht162x_end_change(ht, 0);
		return -EBUSY;
	}

	link->state.timer = timer;
	link->state.rate = rate;
	WRITE_ONCE(link->fed_at, jiffies);
	/* A watchdog must not rest on settings that a brown-out may have taken. */
	ht162x_end_change(ht, HT162X_CLEAR_TIMER | (timer == HT162X_WATCHDOG ? HT162X_CONFIGURE : 0));
	return 0;
}

void ht162x_stop_timer(struct ht162x *ht, enum ht162x_timer timer)
{
	struct ht162x_link *link = ht162x_begin_change(ht);

	if (link->state.timer == timer)
		link->state.timer = HT162X_NO_TIMER;
	ht162x_end_change(ht, 0);
}

unsigned int ht162x_timebase_hz(struct ht162x *ht)
{
	struct ht162x_state state = ht162x_get_state(ht);

	return state.timer == HT162X_TIMEBASE ? BIT(state.rate) : 0;
}

void ht162x_feed_watchdog(struct ht162x *ht, u8 rate)
{
	struct ht162x_link *link = ht162x_begin_change(ht);
	unsigned int tasks = 0;

	if (link->state.timer == HT162X_WATCHDOG) {
		tasks = HT162X_CLEAR_TIMER;
		link->state.rate = rate;
		WRITE_ONCE(link->fed_at, jiffies);
	}
	ht162x_end_change(ht, tasks);
}

/* Recovers from an expiry that came too soon, without counting as a feed. */
void ht162x_rearm_watchdog(struct ht162x *ht)
{
	ht162x_begin_change(ht);
	ht162x_end_change(ht, HT162X_CONFIGURE | HT162X_CLEAR_TIMER);
}

void ht162x_pause_watchdog(struct ht162x *ht, bool paused)
{
	struct ht162x_link *link = ht162x_begin_change(ht);
	bool running = link->state.timer == HT162X_WATCHDOG;

	link->watchdog_paused = paused;
	WRITE_ONCE(link->fed_at, jiffies);
	ht162x_end_change(ht, running ? HT162X_CONFIGURE | HT162X_CLEAR_TIMER : 0);
}
