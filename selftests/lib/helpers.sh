# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
#
# For the guest's shell tests.

# shellcheck source=/dev/null
. /tests/ktap_helpers.sh

# bind DRIVER NODE: sets LCD and SIM to the display's and its simulator's directories.
bind() {
	SIM=/sys/kernel/debug$(tr -d '\0' <"/sys/firmware/devicetree/base/$2/sim")
	echo reset >"$SIM/control"
	device=/sys/devices/platform/$2
	case $1 in
	ht16c2x | pcf8576) device=$(echo "$device"/i2c-*/*-003?) ;;
	esac
	echo "${device##*/}" >"$device/subsystem/drivers/$1/bind"
	LCD=$(echo "$device"/seglcd/*)
	export LCD
}

unbind() {
	echo "$1" >"/sys/bus/platform/devices/$1/driver/unbind"
}

unbind_i2c() {
	device=$(echo "/sys/devices/platform/$1"/i2c-*/*-003?)
	echo "${device##*/}" >"$device/driver/unbind"
}

sim() {
	sed -n "s/^$1 //p" "$SIM/state"
}

# Runs seglcd, and prints its output and then its exit status.
outcome() {
	seglcd "$@" 2>&1
	echo $?
}

ram_after() {
	seglcd "$@" && sim ram
}

# check NAME EXPECTED SEEN: EXPECTED is a shell pattern.
check() {
	# shellcheck disable=SC2254
	case $3 in
	$2) ktap_test_pass "$1" ;;
	*)
		printf 'expected: %s\nseen: %s\n' "$2" "$3" | sed 's/^/# /'
		ktap_test_fail "$1"
		;;
	esac
}

# Ends a test whose plan is whatever it ran.
finish() {
	ktap_set_plan $((KTAP_TESTNO - 1))
	ktap_finished
}
