/* SPDX-License-Identifier: GPL-2.0-only */
/* The limits of glass with no controller, which the seglcd command builds too. */
#ifndef _SEGLCD_GPIO_GLASS_LIMITS_H
#define _SEGLCD_GPIO_GLASS_LIMITS_H

#define SEGLCD_GPIO_MAX_COMS	4
#define SEGLCD_GPIO_MAX_SEGS	32
#define SEGLCD_GPIO_MIN_HZ	25
#define SEGLCD_GPIO_MAX_HZ	250

#endif
