/* SPDX-License-Identifier: GPL-2.0-only */
/* What a card's devicetrees cannot tell. Each of these fails if the display would not work. */
#ifndef SEGLCD_CHECK_CARD_H
#define SEGLCD_CHECK_CARD_H

#include "settings.h"

void check_cards_kernel(const struct board *board);
void check_cards_overlays(const struct board *board, const struct settings *settings);

#endif
