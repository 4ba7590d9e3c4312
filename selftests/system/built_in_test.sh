#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The board of docs/own-board.md, on a kernel that has the drivers and the simulator built in.

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
ktap_print_header

SIM=/sys/kernel/debug/sim
first=$(sim ram)
last_frame_us=$(($(sim last_ns) / 1000))
init_us=$(dmesg | sed -n 's/^\[ *\([0-9]*\)\.\([0-9]*\)\] Run .init.*/\1\2/p' | sed 's/^0*//')

check "no module is loaded" "" "$(cat /proc/modules)"
check "the last frame came before user space" 1 "$((last_frame_us < init_us))"
check "and had the first text" "$first 1" "$(seglcd clear; ram_after show boot) $(sim showing)"
check "doctor knows a built-in driver" "*ok: the kernel has the driver ht162x*Nothing is wrong*0" \
	"$(outcome doctor)"
check "the production test" "*RAM held all three*0" "$(outcome test --once --hold 0)"
finish
