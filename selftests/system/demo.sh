#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The demo's guest. The picture comes from the simulator, not from the driver's image.

glass=/sys/kernel/debug/sim/glass
set -e
trap 'dmesg -n 1; poweroff -f' EXIT

if ! cd /sys/class/seglcd/seglcd0; then
	dmesg | grep segment-lcd
	exit
fi

# show DISPLAY SIMULATOR TEXT...
show() {
	lcd=/sys/class/seglcd/$1 ram=/sys/kernel/debug/$2/glass
	shift 2
	for text; do
		printf '\n$ echo %s > %s/message\n' "$text" "$lcd"
		echo "$text" >"$lcd/message"
		sleep 0.2
		seglcd -d "${lcd##*/}" draw --ram "$ram"
	done
}

show_meter() {
	[ -e /sys/class/seglcd/seglcd1 ] || return 0
	printf '\nA meter, whose first digit is only a minus and a one:\n'
	show seglcd1 sim-meter "$@"
}

if [ "${demo:?}" = shell ]; then
	stty rows "${rows:?}" cols "${columns:?}"
	echo 12.34 >message
	seglcd draw --live --ram $glass &
	sleep 0.3
	show_meter 25.4
	cat <<-END
		The glass at the top is a simulated one, behind the real driver. Try:
		  echo -5.67 > message            echo 'a long text scrolls ' > message
		  echo 2-3 > blink_digits         echo 3.14159265 > message
		  seglcd list                     seglcd test
		Leave with 'exit'.
	END
	PS1='\W# ' setsid -c sh -i <>/dev/ttyAMA0 >&0 2>&1 || true
	kill $!
	wait
	exit
fi

seglcd list
show seglcd0 sim 12.34 HELLO -5°C
show_meter 25.4 -1.999 2500
echo "@done"
