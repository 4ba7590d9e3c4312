/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_LINUX_MATH_H
#define SEGLCD_LINUX_MATH_H

#define DIV_ROUND_UP(n, d)	(((n) - 1) / (d) + 1)

#endif
