#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The manual, on a whole system. Each boot runs the function that seglcd.boot= names.
# shellcheck disable=SC2016,SC2317,SC2329

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
# shellcheck source=selftests/lib/advice.sh
. /tests/advice.sh
# shellcheck source=selftests/system/system-updates.sh
. /tests/system-updates.sh

RAM_OF_123456=afad6ce5c760
DROP_IN=/etc/systemd/system.conf.d/90-seglcd-watchdog.conf
HOOK=/usr/lib/systemd/system-shutdown/watchdog-state
SIM=/sys/kernel/debug/sim-first
LCD=/sys/class/seglcd/seglcd0

# Runs a command in a new login of the ordinary user.
user() {
	su - pi -c "$1" </dev/null 2>&1
}

# succeeds NAME COMMAND
succeeds() {
	check "$1" "*status 0" "$(user "$2"; echo "status $?")"
}

follows() {
	succeeds "the recipe $1" "sh -e $1"
}

# eventually NAME PATTERN COMMAND...: for what systemd or udev does in its own time
eventually() {
	name=$1 pattern=$2
	shift 2
	for _ in $(seq 60); do
		seen=$("$@" 2>&1)
		# shellcheck disable=SC2254
		case $seen in $pattern) break ;; esac
		sleep 1
	done
	check "$name" "$pattern" "$seen"
}

# The doctor names this fault first, and no more once its commands have been run.
mends() {
	said=$(user 'sudo seglcd doctor')
	check "doctor: $1" "*WRONG: $1*" "$said"
	succeeds "its advice runs" "set -e; $(echo "$said" | advised_commands | grep -v reboot || echo false)"
	udevadm settle
	[ "${2:-}" = after_reboot ] ||
		check "and mends that" 0 "$(user 'sudo seglcd doctor' | grep -c "WRONG: $1")"
}

is_well() {
	check "doctor finds nothing wrong" "*Nothing is wrong*" "$(user 'sudo seglcd doctor')"
}

first_commands() {
	[ ! -e /tests/builds-here ] || before_upgrade
	cp /tests/recipes/* /home/pi
	succeeds "the README installs and sets up" 'cd /tests/seglcd && head -n 2 ~/first | sh -e'
	[ ! -e /tests/builds-here ] || check "later kernels will have their headers" installed \
		"$(dpkg-query -W -f '${db:Status-Status}' linux-headers-arm64)"

	check "with no watchdog, the recipe fails" "*FileNotFoundError*" "$(user 'sudo python3 watchdog.py')"
	check "and so does the manual's command" "*No such file*" "$(user 'tail -n 2 by-hand | sh -e')"
	check "and neither leaves a file" "" "$(find /dev -name 'watchdog-*')"

	succeeds "the recipe's setup" 'head -n 1 setup | sh -e'
	check "doctor sees that a reboot is due" "*WRONG:*sudo reboot*" "$(user 'sudo seglcd doctor')"
}

permissions_and_advice() {
	mends "pi is not in the group"
	groupdel seglcd
	mends "there is no group seglcd"
	chgrp root $LCD/ram
	mends "udev has not given"
	gpasswd -d pi seglcd 2>/dev/null
	check "a login from before the recipe's adduser" "*WRONG: this login began*" \
		"$(user 'tail -n 1 setup | sh -e; seglcd doctor')"
	check "and the next" "*Nothing is wrong*" "$(user 'seglcd doctor')"

	unbind segment-lcd
	check "the same setup probes again" "*already*It is running*" "$(user 'head -n 1 setup | sh -e')"

	rmmod ht162x
	mends "the kernel module ht162x is not loaded"
	mends "seglcd0 has been given nothing"
	echo 0 >$LCD/enable
	mends "seglcd0 is switched off"
}

triggers() {
	battery=$LCD/seglcd0::battery
	for use in timer/delay_on=100 oneshot/shot=1 'pattern/pattern=1 100 0 100' transient/duration=100; do
		user "echo ${use%/*} >$battery/trigger"
		udevadm settle
		use=${use#*/}
		succeeds "a member uses a trigger's ${use%=*}" "echo ${use#*=} >$battery/${use%=*}"
	done
	echo none >$battery/trigger
}

