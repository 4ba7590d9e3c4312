#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# What a user gets after a reboot: udev loads the installed modules and applies the rules.

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
ktap_print_header

SIM=/sys/kernel/debug/sim
lcd=/sys/class/seglcd/seglcd0
battery=/sys/class/leds/seglcd0::battery

# as USER COMMAND: prints the command's errors, then its status.
as() {
	su "$1" -c "$2" 2>&1
	echo $?
	sleep 0.2
}

printf '%s:x:%d:100::/:/bin/sh\n' member 1000 other 1001 >/etc/passwd
check "no driver is loaded at first" "" "$(grep -E '^(seglcd|ht162x) ' /proc/modules)"
mkdir -p /run/udev
systemd-udevd --daemon
udevadm trigger --action=add --subsystem-match=platform
udevadm settle
check "udev loads them for the devicetree" 6 "$(cat $lcd/num_chars)"

check "a member of the group writes text" 0 "$(as member "echo 123.456 >$lcd/message")"
check "and the chip shows it" "afad7ce5c7600*" "$(sim ram)"
check "/dev/lcd is the first display" 0 "$(as member "printf '\f888888' >/dev/lcd")"
check "a member sets an icon" 0 "$(as member "echo 1 >$battery/brightness")"
check "and the chip shows both" "efefefffefef0*" "$(sim ram)"
as member "echo timer >$battery/trigger" >/dev/null
udevadm settle
check "a trigger's own files follow" 0 "$(as member "echo 100 >$battery/delay_on")"
check "a member beeps" 0 "$(as member "debian-beep -e /dev/input/seglcd-buzzer")"
check "the watchdog has a stable name" /dev/watchdog0 "$(readlink -f /dev/watchdog-ht162x)"

check "systemd is told of the display" "*TAGS=:systemd:*" "$(udevadm info /dev/seglcd0)"

as member "echo none >$battery/trigger" >/dev/null
echo 21460 >/tmp/sensor
su member -c "/tests/thermometer.py /tmp/sensor" &
sleep 3
check "the thermometer shows its sensor" "21.460°C 8bccbd60c700*" "$(cat $lcd/message) $(sim ram)"
echo broken >/tmp/sensor
sleep 3
check "and not its last reading" "Err" "$(cat $lcd/message)"
kill $!

for file in expire_ms=0 row0/expire_ms=7000 row0/align=right row0/overflow=dashes row0/message=1; do
	check "a member writes ${file%=*}" 0 "$(as member "echo ${file#*=} >$lcd/${file%=*}")"
done

date -s 12:34:55 >/dev/null
echo 4 >$lcd/blink_marks
check "the clock takes a name" "*no display attic*" "$(as member "/tests/clock attic")"
su member -c "exec /tests/clock 0" &
sleep 1
check "the clock shows the time" 12.34 "$(cat $lcd/message)"
check "only its own mark blinks" 3 "$(cat $lcd/blink_marks)"
check "and its point blinks" "6ce5c7600000* 6cf5c7600000*" "$(for _ in 1 2 3 4; do sim ram; sleep 0.3; done | sort -u | xargs)"
sleep 5
check "it moves on at the minute" 12.35 "$(cat $lcd/message)"
kill $!
sleep 1
check "and puts back what it changed" "4 7000" "$(cat $lcd/message $lcd/blink_marks $lcd/expire_ms | xargs)"

for file in $lcd/message $lcd/row0/message $lcd/ram $lcd/enable /dev/lcd $battery/brightness \
	/dev/input/seglcd-buzzer; do
	check "no one else writes $file" "*Permission denied*" "$(as other "echo 1 >$file")"
done
for file in $lcd/refresh_ms $lcd/timebase_hz /dev/watchdog-ht162x; do
	check "only root writes $file" "*Permission denied*" "$(as member "echo 1 >$file")"
done
finish
