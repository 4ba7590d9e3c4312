/* SPDX-License-Identifier: GPL-2.0-only */
/* The bits of a display's image, and changes to them. No kernel state. */
#ifndef _SEGLCD_PATCH_H
#define _SEGLCD_PATCH_H

#include <linux/bits.h>
#include <linux/types.h>

#define SEGLCD_MAX_RAM_BITS	1024
#define SEGLCD_MAX_RAM		(SEGLCD_MAX_RAM_BITS / 8)

/* The switches follow the RAM, so that one update can change both. */
#define SEGLCD_BIT_ENABLE	(SEGLCD_MAX_RAM_BITS + 0)
#define SEGLCD_BIT_BACKLIGHT	(SEGLCD_MAX_RAM_BITS + 1)
#define SEGLCD_BIT_FLASH	(SEGLCD_MAX_RAM_BITS + 2)
/* Stands for a segment that the glass lacks; never set. */
#define SEGLCD_BIT_NONE		(SEGLCD_MAX_RAM_BITS + 3)
#define SEGLCD_IMAGE_SIZE	(SEGLCD_MAX_RAM + 1)

/* Gives the bits in @mask the state that they have in @value. */
struct seglcd_patch {
	u8 value[SEGLCD_IMAGE_SIZE];
	u8 mask[SEGLCD_IMAGE_SIZE];
};

static inline bool seglcd_bit(const u8 *image, unsigned int bit)
{
	return image[bit / 8] & BIT(bit % 8);
}

static inline void seglcd_patch_assign(struct seglcd_patch *patch, unsigned int bit, bool on)
{
	if (bit == SEGLCD_BIT_NONE)
		return;

	patch->mask[bit / 8] |= BIT(bit % 8);
	patch->value[bit / 8] &= ~BIT(bit % 8);
	patch->value[bit / 8] |= on << (bit % 8);
}

static inline void seglcd_patch_apply(const struct seglcd_patch *patch, u8 *image)
{
	for (unsigned int i = 0; i < SEGLCD_IMAGE_SIZE; i++)
		image[i] ^= (image[i] ^ patch->value[i]) & patch->mask[i];
}

/* As seglcd_patch_assign(), but a bit that the patch lights already stays lit. */
static inline void seglcd_patch_merge(struct seglcd_patch *patch, unsigned int bit, bool on)
{
	seglcd_patch_assign(patch, bit, on || seglcd_bit(patch->value, bit));
}

#endif
