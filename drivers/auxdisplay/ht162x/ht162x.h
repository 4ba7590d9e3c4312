/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of ht162x.ko share. */
#ifndef _HT162X_H
#define _HT162X_H

#include <linux/atomic.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/kthread.h>
#include <linux/mutex.h>
#include <linux/rtmutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../seglcd.h"
#include "bus.h"
#include "command.h"

enum ht162x_proof {
	HT162X_NO_PROOF,
	HT162X_PROOF_TICKING,
	HT162X_PROOF_QUIET,
};

/**
 * struct ht162x_link - what the chip should hold, and what it has yet to be sent
 * @lock: guards the bus and the fields from @state on. It lends a waiter's
 *	priority to its owner, so a preempted update cannot hold up the watchdog.
 *	A transfer drops it between frames.
 * @urgent: callers that wait for @lock with commands; a transfer gives way
 * @served: woken when one of them has it
 * @state: the settings that users asked for
 * @sent: those that the chip has, unless @tasks puts them in doubt
 * @ram: the image
 * @stale: laid out as @ram; the non-zero nibbles have to be sent
 * @tasks: HT162X_CONFIGURE and the like, still to be done
 * @lcd_on_due: LCD ON is to follow RAM
 * @online: the chip has power and may be sent frames
 * @asleep: everything is to be off, whatever @state says
 * @retain: but for the glass
 * @watchdog_paused: the watchdog is to be off, whatever @state says
 * @proof: what stands in for it while the IRQ wire is tested
 * @failures: stretched frames since the last progress
 * @tolerant: the WR maximum cannot be met, so stretched frames count as sent
 * @warned: that has been logged
 * @recheck: tries a frame after @recheck_ms, to see whether that has passed
 * @recheck_ms: doubles with each try that fails
 * @stretched_frames: for sysfs, which reads it without the lock
 * @armed: the timer last sent, for the interrupt handler
 * @fed_at: jiffies at the last feed of the watchdog, likewise
 * @suspect: IRQ fell too soon, so the next feed sends every setting
 */
struct ht162x_link {
	struct rt_mutex lock;
	atomic_t urgent;
	wait_queue_head_t served;

	struct ht162x_state state;
	struct ht162x_state sent;
	u8 ram[HT162X_MAX_RAM];
	u8 stale[HT162X_MAX_RAM];
	unsigned int tasks;
	bool lcd_on_due;
	bool online;
	bool asleep;
	bool retain;
	bool watchdog_paused;
	enum ht162x_proof proof;

	unsigned int failures;
	bool tolerant;
	bool warned;
	struct delayed_work recheck;
	unsigned int recheck_ms;
	unsigned long stretched_frames;
	enum ht162x_timer armed;
	unsigned long fed_at;
	bool suspect;
};

struct ht162x_thread {
	struct kthread_worker worker;
	ktime_t rest_until;
};

struct ht162x_refresh {
	struct mutex lock; /* keeps @timer in step with @period_ms */
	u32 period_ms;
	struct hrtimer timer;
	struct work_struct work;
};

enum ht162x_buzzer {
	HT162X_NO_BUZZER,
	HT162X_BEEPER,
	HT162X_PWM,
};

struct ht162x {
	struct device *dev;
	struct ht162x_setup setup;
	struct ht162x_bus bus;
	struct ht162x_link link;
	struct ht162x_thread thread;
	struct ht162x_refresh refresh;

	struct regulator *vdd;
	struct regulator *vlcd;
	bool powered;

	struct gpio_desc *irq;
	bool irq_resets_system;
	bool expired_last_boot;
	u32 timeout_sec;
	struct ht162x_watchdog *watchdog;
	atomic_t irq_edges;
	atomic_long_t ticks;
	struct kernfs_node *ticks_file;

	enum ht162x_buzzer buzzer;
	struct input_dev *beeper;
	u32 pwm_period_ns;
};

static inline bool ht162x_has_watchdog(const struct ht162x *ht)
{
	return ht->irq || ht->irq_resets_system;
}

static inline bool ht162x_has_timebase(const struct ht162x *ht)
{
	return ht->irq && !ht->irq_resets_system;
}

