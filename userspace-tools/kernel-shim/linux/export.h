/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_LINUX_EXPORT_H
#define SEGLCD_LINUX_EXPORT_H

#define EXPORT_SYMBOL_GPL(symbol)

#endif
