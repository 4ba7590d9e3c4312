/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of ht162x.ko share. */
#ifndef _HT162X_H
#define _HT162X_H

#include <linux/atomic.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/kthread.h>
#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/rtmutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../seglcd.h"
#include "link.h"

/**
 * struct ht162x_access - how callers take turns at the link
 * @lock: guards the link and its bus. It lends a waiter's priority to its owner,
 *	so a preempted update cannot hold up the watchdog. A transfer drops it
 *	between frames.
 * @urgent: callers that wait for @lock with commands; a transfer gives way
 * @served: woken when one of them has it
 * @worker: runs the transfers, one at a time
 * @rest_until: and none before this time
 * @recheck: while the link is tolerant, tries a frame after @recheck_ms
 * @recheck_ms: doubles with each try that fails
 */
struct ht162x_access {
	struct rt_mutex lock;
	atomic_t urgent;
	wait_queue_head_t served;
	struct kthread_worker worker;
	ktime_t rest_until;
	struct delayed_work recheck;
	unsigned int recheck_ms;
};

enum ht162x_buzzer {
	HT162X_NO_BUZZER,
	HT162X_BEEPER,
	HT162X_PWM,
};

struct ht162x {
	struct device *dev;
	struct ht162x_setup setup;
	struct ht162x_bus *bus;
	struct ht162x_link link;
	struct ht162x_access access;
	u32 refresh_ms;

	struct regulator *vdd;
	struct regulator *vlcd;
	bool powered;

	struct gpio_desc *irq;
	bool irq_resets_system;
	bool expired_last_boot;
	u32 timeout_sec;
	struct ht162x_watchdog *watchdog;
	/* For the interrupt handler: jiffies at the watchdog's last feed */
	unsigned long fed_at;
	/* IRQ fell too soon, so the next feed sends every setting. */
	bool suspect;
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

/* core.c */
extern const struct of_device_id ht162x_of_match[];
extern const struct dev_pm_ops ht162x_pm_ops;
int ht162x_probe(struct device *dev, const struct ht162x_chip *chip, struct ht162x_bus *bus);
void ht162x_shutdown(struct device *dev);

/* gpio.c */
extern struct platform_driver ht162x_gpio_driver;

/* spi.c */
#if IS_ENABLED(CONFIG_SPI_MASTER)
int ht162x_spi_register(void);
void ht162x_spi_unregister(void);
#else
static inline int ht162x_spi_register(void)
{
	return 0;
}

static inline void ht162x_spi_unregister(void) {}
#endif

/* devicetree.c */
struct gpio_desc *ht162x_get_gpio(struct device *dev, const char *name, unsigned int index,
				  enum gpiod_flags flags, bool required);
int ht162x_read_properties(struct ht162x *ht);

/* state.c */
int ht162x_show(struct device *dev, const u8 *ram, bool enable);
int ht162x_read_ram(struct device *dev, u8 *ram);
void ht162x_retain(struct device *dev);
int ht162x_resend(struct device *dev);
int ht162x_identify(struct ht162x *ht);
int ht162x_wake(struct ht162x *ht);
void ht162x_sleep(struct ht162x *ht);
int ht162x_set_tone(struct ht162x *ht, enum ht162x_tone tone);
bool ht162x_sounding(struct ht162x *ht);
int ht162x_start_timer(struct ht162x *ht, enum ht162x_timer timer, u8 rate);
int ht162x_stop_timer(struct ht162x *ht, enum ht162x_timer timer);
unsigned int ht162x_timebase_hz(struct ht162x *ht);
int ht162x_feed_watchdog(struct ht162x *ht, u8 rate);
int ht162x_set_proof(struct ht162x *ht, enum ht162x_proof proof);
void ht162x_pause_watchdog(struct ht162x *ht, bool paused);

/* turns.c */
int ht162x_access_init(struct ht162x *ht);
struct ht162x_link *ht162x_begin_change(struct ht162x *ht);
int ht162x_end_change(struct ht162x *ht, unsigned int pending);
int ht162x_transfer(struct ht162x *ht, int (*transfer)(struct ht162x *ht, void *arg), void *arg);

/* power.c */
int ht162x_power_on(struct ht162x *ht);
void ht162x_power_off(struct ht162x *ht);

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