/* devicetree.c */
int ht162x_read_properties(struct ht162x *ht);

/* link.c */
void ht162x_link_init(struct ht162x *ht);
void ht162x_lock_urgently(struct ht162x *ht);
void ht162x_distrust_chip(struct ht162x_link *link, unsigned int tasks);
void ht162x_flush_commands(struct ht162x *ht);
void ht162x_flush(struct ht162x *ht);
void ht162x_send_commands(struct ht162x *ht, const struct ht162x_commands *commands);
void ht162x_send_run(struct ht162x *ht, struct ht162x_run run);
int ht162x_receive(struct ht162x *ht, u8 *ram, unsigned int nibbles);

/* state.c */
int ht162x_show(struct device *dev, const u8 *ram, bool enable);
int ht162x_read_ram(struct device *dev, u8 *ram);
void ht162x_retain(struct device *dev);
void ht162x_resend(struct ht162x *ht);
int ht162x_identify(struct ht162x *ht);
void ht162x_wake(struct ht162x *ht);
void ht162x_sleep(struct ht162x *ht);
void ht162x_set_tone(struct ht162x *ht, enum ht162x_tone tone);
bool ht162x_sounding(struct ht162x *ht);
int ht162x_start_timer(struct ht162x *ht, enum ht162x_timer timer, u8 rate);
void ht162x_stop_timer(struct ht162x *ht, enum ht162x_timer timer);
unsigned int ht162x_timebase_hz(struct ht162x *ht);
void ht162x_feed_watchdog(struct ht162x *ht, u8 rate);
int ht162x_set_proof(struct ht162x *ht, enum ht162x_proof proof);
void ht162x_pause_watchdog(struct ht162x *ht, bool paused);

/* thread.c */
int ht162x_thread_start(struct ht162x *ht);
int ht162x_transfer(struct ht162x *ht, int (*transfer)(struct ht162x *ht, void *arg), void *arg);

/* power.c */
int ht162x_power_on(struct ht162x *ht);
void ht162x_power_off(struct ht162x *ht);

/* refresh.c */
int ht162x_refresh_init(struct ht162x *ht);
void ht162x_refresh_set_period(struct ht162x *ht, u32 ms);
void ht162x_refresh_start(struct ht162x *ht);
void ht162x_refresh_stop(struct ht162x *ht);

/* irq.c */
int ht162x_irq_request(struct ht162x *ht);
int ht162x_irq_prove(struct ht162x *ht);
void ht162x_irq_notify(struct ht162x *ht, struct device *display);

/* sysfs.c */
extern const struct attribute_group ht162x_group;

static inline int ht162x_unsupported(struct ht162x *ht, const char *what, const char *option)
{
	dev_warn(ht->dev, "no %s: the kernel lacks %s\n", what, option);
	return 0;
}

/* watchdog.c */
#if IS_ENABLED(CONFIG_WATCHDOG_CORE)
int ht162x_watchdog_alloc(struct ht162x *ht);
int ht162x_watchdog_register(struct ht162x *ht);
void ht162x_watchdog_irq(struct ht162x *ht);
#else
static inline int ht162x_watchdog_alloc(struct ht162x *ht)
{
	return 0;
}

static inline int ht162x_watchdog_register(struct ht162x *ht)
{
	return ht162x_unsupported(ht, "watchdog", "CONFIG_WATCHDOG_CORE");
}

static inline void ht162x_watchdog_irq(struct ht162x *ht) {}
#endif

/* beeper.c */
#if IS_ENABLED(CONFIG_INPUT)
int ht162x_beeper_register(struct ht162x *ht);
void ht162x_beeper_silence(struct ht162x *ht);
#else
static inline int ht162x_beeper_register(struct ht162x *ht)
{
	return ht162x_unsupported(ht, "beeper", "CONFIG_INPUT");
}

static inline void ht162x_beeper_silence(struct ht162x *ht) {}
#endif

/* pwm.c */
#if IS_ENABLED(CONFIG_PWM)
int ht162x_pwm_register(struct ht162x *ht);
#else
static inline int ht162x_pwm_register(struct ht162x *ht)
{
	return ht162x_unsupported(ht, "PWM chip", "CONFIG_PWM");
}
#endif

#endif
