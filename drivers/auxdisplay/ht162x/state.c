// SPDX-License-Identifier: GPL-2.0-only
/* Every change to what the chip should hold. Each returns once the chip has it. */

#include <linux/delay.h>
#include <linux/jiffies.h>

#include "ht162x.h"

/* Time for a weak pull-up to raise the open-drain IRQ line */
#define HT162X_IRQ_RISE_US	100
#define HT162X_PATTERN_TRIES	3
#define HT162X_FASTEST_RATE	7

struct ht162x_image {
	const u8 *ram;
	bool enable;
};

static int ht162x_send_image(struct ht162x *ht, void *arg)
{
	const struct ht162x_image *image = arg;

	ht162x_set_image(&ht->link, image->ram, image->enable);
	return ht162x_flush(&ht->link);
}

int ht162x_show(struct device *dev, const u8 *ram, bool enable)
{
	struct ht162x_image image = { ram, enable };

	return ht162x_transfer(dev_get_drvdata(dev), ht162x_send_image, &image);
}

static int ht162x_receive_image(struct ht162x *ht, void *ram)
{
	return ht162x_receive(&ht->link, ram);
}

int ht162x_read_ram(struct device *dev, u8 *ram)
{
	return ht162x_transfer(dev_get_drvdata(dev), ht162x_receive_image, ram);
}

void ht162x_retain(struct device *dev)
{
	struct ht162x *ht = dev_get_drvdata(dev);

	ht162x_begin_change(ht)->retain = true;
	ht162x_end_change(ht, 0);
}

/* Without HT162X_CLEAR_TIMER, which would feed the watchdog. */
static int ht162x_send_again(struct ht162x *ht, void *unused)
{
	ht162x_distrust_chips(&ht->link, HT162X_CONFIGURE);
	return ht162x_flush(&ht->link);
}

int ht162x_resend(struct device *dev)
{
	return ht162x_transfer(dev_get_drvdata(dev), ht162x_send_again, NULL);
}

static bool ht162x_irq_low_after(struct ht162x *ht, u8 command)
{
	ht162x_send_command(&ht->link, command);
	fsleep(HT162X_IRQ_RISE_US);
	return gpiod_get_value_cansleep(ht->irq) > 0;
}

/* A time base left running holds IRQ low half the time, and a dead wire for good. */
static bool ht162x_watchdog_latched(struct ht162x *ht)
{
	return gpiod_get_value_cansleep(ht->irq) > 0 &&
	       ht162x_irq_low_after(ht, HT162X_TIMER_DIS) &&
	       !ht162x_irq_low_after(ht, HT162X_IRQ_DIS);
}

static int ht162x_find_chip(struct ht162x *ht, unsigned int chip)
{
	int ret = 0;

	for (unsigned int i = 0; i < HT162X_PATTERN_TRIES; i++) {
		ht->link.shadows[chip].pending |= HT162X_COLD_START;
		ht162x_flush_commands(&ht->link);
		ret = ht162x_echo(&ht->link, chip);
		if (!ret)
			return 0;
	}

	return dev_err_probe(ht->dev, ret,
			     "no chip answers: check the CS, WR, RD and DATA wires, VDD and ground (chip %u of %u)\n",
			     chip + 1, ht->bus->num_chips);
}

static int ht162x_examine(struct ht162x *ht, void *unused)
{
	int ret = 0;

	ht->link.online = true;
	ht->expired_last_boot = ht162x_watchdog_latched(ht);

	ht162x_distrust_chips(&ht->link, HT162X_COLD_START);
	for (unsigned int chip = 0; ht->bus->reads && chip < ht->bus->num_chips && !ret; chip++)
		ret = ht162x_find_chip(ht, chip);
	return ret;
}

/* Learns what the wiring can tell of a chip just powered, and leaves its glass off. */
int ht162x_identify(struct ht162x *ht)
{
	return ht162x_transfer(ht, ht162x_examine, NULL);
}

static int ht162x_start_cold(struct ht162x *ht, void *unused)
{
	struct ht162x_link *link = &ht->link;

	link->online = true;
	link->asleep = false;
	WRITE_ONCE(ht->fed_at, jiffies);
	ht162x_distrust_chips(link, HT162X_COLD_START);
	return ht162x_flush(&ht->link);
}

int ht162x_wake(struct ht162x *ht)
{
	return ht162x_transfer(ht, ht162x_start_cold, NULL);
}