one_display() {
	[ ! -e /tests/builds-here ] || after_upgrade
	succeeds "the README shows a text, for a user who is in no group" 'tail -n +3 first | sh -e'
	check "and the display has it" 12.34 "$(cat $LCD/message)"
	permissions_and_advice
	succeeds "a member writes the file" "echo 123456 >$LCD/message"
	eventually "and the chip has it" "$RAM_OF_123456*" sim ram
	is_well
	triggers

	follows battery
	follows backlight
	follows at-boot
	follows second-setup
	succeeds "a watchdog for that one too" 'sudo seglcd setup --name hall irq_pin=19'

	mkdir -p "${DROP_IN%/*}"
	cp /tests/recipes/drop-in "$DROP_IN"
	systemctl daemon-reexec
	said=$(user 'sudo seglcd doctor' | sed -n '/^WRONG: systemd/,$p')
	check "doctor sees that systemd's watchdog is not there" "WRONG: systemd*is missing*" "$said"
	succeeds "its advice runs" "$(echo "$said" | advised_commands)"
	follows watchdog-setup

	# The named display's node now comes first, and so does its probe.
	sed -i '/^dtoverlay=seglcd-pdc/{h; d}; /^dtoverlay=seglcd--hall/{p; x}' /boot/firmware/config.txt
}

owner() {
	basename "$(realpath "/sys/class/$1/$(basename "$(realpath "$2")")/device")"
}

two_displays() {
	check "seglcd0 is the display with no name" segment-lcd "$(owner seglcd /dev/seglcd0)"
	check "the other has a link" segment-lcd-hall "$(owner seglcd /dev/seglcd/hall)"
	check "which a unit can bind to" active "$(systemctl is-active dev-seglcd-hall.device)"
	check "each watchdog has a link" "segment-lcd segment-lcd-hall" \
		"$(owner watchdog /dev/watchdog-ht162x) $(owner watchdog /dev/watchdog-ht162x-hall)"
	check "and only its own" watchdog-ht162x-hall "$(udevadm info -q symlink /dev/watchdog-ht162x-hall)"
	follows second

	eventually "the unit shows the temperature from the boot on" "48.31°C" cat $LCD/message
	systemctl kill lcd@temperature.py.service
	eventually "a program that ends with no fault comes back" 1 \
		systemctl show --value -p NRestarts lcd@temperature.py.service
	follows address-at-boot
	ip address add 192.0.2.42/24 dev lo
	eventually "and then the address" "*.*.*.*" cat $LCD/message

	watchdog=/sys/class/watchdog/$(basename "$(realpath /dev/watchdog-ht162x)")
	eventually "systemd feeds the watchdog" active cat "$watchdog/state"
	is_well
	check "doctor does not vouch for what a kernel hides" "*not checked: whether systemd feeds*" \
		"$(unshare --mount sh -c "mount -t tmpfs hidden $(realpath "$watchdog") && seglcd doctor")"
	rm "$DROP_IN"
	systemctl daemon-reexec
	succeeds "the watchdog's recipe" 'sudo python3 watchdog.py'
	succeeds "and its commands" 'tail -n 2 by-hand | sh -e'
	check "leave it stopped" inactive "$(cat "$watchdog/state")"

	rm /dev/watchdog-ht162x
	echo >/dev/watchdog-ht162x
	mends "/dev/watchdog-ht162x is a plain file"
	check "the link is back" segment-lcd "$(owner watchdog /dev/watchdog-ht162x)"
	watch_shutdown
}

# systemd runs this hook last of all, and the host looks for its line.
watch_shutdown() {
	watchdog=/sys/class/watchdog/$(basename "$(realpath /dev/watchdog-ht162x)")
	cp /tests/recipes/drop-in "$DROP_IN"
	systemctl daemon-reexec
	rm "$DROP_IN"
	eventually "systemd feeds the watchdog up to the shutdown" active cat "$watchdog/state"
	mkdir -p "${HOOK%/*}"
	printf '#!/bin/sh\necho "@shutdown $1" $(cat %s/state %s/timeout) >/dev/ttyAMA0\n' \
		"$watchdog" "$watchdog" >$HOOK
	chmod +x $HOOK
}

rebooting() {
	watch_shutdown
	mkdir -p /run/systemd/system/tests.service.d
	printf '[Unit]\nSuccessAction=reboot\n' >/run/systemd/system/tests.service.d/reboot.conf
	systemctl daemon-reload
}

boot=$(sed 's/.*seglcd\.boot=\([a-z_]*\).*/\1/' /proc/cmdline)
echo "@begin $boot"
ktap_print_header
mount -t tmpfs sensor /sys/class/thermal
mkdir /sys/class/thermal/thermal_zone0
echo 48312 >/sys/class/thermal/thermal_zone0/temp
udevadm settle
[ ! -e /tests/builds-here ] || join_network
"$boot"
(finish)
echo "@end $boot $?"
echo @done
