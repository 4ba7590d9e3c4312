/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SEGLCD_LINUX_COMPILER_H
#define SEGLCD_LINUX_COMPILER_H

#define WRITE_ONCE(variable, value)	((variable) = (value))

#endif
