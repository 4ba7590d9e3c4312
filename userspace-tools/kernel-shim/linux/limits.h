/* SPDX-License-Identifier: GPL-2.0-only */
#include_next <linux/limits.h>
#include <limits.h>

#define U32_MAX	UINT_MAX
