/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's log. */
#ifndef SEGLCD_KMSG_H
#define SEGLCD_KMSG_H

/*
 * The first error of the last probe of @device, to be freed. Returns NULL with
 * errno 0 if there is none.
 */
char *kmsg_probe_error(const char *device);

#endif
