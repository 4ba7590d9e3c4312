#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# seglcd test --once, on good chips and bad, with the driver and without.

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
ktap_print_header

# order ORDER...: for the simulator
order() {
	echo "$*" >"$SIM/control"
}

# finds_faults HOW [OPTION...]
finds_faults() {
	how=$1
	shift
	check "a good chip $how" "*RAM held all three*0" "$(outcome test --once --hold 0 "$@")"
	for bit in 26 27; do
		order stuck_low $((bit + 1))
		check "bit $bit stuck at 0 $how" "*SEG 6 COM $((bit % 4)) is off*FAILED*: 2?1" \
			"$(outcome test --once --hold 0 "$@")"
		order stuck_low 0
		order stuck_high $((bit + 1))
		check "bit $bit stuck at 1 $how" "*SEG 6 COM $((bit % 4)) is on*FAILED*: 1?1" \
			"$(outcome test --once --hold 0 "$@")"
		order stuck_high 0
	done
	order data_cut 1
	check "a cut DATA wire $how" "*${2:+no chip answers}*1" "$(outcome test --once --hold 0 "$@")"
	order data_cut 0
}

bind ht162x pdc-6x1
seglcd show --icon battery=2 123456
seglcd test --once --hold 1 >/dev/null &
check "the pictures, and then what was there" "ffff 5a5a a5a5 afad" \
	"$(sleep 0.5; for _ in 1 2 3 4; do sim ram | cut -c-4; sleep 1; done | xargs)"
wait
check "with its message and icons" "123456 afad6cf5d7600*" "$(cat "$LCD/message") $(sim ram)"
seglcd show --expire 2 121.5
sleep 2.1
dashes=$(sim ram)
seglcd test --once --hold 0 >/dev/null
check "a reading that has expired stays so" "$dashes" "$(sim ram)"
for command in "test --once --hold 0" "test --delay 0" "segment 31 3 off"; do
	seglcd show 121.5
	# shellcheck disable=SC2086
	seglcd $command >/dev/null
	sleep 2.1
	check "one that has not still expires after $command" "------" "$(cat "$LCD/shown")"
done
seglcd show 121.5
seglcd test --once --hold 1 >/dev/null
check "one that expires during the test does not come back" "$dashes" "$(sim ram)"
seglcd show --expire 10 121.5
seglcd test --once --hold 1 >/dev/null
check "and one that outlasts the test does" "*121.5" "$(cat "$LCD/shown")"
seglcd show --expire 0 1
finds_faults "on the driver"
check "--hold needs --once" "*--hold needs --once*2" "$(outcome test --hold 1)"
check "--delay is not for --once" "*--hold*2" "$(outcome test --once --delay 1)"
unbind pdc-6x1

chip=$(basename "/sys/devices/platform/${SIM##*/}"/gpiochip*)
finds_faults "on pins" --cs "$chip:0" --wr "$chip:1" --data "$chip:2" --rd "$chip:3"
order brownout

bind ht162x three-wires
order stuck_low 1
check "with no RD" "*not wired to be read, so only the eye can judge*0" "$(outcome test --once --hold 0)"
order stuck_low 0
unbind three-wires
finish
