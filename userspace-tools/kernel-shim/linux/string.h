/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_LINUX_STRING_H
#define SEGLCD_LINUX_STRING_H

#include <errno.h>
#include <linux/types.h>
#include <string.h>

static inline const void *memchr_inv(const void *start, int c, size_t size)
{
	for (const unsigned char *byte = start; size--; byte++)
		if (*byte != c)
			return byte;
	return NULL;
}

static inline int match_string(const char * const *array, size_t count, const char *string)
{
	for (size_t i = 0; i < count; i++)
		if (!strcmp(array[i], string))
			return (int)i;
	return -EINVAL;
}

static inline void memset16(u16 *start, u16 value, size_t count)
{
	while (count--)
		*start++ = value;
}

#endif
