#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# A line that the kernel shares between nodes would never follow the driver, so it is refused.

# shellcheck source=selftests/lib/helpers.sh
. /tests/helpers.sh
ktap_print_header

check "an HT162x" "*busy*" "$(bind ht162x pdc-6x1 2>&1)"
check "says why" "*/pdc-6x1: cs-gpios: another node has it too" "$(dmesg | grep 'another node')"
check "bare glass" "*busy*" "$(bind seglcd-gpio example-4x8 2>&1)"
check "says why" "*/example-4x8: common-gpios: another node has line 0 too" "$(dmesg | grep 'another node')"
check "neither is a display" "" "$(ls /sys/class/seglcd)"
finish
