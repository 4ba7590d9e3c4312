/* SPDX-License-Identifier: GPL-2.0-only */
/* What the files of ht162x.ko share. */
#ifndef _HT162X_H
#define _HT162X_H

#include <linux/atomic.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/kthread.h>
#include <linux/mod_devicetable.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/rtmutex.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../seglcd-throttle.h"
#include "../seglcd.h"
#include "../supply.h"
#include "link.h"
#include "properties.h"

/**
 * struct ht162x_access - how callers share the link
 * @lock: guards the link and its bus. It lends a waiter's priority to its owner,
 *	so a preempted update cannot hold up the watchdog. A transfer drops it
 *	between frames.
 * @urgent: callers that wait for @lock with commands; a transfer gives way
 * @served: woken when one of them has it
 * @worker: runs the transfers, one at a time
 * @throttle: keeps @worker from taking a whole processor
 * @display: the class device while it exists; @lock guards it
 * @failing: the last try to send failed, and the class will call show()
 * @recheck: while the link ignores stretching, tries a frame after @recheck_ms
 * @recheck_ms: doubles with each try that fails
 */
struct ht162x_access {
	struct rt_mutex lock;
	atomic_t urgent;
	wait_queue_head_t served;
	struct kthread_worker *worker;
	struct seglcd_throttle throttle;
	struct device *display;
	bool failing;
	struct delayed_work recheck;
	unsigned int recheck_ms;
};

enum ht162x_irq_user {
	HT162X_IRQ_UNUSED,
	HT162X_IRQ_WIRE_TEST,
	HT162X_IRQ_TIMEBASE,
	HT162X_IRQ_WATCHDOG,
};

/**
 * struct ht162x_irq - the first chip's IRQ pin, which serves one user at a time
 * @gpio: the line that it is wired to, or NULL
 * @resets_system: it is wired to the board's reset
 * @user: who has it, as an enum ht162x_irq_user
 * @glitch_filter: reads the line again, a while after it fell for the watchdog
 * @test: tests the wire again, while @wire_in_doubt
 * @test_lock: makes a change of the time base wait for the end of a test
 * @test_edges: how often the line has fallen in this part of the test
 * @wire_fault: what the last test found wrong, or NULL
 * @wire_in_doubt: it failed that test, or the watchdog has missed the chip since
 * @timebase_hz: the rate of the time base, or 0 while it is off
 * @ticks: how often the time base has ticked
 * @ticks_file: the sysfs file that shows @ticks
 */
struct ht162x_irq {
	struct gpio_desc *gpio;
	bool resets_system;
	atomic_t user;
	struct hrtimer glitch_filter;

	struct delayed_work test;
	struct mutex test_lock; /* see above */
	atomic_t test_edges;
	const char *wire_fault;
	bool wire_in_doubt;

	unsigned int timebase_hz;
	atomic_long_t ticks;
	struct kernfs_node *ticks_file;
};

/**
 * enum ht162x_sleep_phase - the steps of a suspend, which a resume takes backwards
 * @HT162X_AWAKE: Programs run.
 * @HT162X_PROGRAMS_FROZEN: They are being frozen, or a hibernation writes its image.
 * @HT162X_DEVICES_SWITCHING: Devices are suspending or resuming.
 * @HT162X_ASLEEP: The system sleeps, though its clock may run.
 */
enum ht162x_sleep_phase {
	HT162X_AWAKE,
	HT162X_PROGRAMS_FROZEN,
	HT162X_DEVICES_SWITCHING,
	HT162X_ASLEEP,
};

struct ht162x {
	struct device *dev;
	struct ht162x_properties properties;
	struct ht162x_bus *bus;
	struct ht162x_link link;
	struct ht162x_access access;

	struct seglcd_supply vdd;
	struct seglcd_supply vlcd;

	struct ht162x_irq irq;
	bool expired_last_boot;
	struct ht162x_watchdog *watchdog;
	struct ht162x_sleep *sleep;

	struct input_dev *beeper;
	u32 pwm_period_ns;
};

