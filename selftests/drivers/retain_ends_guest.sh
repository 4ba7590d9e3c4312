#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# With retain-state-shutdown the very last text stays, lit, and all else stops.

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
ktap_print_header

bind ht16c2x ht16c2x-retained
echo "@expect sim-ht16c24: shows 000006000000000000000000 at shutdown"

bind pcf8576 i2c-retained
echo 1 >"$LCD/${LCD##*/}::backlight/brightness"
echo "@expect sim-i2c-switched: shows 060000000000000000000000 at shutdown"

bind ht162x retained
echo 1 >"$LCD/${LCD##*/}::backlight/brightness"
watchdog -F -T 1 -t 500ms /dev/watchdog0 &
debian-beep -e /dev/input/event0 -l 60000 &
sleep 2
check "everything is on" "1 2000 1" "$(sim wdt) $(sim tone_hz) $(sim light)"

echo "@expect sim-switched: shows 0a0f0a0d060c0e050c070600 at shutdown"
echo "@expect reboot: Power down"
# The last text comes in a dark period, so no update can have shown it.
echo 3000 >"$LCD/blink_ms"
echo 0-5 >"$LCD/blink_digits"
sleep 3.1
echo brownout >"$SIM/control"
echo 123456 >"$LCD/message"
poweroff -f
