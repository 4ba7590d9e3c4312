/* SPDX-License-Identifier: GPL-2.0-only */
/* Every difference between the supported kernels, 6.1 and later. */
#ifndef _SEGLCD_COMPAT_H
#define _SEGLCD_COMPAT_H

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/kthread.h>
#include <linux/pwm.h>
#include <linux/suspend.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 16, 0)
#define COMPAT_BIN_CONST
#else
#define COMPAT_BIN_CONST const
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#define COMPAT_I2C_PROBE probe_new
#else
#define COMPAT_I2C_PROBE probe
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 1, 24)
#define compat_pwm_get_state_t void
#define COMPAT_PWM_GET_STATE_OK
#else
#define compat_pwm_get_state_t int
#define COMPAT_PWM_GET_STATE_OK 0
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 7, 0)
#define COMPAT_PWM_OPS_OWNER .owner = THIS_MODULE,
#else
#define COMPAT_PWM_OPS_OWNER
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 9, 0)
static inline struct pwm_chip *compat_pwmchip_alloc(struct device *parent, unsigned int npwm)
{
	struct pwm_chip *chip = devm_kzalloc(parent, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->dev = parent;
	chip->npwm = npwm;
	return chip;
}

#define compat_pwmchip_parent(chip) ((chip)->dev)
#else
#define compat_pwmchip_alloc(parent, npwm) devm_pwmchip_alloc(parent, npwm, 0)
#define compat_pwmchip_parent(chip) pwmchip_parent(chip)
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
static inline void compat_hrtimer_setup(struct hrtimer *timer,
					enum hrtimer_restart (*function)(struct hrtimer *),
					clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#else
#define compat_hrtimer_setup hrtimer_setup
#endif

/* Before 6.14, a new worker ran at once. */
#ifndef kthread_run_worker
#define kthread_run_worker kthread_create_worker
#endif

/* True from the first device's prepare() to the last one's complete(), except in a hibernation */
static inline bool compat_devices_are_suspending(void)
{
#ifdef CONFIG_SUSPEND
	return READ_ONCE(pm_suspend_target_state) != PM_SUSPEND_ON;
#else
	return false;
#endif
}

/* Since 6.19, nodes that name one line may each get a proxy, which only casts a vote. */
static inline bool compat_gpiod_is_shared(const struct gpio_desc *desc)
{
#ifdef CONFIG_GPIO_SHARED
	return gpiod_is_shared(desc);
#else
	return false;
#endif
}

#endif
