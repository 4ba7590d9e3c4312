#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The test for a real board passes on good chips, fails on others, and leaves things as they were.

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
ktap_print_header

# The runner writes there, and the guest has no udev to make it.
ln -s /proc/self/fd/1 /dev/stdout

action=/sys/module/ht162x/parameters/expiry_action
good='*# ok 1 * updates*# ok 2 * read-back*# ok 3 * stretching*# ok 4 * time base*# ok 5 * watchdog*'
good="$good paste these lines*pass:5 fail:0 xfail:0 xpass:0 skip:0*?ok 1 selftests: seglcd: seglcd_board"

# verdict_on NODE [ORDER]: gives the order to its simulator first.
verdict_on() {
	bind ht162x "$1"
	sleep 3
	[ -z "${2:-}" ] || echo "$2" >"$SIM/control"
	/kselftest/run_kselftest.sh 2>&1
	unbind "$1"
}

settings() {
	cat "$LCD/message" "$LCD/blink_marks" "$LCD/timebase_hz" $action \
		"$LCD"/device/watchdog/*/timeout "$LCD"/device/watchdog/*/state | xargs
}

check "with no display it skips" "*SKIP no display is bound*" "$(/kselftest/run_kselftest.sh 2>&1)"
for chip in ht1620 ht1621 ht1622 ht16220 ht1623 ht1625 ht1626 ht1627 ht16270; do
	check "it passes on the $chip" "$good" "$(verdict_on $chip)"
done
for node in declared-larger declared-longer; do
	check "it fails on a chip that is $node" "*read-back FAILED: after*not ok 1 selftests*" \
		"$(verdict_on $node)"
done
check "it fails on a broken IRQ wire" "*time base FAILED*watchdog FAILED: the chip did not fire*" \
	"$(verdict_on ht1621 'irq_wire 2')"
echo irq_wire 0 >/sys/kernel/debug/sim-ht1621/control
check "it leaves a reset circuit alone" "*watchdog skipped: it would reset the board*" \
	"$(verdict_on irq-resets)"

bind ht162x pdc-6x1
echo 12.34 >"$LCD/message"
echo 2 >/sys/class/leds/seglcd0::battery/brightness
sleep 1
ram=$(sim ram)
echo 0 >"$LCD/blink_marks"
before=$(settings)
check "it passes on a panel" "$good" "$(/kselftest/run_kselftest.sh 2>&1)"
sleep 1
check "and puts back what it found" "$before $ram" "$(settings) $(sim ram)"

exec 3>/dev/watchdog0
check "it leaves a watchdog in use alone" "*time base skipped*watchdog skipped*in use*restart" \
	"$(/kselftest/run_kselftest.sh 2>&1; cat $action)"
echo V >&3
exec 3>&-
unbind pdc-6x1

bind pcf8576 pcf85176
check "on I2C it tests the updates" "*updates passed*pass:1 fail:0*skip:4*" \
	"$(/kselftest/run_kselftest.sh 2>&1)"
unbind_i2c pcf85176

bind ht16c2x ht16c24-eight
check "and the read-back of a chip that has one" "*all 144 addresses hold*pass:2 fail:0*" \
	"$(/kselftest/run_kselftest.sh 2>&1)"
finish
