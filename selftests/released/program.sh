#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A user of release 1.0.0: its files, commands and flags, and what it had stored.
# transcript.txt is what this has to print. Each may change only as CHANGELOG.md says.
# shellcheck disable=SC2016

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
# shellcheck source=selftests/released/try.sh
. /tests/try.sh
cd /released || exit

# This transcript has what the glass shows, and not the chip's RAM.
describe_display() {
	echo "glass $(xxd -p -c 64 "$SIM/glass" | sed 's/0*$//')"
}

bind ht162x pi-pdc-6x1
ln -s "$LCD" lcd
try 'cd lcd; cat num_segs num_coms num_chars enable align scroll_step_ms refresh_ms'
try 'echo 123.456 >lcd/message; cat lcd/message; xxd -p lcd/ram'
try 'echo right >lcd/align; echo -4.5 >lcd/message; echo left >lcd/align'
# Upgrade step of 2.0.0: a number scrolls only if asked to.
echo scroll >lcd/overflow
try 'echo 0 >lcd/scroll_step_ms; echo 12345678 >lcd/message'
try 'echo 2 >/sys/class/leds/seglcd0::battery/brightness'
try 'printf "\f12\033[Lx4;9" >/dev/seglcd0'
try 'echo 0 >lcd/enable; echo 1000 >lcd/refresh_ms; cat lcd/refresh_ms'
try 'echo 1 >lcd/enable; echo 0 >lcd/refresh_ms; test -r lcd/stretched_frames'
try 'xxd -p lcd/map_seg7'
try 'xxd -r -p ram.txt >lcd/ram'
try 'xxd -r -p font.txt >/tmp/font; cat /tmp/font >lcd/map_seg7; echo 679 >lcd/message'
try 'seglcd list'
try 'seglcd list --json'
try 'seglcd -d 0 show 12.5'
try 'echo HELP | seglcd --display seglcd0 show'
try 'seglcd icon battery on; seglcd draw'
try 'seglcd clear; seglcd segment 3 1 on'
try 'xxd -r -p ram.txt >/tmp/ram; seglcd draw --ram /tmp/ram'
try 'timeout 1 seglcd draw --live >/dev/null'
try 'seglcd test --delay 0 | tail -n 2'
# Upgrade step of 2.0.0: a script gives map its facts, and no answers.
{
	cat progress.txt
	printf '%s\n' 'is 2,2=2c 2,3=2d 3,0=2e 3,1=2f 3,2=2g' 'is 3,3=icon:alarm' \
		'checked 0,0 0,1 0,2 0,3 1,0 1,1 1,2' 'checked 2,0 2,1 2,2 2,3 3,0 3,1 3,2'
	seq 4 31 | sed 's/.*/unused &,0 &,1 &,2 &,3/'
} >/tmp/map
try 'seglcd map --progress /tmp/map --rows 1,1 </dev/null'
try 'seglcd import --accept table.txt --rows 1'
try 'seglcd icon wifi 1'
try 'seglcd show a b'
try 'seglcd -h >/dev/null && seglcd --version >/dev/null'
unbind pi-pdc-6x1

bind ht162x beaglebone-dm8ba10
ln -sfn "$LCD" lcd
try 'echo 3.14 KMTXZ >lcd/message; sleep 0.1; xxd -p lcd/chip_ram'
try 'md5sum <lcd/map_seg16'
try 'echo 8 >lcd/timebase_hz; sleep 1; test "$(cat lcd/timebase_count)" -gt 4; echo 0 >lcd/timebase_hz'
try "seglcd icon backlight on; grep ^light $SIM/state"
try "seglcd beep 4000 500 & sleep 0.3; grep ^tone_hz $SIM/state; wait"
try 'cat /sys/class/watchdog/watchdog0/identity /sys/class/watchdog/watchdog0/timeout'
try 'cd /sys/module/ht162x/parameters; echo log >expiry_action; cat expiry_action nowayout'
unbind beaglebone-dm8ba10

bind seglcd-gpio pi-bare-glass
try 'seglcd show 1234'
unbind pi-bare-glass

SIM=/sys/kernel/debug/sim-pins
try 'seglcd --cs CS --wr WR --data DATA --chip ht1623 --clock crystal segment 40 7 on'
try 'seglcd --cs CS --wr WR --data DATA --rd RD --chip ht1623 segment 0 0 on'
try 'seglcd --cs CS --wr WR --data DATA --chip ht1623 --commons 2 --bias 2 clear'
echo brownout >$SIM/control

echo 1 >/sys/bus/platform/drivers_autoprobe
insmod controller.ko
try 'seglcd segment 1 1 on; dmesg | grep -o "shows .*"'
