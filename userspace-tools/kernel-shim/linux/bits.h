/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_LINUX_BITS_H
#define SEGLCD_LINUX_BITS_H

#define BIT(n)			(1U << (n))
#define GENMASK(high, low)	((BIT(high) << 1) - BIT(low))

#endif
