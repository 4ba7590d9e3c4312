#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A reboot that waits for a hung bus is ended by the watchdog.

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
ktap_print_header

device=$(echo /sys/devices/platform/spi-frail/spi_master/*/spi*.0)
echo "${device##*/}" >/sys/bus/spi/drivers/ht162x/bind
exec 3>/dev/watchdog0
echo 3600000 >/sys/module/fault_sim/parameters/hang_ms
echo 1 >/sys/module/fault_sim/parameters/calls_to_fail
echo 1 >/sys/class/seglcd/seglcd0/message
sleep 1

# A console that prints from a thread would miss the last line of a restart.
echo panic >/sys/module/ht162x/parameters/expiry_action
echo "@expect Kernel panic.*spi.*: watchdog expired"
reboot -f
