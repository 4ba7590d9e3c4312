#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# seglcd show --panel on libgpiod lines leaves the chip as the driver does.

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
ktap_print_header

on_pins() {
	chip=$(basename "/sys/devices/platform/${SIM##*/}"/gpiochip*)
	seglcd --cs "$chip:0" --wr "$chip:1" --data "$chip:2" show --panel "$@"
}

chip_state() {
	grep -E '^(ram|showing|bias|clock|faults|tone_hz) ' "$SIM/state" | xargs
}

for panel in $(seglcd panels | awk '$2 ~ /^ht162/ { print $1 }'); do
	bind ht162x "$panel"
	icon=$(seglcd list | sed -n 's/.*icons:.* //p' | grep -v backlight)
	[ -z "$icon" ] || seglcd icon "$icon" on
	echo right >"$LCD/align"
	echo round >"$LCD/overflow"
	seglcd show -1.26543
	expected=$(chip_state)
	unbind "$panel"

	echo scramble >"$SIM/control"
	on_pins "$panel" --align right --overflow round ${icon:+--icon "$icon=on"} -1.26543
	check "$panel" "$expected" "$(chip_state)"
	echo brownout >"$SIM/control"
done

SIM=/sys/kernel/debug/sim-ht1621
on_pins pdc-6x1 --icon Battery=1 --icon battery=2 123456
check "the last level of an icon counts" "afad6cf5d7600* 1" "$(sim ram) $(sim showing)"
check "CS, WR and DATA are left pulled up" 7 "$(($(sim pull_ups) & 7))"
on_pins sonoff-elite --align right 12.3 45.6
check "an operand for each row" 00000000000000000005db973fbd7400 "$(sim ram)"
on_pins pdc-6x1 --rotate 123456 2>/tmp/said
check "upside down" "0ac78f2eaded0* *3 marks are left out" "$(sim ram) $(cat /tmp/said)"

mkfifo /tmp/lines
on_pins pdc-6x1 --overflow scroll </tmp/lines &
exec 3>/tmp/lines
echo 0123456 >&3
until [ "$(sim ram | cut -c-12)" = ad6ce5c760eb ]; do sleep 0.05; done
sleep 0.7
check "a long line scrolls" "afad6ce5c7600*" "$(sim ram)"
echo 888888 >&3
sleep 2
check "until the next" "efefefefefef0*" "$(sim ram)"
echo 0123456 >&3
exec 3>&-
sleep 2
killall -TERM seglcd
wait $!
check "or an interrupt" "0 0 1" "$? $(sim faults) $(sim showing)"

on_pins pdc-6x1 --icon battery=60% 123456
check "a share of an icon" "afad6cf5d7600*" "$(sim ram)"
on_pins pdc-6x1 --icon battery=1 --icon battery=blink 123456 &
sleep 1
check "an icon blinks while the command stays" "afad6ce5c760 afad6cf5c760" \
	"$(for _ in 1 2 3 4; do sim ram | cut -c-12; sleep 0.3; done | sort -u | xargs)"
killall -TERM seglcd
wait
check "and is left lit" "afad6cf5c7600*" "$(sim ram)"

on_pins pdc-6x1 ------
dashes=$(sim ram)
echo 888888 | on_pins pdc-6x1 --expire 2 &
sleep 1.5
check "a text that is to expire shows" "efefefefefef0*" "$(sim ram)"
wait
check "and the command stays to leave dashes" "$dashes" "$(sim ram)"
on_pins pdc-6x1 --expire 100 888888 &
sleep 1
killall -TERM seglcd
wait
check "as does an interrupt" "$dashes" "$(sim ram)"

on_pins sonoff-elite --align right 12.3 45.6
both=$(sim ram)
on_pins sonoff-elite --align right 12.3 8888
on_pins sonoff-elite --rd "$(basename "/sys/devices/platform/${SIM##*/}"/gpiochip*):3" \
	--align right --row 1 45.6 2>/dev/null
check "with RD, --row keeps the other rows" "$both" "$(sim ram)"

refuses() {
	pattern=$1
	shift
	check "refuses $*" "$pattern" "$(on_pins "$@" 2>&1; echo $?)"
}

refuses "*no icon 'wifi'*1" pdc-6x1 --icon wifi=1 1
refuses "*from 0 to 3*2" pdc-6x1 --icon battery=4 1
refuses "*more lines than the panel has rows*1" pdc-6x1 1 2
refuses "*the panel has 1 rows*2" pdc-6x1 --row 1 1
refuses "*this panel is for the ht1621*2" pdc-6x1 --chip ht1622 1
refuses "*needs 12 SEGs and 4 COMs*1" pdc-6x1 --commons 3 1
refuses "*only an HT162x works with no driver*2" temp-hum-4-3 1
refuses "*--overflow takes auto, scroll*2" pdc-6x1 --overflow wrap 1
refuses "*cannot be turned*digit 1*1" example-meter --rotate 1
finish
