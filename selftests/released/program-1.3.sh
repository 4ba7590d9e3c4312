#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A user of release 1.3.0: its documented commands, and what it had stored. transcript-1.3.txt is
# what 1.3.0 itself printed for this, with no upgrade steps. With them, the same has to come out.
# shellcheck disable=SC2016

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
# shellcheck source=selftests/released/try.sh
. /tests/try.sh
cd /released || exit

# upgrade_step COMMAND: what CHANGELOG.md says to do for 2.0.0
upgrade_step() {
	eval "$1"
}

bind ht162x segment-lcd-hall
ln -s "$LCD" lcd
echo 0 >lcd/scroll_step_ms
upgrade_step 'echo scroll >lcd/overflow'
try 'echo 47.9 >lcd/row1/message; seglcd -d hall show --row 0 12; cat lcd/row?/message lcd/row1/num_chars'
try 'seglcd -d hall show 123456'
try 'printf "\f123456" >"/dev/$(basename "$(readlink lcd)")"'
try 'seglcd -d hall show --row 1 --overflow round --align right 47.96; cat lcd/row?/overflow lcd/row?/align'
try 'echo 21.5 | seglcd -d hall show --expire 1 --icon celsius=on; cat lcd/expire_ms'
try 'sleep 1'
try 'echo 0 >lcd/expire_ms'
export GAP='\t'
upgrade_step "GAP=' '"
try 'printf "1${GAP}2\n" | seglcd -d hall show'
try 'seglcd list --json | grep -o "\"rows\": [^]]*]"'
try 'echo 60000 >lcd/blink_ms; echo 0 >lcd/blink_digits; seglcd -d hall clear'
upgrade_step 'echo 0 >lcd/blink_digits'
try 'cat lcd/blink_digits'

cp progress-1.3.txt /tmp/seglcd-map.progress
upgrade_step 'echo checked 2,1 2,0 >>/tmp/seglcd-map.progress'
upgrade_step 'export PROGRESS="--progress seglcd-map.progress"'
try 'cd /tmp; seglcd -d hall map $PROGRESS </dev/null | grep -E "segments|reg|pointer;|function ="'
upgrade_step 'export ACCEPT=--accept'
try 'seglcd import $ACCEPT table-1.3.txt | grep -E "segments =|reg =|pointer;"'
unbind segment-lcd-hall

SIM=/sys/kernel/debug/sim-heat
device=$(find /sys/devices/platform/i2c-heat -name '*-003f')
echo "${device##*/}" >/sys/bus/i2c/drivers/ht16c2x/bind
ln -sfn "$device"/seglcd/* lcd
upgrade_step 'echo 0 >lcd/refresh_ms'
try 'cd lcd; cat label num_segs num_chars contrast refresh_ms'
try 'seglcd -d heat show 12:34 21; echo 12 >lcd/contrast'
try 'for led in lcd/seglcd*:*; do seglcd -d heat icon "${led##*:}" 60%; done'
try 'seglcd -d heat test --once --hold 0'
echo "${device##*/}" >"$device/driver/unbind"
rm lcd
