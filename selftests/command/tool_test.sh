#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The seglcd command on the driver.

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
ktap_print_header

check "help" "Usage: seglcd*0" "$(outcome --help)"
check "version" "seglcd [0-9]*0" "$(outcome -V)"
check "no command" "*no command*2" "$(outcome)"
check "unknown command" "*unknown command 'shwo'*2" "$(outcome shwo)"
check "unknown option" "*unknown option --jsno*2" "$(outcome list --jsno)"
check "option without its value" "*--delay needs a value*2" "$(outcome test --delay)"
check "option of another command" "*show does not take --json*2" "$(outcome show --json)"
check "pins with no panel" "*--cs needs --panel*2" "$(outcome show --cs CS 1)"
check "no display" "*no display found*1" "$(outcome show 1)"
check "an empty list as JSON" "[[]]?0" "$(outcome list --json)"

bind ht162x pdc-6x1
check "list" "seglcd0: holtek,ht1621, 32 SEG x 4 COM, 6 digits; icons: backlight, battery?  row 0 shows \"\"?0" \
	"$(outcome list)"
check "list as JSON" '[[]?  {"name": "seglcd0", "compatible": "holtek,ht1621", "segs": 32, "coms": 4, "digits": 6, "icons": [[]"backlight", "battery"], "label": "", "path": "/sys/class/seglcd/seglcd0", "rows": [[]6], "levels": {"backlight": {"level": 0, "max_level": 1}, "battery": {"level": 0, "max_level": 3}}, "shown": [[]""], "settings": {}}?]' \
	"$(seglcd list --json)"
check "a display that is not there" "*no display '7' found*1" "$(outcome -d 7 clear)"

check "show" "afad7ce5c7600*" "$(ram_after show 123.456 -d seglcd0)"
check "a negative number is no option" "ad6ce5c760040*" "$(ram_after show -12345)"
check "show from standard input" "efefefefefef0*" "$(printf '1\r\n\n2\r888888' | ram_after show)"
check "too many lines" "*more lines than seglcd0 has rows*1" "$(outcome show "$(printf '1\n2')")"
check "unquoted text" "*put it in quotes*2" "$(outcome show a b)"
check "too long a line" "*longer than 4095*1" "$(yes 1 | tr -d '\n' | outcome show)"
check "UTF-16" "*UTF-16*1" "$(printf '1\0\n\0' | outcome show)"
check "empty text" "000000000000*" "$(ram_after show '')"

seglcd show 123456
check "icon" "afad6cf5d7600*" "$(ram_after icon Battery 2)"
check "icon on" "afad6cf5d7700*" "$(ram_after icon battery on)"
check "icon level too high" "*from 0 to 3*2" "$(outcome icon battery 4)"
check "unknown icon" "*no icon 'wifi'*1" "$(outcome icon wifi 1)"
check "segment off" "2fad6cf5d7700*" "$(ram_after segment 0 3 off)"
check "segment on" "2fad6cf5d770*08" "$(ram_after segment 31 3 on)"
check "segment out of range" "*COM must be a number from 0 to 3*2" "$(outcome segment 0 4 on)"

before=$(sim ram)
seglcd test --delay 1000 >/tmp/test.out &
sleep 4
check "test lights all segments" ffffffffffffffffffffffffffffffff "$(sim ram)"
until grep -q 'SEG 1 COM 1' /tmp/test.out; do sleep 0.1; done
check "then each in turn" 02000000000000000000000000000000 "$(sim ram)"
kill $!
wait
check "and puts the glass back" "$before" "$(sim ram)"
check "test goes through every segment" 129 "$(seglcd test --delay 0 | wc -l)"
check "clear" 00000000000000000000000000000000 "$(ram_after clear)"

seglcd beep 3500 2000 &
sleep 1
check "beep" 4000 "$(sim tone_hz)"
kill $!
wait
sleep 0.1
check "an interrupted beep ends" 0 "$(sim tone_hz)"

seglcd show 12.34
check "list has what is shown" '*row 0 shows " 12.34"*"shown": [[]" 12.34"]*' "$(seglcd list; seglcd list --json)"
seglcd icon battery 2
cat >/tmp/expected <<'END'
+=============================================+
:                 ---    ---                  :
:             |      |      |  |   |          :
:                 ---    ---    ---           :
:             |  |          |      |          :
:                 --- o  ---                  :
+=============================================+
[## ] battery
END
check "draw" "" "$(seglcd draw | diff /tmp/expected -)"
check "draw from the simulator" "" "$(seglcd draw --ram "$SIM/glass" | diff /tmp/expected -)"
seglcd draw --live >/tmp/live &
sleep 0.5
seglcd show 1
sleep 0.5
kill $!
wait
check "draw once for each change" 2 "$(grep -c battery /tmp/live)"

echo 'nobody:x:65534:65534::/:/bin/sh' >/etc/passwd
check "no permission" "*no permission*group seglcd*" "$(su nobody -c '/tests/seglcd show 1' 2>&1)"
unbind pdc-6x1

bind ht162x sonoff-elite
echo right >"$LCD/align"
check "an operand for each row" 00000000000000000005db973fbd7400 "$(ram_after show 12.3 45.6)"
unbind sonoff-elite

bind ht162x ts119
seglcd icon ampere on
check "draw with symbols" "*[[]#] ampere  [[] ] volt  [[] ] watt*" "$(seglcd draw)"
unbind ts119

bind ht162x three-wires
seglcd segment 9 1 on
check "draw with no map" "SEG   0        8 *COM1  ........ .#...... *" "$(seglcd draw)"
check "show with no map" "*no digits*seglcd map*1" "$(outcome show 1)"
check "beep with no buzzer" "*no beeper*1" "$(outcome beep)"
unbind three-wires

bind seglcd-gpio example-4x8
seglcd show 1 && seglcd segment 7 3 on && sleep 0.1
check "bare glass works unchanged" 60000008 "$(sim ram)"
unbind example-4x8

rmmod ht162x ht16c2x pcf8576 seglcd_i2c seglcd_gpio seglcd
check "module not loaded" "*module is not loaded*1" "$(outcome list)"
for module in seglcd seglcd-gpio seglcd-i2c ht162x ht16c2x pcf8576; do
	insmod /modules/$module.ko
done

printf ',COM0\nSEG0,1A\nSEG1,2A\n' >/tmp/table
check "import with rows" "*display-row-chars = <1 1>;*digit@1*0" "$(outcome import --accept /tmp/table --rows 1,1)"
check "rows that do not add up" "*add up to the 2 digits*2" "$(outcome import /tmp/table --rows 1)"
check "import of an endless file" "*larger than the limit of 1 MiB*1" "$(outcome import /dev/zero)"
check "a full disk" "*cannot write*" "$(seglcd import --accept /tmp/table 2>&1 >/dev/full)"
finish
