# SPDX-License-Identifier: GPL-2.0-only

# The kernel's tools/testing/selftests
KSELFTEST ?= ..

CFLAGS += -O2 -Wall -isystem $(KSELFTEST)
TEST_GEN_PROGS := seglcd_board
TEST_FILES := settings

include $(KSELFTEST)/lib.mk

$(OUTPUT)/seglcd_board: files.c ram.c timers.c