static inline bool ht162x_has_watchdog(const struct ht162x *ht)
{
	return ht->irq.gpio || ht->irq.resets_system;
}

static inline bool ht162x_has_timebase(const struct ht162x *ht)
{
	return ht->irq.gpio && !ht->irq.resets_system;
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

/* resources.c */
struct gpio_desc *ht162x_get_gpio(struct device *dev, const char *name, unsigned int index,
				  enum gpiod_flags flags, bool required);
int ht162x_get_resources(struct ht162x *ht);

/* detect.c */
int ht162x_detect(struct ht162x *ht, void *unused);

/* class-ops.c */
int ht162x_show(struct device *dev, const u8 *ram, bool enable);
int ht162x_read_ram(struct device *dev, u8 *ram);
void ht162x_retain(struct device *dev);
int ht162x_resend(struct device *dev);

/* settings.c */
void ht162x_set_tone(struct ht162x *ht, enum ht162x_tone tone);
bool ht162x_sounding(struct ht162x *ht);
void ht162x_set_timer(struct ht162x *ht, enum ht162x_irq_user user, enum ht162x_timer timer,
		      u8 rate, unsigned int pending);

/* access.c */
int ht162x_access_init(struct ht162x *ht);
struct ht162x_link *ht162x_begin_change(struct ht162x *ht);
void ht162x_set_display(struct ht162x *ht, struct device *display);
void ht162x_set_failing(struct ht162x *ht, bool failing);
void ht162x_end_change(struct ht162x *ht);
int ht162x_end_change_now(struct ht162x *ht);
int ht162x_transfer(struct ht162x *ht, int (*transfer)(struct ht162x *ht, void *arg), void *arg);

/* power.c */
int ht162x_power_up(struct ht162x *ht);
int ht162x_catch_up(struct ht162x *ht);
void ht162x_power_down(struct ht162x *ht, enum ht162x_power power);
int ht162x_power_resume(struct ht162x *ht);

/* irq.c */
int ht162x_irq_request(struct ht162x *ht);
void ht162x_irq_notify(struct ht162x *ht, struct device *display);

/* irq-owner.c */
int ht162x_irq_claim(struct ht162x *ht, enum ht162x_irq_user user);
bool ht162x_irq_release(struct ht162x *ht, enum ht162x_irq_user user);
bool ht162x_irq_in_use(struct ht162x *ht);

/* timebase.c */
int ht162x_set_timebase(struct ht162x *ht, unsigned int hz);

/* wire-test.c */
int ht162x_wire_init(struct ht162x *ht);
void ht162x_wire_first_test(struct ht162x *ht);
const char *ht162x_wire_verdict(struct ht162x *ht);
void ht162x_wire_doubt(struct ht162x *ht);
void ht162x_wire_retest(struct ht162x *ht);
int ht162x_wire_check(struct ht162x *ht);

/* sysfs.c */
extern const struct attribute_group ht162x_group;

static inline int ht162x_unsupported(struct ht162x *ht, const char *what, const char *option)
{
	dev_warn(ht->dev, "no %s: the kernel lacks %s\n", what, option);
	return 0;
}

/* expiry.c */
void ht162x_expire(struct device *dev, const char *remark);

/* watchdog.c, and then sleep.c */
#if IS_ENABLED(CONFIG_WATCHDOG_CORE)
int ht162x_watchdog_alloc(struct ht162x *ht);
int ht162x_watchdog_register(struct ht162x *ht);
void ht162x_watchdog_irq(struct ht162x *ht);
void ht162x_watchdog_set_phase(struct ht162x *ht, enum ht162x_sleep_phase phase);
bool ht162x_watchdog_bus_hangs(struct ht162x *ht);

int ht162x_sleep_init(struct ht162x *ht);
void ht162x_sleep_reached(struct ht162x *ht, enum ht162x_sleep_phase phase);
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

static inline int ht162x_sleep_init(struct ht162x *ht)
{
	return 0;
}

static inline void ht162x_sleep_reached(struct ht162x *ht, enum ht162x_sleep_phase phase) {}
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
