#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The options of show, and the levels of icon, on the driver.

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
ktap_print_header

settings() {
	(cd "$LCD" && cat row?/align row?/overflow row?/expire_ms row?/message | xargs)
}

bind ht162x sonoff-elite
seglcd show --overflow round --expire 2.5 1.25 34
check "options set every row's files" "left left round round 2500 2500 1.25 34" "$(settings)"
echo 56 | seglcd show --row 1 --align right --overflow dashes --expire 0
check "or with --row that row's" "left right round dashes 2500 0 1.25 56" "$(settings)"

before=$(settings)
refuses() {
	pattern=$1
	shift
	check "refuses $*" "$pattern $before" "$(outcome show --align right "$@") $(settings)"
}
refuses "*has the rows 0 to 1*2" --row 2 1
refuses "*--row has too few rows*2" --row 0 1 2
refuses "*has too few rows*2" 1 2 3
refuses "*no icon 'wifi'*1" --icon wifi=1 1
refuses "*--expire must be a number of seconds*2" --expire 5s 1
refuses "*--expire must be*2" --expire -1 1
refuses "*--rotate needs --panel*2" --rotate 1
check "list has what is not at its default" \
	'*not at the default: row1/align=right row0/overflow=round row1/overflow=dashes row0/expire_ms=2500?[[]*"row0/expire_ms": "2500"}*' \
	"$(seglcd list; seglcd list --json)"
check "a tab parts the rows" "7 8 9" "$(printf '7\t8\t9\n' | seglcd show; xargs <"$LCD/shown")"
check "the longest expiry" 4294967000 "$(seglcd show --expire 4294967 1; cat "$LCD/expire_ms")"
check "a text that does not fit is told once" "seglcd: the text does not fit, so dashes show?0" \
	"$(printf '1\n123456\n234567\n' | outcome show)"
check "list has the rows" '*"rows": [[]4, 4]*' "$(seglcd list --json)"
unbind sonoff-elite

bind ht162x pdc-6x1
dashes=$(ram_after show ------)
two=$(ram_after show 2)
seglcd clear
{ echo 1; sleep 2; echo 2; } | seglcd show --expire 3
sleep 2
check "a pipe that has died leaves its last text" "$two" "$(sim ram)"
sleep 1.1
check "and then dashes" "$dashes" "$(sim ram)"
check "show sets icons" "afad6cf5d7600*" "$(ram_after show --expire 0 --icon battery=2 123456)"

battery=$LCD/seglcd0::battery
for share in 0%=0 0.01%=1 33%=1 60%=2 90%=3 100%=3; do
	seglcd icon battery "${share%=*}"
	check "a share of ${share%=*}" "${share#*=}" "$(cat "$battery/brightness")"
done
check "too large a share" "*from 0% to 100%*2" "$(outcome icon battery 101%)"

looks() {
	for _ in 1 2 3 4; do
		sim ram | cut -c-12
		sleep 0.3
	done | sort -u | xargs
}
seglcd icon battery 1
seglcd icon battery blink
seglcd icon battery blink
check "an icon blinks what it has lit" "afad6ce5c760 afad6cf5c760" "$(looks)"
seglcd icon battery 2
check "until it gets a level" "afad6cf5d760" "$(looks)"
echo timer >"$battery/trigger"
echo 100 >"$battery/delay_on"
seglcd icon battery 1
check "which leaves the user's own trigger" "*[[]timer]*" "$(cat "$battery/trigger")"
check "a level in capitals" 0 "$(outcome icon backlight ON)"
check "and one that is none" "*on, off, blink, a share such as 60%, or a number from 0 to 1*2" \
	"$(outcome icon backlight bright)"

echo 0-5 | tee "$LCD/blink_digits" >"$LCD/blink_marks"
printf '\033[LB' >/dev/seglcd0
seglcd beep 2000 9000 &
sleep 0.5
seglcd clear
check "clear ends blinking and a tone" "000000000000 0" "$(looks) $(sim tone_hz)"
check "also for the next text" "afad6ce5c760" "$(seglcd show 123456; looks)"
kill $!
unbind pdc-6x1

bind ht162x needle
seglcd icon wind 4
check "a pointer is drawn as one" "*[[]   ^  ] wind*" "$(seglcd draw)"
check "and listed with its level" '*"wind": {"level": 4, "max_level": 6}*' "$(seglcd list --json)"
unbind needle

bind ht162x segment-lcd-shed
check "a display is found by its label or its name" "0 0 seglcd0 (Tool shed)*" \
	"$(outcome -d 'Tool shed' clear) $(outcome -d shed clear) $(seglcd list)"
unbind segment-lcd-shed
finish
