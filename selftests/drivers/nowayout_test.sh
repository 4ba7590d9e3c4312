#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The module's parameters. It runs last in its guest, as it leaves the module unloaded.

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
ktap_print_header

action=/sys/module/ht162x/parameters/expiry_action
rmmod ht162x
insmod /modules/ht162x.ko nowayout=1
check "expiry restarts by default" restart "$(cat $action)"
check "an unknown action is refused" "*Invalid argument" "$( (echo explode >$action) 2>&1)"
echo log >$action

bind ht162x ht1621
echo V >/dev/watchdog0
sleep 33
check "the magic character does not stop it" 1 "$(sim expiries)"
check "nor does the ioctl" "*Device or resource busy*" \
	"$(timeout 5 watchdog-test -f /dev/watchdog0 -d -s)"
check "and it has fired once" 1 "$(dmesg | grep -c 'ht1621: watchdog expired')"

# The watchdog core frees a running watchdog, and its module, only on a close after the unbind.
exec 3>/dev/watchdog0
echo >&3
unbind ht1621
exec 3>&-
sleep 40
check "unbinding stops it" "0 1" "$(sim wdt) $(dmesg | grep -c 'ht1621: watchdog expired')"
check "and the module can go" 0 "$(rmmod ht162x; echo $?)"
finish
