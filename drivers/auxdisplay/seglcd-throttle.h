/* SPDX-License-Identifier: GPL-2.0-only */
/* Keeping transfers from taking more than half a processor. */
#ifndef _SEGLCD_THROTTLE_H
#define _SEGLCD_THROTTLE_H

#include <linux/ktime.h>

/**
 * struct seglcd_throttle - one display's part in the rest between transfers; starts as zeros
 * @began_ns: the processor time that the sending task had used when its transfer began
 * @latest_end: its next transfer may begin by then, whatever the others have used
 */
struct seglcd_throttle {
	u64 began_ns;
	ktime_t latest_end;
};

void seglcd_throttle_begin(struct seglcd_throttle *throttle);
void seglcd_throttle_end(struct seglcd_throttle *throttle);

#endif
