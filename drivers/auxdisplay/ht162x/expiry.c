// SPDX-License-Identifier: GPL-2.0-only
/* What the kernel does when a watchdog expires. */

#include <linux/moduleparam.h>
#include <linux/reboot.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "ht162x.h"

enum { HT162X_RESTART, HT162X_PANIC, HT162X_LOG };

static const char * const ht162x_actions[] = {
	[HT162X_RESTART] = "restart",
	[HT162X_PANIC] = "panic",
	[HT162X_LOG] = "log",
};

static int expiry_action = HT162X_RESTART;

static int ht162x_set_action(const char *value, const struct kernel_param *param)
{
	int action = sysfs_match_string(ht162x_actions, value);

	if (action < 0)
		return action;

	WRITE_ONCE(expiry_action, action);
	return 0;
}

static int ht162x_get_action(char *buf, const struct kernel_param *param)
{
	return sysfs_emit(buf, "%s\n", ht162x_actions[READ_ONCE(expiry_action)]);
}

static const struct kernel_param_ops ht162x_action_ops = {
	.set = ht162x_set_action,
	.get = ht162x_get_action,
};
module_param_cb(expiry_action, &ht162x_action_ops, NULL, 0644);
MODULE_PARM_DESC(expiry_action, "When the watchdog expires: restart (default), panic or log");

/* For any context. @remark is empty, or begins with a blank. */
void ht162x_expire(struct device *dev, const char *remark)
{
	switch (READ_ONCE(expiry_action)) {
	case HT162X_RESTART:
		dev_crit(dev, "watchdog expired%s, restarting\n", remark);
		emergency_restart();
		break;
	case HT162X_PANIC:
		panic("%s: watchdog expired%s", dev_name(dev), remark);
	default:
		dev_crit(dev, "watchdog expired%s\n", remark);
	}
}
