#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The scripts of docs/recipes.md that need a display.

# shellcheck source=selftests/lib/helpers.sh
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

dashes=$(ram_of ------)
ram=$(ram_of 48.3°C)
seglcd clear
mount -t tmpfs sensor /sys/class/thermal
mkdir /sys/class/thermal/thermal_zone0
echo 48312 >/sys/class/thermal/thermal_zone0/temp
python3 temperature.py &
sleep 13
check "a temperature" "48.31°C $ram" "$(cat "$LCD/message") $(sim ram)"
kill -9 $!
sleep 10.2
check "and dashes once its program has died" "$dashes" "$(sim ram)"

# Only the guest's own loopback
ip link set lo up
echo 127.0.0.1 localhost >/etc/hosts
echo mosquitto:x:100:100::/:/bin/false >/etc/passwd
mosquitto &
sleep 1
ram=$(ram_of 21.457)
seglcd show 0
mosquitto_pub -r -t home/temperature -m 99
sh -e mqtt &
sleep 1
check "an old value from MQTT is left out" 0 "$(cat "$LCD/message")"
mosquitto_pub -t home/temperature -m 21.45678
sleep 1
check "a new one shows" "$ram 600000" "$(sim ram) $(cat "$LCD/expire_ms")"
killall mosquitto_sub

unbind segment-lcd
bind ht162x segment-lcd-shed
sh -e json &
sleep 2
mosquitto_pub -t home/climate -m '{"humidity": 48, "temperature": 21.456}'
sleep 1
check "two rows from JSON" "*21.5 48" "$(xargs <"$LCD/shown")"
mosquitto_pub -t home/climate -m '{"humidity": 49}'
sleep 1
check "and dashes for what it lacks" "---- 49" "$(tr '\n' ' ' <"$LCD/shown" | sed 's/ $//')"
killall mosquitto_sub mosquitto
unbind segment-lcd-shed
bind ht162x segment-lcd

python3 countdown.py 3 &
until [ -n "$(cat "$LCD/message")" ]; do sleep 0.1; done
check "a countdown" "0.03 0" "$(cat "$LCD/message") $(sim tone_hz)"
sleep 4
check "ends with an alarm" "End 2000" "$(cat "$LCD/message") $(sim tone_hz)"
wait $!
seglcd show --expire 0 ''

check "text from C" " 21.500" "$(./reading && cat "$LCD/shown")"

sed '/modprobe/d; s/sudo //; s/eth0/lo/' traffic | sh -e
ping -c 20 -i 0.1 127.0.0.1 >/dev/null &
check "an icon follows the traffic" "0 3" \
	"$(for _ in $(seq 40); do cat "$LCD/seglcd0::battery/brightness"; sleep 0.03; done | sort -u | xargs)"
echo none >"$LCD/seglcd0::battery/trigger"

date -s 12:34:00 >/dev/null
sh -e pages &
check "pages take turns" "12.34 ?.?? 12.34" "$(sleep 1; for _ in 1 2 3; do cat "$LCD/message"; sleep 3; done | xargs)"
killall seglcd

sh -e address &
sleep 1
check "no address yet" "no IP" "$(cat "$LCD/message")"
ip address add 192.0.2.42/24 dev lo
sleep 20
check "an address" "192.0.2.42 auto" "$(cat "$LCD/message" "$LCD/overflow" | xargs)"
killall seglcd

check "a container" 12.34 "$(sh -e container && cat "$LCD/message")"
check "cannot use the usual path" "*Read-only*" "$(docker run debian seglcd show 1 2>&1)"
check "but Python can use its folder" "5 3" "$(docker run -v "$LCD:/lcd" debian python3 -c '
import pathlib, seglcd
lcd = seglcd.Display(pathlib.Path("/lcd"))
lcd.show(5)
lcd.icons["battery"] = 3' && cat "$LCD/message" "$LCD/seglcd0::battery/brightness" | xargs)"

check "the battery" 2 "$(sh -e battery && cat "$LCD/seglcd0::battery/brightness")"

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
sleep 2
check "and when it is asked to end" inactive "$(cat /sys/class/watchdog/watchdog0/state)"
timeout -s KILL 5 python3 watchdog.py
sleep 13
check "and fires after a crash" 1 "$(dmesg | grep -c 'watchdog expired')"
echo V >/dev/watchdog-ht162x

bind ht162x segment-lcd-hall
check "a second display" 56.78 "$(sh -e second && cat "$LCD/message")"
clock hall &
sleep 1
check "the clock finds it by its name" "12.??" "$(cat "$LCD/message")"
kill -9 $!
seglcd -d hall clear
check "and clear ends what a killed clock has left" "" "$(cat "$LCD/blink_marks")"
finish
