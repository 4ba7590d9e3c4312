/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_LINUX_BITMAP_H
#define SEGLCD_LINUX_BITMAP_H

#include <linux/types.h>

#define DECLARE_BITMAP(name, bits)	bool name[bits]
#define test_bit(bit, map)		((map)[bit])
#define __assign_bit(bit, map, value)	((map)[bit] = (value))
#define __set_bit(bit, map)		__assign_bit(bit, map, true)

#endif
