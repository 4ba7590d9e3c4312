/* SPDX-License-Identifier: GPL-2.0-only */
/* What the simulators share with each other. They share nothing with the drivers. */
#ifndef _SIM_H
#define _SIM_H

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/sched.h>
#include <linux/seq_file.h>
#include <linux/uaccess.h>
#include <linux/version.h>
#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 4, 0)
#include <linux/hex.h>
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 17, 0)
#define sim_set_t void
#define SIM_SET_DONE
#else
#define sim_set_t int
#define SIM_SET_DONE 0
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 2, 0)
#define sim_spi_alloc devm_spi_alloc_master
#else
#define sim_spi_alloc devm_spi_alloc_host
#endif

/* fault-sim.c: counts a call to a bus or a supply, and tells whether it fails. May sleep. */
bool sim_call_fails(void);

/* Hardware does not wait for a thread, as other timers do on PREEMPT_RT. */
static inline void sim_timer_setup(struct hrtimer *timer,
				   enum hrtimer_restart (*expired)(struct hrtimer *))
{
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
	hrtimer_init(timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_HARD);
	timer->function = expired;
#else
	hrtimer_setup(timer, expired, CLOCK_MONOTONIC, HRTIMER_MODE_ABS_HARD);
#endif
}

static inline void sim_sleep_us(unsigned int us)
{
	ktime_t end = ktime_add_us(ktime_get(), us);

	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS_HARD));
}

/* A console that prints from a thread needs the time before the machine goes down. */
static inline void sim_let_console_print(void)
{
	sim_sleep_us(100000);
}

/* The simulator that @property points to, NULL if there is no such property, or an error */
static inline void *sim_find(struct device *dev, const char *property)
{
	struct device_node *node = of_parse_phandle(dev->of_node, property, 0);
	struct platform_device *pdev = node ? of_find_device_by_node(node) : NULL;
	void *sim = pdev ? platform_get_drvdata(pdev) : NULL;

	of_node_put(node);
	platform_device_put(pdev);
	return sim ?: node ? ERR_PTR(-EPROBE_DEFER) : NULL;
}

/* A line written to a control file: a word, and up to three numbers */
struct sim_order {
	char word[24];
	unsigned int arg[3];
};

static inline int sim_read_order(struct sim_order *order, const char __user *buf, size_t count)
{
	char line[64] = "";

	memset(order, 0, sizeof(*order));
	if (count >= sizeof(line) || copy_from_user(line, buf, count))
		return -EINVAL;

	return sscanf(line, "%23s %u %u %u", order->word, &order->arg[0], &order->arg[1],
		      &order->arg[2]) < 1 ? -EINVAL : 0;
}

static inline void sim_remove_files(void *directory)
{
	debugfs_remove(directory);
}

/* Gives @dev a directory in debugfs, with the files that every simulator has. */
static inline int sim_add_files(struct device *dev, void *sim, const struct file_operations *state,
				const struct file_operations *control,
				const struct file_operations *glass)
{
	struct dentry *directory = debugfs_create_dir(dev_name(dev), NULL);

	debugfs_create_file("state", 0400, directory, sim, state);
	debugfs_create_file("control", 0200, directory, sim, control);
	debugfs_create_file("glass", 0400, directory, sim, glass);
	return devm_add_action_or_reset(dev, sim_remove_files, directory);
}

#endif
