#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The scripts of docs/recipes.md that need a display.

# shellcheck source=selftests/guest/helpers.sh
. /tests/helpers.sh
ktap_print_header
cd /recipes || exit

# What the chip holds once the driver has shown the text
ram_of() {
	echo "$1" >"$LCD/message"
	sleep 0.2
	sim ram
}

bind ht162x segment-lcd
ram=$(ram_of 12.34)
check "no driver" "$ram" "$(SIM=/sys/kernel/debug/sim-pins
	sed 's/GPIO22/CS/; s/GPIO23/WR/; s/GPIO24/DATA/' no-driver | sh -e && sim ram)"
echo brownout >/sys/kernel/debug/sim-pins/control

ram=$(ram_of ' 48.3°C')
seglcd clear
mount -t tmpfs sensor /sys/class/thermal
mkdir /sys/class/thermal/thermal_zone0
echo 48312 >/sys/class/thermal/thermal_zone0/temp
python3 temperature.py &
sleep 3
check "a temperature" "48.31°C $ram" "$(cat "$LCD/message") $(sim ram)"
kill $!

battery=/sys/class/leds/seglcd0::battery/brightness
check "the battery" 2 "$(sh -e battery && cat $battery)"
check "the battery from Python" 3 "$(python3 battery.py && cat $battery)"

sh -e backlight &
sleep 2
lit=$(sim light)
wait $!
check "the backlight" "1 0" "$lit $(sleep 0.2; sim light)"

echo log >/sys/module/ht162x/parameters/expiry_action
ln -s watchdog0 /dev/watchdog-ht162x
check "the watchdog is fed, and stopped" "inactive 0" \
	"$(python3 watchdog.py && cat /sys/class/watchdog/watchdog0/state) $(dmesg | grep -c expired)"
timeout 5 python3 watchdog.py
sleep 13
check "and fires after a crash" 1 "$(dmesg | grep -c 'watchdog expired')"
echo V >/dev/watchdog-ht162x

bind ht162x segment-lcd-hall
check "a second display" 56.78 "$(sh -e second && cat "$LCD/message")"
finish
