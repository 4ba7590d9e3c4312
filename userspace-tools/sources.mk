# SPDX-License-Identifier: GPL-2.0-only
# Files that touch no device, from the top of the tree. Unit tests and fuzzers link them too.

SHARED_SOURCES := $(addprefix drivers/auxdisplay/, \
	ht162x/chip.c ht162x/command.c ht162x/frame.c seglcd/charset.c seglcd/font.c)

TEXT_SOURCES := $(addprefix drivers/auxdisplay/seglcd/,charlcd.c digit.c glass.c layout.c terminal.c)

PANEL_SOURCES := $(addprefix userspace-tools/, \
	csv.c draw.c dts.c encoding.c label.c mapper.c panel.c progress.c table.c util.c)

PURE_SOURCES := $(SHARED_SOURCES) $(TEXT_SOURCES) $(PANEL_SOURCES)