static int ht162x_switch_off(struct ht162x *ht, void *unused)
{
	struct ht162x_link *link = &ht->link;
	int ret;

	link->asleep = true;
	link->state.tone = HT162X_SILENT;
	ht162x_add_pending(link, HT162X_CONFIGURE);
	ret = ht162x_flush_commands(link);
	link->online = false;
	return ret;
}

/* Switches everything off. Changes are remembered until ht162x_wake(), but for a tone. */
void ht162x_sleep(struct ht162x *ht)
{
	int ret = ht162x_transfer(ht, ht162x_switch_off, NULL);

	if (ret)
		dev_err(ht->dev, "cannot switch the chip off: %pe\n", ERR_PTR(ret));
	cancel_delayed_work_sync(&ht->access.recheck);
}

int ht162x_set_tone(struct ht162x *ht, enum ht162x_tone tone)
{
	struct ht162x_link *link = ht162x_begin_change(ht);

	if (!link->asleep)
		link->state.tone = tone;
	return ht162x_end_change(ht, 0);
}

static struct ht162x_state ht162x_get_state(struct ht162x *ht)
{
	struct ht162x_state state;

	rt_mutex_lock(&ht->access.lock);
	state = ht->link.state;
	rt_mutex_unlock(&ht->access.lock);
	return state;
}

bool ht162x_sounding(struct ht162x *ht)
{
	return ht162x_get_state(ht).tone != HT162X_SILENT;
}

static int ht162x_claim_irq(struct ht162x *ht, enum ht162x_timer timer, u8 rate,
			    enum ht162x_proof proof)
{
	struct ht162x_link *link = ht162x_begin_change(ht);
	/* A watchdog must not rest on settings that a brown-out may have taken. */
	unsigned int pending = timer == HT162X_WATCHDOG ? HT162X_CONFIGURE : 0;
	int ret;

	if (link->state.timer != HT162X_NO_TIMER && link->state.timer != timer) {
		ht162x_end_change(ht, 0);
		return -EBUSY;
	}

	link->state.timer = timer;
	link->state.rate = rate;
	WRITE_ONCE(ht->fed_at, jiffies);
	WRITE_ONCE(link->proof, proof);
	ret = ht162x_end_change(ht, pending | HT162X_CLEAR_TIMER);
	if (ret)
		ht162x_stop_timer(ht, timer);
	return ret;
}

int ht162x_start_timer(struct ht162x *ht, enum ht162x_timer timer, u8 rate)
{
	return ht162x_claim_irq(ht, timer, rate, HT162X_NO_PROOF);
}

/* Claims the pin for the watchdog, which does not run until it is started. */
int ht162x_set_proof(struct ht162x *ht, enum ht162x_proof proof)
{
	return ht162x_claim_irq(ht, HT162X_WATCHDOG, HT162X_FASTEST_RATE, proof);
}

int ht162x_stop_timer(struct ht162x *ht, enum ht162x_timer timer)
{
	struct ht162x_link *link = ht162x_begin_change(ht);

	if (link->state.timer == timer)
		link->state.timer = HT162X_NO_TIMER;
	return ht162x_end_change(ht, 0);
}

unsigned int ht162x_timebase_hz(struct ht162x *ht)
{
	struct ht162x_state state = ht162x_get_state(ht);

	return state.timer == HT162X_TIMEBASE ? BIT(state.rate) : 0;
}

int ht162x_feed_watchdog(struct ht162x *ht, u8 rate)
{
	struct ht162x_link *link = ht162x_begin_change(ht);
	unsigned int pending = 0;

	if (link->state.timer == HT162X_WATCHDOG) {
		pending = HT162X_CLEAR_TIMER | (READ_ONCE(ht->suspect) ? HT162X_CONFIGURE : 0);
		WRITE_ONCE(ht->suspect, false);
		link->state.rate = rate;
		WRITE_ONCE(ht->fed_at, jiffies);
	}
	return ht162x_end_change(ht, pending);
}

void ht162x_pause_watchdog(struct ht162x *ht, bool paused)
{
	struct ht162x_link *link = ht162x_begin_change(ht);
	bool running = link->state.timer == HT162X_WATCHDOG;

	link->watchdog_paused = paused;
	WRITE_ONCE(ht->fed_at, jiffies);
	ht162x_end_change(ht, running ? HT162X_CONFIGURE | HT162X_CLEAR_TIMER : 0);
}
