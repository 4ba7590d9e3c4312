/* SPDX-License-Identifier: GPL-2.0-only */
/* The limits of the PCF8576 and its like, which the seglcd command builds too. */
#ifndef _PCF8576_H
#define _PCF8576_H

#define PCF8576_MAX_SEGS	40
#define PCF8562_SEGS		32
#define PCF8566_SEGS		24
#define BU9796_SEGS		20
#define PCF8576_MIN_COMS	1
#define PCF8576_MAX_COMS	4
#define PCF8576_MIN_BIAS	2
#define PCF8576_MAX_BIAS	3
#define PCF8576_MAX_SUBADDRESS	7

#endif
