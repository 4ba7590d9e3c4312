#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The one display of this tree shows a text on its simulator.

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
ktap_print_header

SIM=/sys/kernel/debug/sim
LCD=/sys/class/seglcd/seglcd0

# The first four bytes, which are the first chip's
begins() {
	od -An -tx1 -N4 "$1"
}

sleep 1
echo 111111 | cut -c"-$(cat $LCD/num_chars)" >$LCD/message
sleep 1
check "a text lights something" "*[1-9a-f]*" "$(begins $LCD/ram)"
check "and the glass shows that" "$(begins $LCD/ram)*" "$(begins $SIM/glass)"
finish
