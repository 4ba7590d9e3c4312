#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The watchdog can panic, and a panic leaves no voltage on bare glass.

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
ktap_print_header

# The debug kernel is so slow that the panic can stop the thread while it
# switches the lines, and then the driver rightly leaves them alone.
if [ -z "${sanitizers:-}" ]; then
	bind seglcd-gpio example-4x8
	echo 1234 >"$LCD/message"
	bind seglcd-gpio glass-divider
	echo 1 >"$LCD/ram"
	echo "@expect sim-4x8: quiet at panic"
	echo "@expect sim-divider: quiet at panic"
fi
bind ht162x ht1621
echo panic >/sys/module/ht162x/parameters/expiry_action

echo "@expect Kernel panic.*ht1621: watchdog expired"
echo >/dev/watchdog0
sleep 33
ktap_test_fail "the guest did not panic"
finish
