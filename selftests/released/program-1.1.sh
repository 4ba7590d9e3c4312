#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A user of release 1.1.0: the files, commands and flags that it added, and what it had stored.
# transcript-1.1.txt is what this has to print. Each may change only as CHANGELOG.md says.
# shellcheck disable=SC2016

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
# shellcheck source=selftests/released/try.sh
. /tests/try.sh
cd /released || exit

# on_bus BUS DRIVER NODE: binds the display below NODE.
on_bus() {
	SIM=/sys/kernel/debug/sim-$3
	device=$(find "/sys/devices/platform/$3" -name 'spi*.0' -o -name '*-0038')
	echo "${device##*/}" >"/sys/bus/$1/drivers/$2/bind"
	ln -sfn "$device"/seglcd/* lcd
}

unbind_from_bus() {
	echo "${device##*/}" >"$device/driver/unbind"
}

on_bus spi ht162x spi
try 'cd lcd; cat num_chars overflow blink_ms blink_digits blink_marks'
try 'seglcd show -1.999'
try 'echo dashes >lcd/overflow; seglcd show 2500'
try 'seglcd list --json'
try 'seglcd show 1.5; seglcd icon "$(ls lcd/ | sed -n "s/.*:://p" | head -n 1)" on'
try 'echo 60000 >lcd/blink_ms; echo 0-1 >lcd/blink_digits; echo 1 >lcd/blink_marks; cat lcd/blink_*'
try 'seglcd draw --svg | head -c 4; echo'
unbind_from_bus

on_bus i2c pcf8576 i2c
try 'cd lcd; cat num_segs num_coms num_chars refresh_ms'
try 'env printf "23.4\n56.7" >lcd/message; xxd -p -c 20 lcd/ram'
# Upgrade step of 2.0.0: a script says that its digits need no check.
{ cat progress-2.txt; echo 'checked 0,0 0,1 0,2 0,3 1,0 1,1 1,2'; } >/tmp/map
try 'seglcd map --progress /tmp/map </dev/null'
try 'seglcd import --accept table.txt --segs 9-7 --coms 3-0 --as BELL=1COL'
try 'echo quit | seglcd map --table table.txt --progress /tmp/new; head -n 1 /tmp/new'
unbind_from_bus
rm lcd
