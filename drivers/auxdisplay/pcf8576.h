/* SPDX-License-Identifier: GPL-2.0-only */
/* The limits of the controllers on I2C, which the seglcd command builds too. */
#ifndef _PCF8576_H
#define _PCF8576_H

#define PCF8576_MAX_SEGS	40
#define BU9796_SEGS		20
#define PCF8576_MIN_COMS	1
#define PCF8576_MAX_COMS	4
#define PCF8576_MIN_BIAS	2
#define PCF8576_MAX_BIAS	3
#define PCF8576_MAX_SUBADDRESS	7

#endif
