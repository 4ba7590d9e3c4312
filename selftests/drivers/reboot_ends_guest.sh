#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# An orderly reboot leaves no tone, watchdog, backlight or voltage behind.

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
ktap_print_header

bind seglcd-gpio example-4x8
echo 1234 >"$LCD/message"
bind seglcd-gpio glass-divider
echo 1 >"$LCD/ram"
bind pcf8576 lcd-featherwing
echo "this scrolls" >"$LCD/message"
echo "@expect sim-bu9796: quiet at shutdown"
bind ht162x pdc-6x1
echo "this scrolls" >"$LCD/message"
echo 1 >"$LCD/${LCD##*/}::backlight/brightness"
watchdog -F -T 1 -t 500ms /dev/watchdog0 &
debian-beep -e /dev/input/event0 -l 60000 &
sleep 2
check "everything is on" "1 2000 1" "$(sim wdt) $(sim tone_hz) $(sim light)"

echo "@expect sim-ht1621: quiet at shutdown"
echo "@expect sim-4x8: quiet at shutdown"
echo "@expect sim-divider: quiet at shutdown"
reboot -f
